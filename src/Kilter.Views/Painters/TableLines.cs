using Kilter.Drawing;

namespace Kilter.Painters;

internal sealed record PlacedCell(int Row, int Column, int Slot, Box Box, Entry Entry)
{
    public bool Has(Marks marks) => (Entry.Marks & marks) != 0;
}

/// <summary>The marks of a table that join several cells.</summary>
internal static class TableLines
{
    /// <summary>A row or column with one cell that gains and one that loses is a side of the loop. Its line breaks for the numbers on its way.</summary>
    public static void Loop(Canvas canvas, List<PlacedCell> body, CellStyle style)
    {
        foreach (var line in body.Exists(cell => cell.Has(Marks.Plus)) ? body.GroupBy(cell => cell.Row).Concat(body.GroupBy(cell => cell.Column)) : [])
        {
            if (line.Where(cell => cell.Has(Marks.Plus | Marks.Minus)).ToList() is [var from, var to] && from.Has(Marks.Plus) != to.Has(Marks.Plus))
            {
                var way = line.Where(cell => cell.Slot >= from.Slot && cell.Slot <= to.Slot).Select(cell => (At: style.Centre(cell.Box), Text: style.TextIn(cell.Box, cell.Entry))).ToList();
                var pieces = way.Zip(way.Skip(1), (a, b) => from.Row == to.Row
                    ? $"M{a.At with { X = a.Text.Right }}H{Markup.Pixels(b.Text.Left)}"
                    : $"M{a.At with { Y = a.Text.Bottom }}V{Markup.Pixels(b.Text.Top)}");
                canvas.Path(string.Concat(pieces), "k-open k-loop");
            }
        }
    }

    /// <summary>One stroke through each covered row and column, and a slash through any other covered cell.</summary>
    public static void Covers(Canvas canvas, List<PlacedCell> body, List<PlacedCell> margins)
    {
        var flags = margins.FindAll(cell => cell.Has(Marks.Covered));
        if (flags.Count == 0 && !body.Exists(cell => cell.Has(Marks.Covered)))
        {
            return;
        }

        // Margins say which lines are covered, if any do. Cells cannot tell all rows from all columns.
        var rows = body.GroupBy(cell => cell.Row).Where(row => flags.Count > 0 ? flags.Exists(flag => flag.Row == row.Key) : IsCovered(row)).ToList();
        var columns = body.GroupBy(cell => cell.Column)
            .Where(column => flags.Count > 0 ? flags.Exists(flag => flag.Column == column.Key) : IsCovered(column) && rows.Count < column.Count()).ToList();
        rows.ForEach(row => canvas.Line("k-strike", new(-4, row.First().Box.Centre.Y), new(row.Last().Box.Right + 3, row.First().Box.Centre.Y)));
        columns.ForEach(column => canvas.Line("k-strike", new(column.First().Box.Centre.X, -4), new(column.First().Box.Centre.X, column.Last().Box.Bottom + 3)));
        foreach (var box in body.Where(cell => cell.Has(Marks.Covered)).Except(rows.Concat(columns).SelectMany(line => line)).Select(cell => cell.Box.Grown(-4)))
        {
            canvas.Line("k-strike", new(box.Left, box.Bottom), new(box.Right, box.Top));
        }

        static bool IsCovered(IEnumerable<PlacedCell> line) => line.All(cell => cell.Has(Marks.Covered));
    }

    /// <summary>One heavy outline round each patch of cells in focus: the sides that no two of them share.</summary>
    public static void Focus(Canvas canvas, List<PlacedCell> cells)
    {
        var sides = cells.Where(cell => cell.Has(Marks.Focus)).Select(cell => cell.Box).SelectMany(box => new[]
        {
            $"M{new Vec(box.Left, box.Top)}H{Markup.Pixels(box.Right)}", $"M{new Vec(box.Left, box.Bottom)}H{Markup.Pixels(box.Right)}",
            $"M{new Vec(box.Left, box.Top)}V{Markup.Pixels(box.Bottom)}", $"M{new Vec(box.Right, box.Top)}V{Markup.Pixels(box.Bottom)}",
        });
        if (string.Concat(sides.CountBy(side => side).Where(side => side.Value == 1).Select(side => side.Key)) is [_, ..] outline)
        {
            canvas.Path(outline, "k-open k-heavy");
        }
    }
}
