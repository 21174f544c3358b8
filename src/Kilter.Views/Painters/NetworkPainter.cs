using Kilter.Drawing;
using Kilter.Layout;

namespace Kilter.Painters;

/// <summary>Draws a network as its flow, its residual network or its prices. It is laid out once, with room for each label at its longest.</summary>
internal sealed class NetworkPainter : Painter
{
    private static readonly Vec TagPadding = new(4, 1);

    private readonly NetworkPanel _shape;
    private readonly Excerpt _excerpt;
    private readonly Dictionary<int, HashSet<Entry>> _seen = [];
    private readonly Dictionary<NetworkLayer, (DrawnArc[] Arcs, NetworkLayout Layout)> _layouts = [];
    private readonly NetworkPainter? _twin;
    private readonly bool _hasOnlyLabels;
    private readonly double _largestFlow;

    public NetworkPainter(IReadOnlyList<NetworkPanel> frames, Excerpt excerpt, IEnumerable<NetworkPainter> earlier)
    {
        (_shape, _excerpt) = (frames[0], excerpt);
        _twin = earlier.FirstOrDefault(other => other.NodeNames.SequenceEqual(NodeNames));
        foreach (var slot in excerpt.SlotsIn(_shape))
        {
            _seen[slot] = [.. frames.Select(frame => frame[slot]).Where(IsShown)];
        }

        var entries = excerpt.Arcs.SelectMany(SeenOn).ToList();
        _largestFlow = entries.Select(entry => Math.Abs((double)(entry.Amount ?? 0))).Where(double.IsFinite).Append(1e-300).Max();
        _hasOnlyLabels = entries.TrueForAll(entry => entry is { Amount: null, Value: null, Label: not null }) && entries.Count > 0;
        Layers =
        [
            NetworkLayer.Flow,
            .. entries.Exists(entry => entry.Amount is not null) ? [NetworkLayer.Residual] : Array.Empty<NetworkLayer>(),
            .. entries.Exists(entry => entry.Value is not null) ? [NetworkLayer.Prices] : Array.Empty<NetworkLayer>(),
        ];
        var withFlow = frames.Count(frame => excerpt.Arcs.Any(arc => frame.Arc(arc).Amount is not null));
        FirstLayer = Layers.Contains(NetworkLayer.Prices) && 2 * withFlow < frames.Count ? NetworkLayer.Prices : NetworkLayer.Flow;
    }

    public override IReadOnlyList<NetworkLayer> Layers { get; }

    private IEnumerable<string> NodeNames => _excerpt.Nodes.Select(node => _shape.Nodes[node].Name);

