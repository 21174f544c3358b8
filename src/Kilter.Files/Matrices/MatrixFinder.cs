namespace Kilter.Files;

/// <summary>Finds the runs of rows that hold numbers. A row of words ends a run; an empty row does not.</summary>
internal static class MatrixFinder
{
    public static IEnumerable<Matrix> In(Grid grid, LoadOptions options)
    {
        var first = 0;
        for (var row = 0; row <= grid.RowCount; row++)
        {
            if (row == grid.RowCount || !HoldsValues(grid, row) || (row == first && IsTitle(grid, row)) || (row > first + 2 && IsFooter(grid, row)))
            {
                if (row > first)
                {
                    yield return new Matrix(grid, first, row - 1, options);
                }

                first = row + 1;
            }
        }
    }

    /// <summary>A row of marks alone counts, but M, T, W, T, F are headings.</summary>
    public static bool HoldsValues(Grid grid, int row)
    {
        var (filled, hasMark, hasWords) = (0, false, false);
        for (var column = 0; column < grid.WidthOf(row); column++)
        {
            var kind = grid.KindOf(row, column);
            if (kind is CellKind.Number or CellKind.Undefined)
            {
                return true;
            }

            (hasMark, hasWords) = (hasMark || kind == CellKind.Mark, hasWords || (kind == CellKind.Text && filled > 0));
            filled += kind == CellKind.Empty ? 0 : 1;
        }

        return hasMark && !hasWords;
    }

    /// <summary>Whether a row is a short note or a total under a row of demands, which ends a tableau.</summary>
    public static bool IsFooter(Grid grid, int row)
    {
        var filled = grid.FilledColumns(row).Take(3).ToList();
        return filled.Count < 3 && grid.FilledColumns(row - 1).First() is var label && Vocabulary.Default.Exact(grid[row - 1, label]) == Role.Demand
            && Vocabulary.MarginIn(grid[row - 1, label]) == Role.Demand && (!HoldsValues(grid, row) || Vocabulary.Mentions(grid[row, filled[0]], "total", "cost", "objective"));
    }

    /// <summary>"Year, 2026" above a wider matrix whose rows have no names.</summary>
    private static bool IsTitle(Grid grid, int row) =>
        row + 1 < grid.RowCount && grid.FilledColumns(row).Take(3).ToList() is [var label, _] && grid.KindOf(row, label) == CellKind.Text
        && grid.KindOf(row + 1, label) == CellKind.Number && grid.FilledColumns(row + 1).Count() > 3;
}
