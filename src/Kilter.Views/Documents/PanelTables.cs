using Kilter.Painters;

namespace Kilter.Documents;

/// <summary>A figure as tables, for plain text and LaTeX.</summary>
internal static class PanelTables
{
    public static IEnumerable<Table> Of(Figure figure)
    {
        Table[] tables = figure.Panel switch
        {
            TablePanel table => [Of(table, figure.Excerpt)],
            NetworkPanel network => Of(network, figure.Excerpt),
            _ => [Of((KilterPanel)figure.Panel)],
        };
        var marks = tables.SelectMany(table => table.Rows).SelectMany(row => row).Aggregate(Marks.None, (all, cell) => all | cell.Marks);
        tables[^1] = tables[^1] with
        {
            Legend = [.. Painter.Meanings(figure.Panel, marks)],
            Notes = [.. new[] { figure.Panel.Key ?? "", figure.Remarks }.Where(note => note.Length > 0)],
        };
        return tables;
    }

    private static Table Of(TablePanel panel, Excerpt excerpt)
    {
        var grid = new TableGrid([panel], excerpt);
        var (rows, columns) = (grid.VisibleRows(panel), grid.VisibleColumns(panel));
        return new(
            panel.Title,
            ["", .. columns.Select(column => grid.ColumnNames[column])],
            [.. rows.Select(row => (Cell[])[grid.RowNames[row], .. columns.Select(column => Of(grid.At(panel, row, column)))])])
        {
            Body = (rows.Count(row => row < grid.BodyRows), columns.Count(column => column < grid.BodyColumns)),
        };
    }

    private static Cell Of(Entry entry) => entry switch
    {
        _ when entry.Marks.HasFlag(Marks.Hidden) => new Cell(""),
        { Value: { } cost, Amount: { } amount } => new(Digits(amount), true, entry.Marks, Digits(cost) + (entry.Marks.HasFlag(Marks.Circled) ? "" : " ×"), entry.Label ?? ""),
        { Value: null, Amount: null } => new(entry.Label ?? "", false, entry.Marks),
        _ => new(Digits(entry.Value ?? entry.Amount!.Value), true, entry.Marks, After: entry.Label ?? ""),
    };

    private static string Digits(Number number) => Drawing.Markup.Short(number).Replace('−', '-');

    private static Table[] Of(NetworkPanel panel, Excerpt excerpt)
    {
        var nodes = excerpt.Nodes.Select(node => (panel.Nodes[node].Name, panel.Nodes[node].Supply, Entry: panel.Node(node)))
            .Where(node => !node.Entry.Marks.HasFlag(Marks.Hidden))
            .Select(node => (Cell[])[new(node.Name, Marks: node.Entry.Marks), node.Supply, node.Entry.Amount, node.Entry.Value, node.Entry.Label ?? ""]);
        var arcs = excerpt.Arcs.Select(arc => (Name: panel.NameOf(panel.ArcSlot(arc)), Data: panel.Arcs[arc], Entry: panel.Arc(arc)))
            .Where(arc => !arc.Entry.Marks.HasFlag(Marks.Hidden))
            .Select(arc => (Cell[])[new(arc.Name, Marks: arc.Entry.Marks), arc.Data.Cost, arc.Data.Lower == 0 ? "" : (Cell)arc.Data.Lower, arc.Data.Capacity, arc.Entry.Amount, arc.Entry.Value, arc.Entry.Label ?? ""]);
        return
        [
            new Table(panel.Title, ["node", "supply", "left", panel.PriceSymbol, "label"], [.. nodes]).WithoutEmptyColumns(),
            new Table("Arcs", ["arc", "cost", "lower", "capacity", "flow", panel.ArcValueSymbol, "label"], [.. arcs]).WithoutEmptyColumns(),
        ];
    }

    private static Table Of(KilterPanel panel) => new(
        panel.Title,
        ["arc", "lower", "capacity", "flow", "reduced cost", "state"],
        [[panel.ArcName, panel.Lower, panel.Capacity, panel.Point.Amount, panel.Point.Value, panel.Point.Label ?? ""]]);
}
