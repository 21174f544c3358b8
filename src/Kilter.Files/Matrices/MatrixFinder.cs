namespace Kilter.Files;

/// <summary>Finds the runs of rows that hold numbers. A row of words ends a run; an empty row does not.</summary>
internal static class MatrixFinder
{
    public static IEnumerable<Matrix> In(Grid grid, LoadOptions options)
    {
        var first = 0;
        for (var row = 0; row <= grid.RowCount; row++)
        {
            if (row == grid.RowCount || !HoldsValues(grid, row))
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
}
