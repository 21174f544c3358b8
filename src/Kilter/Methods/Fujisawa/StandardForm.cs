using Kilter.Methods.Dual;
using Kilter.Modelling;

namespace Kilter.Methods.PrimalDual;

/// <summary>
/// A model in the paper's form: one source, one sink, no lower bounds, and a starting α that is feasible with γ = 0.
/// Each arc counts its flow from a base: its lower bound or, if it is reversed, its capacity.
/// </summary>
internal sealed class StandardForm
{
    private readonly bool[] _isReversed;
    private readonly Number[] _bases;

    /// <param name="model">A balanced model.</param>
    /// <param name="alpha">Prices that satisfy (7a) on every unlimited arc.</param>
    public StandardForm(FlowModel model, Number[] alpha)
    {
        var arcs = model.PanelArcs.ToArray();
        var supplies = model.Supplies.ToArray();
        _isReversed = Array.ConvertAll(arcs, arc => arc.Lower < arc.Capacity && arc.Cost < alpha[arc.Tail] - alpha[arc.Head]);
        _bases = [.. arcs.Select((arc, index) => _isReversed[index] ? arc.Capacity : arc.Lower)];
        for (var index = 0; index < arcs.Length; index++)
        {
            var (tail, head, cost, capacity, lower) = arcs[index];
            supplies[tail] -= _bases[index];
            supplies[head] += _bases[index];
            arcs[index] = _isReversed[index] ? new(head, tail, -cost, capacity - lower, 0) : new(tail, head, cost, capacity - lower, 0);
        }

        Graph = FlowGraph.SourceToSink(model, arcs, supplies);
        BaseCost = model.CostOf(_bases);

        // The added arcs cost nothing, so (7a) puts the source at or below its neighbours, and the sink at or above.
        StartingAlpha = [.. Graph.Nodes.Select(node => node < model.NodeCount ? alpha[node]
            : node == Graph.Source ? alpha.Where((_, other) => supplies[other].Sign > 0).Min()
            : alpha.Where((_, other) => supplies[other].Sign < 0).Max())];
    }

    public FlowGraph Graph { get; }

    public Number[] StartingAlpha { get; }

    /// <summary>The cost of the flow that was set aside.</summary>
    public Number BaseCost { get; }

    public IEnumerable<int> Reversed => Enumerable.Range(0, _bases.Length).Where(arc => _isReversed[arc]);

    public IEnumerable<int> Shifted => Enumerable.Range(0, _bases.Length).Where(arc => !_isReversed[arc] && _bases[arc].Sign != 0);

    public Number[] ModelFlows(Number[] x) => [.. _bases.Select((start, arc) => _isReversed[arc] ? start - x[arc] : start + x[arc])];
}
