namespace Kilter;

/// <summary>Certificates as sentences, in the user's names.</summary>
internal static class Explanations
{
    private const int LongestCycleShown = 12;

    public static string Of(Cycle cycle)
    {
        var nodes = cycle.Nodes.Count > LongestCycleShown ? cycle.Nodes.Take(LongestCycleShown).Append($"({cycle.Nodes.Count - LongestCycleShown} more)") : cycle.Nodes;
        var effect = cycle.Problem.IsMaximizing ? $"adds {cycle.Cost} to the total" : $"lowers the cost by {-cycle.Cost}";
        return cycle.Problem is Network network && cycle.Routes.Contains(network.ReturnArc)
            ? $"A path of unlimited arcs leads from {network.Arcs[network.ReturnArc].To} to {network.Arcs[network.ReturnArc].From}, so there is no maximum flow."
            : $"The cycle {string.Join(" → ", nodes.Append(cycle.Nodes[0]))} has no capacity limit, and each unit sent round it {effect}. Give one of its arcs a capacity.";
    }

    public static string Of(Cut cut) => Phrases.Capitalized(cut.Problem is TableauProblem table ? OfTable(cut, table) : OfNetwork(cut, (Network)cut.Problem), cut.Nodes);

    private static string OfNetwork(Cut cut, Network network)
    {
        if (cut.Nodes.Count == network.NodeCount && !network.ShipsWhatItCan)
        {
            return $"the supplies total {network.TotalSupply}, but the demands total {network.TotalDemand}. Make them equal, or call ShipWhatYouCan().";
        }

        var (who, one) = (Listed(cut.NodeIndexes, network.NodeNames, "node"), cut.Nodes.Count == 1);
        var way = $"{(cut.IsOutward ? "out of" : "into")} {(one ? "it" : "them")}";
        if (cut.IsBottleneck)
        {
            return $"the routes out of {who} are full at {cut.Available}, so no more can move.";
        }

        var forced = Enumerable.Range(0, network.Lowers.IsBlank ? 0 : network.RouteCount)
            .Where(arc => network.Lowers[arc].Sign != 0 && Inside(cut, network.Heads[arc]) == cut.IsOutward && Inside(cut, network.Tails[arc]) != cut.IsOutward)
            .Sum(network.LowerOf);
        var why = forced.Sign == 0 ? "" : $" (counting {forced} that lower bounds force {(cut.IsOutward ? "in" : "out")})";
        var limit = cut.Routes.Length == 0 ? $"no route leads {way}"
            : cut.Routes.Length == 1 ? $"the one route {way} carries only {cut.Available}"
            : $"the routes {way} carry only {cut.Available}";
        return $"{who} must {(cut.IsOutward ? "send" : "receive")} {cut.Required}{why}, but {limit}.";
    }

    // One side of the table is in need, and the set's members from the other side are all that it can turn to.
    private static string OfTable(Cut cut, TableauProblem table)
    {
        var rows = cut.NodeIndexes.Where(node => node < table.RowCount).ToArray();
        var columns = cut.NodeIndexes.Where(node => node >= table.RowCount).ToArray();
        var (rowNames, columnNames) = (Listed(rows, table.Rows, "row"), Listed([.. columns.Select(node => node - table.RowCount)], table.Columns, "column"));
        var (needy, partners, who, whom) = cut.IsOutward ? (rows, columns, rowNames, columnNames) : (columns, rows, columnNames, rowNames);
        if (table is AssignmentProblem)
        {
            return partners.Length == 0
                ? $"{who} {(needy.Length == 1 ? "has" : "have")} no allowed {(cut.IsOutward ? "column" : "row")}."
                : $"{who} can only go to {whom}.";
        }

        var (need, have) = (Number.Abs(needy.Sum(table.SupplyOf)), Number.Abs(partners.Sum(table.SupplyOf)));
        var (them, way) = (needy.Length == 1 ? "it" : "them", cut.IsOutward ? "out of" : "into");
        var claim = $"{who} {(cut.IsBottleneck ? "could" : "must")} {(cut.IsOutward ? "send" : "receive")} {need}";
        var others = $"{whom} can {(cut.IsOutward ? "take" : "give")} only {have}";
        return (partners.Length, cut.Routes.Length) switch
        {
            (0, 0) => $"{claim}, but every route {way} {them} is forbidden.",
            (0, _) => $"{claim}, but the routes {way} {them} carry only {cut.Available}.",
            (_, 0) => $"{claim}, but {others}, and every other route {way} {them} is forbidden.",
            _ => $"{claim}, but {others}, and the other routes {way} {them} carry only {cut.Available}.",
        };
    }

    private static bool Inside(Cut cut, int node) => Array.BinarySearch(cut.NodeIndexes, node) >= 0;

    private static string Listed(int[] indexes, Names names, string noun) => names.AreNumbered
        ? $"{noun}{(indexes.Length == 1 ? "" : "s")} {Phrases.List(new ComputedList<string>(indexes.Length, index => $"{(Number)(indexes[index] + 1)}"))}"
        : Phrases.List(new ComputedList<string>(indexes.Length, index => names[indexes[index]]));
}