    public override Picture Paint(Panel panel, Panel? before, NetworkLayer layer)
    {
        var (arcs, layout) = LayoutOf(layer);
        var (under, lines, nodes, tags) = (new Canvas(), new Canvas(), new Canvas(), new Canvas());
        foreach (var (index, drawn) in arcs.Index())
        {
            var slot = _shape.ArcSlot(drawn.Arc);
            if (As(drawn, panel[slot], layer) is not { } entry)
            {
                continue;
            }

            var (curve, spot, pass) = (layout.Arcs[index], layout.Labels[index], ((int)layer * 10) + (drawn.IsBackward ? 5 : 0));
            var flow = layer == NetworkLayer.Residual ? 0 : Math.Abs((double)(entry.Amount ?? 0));
            var width = flow == 0 ? NetworkMarks.Hairline : 1.6 + (3.4 * Math.Min(1, flow / _largestFlow));
            var isChanged = before?[slot] is { } old && (layer == NetworkLayer.Prices ? old.Value != entry.Value : (old.Amount ?? 0) != (entry.Amount ?? 0));
            Draw(under, (pass, slot, entry, false), canvas => NetworkMarks.Underlay(canvas, curve, width, entry.Marks));
            Draw(lines, (pass + 1, slot, entry, false), canvas => canvas.Place(slot, panel.NameOf(slot), () => NetworkMarks.Arc(canvas, curve, width, entry.Marks, drawn.IsBackward)));
            Draw(tags, (pass + 2, slot, entry, isChanged), canvas => Tag(canvas, slot, spot, LabelOf(drawn, entry, layer), entry.Marks, isChanged));
            under.Break();
        }

        foreach (var (index, node) in _excerpt.Nodes.Index().Where(pair => IsShown(panel[_shape.NodeSlot(pair.Item)])))
        {
            var (slot, box) = (_shape.NodeSlot(node), layout.Nodes[index]);
            var entry = panel[slot];
            var isChanged = before?[slot] is { } old && (old.Value != entry.Value || (old.Amount ?? 0) != (entry.Amount ?? 0));
            Draw(nodes, (0, slot, entry, false), canvas => canvas.Place(slot, panel.NameOf(slot), () =>
            {
                NetworkMarks.Node(canvas, box, entry.Marks);
                canvas.Text(box.Centre, NetworkLabels.Name(_shape.Nodes[node]));
            }));
            Draw(tags, (1 + (int)layer, slot, entry, isChanged), canvas =>
                Tag(canvas, slot, layout.Notes[index], NetworkLabels.Note(_shape, node, entry, layer), Marks.None, isChanged));
        }

        var shapes = string.Concat(new[] { under, lines, nodes, tags }.Select(canvas => canvas.Finish(default, "").Shapes));
        return new(shapes, layout.Bounds, $"{panel.Title}: a network of {Markup.Count(_excerpt.Nodes.Length, "node")}");
    }

    public override IEnumerable<LegendItem> Legend(Panel panel, NetworkLayer layer)
    {
        var arcs = LayoutOf(layer).Arcs.Select(drawn => As(drawn, panel[_shape.ArcSlot(drawn.Arc)], layer)).OfType<Entry>().ToList();
        var nodes = _excerpt.Nodes.Select(node => panel[_shape.NodeSlot(node)]).Where(IsShown).ToList();
        var (hasLower, hasCapacity) = (_excerpt.Arcs.Any(arc => _shape.Arcs[arc].Lower != 0), _excerpt.Arcs.Any(arc => _shape.Arcs[arc].Capacity.IsFinite));
        var bounds = hasLower ? "[lower bound, capacity]" : "capacity";
        if (layer == NetworkLayer.Residual)
        {
            yield return new(NetworkMarks.Sample(0, false), "room left @unit cost");
            yield return new(NetworkMarks.Sample(0, false, isBackward: true), "flow that can be sent back");
        }
        else if (!_hasOnlyLabels)
        {
            var hasFlow = arcs.Exists(entry => entry.Amount is not null);
            yield return new(NetworkMarks.Sample(0, false, hasFlow ? 3 : NetworkMarks.Hairline), (
                layer == NetworkLayer.Prices ? $"reduced cost {_shape.ArcValueSymbol}"
                : hasFlow ? $"flow{(hasLower || hasCapacity ? "/" + bounds : "")} @unit cost"
                : $"{(hasLower ? $"≤capacity or {bounds} " : hasCapacity ? "≤capacity " : "")}@unit cost") + (hasFlow ? "; width shows flow" : ""));
        }

        if (layer != NetworkLayer.Prices && _excerpt.Nodes.Any(node => _shape.Nodes[node].Supply != 0))
        {
            yield return new(null, "+ supply, − demand");
        }

        if (nodes.Exists(entry => entry.Value is not null))
        {
            yield return new(null, $"{_shape.PriceSymbol}: a node's price");
        }

        foreach (var (entries, onNode) in new[] { (nodes, true), (arcs, false) })
        {
            var marks = entries.Aggregate(Marks.None, (all, entry) => all | entry.Marks);
            foreach (var (mark, meaning) in Meanings(panel, layer == NetworkLayer.Residual && !onNode ? marks & ~(Marks.Plus | Marks.Minus) : marks))
            {
                yield return new(NetworkMarks.Sample(mark, onNode), meaning);
            }
        }
    }

