namespace Kilter;

// These are for assignment and transportation problems, and throw for a network.
public sealed partial class Solution
{
    /// <summary>The prices u of a table's rows.</summary>
    public NumberList RowPrices => new(Enumerable.Range(0, Table.RowCount).Select(PriceOf));

    /// <summary>The prices v of a table's columns.</summary>
    public NumberList ColumnPrices => new(Enumerable.Range(Table.RowCount, Table.ColumnCount).Select(PriceOf));

    /// <summary>For each row of an assignment, its column counted from 0, or −1 if it has none.</summary>
    public IReadOnlyList<int> AssignedColumns
    {
        get
        {
            var table = Problem as AssignmentProblem ?? throw new InvalidOperationException("Only an assignment has one column for each row. Use Flows.");
            return field ??= ColumnsByRow(table);
        }
    }

    private TableauProblem Table => Problem as TableauProblem ?? throw new InvalidOperationException("A network has no rows or columns. Use Flow, Flows, Price or Prices.");

    /// <summary>The amount in a cell of a table, counted from 0.</summary>
    public Number this[int row, int column] => Plan[Table.Costs.CellIndex(row, column)];

    /// <summary>The amount in a cell, by name. It is the same as <see cref="Flow(string, string)"/>.</summary>
    public Number this[string row, string column] => Flow(row, column);

    private System.Collections.ObjectModel.ReadOnlyCollection<int> ColumnsByRow(AssignmentProblem table)
    {
        var columns = new int[table.RowCount];
        Array.Fill(columns, -1);
        foreach (var cell in Plan.Routes)
        {
            columns[cell / table.ColumnCount] = cell % table.ColumnCount;
        }

        return columns.AsReadOnly();
    }
}
