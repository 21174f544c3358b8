using System.Numerics;
using System.Runtime.CompilerServices;
using Kilter.Modelling;
using Kilter.Running;

namespace Kilter.Solvers.Sparse;

/// <summary>Takes a model into the network simplex, and its result back out.</summary>
internal sealed class SimplexRun<TCost, TFlow>(FlowModel model, Scaling scaling)
    where TCost : struct, IBinaryInteger<TCost>
    where TFlow : struct, IBinaryInteger<TFlow>
{
    private readonly NetworkSimplex<TCost, TFlow> _simplex =
        new(model.NodeCount, model.ArcCount, TCost.CreateChecked(scaling.LargestCost), TFlow.CreateChecked(scaling.LargestFlow));

    public Solution Solve(SolveOptions options, Watch watch)
    {
        _ = options;
        var excess = Load();
        _simplex.Start(new([.. Enumerable.Range(0, model.NodeCount)], [.. Enumerable.Repeat(-1, model.NodeCount)]), excess);
        var solution = _simplex.Run(watch) switch
        {
            SimplexEnd.Stopped => _simplex.IsFeasible ? new(model.Problem, SolutionStatus.Feasible, model.PlanOf(Flows())) : model.Stopped(),
            SimplexEnd.Priced when _simplex.IsFeasible => Optimal(),
            var end => WithoutOptimum(end),
        };
        return solution.FoundBy(watch.Method, _simplex.Pivots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TFlow[] Load()
    {
        var (simplex, count) = (_simplex, model.ArcCount);
        var costs = new ScaledColumn<TCost>(model.Costs, scaling.CostScale);
        var capacities = new ScaledColumn<TFlow>(model.Capacities, scaling.FlowScale, simplex.Unlimited);
        var lowers = new ScaledColumn<TFlow>(model.Lowers, scaling.FlowScale);
        var supplies = new ScaledColumn<TFlow>(model.Supplies, scaling.FlowScale);
        var excess = new TFlow[model.NodeCount];
        for (var node = 0; node < excess.Length; node++)
        {
            excess[node] = supplies[node];
        }

        var tails = model.Tails.Span;
        var heads = model.Heads.Span;
        for (var arc = 0; arc < count; arc++)
        {
            var (capacity, lower) = (capacities[arc], lowers[arc]);
            if (lower != TFlow.Zero)
            {
                excess[tails[arc]] -= lower;
                excess[heads[arc]] += lower;
                capacity -= capacity == simplex.Unlimited ? TFlow.Zero : lower;
            }

            simplex.AddArc(arc, tails[arc], heads[arc], costs[arc], capacity);
        }

        return excess;
    }

    private Solution Optimal() =>
        model.Optimal(model.PlanOf(Flows()), new ComputedList<Number>(model.NodeCount, node => Scaling.ToNumber(_simplex.PriceOf(node), scaling.CostScale)));

    // The simplex's flow is within the bounds and close to a maximum, so the proof takes few more paths.
    private Solution WithoutOptimum(SimplexEnd end)
    {
        var start = new Number[model.ArcCount];
        foreach (var (arc, flow) in Flows())
        {
            start[arc] = flow;
        }

        var most = new FeasibleFlow(model, start);
        return end == SimplexEnd.Unbounded && most.IsFeasible ? model.Unbounded(most.Flows, _simplex.UnboundedCycle()) : most.Infeasible();
    }

    private IEnumerable<(int Arc, Number Flow)> Flows()
    {
        var (arcs, flows) = _simplex.Flows();
        if (model.Lowers.IsBlank)
        {
            return arcs.Select((arc, index) => (arc, Scaling.ToNumber(flows[index], scaling.FlowScale)));
        }

        var next = 0;
        return Enumerable.Range(0, model.ArcCount)
            .Select(arc => (arc, model.Lowers[arc] + (next < arcs.Length && arcs[next] == arc ? Scaling.ToNumber(flows[next++], scaling.FlowScale) : 0)));
    }
}
