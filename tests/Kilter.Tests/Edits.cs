namespace Kilter.Tests;

/// <summary>Changes to a problem of any kind.</summary>
internal static class Edits
{
    public static Problem WithCost(Problem problem, int route, Number cost) => problem switch
    {
        Network network => network.WithCost(network.Arcs[route], cost),
        AssignmentProblem jobs => jobs.WithCost(route / jobs.ColumnCount, route % jobs.ColumnCount, cost),
        TransportationProblem plants => plants.WithCost(route / plants.ColumnCount, route % plants.ColumnCount, cost),
        _ => throw new ArgumentException("Unknown kind."),
    };

    /// <summary>One changed cost, bound or supply.</summary>
    public static Problem Any(Problem problem, Random random)
    {
        if (problem.RouteCount == 0)
        {
            return problem;
        }

        var arc = problem.ArcAt(random.Next(problem.RouteCount));
        var (amount, linear) = (random.Next(0, 6), arc.Segments.Count == 0);
        return (problem, random.Next(4)) switch
        {
            (Network network, 0) when linear => network.WithCapacity(arc, arc.Lower + amount),
            (Network network, 1) when linear => network.WithLower(arc, Number.Min(arc.Capacity, amount - 2)),
            (Network network, 2) when arc.From != arc.To => network
                .WithSupply(arc.From, network.SupplyOf(network.TailOf(arc.Index)) + amount)
                .WithSupply(arc.To, network.SupplyOf(network.HeadOf(arc.Index)) - amount),
            (TransportationProblem plants, 0) => plants.WithSupply(arc.From, amount),
            (TransportationProblem plants, 1) => plants.WithDemand(arc.To, amount),
            (TransportationProblem plants, 2) when random.OneIn(3) => plants.WithCapacity(arc.From, arc.To, amount),
            (TableauProblem, _) when random.OneIn(4) => WithCost(problem, arc.Index, Number.Infinity),
            _ => WithCost(problem, arc.Index, random.Next(-3, 12)),
        };
    }
}
