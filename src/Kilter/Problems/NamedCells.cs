namespace Kilter;

/// <summary>Lays out cells that are given by the names of their row and column.</summary>
internal static class NamedCells
{
    /// <summary>A cell that is not given is infinite.</summary>
    public static NumberTable ToTable(IReadOnlyList<string> rowNames, IReadOnlyList<string> columnNames, IEnumerable<(string Row, string Column, Number? Value)> cells)
    {
        var (rows, columns) = (Names.Of(rowNames, rowNames.Count, "R", "row"), Names.Of(columnNames, columnNames.Count, "C", "column"));
        var given = new Dictionary<(int Row, int Column), Number?>();
        foreach (var (row, column, value) in cells)
        {
            if (!given.TryAdd((rows.Require(row, "row"), columns.Require(column, "column")), value))
            {
                throw new ArgumentException($"There are two records for \"{row}\" and \"{column}\". A table has one cell for each pair.");
            }
        }

        return new(rows.Count, columns.Count, (row, column) => given.GetValueOrDefault((row, column)));
    }
}
