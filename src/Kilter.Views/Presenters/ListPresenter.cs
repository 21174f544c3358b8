using System.Collections;
using System.Reflection;
using Kilter.Documents;
using static Kilter.Drawing.Markup;

namespace Kilter.Presenters;

/// <summary>Lists of Kilter's values as plain tables.</summary>
internal static class ListPresenter
{
    private const int MostNumbers = 200;
    private const int MostCounted = 1_000_000;

    private static readonly Type[] ItemTypes =
    [
        typeof(Number), typeof(Solution), typeof(Step), typeof(MethodTrace), typeof(CheckResult), typeof(Flow), typeof(Arc), typeof(Node),
        typeof(NodePrice), typeof(Leftover), typeof(Rule), typeof(Question), typeof(RankedAssignment), typeof(LoopMove),
    ];

    /// <summary>A view of a list of Kilter's values, or of plain rows that hold a <see cref="Number"/>; null for any other list.</summary>
    public static View? ViewOf(IEnumerable list)
    {
        var item = Array.Find(list.GetType().GetInterfaces(), type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))?.GetGenericArguments()[0];
        return list is NumberTable || (item is not null && (ItemTypes.Contains(item) || IsPlainRow(item))) ? new((_, _) => [Of(list)]) { IsPlain = true } : null;
    }

    public static Block Of(IEnumerable list) => list switch
    {
        NumberTable table => Of(table),
        IEnumerable<Number> numbers => Of(numbers),
        IEnumerable<Flow> flows => SolutionPresenter.Flows(flows, CountOf(flows)),
        IEnumerable<Solution> solutions => Rows(solutions.Index(), CountOf(solutions), ["#", "total", "plan"], each =>
            [(Number)(each.Index + 1), each.Item.HasPlan ? each.Item.FeasibleCost : (Cell)each.Item.Status.ToString(), PlanOf(each.Item)]),
        IEnumerable<RankedAssignment> ranking => Rows(ranking, CountOf(ranking), ["rank", "total", "assignment"], each => [(Number)each.Rank, each.Cost, PlanOf(each.Solution)]),
        IEnumerable<Step> steps => Rows(steps, CountOf(steps), ["step", "iteration", "rule", "cost", "bound", "what happened"], step =>
            [(Number)step.Index, (Number)step.Iteration, step.Rule.Name, step.Cost, step.Bound, step.Sentence]),
        IEnumerable<MethodTrace> traces => Rows(traces, CountOf(traces), ["method", "iterations", "steps", "result"], trace =>
            [trace.Method, (Number)trace.Iterations, (Number)trace.StepsTaken, trace.Solution.ToString()]),
        IEnumerable<CheckResult> checks => Rows(checks, CountOf(checks), ["checked"], check => [check.ToString()]),
        IEnumerable<Arc> arcs => Rows(arcs, CountOf(arcs), ["from", "to", "cost", "lower", "capacity"], arc => [arc.From, arc.To, arc.Cost, arc.Lower, arc.Capacity]),
        IEnumerable<Node> nodes => Rows(nodes, CountOf(nodes), ["node", "supply"], node => [node.Name, node.Supply]),
        IEnumerable<Leftover> leftovers => Rows(leftovers, CountOf(leftovers), ["name", "amount", "kind"], left =>
            [left.Name, left.Amount, left.IsDemand ? "demand not met" : "supply not sent"]),
        _ => OfRecords(list.Cast<object>()),
    };

    private static bool IsPlainRow(Type type) =>
        MembersOf(type).Select(member => Nullable.GetUnderlyingType(member.Type) ?? member.Type).ToList() is var types
        && types.Contains(typeof(Number))
        && types.TrueForAll(each => each == typeof(Number) || each == typeof(string) || each == typeof(decimal) || each.IsPrimitive || each.IsEnum);

    private static Paragraph Of(IEnumerable<Number> numbers) =>
        new($"[{string.Join(", ", numbers.Take(MostNumbers))}{(CountOf(numbers) is > MostNumbers and var count ? $", … {Count(count)} in all" : "")}]");

    private static Table Of(NumberTable table)
    {
        var part = Painters.Excerpt.OfTable(table.RowCount, table.ColumnCount, []);
        return new("", ["", .. part.Columns.Select(column => Count(column))], [.. part.Rows.Select(row => (Cell[])[Count(row), .. part.Columns.Select(column => table[row, column])])])
        {
            Notes = part.Note is null ? [] : [part.Note],
        };
    }

    private static Block OfRecords(IEnumerable<object> items)
    {
        var members = items.FirstOrDefault(item => item is not null) is { } first ? MembersOf(first.GetType()) : [];
        return Rows(items, CountOf(items), [.. members.Select(member => member.Name)], item => [.. members.Select(member => member.Read(item) switch
        {
            Number number => number,
            IEnumerable<string> words => Phrases.List(words),
            var value => new Cell(Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? "", value is int or long or double or decimal),
        })]);
    }

    private static (string Name, Type Type, Func<object?, object?> Read)[] MembersOf(Type type)
    {
        const BindingFlags flags = BindingFlags.Public | BindingFlags.Instance;
        Func<object?, object?> Reader(Func<object?, object?> read) => item => type.IsInstanceOfType(item) ? read(item) : null;
        return
        [
            .. type.GetProperties(flags).Where(property => property.CanRead && property.GetIndexParameters().Length == 0)
                .Select(property => (property.Name, property.PropertyType, Reader(property.GetValue))),
            .. type.GetFields(flags).Select(field => (field.Name, field.FieldType, Reader(field.GetValue))),
        ];
    }

    private static Block Rows<T>(IEnumerable<T> items, int count, string[] headings, Func<T, Cell[]> row) =>
        count == 0 ? Paragraph.Note("(empty)") : Table.Of("", headings, items, count, row, 2 * Table.MostRows).WithoutEmptyColumns();

    private static int CountOf<T>(IEnumerable<T> items) => items.TryGetNonEnumeratedCount(out var count) ? count : items.Take(MostCounted).Count();

    private static string PlanOf(Solution solution) => !solution.HasPlan ? solution.Reason ?? "" :
        string.Join(", ", solution.Flows.Take(12).Select(flow => $"{flow.From} → {flow.To}{(solution.Problem is AssignmentProblem ? "" : $" {Short(flow.Amount)}")}"))
        + (solution.Flows.Count > 12 ? $" and {Count(solution.Flows.Count - 12)} more" : "");
}
