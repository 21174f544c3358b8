namespace Kilter.Methods.Dual;

/// <summary>A method's letters and marks.</summary>
/// <param name="Price">The letter for a node's price.</param>
/// <param name="ArcValue">The letter for an arc's reduced cost.</param>
/// <param name="Key">What those two mean.</param>
/// <param name="Legend">What each mark means.</param>
internal sealed record Notation(string Price, string ArcValue, string Key, Dictionary<Marks, string> Legend);

/// <summary>
/// Draws nodes and arcs on a network and, for a problem given as a table, on a tableau as well. There the arcs from the
/// source and to the sink stand in the margins, and the network is free to show only the arcs that matter.
/// </summary>
internal sealed class GraphPicture
{
    private const int AmountMargin = 0;
    private const int PriceMargin = 1;

    private readonly FlowGraph _graph;
    private readonly TablePanel? _tableau;

    // Slots of the tableau; 0 for what has no place there.
    private readonly int[] _nodeSlots;
    private readonly int[] _arcSlots;

    public GraphPicture(FlowGraph graph, string networkTitle, Notation notation)
    {
        (_graph, _nodeSlots, _arcSlots) = (graph, new int[graph.NodeCount], new int[graph.ArcCount]);
        Network = new(networkTitle, graph.PanelNodes, graph.PanelArcs)
        {
            PriceSymbol = notation.Price,
            ArcValueSymbol = notation.ArcValue,
            Key = notation.Key,
            Legend = notation.Legend,
        };
        _tableau = graph.Model.Problem is TableauProblem table ? LayOut(table, notation) : null;
    }

    public NetworkPanel Network { get; }

    public bool HasTableau => _tableau is not null;

    public Panel[] Panels => _tableau is null ? [Network] : [_tableau, Network];

    private Panel Main => _tableau ?? (Panel)Network;

    /// <summary>About how many places the panels have.</summary>
    public static long PlacesFor(FlowGraph graph) => graph.NodeCount + graph.ArcCount + (graph.Model.Problem is TableauProblem table ? table.RouteCount : 0L);

    /// <summary>Draws every node and arc.</summary>
    public void Draw(Func<int, Entry> node, Func<int, Entry> arc)
    {
        DrawEmptyTableau();
        foreach (var index in _graph.Nodes)
        {
            DrawNode(index, node(index));
        }

        foreach (var index in _graph.Arcs)
        {
            var entry = Network.DrawArc(index) = arc(index);
            if (_arcSlots[index] > 0)
            {
                var isCell = index < _graph.Model.ArcCount;
                _tableau!.Board[_arcSlots[index]] = entry with { Value = isCell ? entry.Value : _graph.Uppers[index], Amount = entry.Amount == 0 ? null : entry.Amount };
            }
        }
    }

    /// <summary>Leaves an arc out of a table's network, which would otherwise be a thicket. A mark brings it back.</summary>
    public void Thin(Func<int, bool> isLeftOut)
    {
        foreach (var arc in _graph.Arcs.Where(arc => HasTableau && isLeftOut(arc)))
        {
            Network.Mark(Network.ArcSlot(arc), Marks.Hidden);
        }
    }

    /// <summary>Whether a table's network shows the added source and sink.</summary>
    public void ShowAddedNodes(bool isShown)
    {
        for (var node = _graph.Model.NodeCount; HasTableau && node < _graph.NodeCount; node++)
        {
            ref var entry = ref Network.DrawNode(node);
            entry = entry with { Marks = isShown ? entry.Marks & ~Marks.Hidden : entry.Marks | Marks.Hidden };
        }
    }

    public void DrawCaption(string caption) => Main.DrawCaption(caption);

    public void LabelNode(int node, string label) => DrawNode(node, Network.DrawNode(node) with { Label = label });

    public void MarkNodes(IEnumerable<int> nodes, Marks marks)
    {
        foreach (var node in nodes)
        {
            DrawNode(node, Network.DrawNode(node) with { Marks = Network.DrawNode(node).Marks | marks });
        }
    }

    public void MarkArcs(IEnumerable<int> arcs, Marks marks)
    {
        foreach (var arc in arcs)
        {
            Network.DrawArc(arc) = Network.DrawArc(arc) with { Marks = (Network.DrawArc(arc).Marks & ~Marks.Hidden) | marks };
            if (_arcSlots[arc] > 0)
            {
                _tableau!.Mark(_arcSlots[arc], marks);
            }
        }
    }

    /// <summary>Asks for one of these arcs; no question if the first has no place in the picture.</summary>
    public IEnumerable<Question> AskForArc(string prompt, IEnumerable<int> arcs)
    {
        var slots = arcs.Select(arc => HasTableau ? _arcSlots[arc] : Network.ArcSlot(arc)).ToList();
        return slots is [> 0, ..] ? [Question.Where(prompt, Main, [.. slots.Where(slot => slot > 0)])] : [];
    }

    private void DrawNode(int node, Entry entry)
    {
        Network.DrawNode(node) = entry;
        if (_nodeSlots[node] > 0)
        {
            _tableau!.Board[_nodeSlots[node]] = entry;
        }
    }

    // What no arc draws over is a forbidden cell, or a supply or demand of nothing.
    private void DrawEmptyTableau()
    {
        for (var row = 0; row < _tableau?.RowNames.Count; row++)
        {
            _tableau.DrawRowMargin(row, AmountMargin) = new(0);
            for (var column = 0; column < _tableau.ColumnNames.Count; column++)
            {
                _tableau.DrawCell(row, column) = new(Number.Infinity);
                _tableau.DrawColumnMargin(column, AmountMargin) = new(0);
            }
        }
    }

    private TablePanel LayOut(TableauProblem table, Notation notation)
    {
        var model = _graph.Model;
        var sends = Enumerable.Range(0, model.NodeCount).ToLookup(node => node < table.RowCount || node == model.UnmetHub);
        var (rows, columns) = (sends[true].ToList(), sends[false].ToList());
        var tableau = new TablePanel("Tableau", rows.ConvertAll(model.NameOf), columns.ConvertAll(model.NameOf), ["supply", notation.Price], ["demand", notation.Price])
        {
            Key = $"A cell shows {notation.ArcValue} and any flow; a supply or demand shows its size and any flow. {notation.Key}",
            Legend = notation.Legend,
        };
        var (lines, amountSlots) = (new int[model.NodeCount], new int[_graph.NodeCount]);
        foreach (var (row, node) in rows.Index())
        {
            (lines[node], amountSlots[node], _nodeSlots[node]) = (row, tableau.RowMarginSlot(row, AmountMargin), tableau.RowMarginSlot(row, PriceMargin));
        }

        foreach (var (column, node) in columns.Index())
        {
            (lines[node], amountSlots[node], _nodeSlots[node]) = (column, tableau.ColumnMarginSlot(column, AmountMargin), tableau.ColumnMarginSlot(column, PriceMargin));
        }

        foreach (var arc in _graph.Arcs)
        {
            var (tail, head) = (_graph.Tails[arc], _graph.Heads[arc]);
            _arcSlots[arc] = arc < model.ArcCount ? tableau.CellSlot(lines[tail], lines[head]) : amountSlots[Math.Min(tail, head)];
        }

        return tableau;
    }
}
