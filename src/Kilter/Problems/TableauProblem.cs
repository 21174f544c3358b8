using Kilter.Modelling;

namespace Kilter;

/// <summary>
/// An immutable problem given as a table of costs: an <see cref="AssignmentProblem"/> or a <see cref="TransportationProblem"/>.
/// Where the rows and the columns have different totals, the smaller total is shipped.
/// </summary>
public abstract partial class TableauProblem : Problem
{
    private protected TableauProblem(NumberTable costs, IEnumerable<string>? rowNames, IEnumerable<string>? columnNames)
    {
        ArgumentNullException.ThrowIfNull(costs);
        Costs = costs;
        Rows = Names.Of(rowNames, RowCount, "R", "row");
        Columns = Names.Of(columnNames, ColumnCount, "C", "column");
    }

    /// <summary>The cost of one unit in each cell; infinite where the cell is forbidden.</summary>
    public NumberTable Costs { get; private set; }

    /// <summary>The number of rows.</summary>
    public int RowCount => Costs.RowCount;

    /// <summary>The number of columns.</summary>
    public int ColumnCount => Costs.ColumnCount;

    /// <summary>The rows' names: R1, R2 and so on, unless others were given.</summary>
    public IReadOnlyList<string> RowNames => Rows.All;

    /// <summary>The columns' names: C1, C2 and so on, unless others were given.</summary>
    public IReadOnlyList<string> ColumnNames => Columns.All;

    internal Names Rows { get; }

    internal Names Columns { get; }

    internal override int NodeCount => RowCount + ColumnCount;

    internal override int RouteCount => RowCount * ColumnCount;

    internal override bool HasRoundedCosts => Costs.Cells.Precision == CellPrecision.Rounded;

    /// <summary>
    /// The same problem as a network: a node for each row and column, an arc for each allowed cell, and a dummy
    /// node if the totals differ. A column that shares its name with a row gains a prime (′).
    /// </summary>
    public override Network ToNetwork() => TableauNetwork.Of(this);

    internal override Problem Snapshot() => this;

    internal override string NameOf(int node) => node < RowCount ? Rows[node] : Columns[node - RowCount];

    internal override int TailOf(int route) => route / ColumnCount;

    internal override int HeadOf(int route) => RowCount + (route % ColumnCount);

    internal override Number CostOf(int route) => Costs.Cells[route];

    internal override Number CapacityOf(int route) => Number.Infinity;

    internal override int NodeNamed(string name) => (Rows.IndexOf(name), Columns.IndexOf(name)) switch
    {
        ( >= 0, >= 0) => throw new ArgumentException($"\"{name}\" names both a row and a column. Use RowPrices or ColumnPrices."),
        (_, >= 0 and var column) => RowCount + column,
        _ => Rows.Require(name, "row or column"),
    };

    internal override IEnumerable<int> RoutesBetween(string from, string to) => [CellNamed(from, to)];

    internal int CellNamed(string row, string column) => Costs.CellIndex(Rows.Require(row, "row"), Columns.Require(column, "column"));

    internal bool IsAllowed(int cell) => !double.IsNaN(Costs.Cells.Values[cell]);

    private protected T Changed<T>(Action<T> change)
        where T : TableauProblem
    {
        var copy = (T)MemberwiseClone();
        change(copy);
        return copy;
    }

    private protected T WithCost<T>(int cell, Number cost)
        where T : TableauProblem => Changed<T>(copy => copy.Costs = Costs.With(cell, cost));
}
