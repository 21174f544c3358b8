using Kilter.Methods.Plans;

namespace Kilter.Methods;

/// <summary>The associated network G(X) of (2.1) to (2.3). Its arcs are the flow's edges.</summary>
internal sealed class KleinNetworkPicture(WorkingFlow flow, Func<int, bool> hasEdge) : FlowPicture
{
    public override NetworkPanel Panel { get; } = new(
        "Associated network G(X)",
        [.. flow.Model.PanelNodes.Select(node => node with { Supply = 0 })],
        new ComputedList<PanelArc>(2 * flow.ArcCount, edge => new(flow.From(edge), flow.To(edge), flow.UnitCost(edge), Number.Infinity, 0)))
    {
        Key = "An edge shows {unit cost, room}. A label is (the vertex before, the cost from the initial point).",
        Legend = new Dictionary<Marks, string> { [Marks.Starred] = "the initial point", [Marks.Path] = "on the path or cycle" },
    };

    public override int NodeSlot(int node) => Panel.NodeSlot(node);

    public override int ArcSlot(int arc) => Panel.ArcSlot(arc);

    public void MarkCycle(List<int> cycle) => cycle.ForEach(edge => MarkArc(edge, Marks.Path));

    // Only the cheapest edge of a pair matters. On a convex arc, that is the marginal cost of section 5.
    public override void Draw()
    {
        var edges = Enumerable.Range(0, Panel.Arcs.Count);
        var cheapest = edges.Where(hasEdge).GroupBy(edge => (flow.From(edge), flow.To(edge))).Select(pair => pair.MinBy(flow.UnitCost)).ToHashSet();
        foreach (var edge in edges)
        {
            Panel.DrawArc(edge) = cheapest.Contains(edge) ? new(Label: $"{{{Wording.Signed(flow.UnitCost(edge))}, {flow.Room(edge)}}}") : new(Marks: Marks.Hidden);
        }
    }
}

/// <summary>The associated matrix A′(X) of (3.1) and (4.3), with the labels in its margins.</summary>
internal sealed class KleinTableauPicture(Tableau tableau) : TableauPicture(tableau, Create(tableau))
{
    public override void Draw()
    {
        foreach (var cell in Tableau.Cells)
        {
            DrawCell(cell, Tableau.X[cell].Sign > 0 ? -Tableau.Cost(cell) : Tableau.Cost(cell));
        }
    }

    private static TablePanel Create(Tableau tableau) => new("Associated matrix A′(X)", tableau.RowNames, tableau.ColumnNames, ["label"], ["label"])
    {
        Key = "A used cell's cost is negated. A label is (the line before, the cost of the route from the initial point).",
        Legend = new Dictionary<Marks, string>
        {
            [Marks.Circled] = "in the plan",
            [Marks.Starred] = "the initial point",
            [Marks.Path] = "on the cycle C",
            [Marks.Plus] = "gains δ",
            [Marks.Minus] = "loses δ",
            [Marks.Blocking] = "limits δ",
        },
    };
}
