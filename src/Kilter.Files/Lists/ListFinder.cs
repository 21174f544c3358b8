namespace Kilter.Files;

/// <summary>
/// Finds the lists of arcs and of nodes in a grid, one under another or side by side.
/// A list starts at its headings and runs to the next list's, past any empty rows.
/// </summary>
internal sealed class ListFinder(Grid grid, Vocabulary vocabulary)
{
    private const int MostHeadings = 500;

    private readonly List<ListTable> _found = [];
    private readonly List<ListTable> _open = [];

    public List<ListTable> Find()
    {
        for (var row = 0; row < grid.RowCount; row++)
        {
            if (!IsPlainlyData(row))
            {
                Start(HeadersIn(row));
            }

            for (var index = _open.Count - 1; index >= 0; index--)
            {
                Extend(_open[index], row);
            }
        }

        _found.RemoveAll(IsTableau);
        _found.ForEach(DropFooter);
        return _found;
    }

    private void Start(List<ListTable> started)
    {
        _open.RemoveAll(list => started.Exists(next => next.FirstColumn <= list.LastColumn && list.FirstColumn <= next.LastColumn));
        _open.AddRange(started);
        _found.AddRange(started);
    }

    /// <summary>The quick test for the millions of rows that start no list: each run of words belongs to a row with a number.</summary>
    private bool IsPlainlyData(int row)
    {
        var (length, hasNumber, width) = (0, false, grid.WidthOf(row));
        for (var column = 0; column <= width; column++)
        {
            if (grid[row, column] is [var first, ..] cell)
            {
                (length, hasNumber) = (length + 1, hasNumber || (!char.IsAsciiLetter(first) && NumberText.KindOf(cell) == CellKind.Number));
            }
            else if (length > 1 && !hasNumber && !IsInRowOfOpenList(row, column - 1))
            {
                return false;
            }
            else
            {
                (length, hasNumber) = (0, false);
            }
        }

        return true;
    }

    private bool IsInRowOfOpenList(int row, int column) => _open.Exists(list => list.FirstColumn <= column && column <= list.LastColumn && HasNumber(row, list));

    private bool HasNumber(int row, ListTable list) =>
        Enumerable.Range(list.FirstColumn, list.LastColumn - list.FirstColumn + 1).Any(column => grid.KindOf(row, column) == CellKind.Number);

    private List<ListTable> HeadersIn(int row)
    {
        var filled = grid.FilledColumns(row).ToList();
        var runs = filled.Select((column, index) => (column, index)).GroupBy(cell => cell.column - cell.index, cell => cell.column).ToList();
        var apart = runs.Select(run => ListAt(row, [.. run])).OfType<ListTable>().ToList();

        // An empty column parts two lists, but may also be a spacer within one.
        return runs.Count > 1 && apart.Count < 2 && ListAt(row, filled) is { } whole ? [whole] : apart;
    }

    private ListTable? ListAt(int row, List<int> columns) =>
        columns.Count is < 2 or > MostHeadings || columns.Exists(column => grid.KindOf(row, column) == CellKind.Number) ? null : new Headings(grid, row, columns, vocabulary).ToTable();

    /// <summary>"From" and "To" may also label the sides of a tableau, which has no column of costs but has a row of demands.</summary>
    private bool IsTableau(ListTable list) => list.IsArcs && !list.Has(Role.Cost) && !list.Has(Role.Measure) && list.Rows.TakeLast(3).Any(row =>
        grid.FilledColumns(row).Take(2).ToList() is [var label, var amount] && vocabulary.Exact(grid[row, label]) == Role.Demand && grid.KindOf(row, amount) == CellKind.Number);

    private void Extend(ListTable list, int row)
    {
        var column = list.FirstColumn;
        while (column <= list.LastColumn && grid.IsEmpty(row, column))
        {
            column++;
        }

        if (row == list.Header || column > list.LastColumn)
        {
            return;
        }

        if (row == list.Header + 1 && IsUnits(list, row))
        {
            return;
        }

        // The headings of a matrix of costs may follow a list of supplies.
        if (!list.IsArcs && grid.FollowsGap(row) && !HasNumber(row, list) && grid.KindOf(row, list.LastColumn) == CellKind.Text
            && (column > list.FirstColumn || !grid.IsEmpty(row, list.LastColumn + 1)))
        {
            _open.Remove(list);
        }
        else
        {
            list.Rows.Add(row);
        }
    }

    private bool IsUnits(ListTable list, int row) =>
        list.ColumnsOf(Role.From, Role.To, Role.Node).ToList() is [_, ..] names && names.TrueForAll(name => grid.IsEmpty(row, name)) && !HasNumber(row, list);

    /// <summary>Drops what stands under a list: the next table's title, a footnote set apart, a row of totals.</summary>
    private void DropFooter(ListTable list)
    {
        var rows = list.Rows;
        var kept = rows.FindLastIndex(row => Filled(row) > 1 || HasNumber(row, list)) + 1;

        // A lone name straight under the last row of a file is more likely a row cut short.
        if (kept < rows.Count && (rows[^1] < grid.RowCount - 1 || grid.FollowsGap(rows[kept])))
        {
            rows.RemoveRange(kept, rows.Count - kept);
        }

        if (rows is [_, .., var last] && vocabulary.Exact(grid[last, list.FirstColumn]) == Role.Total && (!list.IsArcs || grid.IsEmpty(last, list.ColumnsOf(Role.From, Role.To).Last())))
        {
            rows.RemoveAt(rows.Count - 1);
        }

        int Filled(int row) => grid.FilledColumns(row).Count(column => column >= list.FirstColumn && column <= list.LastColumn);
    }
}
