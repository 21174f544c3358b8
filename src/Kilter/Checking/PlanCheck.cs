namespace Kilter.Checking;

/// <summary>Checks that a plan is feasible: bounds, conservation and, where the problem asks for it, that no more can move.</summary>
internal sealed class PlanCheck(Problem problem, NodeAmounts amounts, Plan plan)
{
    public Number[] Net { get; } = new Number[problem.NodeCount];

    public Number Cost { get; private set; }

    /// <summary>The total of |flow × cost|, the scale for a relative tolerance.</summary>
    public Number Turnover { get; private set; }

    public Number Volume { get; private set; }

    public Plan Plan => plan;

    public bool Run(Findings findings)
    {
        if (plan.Routes.Where((route, index) => (uint)route >= (uint)problem.RouteCount || (index > 0 && route <= plan.Routes[index - 1])).Any())
        {
            return findings.Require("", ["The plan lists arcs that are not this problem's."]);
        }

        foreach (var (route, amount) in plan.Used)
        {
            var cost = problem.CostOf(route, amount);
            (Cost, Turnover, Volume) = (Cost + cost, Turnover + Number.Abs(cost), Volume + Number.Abs(amount));
            Net[problem.TailOf(route)] += amount;
            Net[problem.HeadOf(route)] -= amount;
        }

        var bounded = findings.Require("Every flow is within its bounds.", BoundFaults());
        var conserved = findings.Require(problem is Network ? "Every node sends and receives what it should." : "Every row and column has what it should.", NodeFaults());
        return bounded && conserved && (!problem.ShipsWhatItCan || findings.Require("No more can move.", [MoreCanMove()]));
    }

    private IEnumerable<string?> BoundFaults()
    {
        // An empty cell is always within its bounds; an empty arc may be below its lower bound.
        var routes = problem is Network ? Enumerable.Range(0, problem.RouteCount) : plan.Routes;
        var next = 0;
        foreach (var route in routes)
        {
            var flow = next < plan.Routes.Length && plan.Routes[next] == route ? plan.Amounts[next++] : 0;
            if (!flow.IsFinite || flow < problem.LowerOf(route))
            {
                yield return $"{problem.ArcAt(route)} carries {flow}, but must carry at least {problem.LowerOf(route)}.";
            }
            else if (flow > problem.CapacityOf(route))
            {
                yield return $"{problem.ArcAt(route)} carries {flow}, but its capacity is {problem.CapacityOf(route)}.";
            }
            else if (problem is not Network && !problem.CostOf(route).IsFinite)
            {
                yield return $"{problem.ArcAt(route)} carries {flow}, but is forbidden.";
            }
            else if (problem is AssignmentProblem && !flow.IsWhole)
            {
                yield return $"{problem.ArcAt(route)} has {flow}, but a pair is made whole or not at all.";
            }
        }
    }

    private IEnumerable<string?> NodeFaults()
    {
        var missed = Number.Zero;
        for (var node = 0; node < Net.Length; node++)
        {
            var miss = Number.Max(0, Number.Max(amounts.Least(node) - Net[node], Net[node] - amounts.Most(node)));
            missed += miss;
            if (miss.Sign > 0 && missed > amounts.Tolerance)
            {
                var supply = problem.SupplyOf(node);
                yield return supply.Sign < 0 || node >= (problem as TableauProblem)?.RowCount
                    ? $"{problem.NameOf(node)} receives {-Net[node]}, but its demand is {-supply}."
                    : $"{problem.NameOf(node)} sends {Net[node]}, but its supply is {supply}.";
            }
        }
    }

    // A search from the supplies that are left, along arcs with room, must reach no demand that is left.
    private string? MoreCanMove()
    {
        var onward = new List<int>?[Net.Length];
        for (var route = 0; route < problem.RouteCount; route++)
        {
            var (tail, head, flow) = (problem.TailOf(route), problem.HeadOf(route), plan[route]);
            if (problem.CostOf(route).IsFinite && problem.CapacityOf(route) - flow > amounts.Tolerance)
            {
                (onward[tail] ??= []).Add(head);
            }

            if (flow - problem.LowerOf(route) > amounts.Tolerance)
            {
                (onward[head] ??= []).Add(tail);
            }
        }

        var seen = Enumerable.Range(0, Net.Length).Where(node => problem.SupplyOf(node) - Net[node] > amounts.Tolerance).ToHashSet();
        var waiting = new Stack<int>(seen);
        while (waiting.TryPop(out var node))
        {
            if (Net[node] - problem.SupplyOf(node) > amounts.Tolerance)
            {
                return $"More could be shipped to {problem.NameOf(node)}.";
            }

            onward[node]?.Where(seen.Add).ToList().ForEach(waiting.Push);
        }

        return null;
    }
}
