using Kilter.Modelling;

namespace Kilter;

// How much moved, who is left with what, and why no more can move.
public sealed partial class Solution
{
    /// <summary>The total that leaves the supplies; in a maximum-flow problem, the flow from source to sink.</summary>
    public Number Shipped => Problem is Network { ReturnArc: >= 0 } network
        ? Plan[network.ReturnArc]
        : Problem.TotalSupply - Leftovers.Where(leftover => !leftover.IsDemand).Sum(leftover => leftover.Amount);

    /// <summary>The supplies not sent and the demands not met.</summary>
    public IReadOnlyList<Leftover> Leftovers =>
        field ??= [.. Remainders().Select(left => new Leftover(Problem.NameOf(left.Node), Number.Abs(left.Amount), left.Amount.Sign < 0))];

    /// <summary>
    /// The full arcs that keep more from moving: a minimum cut. Null unless the problem asked for a maximum flow,
    /// or shipped what it could and was left with both supply and demand.
    /// </summary>
    public Cut? Bottleneck => field ??= IsOptimal ? FindBottleneck() : null;

    internal IEnumerable<(int Node, Number Amount)> Remainders()
    {
        var tolerance = Problem.AmountTolerance;
        return Plan.NetOutflows(Problem).Select((sent, node) => (Node: node, Amount: Problem.SupplyOf(node) - sent)).Where(left => Number.Abs(left.Amount) > tolerance);
    }

    private Cut? FindBottleneck()
    {
        var returnArc = (Problem as Network)?.ReturnArc ?? -1;
        if (returnArc < 0 && Leftovers.DistinctBy(leftover => leftover.IsDemand).Count() < 2)
        {
            return null;
        }

        var reached = new bool[Problem.NodeCount];
        var queue = new Queue<int>(returnArc >= 0 ? [Problem.HeadOf(returnArc)] : Remainders().Where(left => left.Amount.Sign > 0).Select(left => left.Node));
        var (leaving, entering) = (new Adjacency(Problem.NodeCount, Problem.RouteCount, Problem.TailOf), new Adjacency(Problem.NodeCount, Problem.RouteCount, Problem.HeadOf));
        while (queue.TryDequeue(out var node))
        {
            if (!reached[node])
            {
                reached[node] = true;
                var forward = leaving[node].ToArray().Where(route => route != returnArc && Problem.CostOf(route).IsFinite && Plan[route] < Problem.CapacityOf(route));
                var backward = entering[node].ToArray().Where(route => route != returnArc && Plan[route] > Problem.LowerOf(route));
                forward.Select(Problem.HeadOf).Concat(backward.Select(Problem.TailOf)).ToList().ForEach(queue.Enqueue);
            }
        }

        var cut = CutFinder.Of(Problem, reached, outward: true, wholeAmounts: true);
        return new(Problem, cut.NodeIndexes, cut.Routes, true, cut.Required + (returnArc >= 0 ? Shipped : 0), cut.Available) { IsBottleneck = true };
    }
}
