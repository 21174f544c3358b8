using Kilter.Drawing;

namespace Kilter.Layout;

/// <summary>Places labels one by one. None may overlap a node or an earlier label; each keeps off other arcs and arrowheads if it can.</summary>
internal sealed class LabelPlacer(Box[] nodes, Curve[] arcs)
{
    private const double FarOff = 6;

    private static readonly double[] Stations = [0.5, 0.43, 0.57, 0.36, 0.64, 0.3, 0.7, 0.25, 0.75, 0.2, 0.8, 0.16, 0.84, 0.12, 0.88, 0.08];
    private static readonly int[] Sixteenths = [12, 4, 8, 0, 10, 14, 6, 2, 11, 13, 3, 5, 9, 15, 7, 1];

    private readonly Box _extent = Box.Holding(nodes);
    private readonly List<Box> _taken = [.. nodes.Select(node => node.Grown(1))];
    private readonly Box[] _arrowheads = [.. arcs.Select(arc => Box.Around(arc.At(1) - (arc.DirectionAt(1) * 7), new(12, 12)))];

    /// <summary>How much the labels so far have had to cover arcs or stand far from what they name.</summary>
    public double Clutter { get; private set; }

    public Spot PlaceNote(int node, Vec size)
    {
        var box = nodes[node];

        // A narrow picture has room for notes at its sides, where they cannot be taken for a neighbour's.
        var outward = _extent.Width > 480 || _extent.Height < 200 ? -1 : box.Left <= _extent.Left + 20 ? 8 : box.Right >= _extent.Right - 20 ? 0 : -1;
        return Place(size, -1, box.Centre, Sixteenths.Select((sixteenth, rank) =>
        {
            var direction = Vec.AtAngle(sixteenth * Math.PI / 8);
            var room = ((box.Size + size) * 0.5) + new Vec(5, 4);
            return (box.Centre + (direction * Math.Min(room.X / Math.Abs(direction.X), room.Y / Math.Abs(direction.Y))), box.Centre, sixteenth == outward ? 0 : (rank + 1) * 0.01);
        }));
    }

    public Spot PlaceLabel(int arc, Vec size, bool onArcs) => Place(size, arc, arcs[arc].At(0.5), Candidates(arcs[arc], size, onArcs));

    private static IEnumerable<(Vec, Vec, double)> Candidates(Curve arc, Vec size, bool onArcs)
    {
        foreach (var on in (bool[])[onArcs, !onArcs])
        {
            foreach (var t in Stations)
            {
                var (point, normal) = (arc.At(t), arc.DirectionAt(t).Left);
                var cost = (Math.Abs(t - 0.5) * 0.4) + (on == onArcs ? 0 : 0.7);
                var aside = normal * ((((Math.Abs(normal.X) * size.X) + (Math.Abs(normal.Y) * size.Y)) / 2) + 6.5);

                // The outside of a bend comes first, and above a straight arc.
                var bulge = arc.At(0.5) - ((arc.At(0) + arc.At(1)) * 0.5);
                aside *= (arc.IsStraight ? normal.Y <= 0 : (bulge.X * normal.X) + (bulge.Y * normal.Y) > 0) ? 1 : -1;
                yield return (on ? point : point + aside, point, cost + (on && arc.Length < size.Length + 30 ? 2 : 0));
                if (!on)
                {
                    yield return (point - aside, point, cost + 0.02);
                }
            }
        }
    }

    private Spot Place(Vec size, int ownArc, Vec anchor, IEnumerable<(Vec Centre, Vec Anchor, double Cost)> candidates)
    {
        if (size.X == 0)
        {
            return new(Box.Around(anchor, size), anchor);
        }

        var (spot, cost) = Best(size, ownArc, candidates);
        for (var radius = 24.0; spot is null; radius += 14)
        {
            (spot, cost) = Best(size, ownArc, Enumerable.Range(0, 24).Select(step => (anchor + (Vec.AtAngle(step * Math.PI / 12) * radius), anchor, FarOff)));
            spot = spot is { } far ? far with { HasLeader = true } : null;
        }

        Clutter += cost;
        _taken.Add(spot.Value.Box.Grown(1.5));
        return spot.Value;
    }

    private (Spot? Spot, double Cost) Best(Vec size, int ownArc, IEnumerable<(Vec Centre, Vec Anchor, double Cost)> candidates)
    {
        (Spot? Spot, double Cost) best = (null, double.PositiveInfinity);
        foreach (var (centre, anchor, preference) in candidates)
        {
            var (box, cost) = (Box.Around(centre, size), preference);
            if (cost >= best.Cost || _taken.Exists(box.Overlaps))
            {
                continue;
            }

            var surroundings = box.Grown(5);
            cost += _taken.FindIndex(nodes.Length, box.Grown(9).Overlaps) >= 0 ? 0.1 : 0;
            for (var arc = 0; arc < arcs.Length && cost < best.Cost; arc++)
            {
                cost += _arrowheads[arc].Overlaps(box) ? 3 : 0;
                cost += arc == ownArc || !arcs[arc].Meets(surroundings) ? 0 : arcs[arc].Meets(box) ? 1.5 : 0.35;
            }

            best = cost < best.Cost ? (new(box, anchor), cost) : best;
        }

        return best;
    }
}
