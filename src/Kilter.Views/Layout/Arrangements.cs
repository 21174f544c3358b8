using Kilter.Drawing;

namespace Kilter.Layout;

/// <summary>Centres for the nodes. The handicap weighs against an arrangement that reads less naturally.</summary>
internal sealed record Arrangement(Vec[] Centres, double Handicap = 1, bool KeepsProportions = false);

/// <summary>The arrangements of a network's nodes that are worth trying.</summary>
internal static class Arrangements
{
    private const double Width = 580;
    private const double Height = 480;

    public static IEnumerable<Arrangement> Of(NodeShape[] nodes, Link[] links)
    {
        var reach = Math.Max(110, links.Select(link => link.LabelSize.X).DefaultIfEmpty().Max() + 55) + nodes.Select(node => node.Size.X).DefaultIfEmpty().Average();
        if (nodes.Length < 2 || nodes.Count(node => node.Position is not null) >= 2)
        {
            yield return new(Given(nodes, links, reach), KeepsProportions: true);
            yield break;
        }

        var layered = Msagl.Layers(nodes, links);
        var layers = Enumerable.Range(0, nodes.Length).GroupBy(node => Math.Round(layered[node].Y)).OrderByDescending(layer => layer.Key).Select(layer => layer.ToArray()).ToArray();
        var untangled = layers.Select(layer => layer.OrderBy(node => layered[node].X).ToArray()).ToArray();
        var density = (double)links.Length / nodes.Length;
        var rowGap = nodes.Max(node => node.Size.Y) + Math.Clamp(density * 32, 50, 85);
        var widest = nodes.Max(node => node.Size.X);
        var layerGap = Math.Max(widest + 60, Math.Min(reach * Math.Max(1, density * (layers.Length == 2 ? 1.4 : 1.1)), Width / Math.Max(1, layers.Length - 1)));

        yield return new(InLayers(layers, layerGap, rowGap));
        if (!layers.Zip(untangled).All(pair => pair.First.SequenceEqual(pair.Second)))
        {
            yield return new(InLayers(untangled, layerGap, rowGap), 1.1);
        }

        if (layers.Length > 4)
        {
            yield return new([.. InLayers(untangled, rowGap + 10, reach).Select(centre => new Vec(centre.Y, centre.X))], 1.25);
        }

        if (layers.Length > 5 && layers.All(layer => layer.Length <= 3))
        {
            yield return new(Folded(InLayers(untangled, 1, rowGap), reach, rowGap), 1.15);
        }

        if (links.Length > 2 && (layers.Length > 2 || layers.Any(layer => layer.Length > 8)))
        {
            yield return new(Stretched(Msagl.Scaling(nodes, links), nodes, reach), 1.35);
        }
    }

    private static Vec[] InLayers(int[][] layers, double layerGap, double rowGap)
    {
        var centres = new Vec[layers.Sum(layer => layer.Length)];
        var tallest = layers.Max(layer => layer.Length);
        foreach (var (index, layer) in layers.Index())
        {
            var gap = rowGap * Math.Min(1.5, (tallest - 1.0) / Math.Max(1, layer.Length - 1));
            foreach (var (row, node) in layer.Index())
            {
                centres[node] = new(index * layerGap, (row - ((layer.Length - 1) / 2.0)) * gap);
            }
        }

        return centres;
    }

    // A long, thin network turns at the edge of the page and runs back, as a plough does.
    private static Vec[] Folded(Vec[] layered, double layerGap, double rowGap)
    {
        var (across, band) = (Math.Max(3, (int)(Width / layerGap) + 1), Box.Holding(layered).Height + rowGap);
        return [.. layered.Select(centre => Math.DivRem((int)centre.X, across) is var (row, place) && row % 2 == 0
            ? new Vec(place * layerGap, (row * band) + centre.Y)
            : new Vec((across - 1 - place) * layerGap, (row * band) - centre.Y))];
    }

    // Fills a landscape frame, with the supplies on the left.
    private static Vec[] Stretched(Vec[] centres, NodeShape[] nodes, double reach)
    {
        var bounds = Box.Holding(centres);
        var side = reach * (Math.Sqrt(nodes.Length) - 0.6);
        var width = Math.Min(Width, side * 1.3);
        var mirror = centres.Select((centre, node) => (centre.X - bounds.Centre.X) * nodes[node].SupplySign).Sum() > 0 ? -1 : 1;
        return [.. centres.Select(centre => new Vec(mirror * centre.X * width / Math.Max(1, bounds.Width), centre.Y * side * side * 0.95 / width / Math.Max(1, bounds.Height)))];
    }

    // The user's positions, in any unit, scaled to the page. Nodes without one, such as a method's added source, go where they tangle least.
    private static Vec[] Given(NodeShape[] nodes, Link[] links, double reach)
    {
        var given = nodes.Select(node => node.Position).OfType<Vec>().ToArray();
        var magnitude = given.Select(at => Math.Max(Math.Abs(at.X), Math.Abs(at.Y))).Append(1e-300).Max();
        given = [.. given.Select(at => at * (1 / magnitude))];
        var bounds = Box.Holding(given);
        var nearest = given.SelectMany(a => given.Select(b => (a - b).Length)).Where(distance => distance > 0).DefaultIfEmpty(1).Min();
        var room = given.Length < nodes.Length ? Width - 100 : Width;

        // An arc needs room for its label, but nodes with no arc between them can stand closer.
        var shortest = links.Select(link => ((nodes[link.Tail].Position * (1 / magnitude)) - (nodes[link.Head].Position * (1 / magnitude)))?.Length ?? nearest)
            .Where(length => length > 0).DefaultIfEmpty(nearest).Min();
        var wanted = Math.Max(reach / shortest, (nodes.Select(node => node.Size.X).DefaultIfEmpty().Max() + 40) / nearest);
        var scale = Math.Min(wanted, Math.Min(room / bounds.Width, Height / bounds.Height));
        var centres = nodes.Select(node => ((node.Position * (1 / magnitude)) - bounds.Centre) * scale).ToArray();
        var frame = (bounds.Size * (scale / 2)) + new Vec(95, 85);
        var spots = (from x in Enumerable.Range(-4, 9) from y in Enumerable.Range(-4, 9) select new Vec(frame.X * x / 4, frame.Y * y / 4)).ToArray();
        for (var node = 0; node < nodes.Length; node++)
        {
            centres[node] ??= spots.MinBy(spot => Awkwardness(node, spot, centres, links));
        }

        return [.. centres.OfType<Vec>()];
    }

    private static double Awkwardness(int node, Vec spot, Vec?[] centres, Link[] links)
    {
        var placed = centres.OfType<Vec>().ToArray();
        var drawn = links.Where(link => centres[link.Tail] is not null && centres[link.Head] is not null)
            .Select(link => (From: centres[link.Tail]!.Value, To: centres[link.Head]!.Value)).ToArray();
        var neighbours = links.Where(link => link.Tail == node || link.Head == node).Select(link => centres[link.Tail + link.Head - node]).OfType<Vec>();
        return placed.Sum(other => Math.Max(0, 120 - (other - spot).Length) * 20)
            + (drawn.Count(arc => Box.Around(spot, new(70, 70)).Meets(arc.From, arc.To)) * 600)
            + neighbours.Sum(end => (end - spot).Length
                + (drawn.Count(arc => Vec.Cross(spot, end, arc.From, arc.To)) * 90)
                + (placed.Count(other => other != end && Box.Around(other, new(56, 56)).Meets(spot, end)) * 150));
    }
}
