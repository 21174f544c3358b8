namespace Kilter.Modelling;

/// <summary>Turns a solver's set of stranded nodes into the cut that explains a problem best.</summary>
internal static class CutFinder
{
    private const long MostWorkToTrim = 2_000_000;
    private const int MostNamesWorthReading = 8;
    private const int MostCellsAsArcs = 10_000;

    /// <summary>All the nodes of an unbalanced network.</summary>
    public static Cut Imbalance(Problem problem) => Of(problem, [.. Enumerable.Repeat(true, problem.NodeCount)], problem.TotalSupply > problem.TotalDemand);

    /// <summary>The clearer of a set that cannot send enough and one that cannot receive enough; null if neither falls short.</summary>
    public static Cut? Best(Problem problem, Func<int, bool> senders, Func<int, bool> receivers)
    {
        // Solvers differ in which side they hand over, so each set is tried in both directions.
        var cuts = new[] { (senders, true), (receivers, false), (receivers, true), (senders, false) }
            .Select(side => Trimmed(problem, [.. Enumerable.Range(0, problem.NodeCount).Select(side.Item1)], side.Item2))
            .OfType<Cut>();
        return cuts.MinBy(cut => problem is Network ? (Math.Max(cut.Nodes.Count, MostNamesWorthReading), IsNetted(cut)) : (cut.Nodes.Count, false));

        // A set with both supplies and demands is harder to read: its amount is their difference.
        bool IsNetted(Cut cut) => cut.NodeIndexes.Any(node => problem.SupplyOf(node).Sign == (cut.IsOutward ? -1 : 1));
    }

    /// <summary>
    /// The result for a table whose dense solver got stuck at a set of nodes. Null if the network simplex should take over: to
    /// ship what can be shipped, or on a small table, to find the set that explains the whole shortfall.
    /// </summary>
    public static Solution? OfLargeTable(TableauProblem table, Func<int, bool> inSet) =>
        !table.ShipsWhatItCan && table.RouteCount > MostCellsAsArcs && Best(table, inSet, node => !inSet(node)) is { } cut && cut.Shortfall > table.AmountTolerance
            ? new(table, SolutionStatus.Infeasible) { Cut = cut }
            : null;

    /// <summary>A set with its figures. With <paramref name="wholeAmounts"/>, even amounts that may stay behind count as required.</summary>
    public static Cut Of(Problem problem, bool[] inSet, bool outward, bool wholeAmounts = false)
    {
        var (required, available, crossing) = (Number.Zero, Number.Zero, new List<int>());
        var surplus = problem is TableauProblem ? problem.TotalSupply - problem.TotalDemand : 0;
        var optional = !wholeAmounts && (problem.ShipsWhatItCan || (outward ? surplus : -surplus) > problem.AmountTolerance);
        var members = Enumerable.Range(0, inSet.Length).Where(node => inSet[node]).ToArray();
        foreach (var node in members)
        {
            var amount = outward ? problem.SupplyOf(node) : -problem.SupplyOf(node);
            required += optional && amount.Sign > 0 ? 0 : amount;
        }

        for (var route = 0; route < problem.RouteCount; route++)
        {
            var leaves = inSet[problem.TailOf(route)];
            if (leaves == inSet[problem.HeadOf(route)] || (problem as TableauProblem)?.IsAllowed(route) == false || route == (wholeAmounts ? (problem as Network)?.ReturnArc : -1))
            {
                continue;
            }

            if (leaves == outward)
            {
                crossing.Add(route);
                available += problem.CapacityOf(route);
            }
            else
            {
                required += problem.LowerOf(route);
            }
        }

        return new(problem, members, [.. crossing], outward, required, available);
    }

    // Drops the nodes that add nothing to the shortfall.
    private static Cut? Trimmed(Problem problem, bool[] inSet, bool outward)
    {
        var cut = Of(problem, inSet, outward);
        if (cut.Shortfall <= problem.AmountTolerance * 0.25)
        {
            return null;
        }

        var work = 0L;
        for (var size = int.MaxValue; cut.Nodes.Count < size;)
        {
            size = cut.Nodes.Count;
            foreach (var node in cut.NodeIndexes.TakeWhile(_ => (work += problem.RouteCount + problem.NodeCount) < MostWorkToTrim))
            {
                inSet[node] = false;
                var smaller = Of(problem, inSet, outward);
                (cut, inSet[node]) = smaller.Shortfall >= cut.Shortfall ? (smaller, false) : (cut, true);
            }
        }

        return cut;
    }
}
