using System.Runtime.CompilerServices;
using Kilter.Files;

namespace Kilter;

/// <summary>
/// Reads a problem from a path, a stream or pasted text: DIMACS, OR-Library, CSV and its relatives, or Excel.
/// The content decides the format. Wrong or ambiguous content throws a <see cref="LoadException"/>.
/// </summary>
public static class Load
{
    /// <summary>Reads a network: DIMACS, or a list of arcs with any list of nodes in the same file. A tableau becomes its network.</summary>
    public static Network Network(ProblemSource source) => Network(source, LoadOptions.Default);

    /// <inheritdoc cref="Network(ProblemSource)"/>
    [OverloadResolutionPriority(1)]
    public static Network Network(ProblemSource source, LoadOptions? options) => Open(source, options).ToNetwork();

    /// <summary>Reads a network from a list of arcs and a list of nodes.</summary>
    public static Network Network(ProblemSource arcs, ProblemSource nodes, LoadOptions? options = null)
    {
        options ??= LoadOptions.Default;
        return Tables(arcs, options).ToNetwork(Tables(nodes, options));
    }

    /// <summary>Reads an assignment problem: a matrix, one pair a row, DIMACS asn, or OR-Library.</summary>
    public static AssignmentProblem Assignment(ProblemSource source, LoadOptions? options = null) => Open(source, options).ToAssignment();

    /// <summary>Reads a transportation problem: a tableau, one route a row, a matrix beside lists of supplies and demands, or DIMACS.</summary>
    public static TransportationProblem Transportation(ProblemSource source) => Transportation(source, LoadOptions.Default);

    /// <inheritdoc cref="Transportation(ProblemSource)"/>
    [OverloadResolutionPriority(1)]
    public static TransportationProblem Transportation(ProblemSource source, LoadOptions? options) => Open(source, options).ToTransportation();

    /// <summary>Reads a transportation problem from a list of routes or a matrix, and a list of the supplies and demands.</summary>
    public static TransportationProblem Transportation(ProblemSource costs, ProblemSource nodes, LoadOptions? options = null)
    {
        options ??= LoadOptions.Default;
        return Tables(costs, options).ToTransportation(Tables(nodes, options));
    }

    private static TableFile Tables(ProblemSource source, LoadOptions options) =>
        Open(source, options) as TableFile ?? throw new LoadException(source.Name, "Expected a table. A DIMACS or OR-Library file holds a whole problem, so load it alone.");

    private static IProblemFile Open(ProblemSource source, LoadOptions? given)
    {
        ArgumentNullException.ThrowIfNull(source);
        var options = given ?? LoadOptions.Default;
        return source.Read<IProblemFile>(stream =>
        {
            if (Workbook.IsWorkbook(stream))
            {
                return new TableFile(source.Name, Workbook.Read(stream, source.Name), options);
            }

            var text = new TextFile(stream, source.Name, options.CodePage);
            return (options.Format is FileFormat.Automatic ? FormatSniffer.Of(text.Start) : options.Format) switch
            {
                FileFormat.Dimacs => text.ReadLines(DimacsReader.Read),
                FileFormat.Table => new TableFile(source.Name, [SeparatedText.Read(text, options.Separator)], options),
                _ => OrLibraryReader.Read(text, options.Format),
            };
        });
    }
}
