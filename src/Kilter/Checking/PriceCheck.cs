namespace Kilter.Checking;

/// <summary>Checks that prices prove a feasible plan optimal: complementary slackness, and a dual total equal to the plan's.</summary>
internal sealed class PriceCheck(Problem problem, NodeAmounts amounts, PlanCheck plan, IReadOnlyList<Number> potentials)
{
    // The relative tolerance for rounded costs is 1e-9. Both the plan and the true optimum may use half of it.
    private const double HalfTolerance = 5e-10;

    // Far above the rounding error of three doubles, so a cell that passes by this much passes exactly.
    private const double SafeMargin = 1e-14;

    private readonly Number[] _prices = [.. potentials];
    private readonly int _sense = problem.IsMaximizing ? -1 : 1;
    private readonly Number _slack = problem.HasRoundedCosts && plan.Volume.Sign > 0 && (double)plan.Turnover / (double)plan.Volume is var mean && double.IsFinite(mean)
        ? mean * HalfTolerance
        : 0;

    private Number _dual;

    /// <summary>Returns the dual total in the user's terms.</summary>
    public Number Run(Findings findings)
    {
        if (_prices.Length != problem.NodeCount || !Array.TrueForAll(_prices, price => price.IsFinite))
        {
            findings.Require("", ["There is not one finite price for each node."]);
            return Number.NegativeInfinity * _sense;
        }

        _dual = -Enumerable.Range(0, _prices.Length).Sum(node => _prices[node] * plan.Net[node]);
        var slackness = RoutesInDoubt().Select(Fault).OfType<string>().Concat(ChoiceFaults());
        if (!findings.Require("Flows and prices meet complementary slackness.", slackness))
        {
            return Number.NegativeInfinity * _sense;
        }

        var dual = _dual * _sense;
        var gap = Number.Abs(plan.Cost - dual) <= _slack * plan.Volume * 2 ? null : $"The plan's total is {plan.Cost}, but the prices prove only {dual}.";
        findings.Require($"The prices prove that no plan beats {Checker.Shown(problem, plan.Cost)}.", [gap]);
        return dual;
    }

    // Most cells of a large table are empty and plainly too dear, which doubles are enough to see.
    private IEnumerable<int> RoutesInDoubt()
    {
        if (problem is not TableauProblem table)
        {
            return Enumerable.Range(0, problem.RouteCount);
        }

        var unit = Math.Pow(10, table.Costs.Cells.Scale);
        var prices = Array.ConvertAll(_prices, price => (double)price * unit);
        return Enumerable.Range(0, table.RowCount).SelectMany(row => CellsInDoubt(table, prices, row)).Where(cell => plan.Plan[cell].Sign == 0).Concat(plan.Plan.Routes);
    }

    private List<int> CellsInDoubt(TableauProblem table, double[] prices, int row)
    {
        var cells = new List<int>();
        var costs = table.Costs.Cells.Values.AsSpan(row * table.ColumnCount, table.ColumnCount);
        for (var column = 0; column < costs.Length; column++)
        {
            var (cost, from, to) = (costs[column] * _sense, prices[row], prices[table.RowCount + column]);
            if (!(cost + from - to > SafeMargin * (Math.Abs(cost) + Math.Abs(from) + Math.Abs(to))) && !double.IsNaN(cost))
            {
                cells.Add((row * costs.Length) + column);
            }
        }

        return cells;
    }

    // Also adds the route's term to the dual: the least that cost plus price difference can come to within its bounds.
    private string? Fault(int route)
    {
        var (flow, lower, rise) = (plan.Plan[route], problem.LowerOf(route), _prices[problem.HeadOf(route)] - _prices[problem.TailOf(route)]);
        if (problem.SegmentsOf(route) is not { } pieces)
        {
            return Fault(route, (problem.CostOf(route) * _sense) - rise, flow, lower, problem.CapacityOf(route));
        }

        foreach (var (length, cost) in pieces)
        {
            var (part, least) = (Number.Min(flow, length), Number.Min(lower, length));
            if (Fault(route, cost - rise, part, least, length) is { } fault)
            {
                return fault;
            }

            (flow, lower) = (flow - part, lower - least);
        }

        return null;
    }

    private string? Fault(int route, Number reduced, Number flow, Number lower, Number capacity)
    {
        var wanted = Number.Abs(reduced) <= _slack ? flow : reduced.Sign > 0 ? lower : capacity;
        _dual += reduced * wanted;
        return wanted == flow ? null : $"{problem.ArcAt(route)} has the reduced cost {reduced * _sense}, so it should carry {wanted}, not {flow}.";
    }

    // Where amounts may stay behind, no exchange between two nodes of one side may improve the total.
    private IEnumerable<string> ChoiceFaults()
    {
        foreach (var side in (int[])[1, -1])
        {
            var nodes = Enumerable.Range(0, _prices.Length).Where(node => problem.SupplyOf(node).Sign == side).ToList();
            var canRise = nodes.Where(node => amounts.Most(node) - plan.Net[node] > amounts.Tolerance).ToList();
            var canFall = nodes.Where(node => plan.Net[node] - amounts.Least(node) > amounts.Tolerance).ToList();
            if (canRise.Count > 0 && canFall.Count > 0
                && (canRise.MaxBy(node => _prices[node]), canFall.MinBy(node => _prices[node])) is var (rise, fall) && _prices[rise] - _prices[fall] > _slack)
            {
                var (better, worse) = side > 0 ? (rise, fall) : (fall, rise);
                yield return $"The prices favour {problem.NameOf(better)}, which has some left, over {problem.NameOf(worse)}, which is used.";
            }
        }
    }
}
