namespace Kilter.Files;

/// <summary>A table with a heading for each column and one arc, or one node, in each row.</summary>
internal sealed class ListTable(Grid grid, int header, IReadOnlyList<(int Column, Role Role)> headings)
{
    public Grid Grid => grid;

    public int Header => header;

    public int FirstColumn => headings[0].Column;

    public int LastColumn => headings[^1].Column;

    public List<int> Rows { get; } = [];

    public bool IsArcs => Has(Role.From) && Has(Role.To);

    public CellRange Range => new(grid.Sheet, grid.LineOf(header), FirstColumn, grid.LineOf(Rows.Count > 0 ? Rows[^1] : header), LastColumn);

    public bool Has(Role role) => ColumnsOf(role).Any();

    public IEnumerable<int> ColumnsOf(params Role[] roles) => headings.Where(heading => roles.Contains(heading.Role)).Select(heading => heading.Column);

    /// <summary>The one column with a role, or −1.</summary>
    public int ColumnOf(Role role) => ColumnsOf(role).ToList() switch
    {
        [] => -1,
        [var only] => only,
        var several => throw grid.Error(header, several[1], $"Both {Heading(several[0])} and {Heading(several[1])} could be {OptionFor(role)}"),
    };

    /// <summary>The column of unit costs, or −1 if the list has none.</summary>
    public int CostColumn()
    {
        var cost = ColumnOf(Has(Role.Cost) ? Role.Cost : Role.Measure);
        var unknown = ColumnsOf(Role.Unknown).FirstOrDefault(column => Rows.Count > 0 && grid.KindOf(Rows[0], column) == CellKind.Number, -1);
        return cost >= 0 || unknown < 0
            ? cost
            : throw grid.Error(header, unknown, $"No heading says cost, and {Heading(unknown)} is not a known one. Set CostColumn or CapacityColumn to it, or leave it out with Range.");
    }

    /// <summary>Tells whether one of the first routes starts or ends at a name.</summary>
    public Func<string, bool> UsesName() =>
        Rows.Take(1000).SelectMany(_ => ColumnsOf(Role.From, Role.To), (row, column) => NameText.Read(grid[row, column])).ToHashSet(StringComparer.OrdinalIgnoreCase).Contains;

    public NumberReader Numbers(LoadOptions options)
    {
        var columns = ColumnsOf(Role.Cost, Role.Measure, Role.Capacity, Role.Lower, Role.Supply, Role.Demand, Role.X, Role.Y).ToArray();
        return new(grid, Rows.SelectMany(_ => columns, (row, column) => (row, column)), options);
    }

    /// <summary>In a text file, a row with too few cells was cut short, and one with too many has slipped out of line.</summary>
    public void RequireEvenRows()
    {
        var needed = headings.Last(heading => heading.Role is not (Role.Remark or Role.Unknown)).Column + 1;
        foreach (var row in grid.Separator is null ? [] : Rows)
        {
            if (grid.WidthOf(row) < needed)
            {
                throw grid.Error(row, grid.WidthOf(row), $"The row ends before the column {Heading(needed - 1)}. It may be cut short; a cell that is meant to be empty still needs its separator.");
            }

            if (grid.WidthOf(row) > LastColumn + 1 && !grid.IsEmpty(row, LastColumn + 1))
            {
                throw grid.Error(row, LastColumn + 1, "The row has more cells than there are headings. A name or a number that holds the separator needs quotation marks.");
            }
        }
    }

    private static string OptionFor(Role role) => role switch
    {
        Role.Measure => "the cost. Set CostColumn to one of them.",
        Role.Segments or Role.X or Role.Y => "the column to read. Rename one of them.",
        _ => $"the column to read. Set {role}Column to one of them.",
    };

    private string Heading(int column) => LoadException.Quote(grid[header, column]);
}
