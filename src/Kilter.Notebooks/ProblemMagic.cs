using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace Kilter.Notebooks;

/// <summary>A magic command such as <c>#!transportation --name plants</c>, which turns the rest of its cell into a C# variable.</summary>
internal sealed partial class ProblemMagic : Kernel, IKernelCommandHandler<SubmitCode>
{
    private const string NameOption = "--name";
    private const string DecimalOption = "--decimal-mark";
    private const string EmptyOption = "--empty-cells";
    private const string RowNamesOption = "--row-names";
    private const string ColumnNamesOption = "--column-names";

    private readonly Func<ProblemSource, LoadOptions, Problem> _load;

    private ProblemMagic(string name, string description, Func<ProblemSource, LoadOptions, Problem> load)
        : base(name)
    {
        _load = load;
        KernelInfo.Description = description;
    }

    public override KernelSpecifierDirective KernelSpecifierDirective
    {
        get
        {
            var directive = base.KernelSpecifierDirective;
            directive.Parameters.Add(new(NameOption, "The C# variable that gets the problem.") { Required = true });
            directive.Parameters.Add(new(DecimalOption, "point or comma"));
            directive.Parameters.Add(new(EmptyOption, "forbidden or error"));
            directive.Parameters.Add(new(RowNamesOption, "yes or no: whether the first column holds names"));
            directive.Parameters.Add(new(ColumnNamesOption, "yes or no: whether the first row holds names"));
            return directive;
        }
    }

    public static void AddTo(CompositeKernel root)
    {
        Add("assignment", "A pasted table as an AssignmentProblem.", Load.Assignment);
        Add("transportation", "A pasted tableau or list of routes as a TransportationProblem.", Load.Transportation);
        Add("network", "Pasted lists of nodes and arcs as a Network.", Load.Network);
        Add("dimacs", "Pasted DIMACS text as a Network.", (text, options) => Load.Network(text, options with { Format = FileFormat.Dimacs }));

        void Add(string name, string description, Func<ProblemSource, LoadOptions, Problem> load)
        {
            if (root.FindKernelByName(name) is null)
            {
                root.Add(new ProblemMagic(name, description, load));
            }
        }
    }

    public async Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        try
        {
            var name = command.Parameters.TryGetValue(NameOption, out var given) && Identifier().IsMatch(given)
                ? given
                : throw new FormatException($"Name a C# variable, as in: #!{Name} {NameOption} problem");
            var problem = _load(ProblemSource.FromText(command.Code, $"The text under #!{Name}"), OptionsOf(command));
            await RootKernel.SendAsync(new SendValue(name, problem, new FormattedValue("text/plain", problem.ToString()), "csharp"), context.CancellationToken);
            context.Display(problem);
        }
        catch (FormatException error)
        {
            context.Fail(command, message: InMagicTerms(error.Message));
        }
    }

    private static LoadOptions OptionsOf(SubmitCode command) => new()
    {
        DecimalMark = Choice(command, DecimalOption, "point", "comma") switch { true => '.', false => ',', null => null },
        EmptyIsForbidden = Choice(command, EmptyOption, "forbidden", "error") ?? false,
        HasRowNames = Choice(command, RowNamesOption, "yes", "no"),
        HasColumnNames = Choice(command, ColumnNamesOption, "yes", "no"),
    };

    private static bool? Choice(SubmitCode command, string option, string first, string second) =>
        !command.Parameters.TryGetValue(option, out var value) ? null
        : value == first || value == second ? value == first
        : throw new FormatException($"{option} must be {first} or {second}.");

    private static string InMagicTerms(string message) => new System.Text.StringBuilder(message)
        .Replace("Set DecimalMark to '.' or ','", $"Add {DecimalOption} point or {DecimalOption} comma")
        .Replace("set EmptyIsForbidden", $"add {EmptyOption} forbidden")
        .Replace("Set HasRowNames to true or false", $"Add {RowNamesOption} yes or {RowNamesOption} no")
        .Replace("Set HasColumnNames to true or false", $"Add {ColumnNamesOption} yes or {ColumnNamesOption} no")
        .ToString();

    [GeneratedRegex(@"^[\p{L}_][\p{L}\d_]*$")]
    private static partial Regex Identifier();
}
