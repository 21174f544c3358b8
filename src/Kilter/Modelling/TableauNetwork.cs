namespace Kilter.Modelling;

/// <summary>Writes a table problem out as a network.</summary>
internal static class TableauNetwork
{
    public static Network Of(TableauProblem problem)
    {
        var network = new Network();
        for (var node = 0; node < problem.NodeCount; node++)
        {
            network.AddNode(Unused(network, problem.NameOf(node), node < problem.RowCount ? null : problem), problem.SupplyOf(node));
        }

        foreach (var cell in Enumerable.Range(0, problem.RouteCount).Where(problem.IsAllowed))
        {
            network.AddArc(problem.TailOf(cell), problem.HeadOf(cell), problem.CostOf(cell), problem.CapacityOf(cell), 0);
        }

        var surplus = problem.TotalSupply - problem.TotalDemand;
        if (!problem.ShipsWhatItCan && Number.Abs(surplus) > problem.AmountTolerance)
        {
            AddDummy(network, problem, surplus);
        }

        network = problem.ShipsWhatItCan ? network.ShipWhatYouCan() : network;
        return problem.IsMaximizing ? network.Maximize() : network;
    }

    private static void AddDummy(Network network, TableauProblem problem, Number surplus)
    {
        network.AddNode(Unused(network, surplus.Sign > 0 ? "(unsent)" : "(unmet)", null), -surplus);
        for (var node = 0; node < problem.NodeCount; node++)
        {
            if (surplus.Sign > 0 == node < problem.RowCount)
            {
                var (tail, head) = surplus.Sign > 0 ? (node, problem.NodeCount) : (problem.NodeCount, node);
                network.AddArc(tail, head, 0, Number.Infinity, 0);
            }
        }
    }

    // A primed name must not take the name of a column still to come.
    private static string Unused(Network network, string name, TableauProblem? columnsOf)
    {
        var unused = name;
        while (network.NodeNames.IndexOf(unused) >= 0 || (unused != name && columnsOf?.Columns.IndexOf(unused) >= 0))
        {
            unused += "′";
        }

        return unused;
    }
}
