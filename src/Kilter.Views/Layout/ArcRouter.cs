using Kilter.Drawing;

namespace Kilter.Layout;

/// <summary>Draws each arc straight where it can, and otherwise bends it clear of nodes and of the other arcs between its ends.</summary>
internal sealed class ArcRouter(Box[] nodes)
{
    private const double ThroughNode = 25;
    private const double Alongside = 6;
    private const double Crossing = 0.6;

    private static readonly double[] Bends = [0, 18, -18, 36, -36, 56, -56, 80, -80, 115, -115, 160, -160, 215, -215, 280, -280];

    private readonly List<Curve> _routed = [];

    /// <summary>The curves, and a measure of how tangled they are.</summary>
    public static (Curve[] Arcs, double Tangle) Route(Box[] nodes, Link[] links)
    {
        var router = new ArcRouter(nodes);
        var (arcs, tangle) = (new Curve[links.Length], 0.0);
        var bundles = Enumerable.Range(0, links.Length)
            .GroupBy(arc => (Low: Math.Min(links[arc].Tail, links[arc].Head), High: Math.Max(links[arc].Tail, links[arc].Head)))
            .OrderBy(bundle => bundle.Key.Low == bundle.Key.High)
            .ThenBy(bundle => (nodes[bundle.Key.Low].Centre - nodes[bundle.Key.High].Centre).Length);
        foreach (var bundle in bundles)
        {
            foreach (var (index, arc) in bundle.OrderBy(arc => links[arc].Tail).Index())
            {
                var (tail, head) = (links[arc].Tail, links[arc].Head);
                var fan = (((bundle.Count() - 1) / 2.0) - index) * (tail == bundle.Key.Low ? 28 : -28);
                var (curve, cost) = router.Best(tail, head, tail == head ? router.Loops(tail) : Bends.Select(bend => (router.Bent(tail, head, fan + bend), Math.Abs(bend) / 45)));
                router._routed.Add(arcs[arc] = curve);
                tangle += cost;
            }
        }

        return (arcs, tangle);
    }

    // Candidates come plainest first, so the search ends once plainness alone outweighs the best found.
    private (Curve Curve, double Cost) Best(int tail, int head, IEnumerable<(Curve Curve, double Cost)> candidates)
    {
        (Curve Curve, double Cost) best = (null!, double.PositiveInfinity);
        foreach (var (curve, plainness) in candidates.TakeWhile(candidate => candidate.Cost < best.Cost))
        {
            var cost = plainness + (curve.Length < 40 ? 3 : 0);
            for (var node = 0; node < nodes.Length; node++)
            {
                cost += node == tail || node == head || !curve.Meets(nodes[node].Grown(9)) ? 0 : curve.Meets(nodes[node].Grown(2)) ? ThroughNode : 3;
            }

            Box[] probes = [Probe(0.25), Probe(0.5), Probe(0.75)];
            var crossings = 0;
            for (var other = 0; other < _routed.Count && cost < best.Cost; other++)
            {
                cost += probes.Count(_routed[other].Meets) > 1 ? Alongside : 0;
                crossings += curve.Crosses(_routed[other]) ? 1 : 0;
            }

            if (curve.IsStraight && cost == 0)
            {
                return (curve, crossings * Crossing);
            }

            best = cost + (crossings * Crossing) < best.Cost ? (curve, cost + (crossings * Crossing)) : best;

            Box Probe(double t) => Box.Around(curve.At(t), new(9, 9));
        }

        return best;
    }

    private Curve Bent(int tail, int head, double bend)
    {
        var (from, to) = (nodes[tail].Centre, nodes[head].Centre);

        // A wide detour leaves its ends steeply, so that it clears what lies between them.
        var (along, aside) = ((to - from) * (Math.Abs(bend) > 100 ? 0.1 : 0.28), (to - from).Unit.Left * (bend * 4 / 3));
        var curve = bend == 0 ? Curve.Line(from, to) : new(from, from + along + aside, to - along + aside, to);
        return curve.Between(nodes[tail], nodes[head].Grown(1.5));
    }

    private IEnumerable<(Curve, double)> Loops(int node)
    {
        var box = nodes[node];
        for (var ring = 0; ring < 3; ring++)
        {
            foreach (var eighth in (int[])[6, 2, 0, 4, 7, 5, 1, 3])
            {
                var direction = Vec.AtAngle(eighth * Math.PI / 4);
                var rim = new Vec(direction.X * box.Width, direction.Y * box.Height).Length / 2;
                var (tip, side) = (box.Centre + (direction * ((rim + 34 + (ring * 24)) * 4 / 3)), direction.Left * (46 + (ring * 22)));
                yield return (new Curve(box.Centre, tip + side, tip - side, box.Centre).Between(box, box.Grown(1.5)), ring);
            }
        }
    }
}
