namespace Kilter.Files;

/// <summary>The layout of a run of rows with numbers: which row and column hold its names, and which hold values.</summary>
internal sealed partial class Matrix
{
    private const int MostNameColumns = 3;

    private readonly LoadOptions _options;
    private readonly Vocabulary _vocabulary;

    // 1 where the headings lack a corner cell, and so stand one place to the left of their columns.
    private int _shift;

    // Found while laying out, but an error only if this is the matrix that gets read.
    private LoadException? _doubt;

    public Matrix(Grid grid, int firstRow, int lastRow, LoadOptions options)
    {
        (Grid, _options, _vocabulary) = (grid, options, new Vocabulary(options));
        Rows = [.. Enumerable.Range(firstRow, lastRow - firstRow + 1)];
        Columns = UsedColumns();
        FindNameColumn();
        FindHeader();
        FindNumberedRows();
        AddUnfilledColumns();
        Columns.RemoveAll(column => RoleOfColumn(column) is Role.Remark or Role.Id or Role.Type
            && Rows.TrueForAll(row => grid.KindOf(row, column) is CellKind.Text or CellKind.Empty || NumberText.IsDash(grid[row, column])));
    }

    public Grid Grid { get; }

    /// <summary>The rows of values, with any margins.</summary>
    public List<int> Rows { get; }

    /// <summary>The columns of values, with any margins.</summary>
    public List<int> Columns { get; }

    /// <summary>The row of column names, or −1.</summary>
    public int Header { get; private set; } = -1;

    /// <summary>The column of row names, or −1.</summary>
    public int NameColumn { get; private set; } = -1;

    /// <summary>The filled columns to the left of the names.</summary>
    public List<int> Outside { get; } = [];

    public int CostColumnCount => Columns.Count(column => RoleOfColumn(column) is not (Role.Supply or Role.Demand or Role.Capacity));

    public CellRange Range =>
        new(Grid.Sheet, Grid.LineOf(Header >= 0 ? Header : Rows[0]), Math.Max(0, NameColumn >= 0 ? NameColumn : Columns.FirstOrDefault()), Grid.LineOf(Rows[^1]), Columns.LastOrDefault());

    /// <summary>Whether its corner or its title says that it holds capacities.</summary>
    public bool IsCapacities => Header >= 0 && NameColumn >= 0
        && (_vocabulary.Loose(Grid[Header, NameColumn]) == Role.Capacity
            || (Grid.FilledColumns(Header - 1).Take(2).ToList() is [var title] && _vocabulary.Exact(Grid[Header - 1, title]) == Role.Capacity));

    public int HeadingCell(int column) => column - _shift;

    public Role RoleOfColumn(int column) => _vocabulary.Exact(Grid[Header, HeadingCell(column)]);

    public Role RoleOfRow(int row) => _vocabulary.Exact(Grid[row, NameColumn]);

    /// <summary>Throws if the layout is a guess, or if a row beside it looks like a damaged row of its own.</summary>
    public void RequireCertain()
    {
        if (_doubt is not null)
        {
            throw _doubt;
        }

        var below = Rows[^1] + 1;
        var isCutShort = below == Grid.RowCount - 1 && NameColumn >= 0 && Grid.Separator is not null && !Grid.IsEmpty(below, NameColumn);
        if (below < Grid.RowCount && !Grid.FollowsGap(below) && (isCutShort || Columns.Exists(column => !Grid.IsEmpty(below, column))) && !StartsTable(below) && !MatrixFinder.IsFooter(Grid, below))
        {
            throw Grid.Error(below, Columns[0], "Expected a row of numbers. The file may be cut short; if this is a note, put an empty row above it or set Range.");
        }

        var above = Rows[0] - 1;
        if (Header < 0 && above > 0 && !Grid.IsEmpty(above, NameColumn) && _options.HasColumnNames is null && Columns.TrueForAll(column => Grid.KindOf(above - 1, column) == CellKind.Text))
        {
            throw Grid.Error(above, Columns[0], "Expected a row of numbers under the headings. If this is a subtitle, delete it or set Range.");
        }

        if (Header > 0 && Columns.Count > 1 && !Grid.FollowsGap(Header) && Columns.TrueForAll(column => Grid.KindOf(Header - 1, column) == CellKind.Text))
        {
            throw Grid.Error(Header, Columns[0], $"Expected a number, but found {LoadException.Quote(Grid[Header, Columns[0]])}. If the table has two rows of headings, leave one out with Range.");
        }
    }

    private bool StartsTable(int row) => row + 1 < Grid.RowCount && MatrixFinder.HoldsValues(Grid, row + 1) && Grid.IsEmpty(row, NameColumn);

    private List<int> UsedColumns()
    {
        var used = new bool[Rows.Max(Grid.WidthOf)];
        foreach (var row in Rows)
        {
            for (var column = 0; column < Grid.WidthOf(row); column++)
            {
                used[column] = used[column] || !Grid.IsEmpty(row, column);
            }
        }

        return [.. Enumerable.Range(0, used.Length).Where(column => used[column])];
    }

    // A column with a heading and no values must not vanish: it is an error, or all forbidden.
    private void AddUnfilledColumns()
    {
        var headed = Grid.FilledColumns(Header).Select(column => column + _shift).Where(column => column > NameColumn && column >= Columns.FirstOrDefault() - 1);
        var unfilled = headed.Except(Columns).Where(column => NameColumn >= 0 || column > Columns[0] || !Vocabulary.IsCorner(Grid[Header, column])).ToList();
        Columns.AddRange(unfilled);
        Columns.Sort();
    }
}
