namespace Kilter.Files;

/// <summary>Reads a table from the ranges that the options name, wherever they lie.</summary>
internal sealed class NamedRanges(Func<string, string, (Grid Grid, CellRange Range)> locate, LoadOptions options)
{
    public TableData Read()
    {
        var (grid, range) = locate(options.CostRange!, nameof(options.CostRange));
        var costs = Table(grid, range, numbers => numbers.Cost);
        var left = range with { FirstColumn = range.FirstColumn - 1, LastColumn = range.FirstColumn - 1 };
        var above = range with { FirstLine = range.FirstLine - 1, LastLine = range.FirstLine - 1 };
        return new TableData(grid.File, costs, Names(grid, left, options.HasRowNames), Names(grid, above, options.HasColumnNames))
        {
            Supplies = Amounts(options.SupplyRange, nameof(options.SupplyRange), "supply", range.Height),
            Demands = Amounts(options.DemandRange, nameof(options.DemandRange), "demand", range.Width),
            Capacities = Capacities(range),
        };
    }

    /// <summary>The row is negative where a line is empty.</summary>
    private static IEnumerable<(int Line, int Row, int Column)> Cells(Grid grid, CellRange range) =>
        Enumerable.Range(range.FirstLine, range.Height)
            .Select(line => (Line: line, Row: grid.RowAt(line)))
            .SelectMany(_ => Enumerable.Range(range.FirstColumn, range.Width), (at, column) => (at.Line, at.Row, column));

    private static IReadOnlyList<string>? Names(Grid grid, CellRange range, bool? wanted)
    {
        var kinds = Cells(grid, range).Select(cell => grid.KindOf(cell.Row, cell.Column)).ToList();
        if (wanted is false || kinds.Contains(CellKind.Empty) || !(wanted ?? kinds.Contains(CellKind.Text)))
        {
            return null;
        }

        var names = new NameIndex();
        Cells(grid, range).ToList().ForEach(cell => names.AddNew(grid, cell.Row, cell.Column, range.Width == 1 ? "row" : "column"));
        return names.Names;
    }

    private IEnumerable<Number> Values(Grid grid, CellRange range, Func<NumberReader, Func<int, int, Number>> kind)
    {
        // The costs may settle the decimal mark of the amounts, and the other way round.
        var parts = new[] { options.CostRange, options.SupplyRange, options.DemandRange, options.CapacityRange }.OfType<string>()
            .Select(part => locate(part, "A range"))
            .Where(part => part.Grid == grid && part.Range.Height <= grid.RowCount);
        var read = kind(new NumberReader(grid, parts.SelectMany(part => Cells(grid, part.Range)).Select(cell => (cell.Row, cell.Column)), options));
        return Cells(grid, range).Select(cell => cell.Row >= 0 ? read(cell.Row, cell.Column) : throw grid.ErrorAtLine(cell.Line, cell.Column, $"The range {range} takes in this empty row."));
    }

    private NumberTable Table(Grid grid, CellRange range, Func<NumberReader, Func<int, int, Number>> kind)
    {
        if (range.Height > grid.RowCount)
        {
            throw new LoadException(grid.File, $"The range {range} has {range.Height} rows, but only {grid.RowCount} are filled.");
        }

        var cells = new CellBuffer(grid.File, range.Height, range.Width, grid.CellCount);
        foreach (var (index, value) in Values(grid, range, kind).Index())
        {
            cells.Set(index / range.Width, index % range.Width, value);
        }

        return cells.ToTable();
    }

    private List<Number>? Amounts(string? cells, string option, string what, int count)
    {
        if (cells is null)
        {
            return null;
        }

        var (grid, range) = locate(cells, option);
        return Math.Min(range.Height, range.Width) == 1 && Math.Max(range.Height, range.Width) == count
            ? [.. Values(grid, range, numbers => (row, column) => numbers.Amount(row, column, what))]
            : throw new LoadException(grid.File, $"{option} is {range.Height} by {range.Width}. Expected one row or column of {count}, to match CostRange.");
    }

    private NumberTable? Capacities(CellRange costs)
    {
        if (options.CapacityRange is null)
        {
            return null;
        }

        var (grid, range) = locate(options.CapacityRange, nameof(options.CapacityRange));
        return (range.Height, range.Width) == (costs.Height, costs.Width)
            ? Table(grid, range, numbers => numbers.NonNegativeCapacity)
            : throw new LoadException(grid.File, $"CapacityRange is {range.Height} by {range.Width}, but CostRange is {costs.Height} by {costs.Width}.");
    }
}