    private static bool IsShown(Entry entry) => !entry.Marks.HasFlag(Marks.Hidden);

    private void Tag(Canvas canvas, int slot, Spot spot, Label label, Marks marks, bool isChanged)
    {
        if (!label.IsEmpty)
        {
            canvas.Place(slot, _shape.NameOf(slot), () =>
            {
                var centre = spot.CentreFor(label.Size + TagPadding);
                if (spot.HasLeader)
                {
                    canvas.Line("k-open k-thin k-dotted", centre, spot.Anchor);
                }

                NetworkMarks.Tag(canvas, centre, label, marks, isChanged);
            });
        }
    }

    // The entry as this arc of this layer shows it, or null if it is not there. A path keeps to the residual arc that it uses.
    private Entry? As(DrawnArc drawn, Entry entry, NetworkLayer layer) =>
        !IsShown(entry) ? null
        : layer != NetworkLayer.Residual ? entry
        : NetworkLabels.Room(_shape.Arcs[drawn.Arc], drawn, entry) <= 0 ? null
        : entry.Marks.HasFlag(drawn.IsBackward ? Marks.Plus : Marks.Minus) ? entry with { Marks = entry.Marks & Marks.Tight, Label = null }
        : entry with { Label = null };

    private Label LabelOf(DrawnArc drawn, Entry entry, NetworkLayer layer) =>
        _hasOnlyLabels ? NetworkLabels.Given(entry) : NetworkLabels.Of(_shape, drawn, entry, layer);

    private HashSet<Entry> SeenOn(int arc) => _seen[_shape.ArcSlot(arc)];

    private (DrawnArc[] Arcs, NetworkLayout Layout) LayoutOf(NetworkLayer layer)
    {
        if (_layouts.TryGetValue(layer, out var known))
        {
            return known;
        }

        IEnumerable<Entry> Looks(DrawnArc drawn) => SeenOn(drawn.Arc).Select(entry => As(drawn, entry, layer)).OfType<Entry>();
        DrawnArc[] arcs = [.. _excerpt.Arcs.SelectMany(arc => layer == NetworkLayer.Residual ? [new(arc), new(arc, true)] : new DrawnArc[] { new(arc) }).Where(drawn => Looks(drawn).Any())];
        Link[] links = [.. arcs.Select(drawn =>
        {
            var (tail, head) = (Array.IndexOf(_excerpt.Nodes, _shape.Arcs[drawn.Arc].Tail), Array.IndexOf(_excerpt.Nodes, _shape.Arcs[drawn.Arc].Head));
            return new Link(drawn.IsBackward ? head : tail, drawn.IsBackward ? tail : head, RoomFor(Looks(drawn).Select(entry => LabelOf(drawn, entry, layer))));
        })];
        NodeShape[] nodes = [.. _excerpt.Nodes.Select(index =>
        {
            var node = _shape.Nodes[index];
            var name = NetworkLabels.Name(node).Size;
            var size = name.X <= 24 && name.Y < 20 ? new(34, 34) : new Vec(name.X + 8 + (name.Y * 0.6), Math.Max(30, name.Y + 12));
            var note = RoomFor(_seen[_shape.NodeSlot(index)].Select(entry => NetworkLabels.Note(_shape, index, entry, layer)));
            return new NodeShape(size, note, node.Position is var (x, y) ? new(x, y) : null, node.Supply.Sign);
        })];
        var placed = (layer == NetworkLayer.Flow ? _twin : this)?.LayoutOf(NetworkLayer.Flow).Layout;
        return _layouts[layer] = (arcs, placed?.With(nodes, links) ?? NetworkLayout.Of(nodes, links));
    }

    private static Vec RoomFor(IEnumerable<Label> labels) =>
        labels.Where(label => !label.IsEmpty).Select(label => label.Size + TagPadding).DefaultIfEmpty().Aggregate(Vec.Max);
}
