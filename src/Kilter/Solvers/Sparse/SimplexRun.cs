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
        var excess = Load();
        var (forest, full) = WarmStart.From(model, options.Start);
        foreach (var arc in full)
        {
            _simplex.Fill(arc, excess);
        }

        _simplex.Start(forest, excess);
        var end = _simplex.Run(watch);
        var (arcs, flows) = _simplex.Flows();
        var solution = (end, _simplex.IsFeasible) switch
        {
            (SimplexEnd.Stopped, true) => new(model.Problem, SolutionStatus.Feasible, scaling.PlanOf(arcs, flows)),
            (SimplexEnd.Stopped, false) => model.Stopped(),
            (SimplexEnd.Priced, true) => scaling.Optimal(arcs, flows, _simplex.Prices(), new Basis(model, _simplex.ToForest(), _simplex.FullArcs())),
            _ => WithoutOptimum(end, scaling.AllFlows(arcs, flows)),
        };
        return solution.FoundBy(NetworkSolver.Name, _simplex.Pivots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TFlow[] Load()
    {
        var (simplex, unlimited) = (_simplex, _simplex.Unlimited);
        var costs = new ScaledColumn<TCost>(model.Costs, scaling.CostScale);
        var capacities = new ScaledColumn<TFlow>(model.Capacities, scaling.FlowScale, unlimited);
        var lowers = new ScaledColumn<TFlow>(model.Lowers, scaling.FlowScale);
        var supplies = new ScaledColumn<TFlow>(model.Supplies, scaling.FlowScale);
        var excess = new TFlow[model.NodeCount];
        for (var node = 0; node < excess.Length; node++)
        {
            excess[node] = supplies[node];
        }

        var tails = model.Tails.Span;
        var heads = model.Heads.Span;
        for (var arc = 0; arc < tails.Length; arc++)
        {
            var (capacity, lower) = (capacities[arc], lowers[arc]);
            if (lower != TFlow.Zero)
            {
                excess[tails[arc]] -= lower;
                excess[heads[arc]] += lower;
                capacity -= capacity == unlimited ? TFlow.Zero : lower;
            }

            simplex.AddArc(arc, tails[arc], heads[arc], costs[arc], capacity);
        }

        return excess;
    }

    // The simplex's flow is within the bounds and close to a maximum, so the proof takes few more paths.
    private Solution WithoutOptimum(SimplexEnd end, Number[] flows)
    {
        var most = new FeasibleFlow(model, flows);
        return end == SimplexEnd.Unbounded && most.IsFeasible ? model.Unbounded(most.Flows, _simplex.UnboundedCycle()) : most.Infeasible();
    }
}
