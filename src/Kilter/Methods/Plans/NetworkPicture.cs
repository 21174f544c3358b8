namespace Kilter.Methods.Plans;

/// <summary>The flow on a network.</summary>
internal sealed class NetworkPicture(NetworkFlow flow) : FlowPicture
{
    public override NetworkPanel Panel { get; } = new("Flow X", flow.Model.PanelNodes, flow.Model.PanelArcs)
    {
        Legend = new Dictionary<Marks, string>
        {
            [Marks.Path] = "on the path or cycle",
            [Marks.Plus] = "gains flow",
            [Marks.Minus] = "loses flow",
            [Marks.Blocking] = "limits δ",
            [Marks.Labelled] = "reached from a node that still has supply",
        },
    };

    public override int NodeSlot(int node) => Panel.NodeSlot(node);

    public override int ArcSlot(int arc) => Panel.ArcSlot(arc);

    public override void Draw()
    {
        for (var arc = 0; arc < flow.ArcCount; arc++)
        {
            Panel.DrawArc(arc) = new(Amount: flow.X[arc]);
        }
    }
}
