using Kilter.Documents;
using Kilter.Painters;

namespace Kilter.Player;

/// <summary>The steps of a trace that one player holds, with a painter for each panel.</summary>
internal sealed class Recording
{
    public const int MostSteps = 1000;

    // The time to draw goes by the nodes, arcs and cells summed over the steps, where one that has changed counts for several.
    private const int MostWork = 100_000;
    private const int WorkOfChange = 6;
    private const int MostChangesScanned = 3000;

    private readonly Excerpt[] _excerpts;
    private readonly Painter?[] _painters;

    /// <summary>Takes the steps from <paramref name="first"/> on that fit, and the last step of all.</summary>
    public Recording(MethodTrace trace, int first, double share)
    {
        var shapes = trace.Steps[first].Panels;
        var changes = trace.Steps.Skip(first).Take(MostSteps).SelectMany(step => step.Changes.Take(60)).Take(MostChangesScanned);
        var interest = new Lazy<ILookup<int, int>>(() => changes.ToLookup(change => change.Panel, change => change.Slot));
        IEnumerable<int> InterestIn(int panel) => interest.Value[panel];
        _excerpts = [.. shapes.Select((shape, panel) => Excerpt.Of(shape, new[] { panel }.SelectMany(InterestIn)))];
        var places = shapes.Select((shape, panel) => _excerpts[panel].SlotsIn(shape).Length * (shape is NetworkPanel ? 4 : 1)).Sum();
        var work = 0;
        var affordable = trace.Steps.Skip(first).Take((int)(share * MostSteps) - 1)
            .TakeWhile(step => (work += places + (WorkOfChange * Math.Min(places, step.Changes.Count))) <= share * MostWork);
        Steps = [.. affordable.Prepend(trace.Steps[first]).Append(trace.Steps[^1]).Distinct()];
        var states = Steps.Select(step => step.Panels).ToList();
        _painters = new Painter?[shapes.Count];
        for (var panel = 0; panel < shapes.Count; panel++)
        {
            var frames = states.Select(state => state[panel]).Where(frame => frame.IsVisible).ToList();
            _painters[panel] = frames.Count > 0 ? Painter.For(frames, _excerpts[panel], _painters) : null;
        }
    }

    public IReadOnlyList<Step> Steps { get; }

    public IReadOnlyList<NetworkLayer> Layers => [.. _painters.OfType<Painter>().SelectMany(painter => painter.Layers).Distinct().Order()];

    public NetworkLayer LayerFor(NetworkLayer? wanted) => _painters.OfType<NetworkPainter>().FirstOrDefault()?.LayerFor(wanted) ?? NetworkLayer.Flow;

    /// <summary>The visible panels at a step, each with its index in <see cref="Step.Panels"/>.</summary>
    public List<(int Panel, Figure Figure)> FiguresAt(Step step, NetworkLayer? layer = null)
    {
        var before = step.PanelsBefore;
        return [.. step.Panels.Index().Where(pair => pair.Item.IsVisible).Select(pair => (pair.Index, new Figure(pair.Item, _excerpts[pair.Index], _painters[pair.Index]!)
        {
            Before = before?[pair.Index],
            Layer = layer,
        }))];
    }
}
