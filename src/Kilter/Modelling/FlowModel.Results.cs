namespace Kilter.Modelling;

// Turns what a solver found on the model into a solution in the problem's own terms.
internal sealed partial class FlowModel
{
    /// <summary>A flow on each arc, and prices π that prove it optimal with reduced costs c + π(tail) − π(head).</summary>
    public Solution Optimal(IReadOnlyList<Number> flows, IReadOnlyList<Number> prices) => Optimal(PlanOf(flows), prices);

    public Solution Optimal(Plan plan, IReadOnlyList<Number> prices)
    {
        var hub = Math.Max(UnsentHub, UnmetHub);
        var zero = hub < 0 ? 0 : prices[hub];
        var kept = new NumberColumn(new ComputedList<Number>(Problem.NodeCount, node => prices[node] - zero));
        return new(Problem, SolutionStatus.Optimal, plan, kept.Values);
    }

    /// <summary>A set of nodes that must send more than its arcs allow, or the complement of one. An unbalanced model needs none.</summary>
    public Solution Infeasible(Func<int, bool>? inSet = null) => Infeasible(!IsBalanced
        ? CutFinder.Imbalance(Problem)
        : CutFinder.Best(Problem, inSet!, node => !inSet!(node)) ?? (Problem.HasRoundedAmounts ? new FeasibleFlow(this).Cut() : null));

    public Solution Infeasible(Cut? cut) => new(Problem, SolutionStatus.Infeasible)
    {
        Cut = cut ?? throw new InvalidOperationException("The set offered as proof of infeasibility proves nothing. This is a fault in Kilter."),
    };

    /// <summary>A feasible flow, and a cycle of unlimited arcs, in order, whose cost is negative.</summary>
    public Solution Unbounded(IReadOnlyList<Number> flows, IEnumerable<int> cycle) =>
        new(Problem, SolutionStatus.Unbounded, PlanOf(flows)) { Cycle = new(Problem, [.. cycle.Select(RouteOf)]) };

    /// <summary>The result of a run that was stopped early, with its feasible flow if it has one.</summary>
    public Solution Stopped(IReadOnlyList<Number>? flows = null) =>
        flows is null ? new(Problem, SolutionStatus.Stopped) : new(Problem, SolutionStatus.Feasible, PlanOf(flows));

    public Plan PlanOf(IReadOnlyList<Number> flows) => PlanOf(Enumerable.Range(0, ArcCount).Select(arc => (arc, flows[arc])));

    /// <summary>From flows listed in the order of their arcs.</summary>
    public Plan PlanOf(IEnumerable<(int Arc, Number Flow)> flows)
    {
        var (routes, amounts) = (new List<int>(), new List<Number>());
        foreach (var (arc, flow) in flows)
        {
            var route = RouteOf(arc);
            if (route < 0 || flow.Sign == 0)
            {
                continue;
            }

            if (routes.Count > 0 && routes[^1] == route)
            {
                amounts[^1] += flow;
            }
            else
            {
                routes.Add(route);
                amounts.Add(flow);
            }
        }

        return new([.. routes], amounts);
    }
}
