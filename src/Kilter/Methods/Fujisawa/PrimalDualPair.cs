using Kilter.Methods.Dual;

namespace Kilter.Methods.PrimalDual;

/// <summary>
/// A proper feasible dual solution (α, γ), and a flow x that obeys (12) to (14) for it. Capacities are c and costs d.
/// An arc without capacity has d = ∞ in the paper, so it is never in C.
/// </summary>
internal sealed class PrimalDualPair(StandardForm form)
{
    private readonly FlowGraph _graph = form.Graph;

    public Number[] Alpha { get; } = [.. form.StartingAlpha];

    public Number[] Gamma { get; } = new Number[form.Graph.ArcCount];

    public Number[] X { get; } = new Number[form.Graph.ArcCount];

    /// <summary>The flow required.</summary>
    public Number K => _graph.Total;

    /// <summary>The value of x.</summary>
    public Number V { get; set; }

    /// <summary>(6), with the cost of the flow that the standard form set aside.</summary>
    public Number DualObjective =>
        form.BaseCost + (K == 0 ? 0 : K * (Alpha[_graph.Source] - Alpha[_graph.Sink])) + _graph.Arcs.Sum(arc => _graph.Uppers[arc] * Gamma[arc]);

    /// <summary>What (7a) has to spare.</summary>
    public Number Slack(int arc) =>
        _graph.Uppers[arc].Sign == 0 ? Number.Infinity : _graph.Costs[arc] - Alpha[_graph.Tails[arc]] + Alpha[_graph.Heads[arc]] - Gamma[arc];

    /// <summary>(10a): the flow is held at capacity.</summary>
    public bool IsInA(int arc) => Gamma[arc].Sign < 0;

    /// <summary>(10b): the flow is free.</summary>
    public bool IsInB(int arc) => Gamma[arc].Sign == 0 && Slack(arc).Sign == 0;

    /// <summary>(10c). Outside C there is no flow.</summary>
    public bool IsInC(int arc) => IsInA(arc) || IsInB(arc);

    /// <summary>(16) and (18): only arcs of B can be used.</summary>
    public Number Room(Crossing crossing) =>
        !IsInB(crossing.Arc) ? 0 : crossing.IsForward ? _graph.Uppers[crossing.Arc] - X[crossing.Arc] : X[crossing.Arc];

    /// <summary>One arc's term in (23c), or ∞.</summary>
    public Number LimitOnK(Crossing fromS) => fromS.IsForward
        ? (IsInC(fromS.Arc) ? Number.Infinity : Slack(fromS.Arc))
        : (IsInA(fromS.Arc) ? -Gamma[fromS.Arc] : Number.Infinity);

    /// <summary>(23b) and (23a).</summary>
    public void Change(IEnumerable<int> s, List<Crossing> cut, Number k)
    {
        foreach (var (arc, leavesS) in cut)
        {
            Gamma[arc] += leavesS ? (IsInC(arc) ? -k : 0) : (IsInA(arc) ? k : 0);
        }

        foreach (var node in s)
        {
            Alpha[node] += k;
        }
    }
}
