namespace Kilter;

/// <summary>The flows that are not zero, so that a plan for 100 million cells stays small.</summary>
/// <param name="Routes">The arcs or cells in use, in rising order.</param>
/// <param name="Amounts">The flow on each of them.</param>
internal sealed record Plan(int[] Routes, IReadOnlyList<Number> Amounts)
{
    public IEnumerable<(int Route, Number Amount)> Used => Routes.Select((route, index) => (route, Amounts[index]));

    public Number this[int route] => Array.BinarySearch(Routes, route) is >= 0 and var index ? Amounts[index] : Number.Zero;

    public static Plan Of(int routeCount, Func<int, Number> flowOf)
    {
        var routes = Enumerable.Range(0, routeCount).Where(route => flowOf(route).Sign != 0).ToArray();
        return new(routes, Array.ConvertAll(routes, route => flowOf(route)));
    }

    /// <summary>What each node sends, less what it receives.</summary>
    public Number[] NetOutflows(Problem problem)
    {
        var net = new Number[problem.NodeCount];
        foreach (var (route, amount) in Used)
        {
            net[problem.TailOf(route)] += amount;
            net[problem.HeadOf(route)] -= amount;
        }

        return net;
    }

    /// <summary>The total: exact, or the nearest double where the data were themselves rounded.</summary>
    public Number CostIn(Problem problem)
    {
        if (problem is AssignmentProblem { HasRoundedCosts: true } assignment)
        {
            return CompensatedSum(assignment.Costs.Cells.Values);
        }

        var total = Number.Zero;
        for (var index = 0; index < Routes.Length; index++)
        {
            total += problem.CostOf(Routes[index], Amounts[index]);
        }

        return !total.IsWhole && (problem.HasRoundedCosts || problem.HasRoundedAmounts) ? (double)total : total;
    }

    // Neumaier's sum. Turning each double into its decimal would take longer than solving a small assignment.
    private double CompensatedSum(double[] costs)
    {
        var (sum, lost) = (0.0, 0.0);
        foreach (var route in Routes)
        {
            var next = sum + costs[route];
            lost += Math.Abs(sum) >= Math.Abs(costs[route]) ? sum - next + costs[route] : costs[route] - next + sum;
            sum = next;
        }

        return sum + lost;
    }
}
