namespace Kilter.Checking;

/// <summary>
/// Verifies a result from the problem's own data. It shares no code with any solver, nor with the model that they
/// work on, and its arithmetic is exact. Only data that were themselves rounded get a tolerance.
/// </summary>
internal static class Checker
{
    public static Verification Verify(Solution solution)
    {
        var (findings, problem) = (new Findings(), solution.Problem);
        var amounts = new NodeAmounts(problem);
        if (solution.Status == SolutionStatus.Infeasible)
        {
            findings.Require("More must cross the cut than its arcs can carry.", CutFaults(problem, amounts, solution.Cut));
        }

        if (solution.Status is SolutionStatus.Infeasible or SolutionStatus.Stopped)
        {
            findings.Require("No plan is claimed.", [solution.HasPlan ? "The result claims a plan as well." : null]);
            return new(findings.Confirmed, findings.Faults, null, null);
        }

        var plan = new PlanCheck(problem, amounts, solution.Plan);
        var feasible = plan.Run(findings);
        if (solution.Status == SolutionStatus.Unbounded)
        {
            findings.Require("The cycle is closed, has no capacity limit, and improves the total.", CycleFaults(problem, solution.Cycle));
        }

        var dual = solution.IsOptimal && feasible ? new PriceCheck(problem, amounts, plan, solution.Potentials).Run(findings) : (Number?)null;
        return new(findings.Confirmed, findings.Faults, Shown(problem, plan.Cost), Shown(problem, dual));
    }

    public static Number? Shown(Problem problem, Number? total) =>
        total is { IsWhole: false } value && (problem.HasRoundedCosts || problem.HasRoundedAmounts) ? (double)value : total;

    private static IEnumerable<string?> CutFaults(Problem problem, NodeAmounts amounts, Cut? cut)
    {
        if (cut is null || cut.NodeIndexes.Any(node => (uint)node >= (uint)problem.NodeCount))
        {
            return ["There is no cut of this problem."];
        }

        var inside = new bool[problem.NodeCount];
        Array.ForEach(cut.NodeIndexes, node => inside[node] = true);
        var required = cut.NodeIndexes.Distinct().Sum(node => cut.IsOutward ? amounts.Least(node) : -amounts.Most(node));
        var available = Number.Zero;
        for (var route = 0; route < problem.RouteCount; route++)
        {
            if (inside[problem.TailOf(route)] != inside[problem.HeadOf(route)] && problem.CostOf(route).IsFinite)
            {
                var helps = inside[problem.TailOf(route)] == cut.IsOutward;
                (available, required) = helps ? (available + problem.CapacityOf(route), required) : (available, required + problem.LowerOf(route));
            }
        }

        return
        [
            required > available ? null : $"The cut proves nothing: {required} must cross it, and {available} can.",
            required == cut.Required && available == cut.Available ? null : $"The cut states {cut.Required} against {cut.Available}, but the data give {required} against {available}.",
        ];
    }

    private static IEnumerable<string?> CycleFaults(Problem problem, Cycle? cycle)
    {
        if (cycle is not { Routes: [_, ..] routes } || routes.Any(route => (uint)route >= (uint)problem.RouteCount))
        {
            return ["There is no cycle of this problem."];
        }

        var cost = routes.Sum(route => problem.SegmentsOf(route)?[^1].Cost ?? problem.CostOf(route));
        return routes
            .Select((route, index) => problem.HeadOf(route) != problem.TailOf(routes[(index + 1) % routes.Length]) ? $"The cycle breaks after {problem.ArcAt(route)}."
                : problem.CapacityOf(route).IsFinite ? $"The cycle's arc {problem.ArcAt(route)} has the capacity {problem.CapacityOf(route)}."
                : null)
            .Append(cost.Sign == (problem.IsMaximizing ? 1 : -1) ? null : $"The cycle costs {cost} a unit, which is no improvement.");
    }
}
