using static Kilter.Drawing.Markup;

namespace Kilter.Painters;

/// <summary>What is drawn of a table or a network: all of it while that is legible, and otherwise the part where things happen.</summary>
/// <param name="Rows">A table's rows, or a network's nodes.</param>
/// <param name="Columns">A table's columns, or a network's arcs.</param>
/// <param name="Note">What was left out, or null.</param>
internal sealed record Excerpt(int[] Rows, int[] Columns, string? Note = null)
{
    public const int MostNodes = 40;
    public const int MostArcs = 100;
    private const int MostRows = 40;
    private const int MostColumns = 24;
    private const int MostCells = 500;
    private const int NodesOfPart = 12;
    private const int ArcsOfPart = 20;
    private const int NodesOfPlan = 30;
    private const int ArcsOfPlan = 45;

    public int[] Nodes => Rows;

    public int[] Arcs => Columns;

    /// <summary>The part of a panel that holds the first of the slots of interest.</summary>
    public static Excerpt Of(Panel panel, IEnumerable<int> interest) => panel switch
    {
        TablePanel table => OfTable(
            table.RowNames.Count,
            table.ColumnNames.Count,
            interest.Select(slot => Math.DivRem(slot - 1, table.ColumnNames.Count + table.RowMargins.Count))
                .Where(cell => cell.Quotient < table.RowNames.Count && cell.Remainder >= 0 && cell.Remainder < table.ColumnNames.Count)),
        NetworkPanel network => OfNetwork(
            network.Nodes.Count,
            network.Arcs.Count,
            arc => (network.Arcs[arc].Tail, network.Arcs[arc].Head),
            interest.Select(slot => slot - 1 - network.Nodes.Count).Where(arc => arc >= 0)),
        _ => new([], []),
    };

    public static Excerpt OfTable(int rowCount, int columnCount, IEnumerable<(int Row, int Column)> interest)
    {
        if (rowCount <= MostRows && columnCount <= MostColumns && rowCount * columnCount <= MostCells)
        {
            return new(All(rowCount), All(columnCount));
        }

        var cells = interest.Take(1000).ToList();
        var rows = First(columnCount <= 8 ? 20 : 12, cells.Select(cell => cell.Row), rowCount);
        var columns = First(12, cells.Select(cell => cell.Column), columnCount);
        return new(rows, columns, $"Showing {rows.Length} of {Count(rowCount, "row")} and {columns.Length} of {Count(columnCount, "column")}.");

        static int[] First(int most, IEnumerable<int> wanted, int count) => [.. wanted.Concat(Enumerable.Range(0, count)).Distinct().Take(most).Order()];
    }

    /// <summary>Takes the arcs of interest, and fills up with their neighbours among <paramref name="pool"/>, or among all arcs.</summary>
    public static Excerpt OfNetwork(int nodeCount, int arcCount, Func<int, (int Tail, int Head)> ends, IEnumerable<int> interest, IEnumerable<int>? pool = null)
    {
        if (nodeCount <= MostNodes && arcCount <= MostArcs)
        {
            return new(All(nodeCount), All(arcCount));
        }

        // A plan uses few of a network's arcs, so all of it may fit where the network does not.
        var plan = pool?.Take(MostArcs).Union(interest.Take(MostArcs)).ToList();
        var (mostNodes, mostArcs) = plan?.Count <= ArcsOfPlan && plan.SelectMany(arc => new[] { ends(arc).Tail, ends(arc).Head }).Distinct().Count() <= NodesOfPlan
            ? (MostNodes, ArcsOfPlan)
            : (NodesOfPart, ArcsOfPart);
        pool ??= Enumerable.Range(0, arcCount);
        var (nodes, arcs, isChosen) = (new List<int>(), new SortedSet<int>(), new bool[nodeCount]);
        foreach (var arc in interest.Take(1000).Concat(pool.Take(mostArcs == ArcsOfPlan ? mostArcs : 1)))
        {
            Take(arc);
        }

        for (var pass = 0; pass < 4 && arcs.Count < mostArcs; pass++)
        {
            pool.Where(arc => ends(arc) is var (tail, head) && (isChosen[tail] || isChosen[head])).Take(10_000).ToList().ForEach(Take);
        }

        int[] shown = nodes.Count > 0 ? [.. nodes.Order()] : All(Math.Min(nodeCount, NodesOfPart));
        return new(shown, [.. arcs], $"Showing {shown.Length} of {Count(nodeCount, "node")} and {arcs.Count} of {Count(arcCount, "arc")}{(mostArcs == ArcsOfPlan ? ": all that carry flow" : "")}.");

        void Take(int arc)
        {
            var (tail, head) = ends(arc);
            if (arcs.Count < mostArcs && nodes.Count + (isChosen[tail] ? 0 : 1) + (isChosen[head] ? 0 : 1) <= mostNodes && arcs.Add(arc))
            {
                nodes.AddRange(new[] { tail, head }.Distinct().Where(node => !isChosen[node]));
                isChosen[tail] = isChosen[head] = true;
            }
        }
    }

    /// <summary>The slots that this part of a panel holds, margins included.</summary>
    public int[] SlotsIn(Panel panel) => panel switch
    {
        NetworkPanel network => [.. Nodes.Select(network.NodeSlot), .. Arcs.Select(network.ArcSlot)],
        TablePanel table =>
        [
            .. Rows.SelectMany(row => Columns.Select(column => table.CellSlot(row, column))),
            .. Rows.SelectMany(row => table.RowMargins.Select((_, margin) => table.RowMarginSlot(row, margin))),
            .. Columns.SelectMany(column => table.ColumnMargins.Select((_, margin) => table.ColumnMarginSlot(column, margin))),
        ],
        _ => [.. Enumerable.Range(1, panel.SlotCount - 1)],
    };

    private static int[] All(int count) => [.. Enumerable.Range(0, count)];
}
