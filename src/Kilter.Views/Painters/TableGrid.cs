namespace Kilter.Painters;

/// <summary>A table's rows and columns as they are shown: those of the excerpt, then the margins.</summary>
internal sealed class TableGrid(TablePanel shape, Excerpt excerpt)
{
    /// <summary>How many of the rows are not margins.</summary>
    public int BodyRows => excerpt.Rows.Length;

    public int BodyColumns => excerpt.Columns.Length;

    public string[] RowNames { get; } = [.. excerpt.Rows.Select(row => shape.RowNames[row]), .. shape.ColumnMargins];

    public string[] ColumnNames { get; } = [.. excerpt.Columns.Select(column => shape.ColumnNames[column]), .. shape.RowMargins];

    /// <summary>The slot of a place, or null in the empty corner where the margins meet.</summary>
    public int? SlotAt(int row, int column) => (row < BodyRows, column < BodyColumns) switch
    {
        (true, true) => shape.CellSlot(excerpt.Rows[row], excerpt.Columns[column]),
        (true, false) => shape.RowMarginSlot(excerpt.Rows[row], column - BodyColumns),
        (false, true) => shape.ColumnMarginSlot(excerpt.Columns[column], row - BodyRows),
        _ => null,
    };

    public Entry At(Panel panel, int row, int column) =>
        row < RowNames.Length && column < ColumnNames.Length && SlotAt(row, column) is { } slot ? panel[slot] : default;

    public int[] VisibleRows(Panel panel) => [.. Enumerable.Range(0, RowNames.Length).Where(row => !At(panel, row, BodyColumns).Marks.HasFlag(Marks.Hidden))];

    public int[] VisibleColumns(Panel panel) => [.. Enumerable.Range(0, ColumnNames.Length).Where(column => !At(panel, BodyRows, column).Marks.HasFlag(Marks.Hidden))];
}
