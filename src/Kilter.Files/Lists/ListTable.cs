namespace Kilter.Files;

/// <summary>A table with a heading for each column and one arc, or one node, in each row.</summary>
internal sealed class ListTable(Grid grid, int header, IReadOnlyList<(int Column, Role Role)> headings)
{
    public Grid Grid => grid;

    public int Header => header;

    public int FirstColumn => headings[0].Column;

    public int LastColumn => headings[^1].Column;

    public List<int> Rows { get; } = [];

    public bool IsArcs { get; } = headings.Any(heading => heading.Role == Role.From) && headings.Any(heading => heading.Role == Role.To);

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
    public int CostColumn(bool mayHaveCapacities = true)
    {
        var cost = ColumnOf(Has(Role.Cost) ? Role.Cost : Role.Measure);
        foreach (var column in ColumnsOf(Role.Unknown))
        {
            RequireHarmless(column, cost, lacksCapacity: mayHaveCapacities && !Has(Role.Capacity));
        }

        return cost;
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
        var needed = headings.Last(heading => heading.Role is not (Role.Remark or Role.Unknown or Role.Type)).Column + 1;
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
        Role.Segments or Role.X or Role.Y or Role.Type => "the column to read. Name the other in IgnoredColumns.",
        _ => $"the column to read. Set {role}Column to one of them.",
    };

    /// <summary>An unknown column is skipped, unless it could be the costs or the capacities that the list otherwise lacks.</summary>
    private void RequireHarmless(int column, int cost, bool lacksCapacity)
    {
        var text = grid[header, column];
        var fault = Vocabulary.Mentions(text, "bidirectional", "undirected", "directed", "oneway", "twoway", "way")
                ? $"Each row is one arc in one direction, so {Heading(column)} cannot be followed. Give each direction a row, and name this column in IgnoredColumns."
            : !HoldsNumbers(column) ? null
            : Vocabulary.IsFixedCharge(text) ? $"Costs are for each unit, so {Heading(column)} cannot be followed. Name it in IgnoredColumns, or in CostColumn if it is for each unit."
            : Vocabulary.MayBeMinutes(text) ? $"{Heading(column)} could be minutes or a minimum. Set CostColumn or LowerColumn to it, or name it in IgnoredColumns."
            : cost < 0 ? Unknown("cost", "CostColumn or CapacityColumn")
            : Vocabulary.OnlyDescribes(text) ? null
            : lacksCapacity ? Unknown("capacity", Has(Role.Cost) ? "CapacityColumn" : "CapacityColumn or CostColumn")
            : !Has(Role.Cost) ? $"Both {Heading(cost)} and {Heading(column)} could be {OptionFor(Role.Measure)}"
            : null;
        if (fault is not null)
        {
            throw grid.Error(header, column, fault);
        }

        string Unknown(string lacking, string options) => $"No heading says {lacking}, and {Heading(column)} is not a known one. Set {options} to it, or name it in IgnoredColumns.";
    }

    private bool HoldsNumbers(int column) => Rows.Select(row => grid.KindOf(row, column)).FirstOrDefault(kind => kind is CellKind.Number or CellKind.Text) == CellKind.Number;

    private string Heading(int column) => LoadException.Quote(grid[header, column]);
}
