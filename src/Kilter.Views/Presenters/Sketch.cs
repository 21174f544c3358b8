using Kilter.Documents;
using Kilter.Drawing;
using Kilter.Painters;

namespace Kilter.Presenters;

/// <summary>
/// What to draw over a problem's own nodes and routes. It becomes a panel, so that problems, solutions and traces
/// all look alike. Of a large problem, only the part that is shown is ever read.
/// </summary>
internal sealed record Sketch(Problem Problem)
{
    public string Title { get; init; } = "";

    /// <summary>The plan, where there is one.</summary>
    public Plan? Plan { get; init; }

    /// <summary>The price of each node, where there are prices.</summary>
    public Func<int, Number>? Price { get; init; }

    public Func<int, Marks> NodeMarks { get; init; } = _ => Marks.None;

    public Func<int, Marks> RouteMarks { get; init; } = _ => Marks.None;

    public Func<int, string?> RouteLabel { get; init; } = _ => null;

    public Dictionary<Marks, string> Legend { get; init; } = [];

    /// <summary>The routes to show first, if not all fit.</summary>
    public IEnumerable<int> Interest { get; init; } = [];

    /// <summary>A table has one figure. A network has one for each layer, with its nodes in the same places.</summary>
    public Figure[] Draw() => Problem is TableauProblem table ? [Draw(table)] : Draw((Network)Problem);

    private Figure Draw(TableauProblem table)
    {
        var part = Excerpt.OfTable(table.RowCount, table.ColumnCount, Interest.Concat(Plan?.Routes ?? []).Select(cell => Math.DivRem(cell, table.ColumnCount)));
        var routes = part.Rows.SelectMany(row => part.Columns.Select(column => (row * table.ColumnCount) + column)).ToList();
        var hasAmounts = table is TransportationProblem || Legend.ContainsKey(Marks.Labelled);
        string[] Margins(string amount, string price) => [.. hasAmounts ? [amount] : Array.Empty<string>(), .. Price is null ? Array.Empty<string>() : [price]];
        var panel = new TablePanel(
            Title, [.. part.Rows.Select(row => table.RowNames[row])], [.. part.Columns.Select(column => table.ColumnNames[column])], Margins("supply", "u"), Margins("demand", "v"))
        {
            Legend = new Dictionary<Marks, string>(Legend) { [Marks.Circled] = table is AssignmentProblem ? "assigned" : "amount shipped" },
            Key = Key(
                (Plan is not null && table is TransportationProblem, $"Corner: unit {(table.IsMaximizing ? "value" : "cost")}."),
                (Price is not null, "u, v: prices of rows and columns."),
                (routes.Exists(route => !table.IsAllowed(route)), "×: forbidden."),
                (routes.Exists(route => table.CapacityOf(route).IsFinite), "≤: capacity.")),
        };
        foreach (var (index, route) in routes.Index())
        {
            panel.DrawCell(index / part.Columns.Length, index % part.Columns.Length) = CellEntry(table, route);
        }

        foreach (var margin in Enumerable.Range(0, panel.RowMargins.Count))
        {
            Entry Beside(int node) => hasAmounts && margin == 0 ? new(Number.Abs(table.SupplyOf(node)), Marks: NodeMarks(node)) : new(Price!(node));
            part.Rows.Index().ToList().ForEach(row => panel.DrawRowMargin(row.Index, margin) = Beside(row.Item));
            part.Columns.Index().ToList().ForEach(column => panel.DrawColumnMargin(column.Index, margin) = Beside(table.RowCount + column.Item));
        }

        var whole = Excerpt.Of(panel, []) with { Note = part.Note is null ? null : part.Note + " Charts.HeatMap gives an overview." };
        return new(panel, whole, Painter.For([panel], whole));
    }

    private Entry CellEntry(TableauProblem table, int route)
    {
        var amount = Plan?[route] ?? 0;
        var capacity = table.CapacityOf(route).IsFinite ? $"≤{Markup.Short(table.CapacityOf(route))}" : null;
        return !table.IsAllowed(route)
            ? new(Label: "×", Marks: RouteMarks(route))
            : new(table.CostOf(route), amount != 0 && table is TransportationProblem ? amount : (Number?)null, RouteLabel(route) ?? capacity, RouteMarks(route) | (amount != 0 ? Marks.Circled : 0));
    }

    private Figure[] Draw(Network network)
    {
        var part = Excerpt.OfNetwork(network.NodeCount, network.RouteCount, arc => (network.TailOf(arc), network.HeadOf(arc)), Interest, Plan?.Routes);
        var isConvex = part.Arcs.Any(arc => network.SegmentsOf(arc) is not null);
        Node[] nodes = [.. part.Nodes.Select(node => network.Nodes[node])];
        PanelArc[] arcs = [.. part.Arcs.Select(arc => new PanelArc(
            Array.IndexOf(part.Nodes, network.TailOf(arc)), Array.IndexOf(part.Nodes, network.HeadOf(arc)), network.CostOf(arc), network.CapacityOf(arc), network.LowerOf(arc)))];

        // One reduced cost or residual cost cannot describe an arc whose cost changes with its flow.
        NetworkPanel[] panels = Price is null || isConvex ? [Panel(null)] : [Panel(null), Panel(Price)];
        var whole = Excerpt.Of(panels[0], []) with { Note = part.Note };
        var painter = Painter.For(panels, whole);
        return [.. painter.Layers.Take(isConvex ? 1 : 3).Select(layer => new Figure(panels[layer == NetworkLayer.Prices ? 1 : 0], whole, painter) { Layer = layer })];

        NetworkPanel Panel(Func<int, Number>? price)
        {
            var panel = new NetworkPanel(Title, nodes, arcs)
            {
                Legend = Legend,
                Key = Key((isConvex, "\"@5 past 3\": past a flow of 3, each unit costs 5."), (network.IsMaximizing, "Costs are values here: the total is maximised.")),
            };
            foreach (var (index, node) in part.Nodes.Index())
            {
                panel.DrawNode(index) = new(price?.Invoke(node), Marks: NodeMarks(node));
            }

            foreach (var (index, arc) in part.Arcs.Index())
            {
                var reduced = network.CostOf(arc) + price?.Invoke(network.TailOf(arc)) - price?.Invoke(network.HeadOf(arc));
                panel.DrawArc(index) = new(reduced, Plan?[arc], RouteLabel(arc) ?? LaterCosts(network.SegmentsOf(arc)), RouteMarks(arc));
            }

            return panel;
        }
    }

    private static string? LaterCosts(IReadOnlyList<CostSegment>? segments) => segments is null ? null : string.Join(
        ", ", segments.Index().Skip(1).Take(5).Select(piece => $"@{Markup.Short(piece.Item.Cost)} past {Markup.Short(segments.Take(piece.Index).Sum(earlier => earlier.Length))}"));

    private static string? Key(params (bool Applies, string Words)[] parts) =>
        string.Join(' ', parts.Where(part => part.Applies).Select(part => part.Words)) is [_, ..] key ? key : null;
}
