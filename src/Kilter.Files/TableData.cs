namespace Kilter.Files;

/// <summary>A table of costs with whatever else its file gave, before it becomes one kind of problem.</summary>
internal sealed record TableData(string File, NumberTable Costs, IReadOnlyList<string>? RowNames = null, IReadOnlyList<string>? ColumnNames = null) : IProblemFile
{
    public IReadOnlyList<Number>? Supplies { get; init; }

    public IReadOnlyList<Number>? Demands { get; init; }

    public NumberTable? Capacities { get; init; }

    public Network ToNetwork() => ToTransportation().ToNetwork();

    public AssignmentProblem ToAssignment()
    {
        var hasAmounts = (Supplies ?? []).Concat(Demands ?? []).Any(amount => amount != 1);
        return hasAmounts || Capacities?.Any(row => row.Any(capacity => capacity < 1)) == true
            ? throw new LoadException(File, "The table has supplies, demands or capacities, which an assignment cannot hold. Read it with Load.Transportation.")
            : new AssignmentProblem(Costs, RowNames, ColumnNames);
    }

    public TransportationProblem ToTransportation() => new(
        Costs,
        new NumberList(Supplies ?? Enumerable.Repeat<Number>(1, Costs.RowCount)),
        new NumberList(Demands ?? Enumerable.Repeat<Number>(1, Costs.ColumnCount)),
        RowNames,
        ColumnNames,
        Capacities);
}
