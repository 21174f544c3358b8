using Kilter.Drawing;

namespace Kilter.Painters;

/// <summary>Draws a tableau with its margins, its marks, the lines that cover it and the loop that runs through it.</summary>
internal sealed class TablePainter : Painter
{
    private const double MarginGap = 3;

    private readonly TableGrid _grid;
    private readonly Label[] _rowNames, _columnNames;
    private readonly CellStyle _body;
    private readonly CellStyle[] _beside, _below;
    private readonly double[] _widths, _heights;
    private readonly Dictionary<string, int> _arrangements = [];

    public TablePainter(IReadOnlyList<TablePanel> frames, Excerpt excerpt)
    {
        _grid = new(frames, excerpt);
        _rowNames = [.. _grid.RowNames.Select((name, row) => Label.OfName(name, 13, 130, row < _grid.BodyRows ? "k-bold" : "k-italic"))];
        _columnNames = [.. _grid.ColumnNames.Select((name, column) => Label.OfName(name, 13, 60, column < _grid.BodyColumns ? "k-bold" : "k-italic"))];
        var seen = _rowNames.Select((_, row) => _columnNames.Select((_, column) => frames.Select(frame => _grid.At(frame, row, column)).ToHashSet()).ToArray()).ToArray();
        var (bodyRows, bodyColumns) = (_grid.BodyRows, _grid.BodyColumns);
        _body = CellStyle.For([.. seen[..bodyRows].SelectMany(row => row[..bodyColumns]).SelectMany(entries => entries)]);
        _beside = [.. _columnNames.Skip(bodyColumns).Select((_, margin) => CellStyle.For([.. seen.SelectMany(row => row[bodyColumns + margin])]))];
        _below = [.. seen[bodyRows..].Select(row => CellStyle.For([.. row.SelectMany(entries => entries)]))];
        _widths = [.. _columnNames.Select((name, column) =>
            Math.Ceiling(seen.SelectMany((cells, row) => cells[column].Select(StyleAt(row, column).Width)).Append(name.Size.X + 10).Max()))];
        _heights = [.. _rowNames.Select((name, row) => _columnNames.Select((_, column) => StyleAt(row, column).Height).Append(name.Size.Y + 6).Max())];

        // Columns of nearly one width look better at exactly one.
        var widest = _widths[..bodyColumns].DefaultIfEmpty().Max();
        if (_widths[..bodyColumns].All(width => width > widest * 0.7))
        {
            Array.Fill(_widths, widest, 0, bodyColumns);
        }
    }

    public override Picture Paint(Panel panel, Panel? before, NetworkLayer layer)
    {
        var (rows, columns) = (_grid.VisibleRows(panel), _grid.VisibleColumns(panel));
        var arrangement = $"{string.Join(',', rows)};{string.Join(',', columns)}";
        _arrangements.TryAdd(arrangement, _arrangements.Count);
        var pass = 2 * _arrangements[arrangement];
        var (tops, lefts) = (Offsets(rows, _heights, _grid.BodyRows), Offsets(columns, _widths, _grid.BodyColumns));
        var cells = (from row in rows
                     from column in columns
                     let slot = _grid.SlotAt(row, column)
                     where slot is not null
                     let entry = panel[slot.Value]
                     let box = new Box(lefts[column], tops[row], lefts[column] + _widths[column], tops[row] + _heights[row])
                     select new PlacedCell(row, column, slot.Value, box, entry.Marks.HasFlag(Marks.Hidden) ? default : entry)).ToList();
        var body = cells.FindAll(cell => cell.Row < _grid.BodyRows && cell.Column < _grid.BodyColumns);
        var (nameWidth, nameHeight) = (_rowNames.Select(name => name.Size.X).DefaultIfEmpty().Max(), _columnNames.Select(name => name.Size.Y).DefaultIfEmpty().Max());

        var canvas = new Canvas();
        foreach (var cell in cells)
        {
            Draw(canvas, (pass, cell.Slot, new(Marks: cell.Entry.Marks), false), ground =>
            {
                ground.Rectangle(cell.Box, cell.Row < _grid.BodyRows && cell.Column < _grid.BodyColumns ? "k-paper" : "k-wash");
                CellStyle.Ground(ground, cell.Box, cell.Entry.Marks);
                ground.Rectangle(cell.Box, "k-open k-grid");
                ground.Break();
            });
        }

        canvas.Rectangle(Box.Holding(body.Select(cell => cell.Box)), "k-open k-outline");
        Array.ForEach(rows, row => canvas.Text(new(-8, tops[row] + (_heights[row] / 2)), _rowNames[row], "end", _grid.RowNames[row]));
        Array.ForEach(columns, column => canvas.Text(new(lefts[column] + (_widths[column] / 2), -5 - (_columnNames[column].Size.Y / 2)), _columnNames[column], fullText: _grid.ColumnNames[column]));
        canvas.Break();
        TableLines.Loop(canvas, body, _body);
        TableLines.Covers(canvas, body, cells.FindAll(cell => cell.Row >= _grid.BodyRows || cell.Column >= _grid.BodyColumns));
        TableLines.Focus(canvas, cells);
        canvas.Break();
        foreach (var (row, column, slot, box, entry) in cells)
        {
            var isChanged = before?[slot] is { } old
                && ((old.Value != entry.Value && entry.Value is not null) || ((old.Amount ?? 0) != (entry.Amount ?? 0) && (entry.Value ?? entry.Amount) is not null));
            var hasSameAmount = isChanged && (before![slot].Amount ?? 0) == (entry.Amount ?? 0);
            Draw(canvas, (hasSameAmount ? -pass - 1 : pass + 1, slot, entry, isChanged), place =>
                place.Place(slot, _grid.NameAt(row, column), () => StyleAt(row, column).Draw(place, box, entry, isChanged, hasSameAmount)));
        }

        var bounds = new Box(-nameWidth - 11, -nameHeight - 8, columns.Sum(column => _widths[column]) + MarginGap + 3, rows.Sum(row => _heights[row]) + MarginGap + 3);
        return canvas.Finish(bounds, $"{panel.Title}: a table of {Markup.Count(_grid.BodyRows, "row")} and {Markup.Count(_grid.BodyColumns, "column")}");
    }

    public override IEnumerable<LegendItem> Legend(Panel panel, NetworkLayer layer)
    {
        var columns = _grid.VisibleColumns(panel);
        var marks = _grid.VisibleRows(panel).SelectMany(row => columns.Select(column => _grid.At(panel, row, column).Marks)).Aggregate(Marks.None, (all, each) => all | each);
        var items = Meanings(panel, marks).Select(item => new LegendItem(CellStyle.Sample(item.Mark), item.Meaning));
        return _body.CostInCorner && panel.Key is null ? items.Prepend(new(null, "Corner: unit cost. Middle: amount.")) : items;
    }

    private static double[] Offsets(int[] visible, double[] sizes, int bodyCount)
    {
        var (offsets, at) = (new double[sizes.Length], 0.0);
        foreach (var index in visible)
        {
            offsets[index] = at + (index < bodyCount ? 0 : MarginGap);
            at += sizes[index];
        }

        return offsets;
    }

    private CellStyle StyleAt(int row, int column) =>
        row >= _grid.BodyRows ? _below[row - _grid.BodyRows] : column >= _grid.BodyColumns ? _beside[column - _grid.BodyColumns] : _body;
}
