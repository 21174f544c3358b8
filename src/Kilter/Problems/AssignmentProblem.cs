namespace Kilter;

/// <summary>
/// Pair rows with columns, each at most once, at the least total cost. In a rectangular table,
/// every member of the smaller side gets a partner.
/// </summary>
public sealed partial class AssignmentProblem : TableauProblem
{
    /// <summary>Creates the problem from a copy of the costs.</summary>
    /// <param name="costs">A rectangular or jagged array of any numeric type. Null or +∞ forbids a cell.</param>
    /// <param name="rowNames">Distinct names for the rows.</param>
    /// <param name="columnNames">Distinct names for the columns.</param>
    public AssignmentProblem(NumberTable costs, IEnumerable<string>? rowNames = null, IEnumerable<string>? columnNames = null)
        : base(costs, rowNames, columnNames)
    {
    }

    internal override bool HasRoundedAmounts => false;

    /// <inheritdoc/>
    public override AssignmentProblem Maximize() => Changed<AssignmentProblem>(copy => copy.IsMaximizing = true);

    /// <inheritdoc/>
    public override AssignmentProblem Minimize() => Changed<AssignmentProblem>(copy => copy.IsMaximizing = false);

    /// <summary>The problem of making as many pairs as the forbidden cells allow, at the best cost for that many.</summary>
    public AssignmentProblem MatchWhatYouCan() => Changed<AssignmentProblem>(copy => copy.ShipsWhatItCan = true);

    /// <summary>A copy with another cost in one cell; null or +∞ forbids it.</summary>
    public AssignmentProblem WithCost(string row, string column, Number? cost) => WithCost<AssignmentProblem>(CellNamed(row, column), cost ?? Number.Infinity);

    /// <summary>A copy with another cost in one cell, counted from 0; null or +∞ forbids it.</summary>
    public AssignmentProblem WithCost(int row, int column, Number? cost) => WithCost<AssignmentProblem>(Costs.CellIndex(row, column), cost ?? Number.Infinity);

    /// <summary>A one-line summary.</summary>
    public override string ToString() => $"Assignment problem with {Phrases.Count(RowCount, "row")} and {Phrases.Count(ColumnCount, "column")}";

    internal override Number SupplyOf(int node) => node < RowCount ? 1 : -1;
}
