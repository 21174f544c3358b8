namespace Kilter.Methods.Dual;

/// <summary>A method's letters and marks.</summary>
/// <param name="Price">The letter for a node's price.</param>
/// <param name="ArcValue">The letter for an arc's reduced cost.</param>
/// <param name="Key">What those two and the labels mean.</param>
/// <param name="Legend">What each mark means.</param>
internal sealed record Notation(string Price, string ArcValue, string Key, Dictionary<Marks, string> Legend);

/// <summary>A network to draw beside a tableau.</summary>
/// <param name="Title">Its title.</param>
/// <param name="HasTerminals">Whether it has the added source and sink, or only the rows and columns.</param>
internal sealed record SideNetwork(string Title, bool HasTerminals);

/// <summary>
/// Draws nodes and arcs as a network or, for a problem given as a table, as a tableau. There the arcs from the source
/// and to the sink stand in the margins, and a network at its side can show just the arcs that matter.
/// </summary>
internal sealed class GraphPicture
{
    private const int AmountMargin = 0;
    private const int PriceMargin = 1;

    private readonly FlowGraph _graph;
    private readonly NetworkPanel? _network;
    private readonly TablePanel? _tableau;

    // Slots of the tableau; 0 for what has no place there.
    private readonly int[] _nodeSlots;
    private readonly int[] _arcSlots;

    public GraphPicture(FlowGraph graph, Notation notation, SideNetwork? side = null)
    {
        (_graph, _nodeSlots, _arcSlots) = (graph, new int[graph.NodeCount], new int[graph.ArcCount]);
        var (nodes, arcs) = (graph.PanelNodes, graph.PanelArcs);
        if (graph.Model.Problem is TableauProblem table)
        {
            var sends = Enumerable.Range(0, graph.Model.NodeCount).ToLookup(node => node < table.RowCount || node == graph.Model.UnmetHub);
            var (rows, columns) = (sends[true].ToList(), sends[false].ToList());
            _tableau = LayOut(rows, columns, notation);
            (nodes, arcs) = side?.HasTerminals == false ? ([.. Placed(rows, 0).Concat(Placed(columns, 2.5)).OrderBy(node => node.Index)], graph.Model.PanelArcs) : (nodes, arcs);
        }

        _network = HasTableau && side is null ? null : new(HasTableau ? side!.Title : graph.IsCirculation ? "Circulation" : "Network", nodes, arcs)
        {
            PriceSymbol = notation.Price,
            ArcValueSymbol = notation.ArcValue,
            Key = HasTableau ? null : notation.Key,
            Legend = notation.Legend,
        };

        IEnumerable<Node> Placed(List<int> line, double x) => line.Select((node, y) => nodes[node] with { Position = (x, y - ((line.Count - 1) / 2.0)) });
    }

    public bool HasTableau => _tableau is not null;

    /// <summary>The tableau, if there is one, comes first.</summary>
    public Panel[] Panels => [.. new Panel?[] { _tableau, _network }.OfType<Panel>()];

    /// <summary>About how many places the panels have.</summary>
    public static long PlacesFor(FlowGraph graph) => graph.NodeCount + graph.ArcCount + (graph.Model.Problem is TableauProblem table ? table.RouteCount : 0L);

    /// <summary>Draws every node and arc.</summary>
    /// <param name="node">What a node shows.</param>
    /// <param name="arc">What an arc shows.</param>
    /// <param name="isAtSide">Whether the network beside a tableau shows an arc. A later mark shows it anyway.</param>
    public void Draw(Func<int, Entry> node, Func<int, Entry> arc, Func<int, bool>? isAtSide = null)
    {
        DrawEmptyTableau();
        foreach (var index in _graph.Nodes)
        {
            EditNode(index, _ => node(index));
        }

        foreach (var index in _graph.Arcs)
        {
            var entry = arc(index);
            if (index < _network?.Arcs.Count)
            {
                _network.DrawArc(index) = HasTableau && isAtSide?.Invoke(index) == false ? entry with { Marks = Marks.Hidden } : entry;
            }

            if (_arcSlots[index] > 0)
            {
                var isCell = index < _graph.Model.ArcCount;
                _tableau!.Board[_arcSlots[index]] = entry with { Value = isCell ? entry.Value : _graph.Uppers[index], Amount = entry.Amount == 0 ? null : entry.Amount };
            }
        }
    }

    public void DrawCaption(string caption) => Panels[0].DrawCaption(caption);

    public void LabelNode(int node, string label) => EditNode(node, entry => entry with { Label = label });

    public void MarkNodes(IEnumerable<int> nodes, Marks marks)
    {
        foreach (var node in nodes)
        {
            EditNode(node, entry => entry with { Marks = entry.Marks | marks });
        }
    }

    public void MarkArcs(IEnumerable<int> arcs, Marks marks)
    {
        foreach (var arc in arcs)
        {
            if (arc < _network?.Arcs.Count)
            {
                ref var entry = ref _network.DrawArc(arc);
                entry = entry with { Marks = (entry.Marks & ~Marks.Hidden) | marks };
            }

            if (_arcSlots[arc] > 0)
            {
                _tableau!.Mark(_arcSlots[arc], marks);
            }
        }
    }

    /// <summary>Asks for one of these arcs; no question if none has a place in the picture.</summary>
    public IEnumerable<Question> AskForArc(string prompt, IEnumerable<int> arcs) =>
        arcs.Select(arc => HasTableau ? _arcSlots[arc] : _network!.ArcSlot(arc)).Where(slot => slot > 0).ToArray() is [_, ..] slots ? [Question.Where(prompt, Panels[0], slots)] : [];

    private void EditNode(int node, Func<Entry, Entry> edit)
    {
        if (node < _network?.Nodes.Count)
        {
            _network.DrawNode(node) = edit(_network.DrawNode(node));
        }

        if (_nodeSlots[node] > 0)
        {
            _tableau!.Board[_nodeSlots[node]] = edit(_tableau.Board[_nodeSlots[node]]);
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

    private TablePanel LayOut(List<int> rows, List<int> columns, Notation notation)
    {
        var model = _graph.Model;
        var tableau = new TablePanel("Tableau", rows.ConvertAll(model.NameOf), columns.ConvertAll(model.NameOf), ["supply", notation.Price], ["demand", notation.Price])
        {
            Key = $"A cell is an arc from its row to its column, with {notation.ArcValue} in the corner and any flow in the middle. Supplies and demands are arcs too, with their size in the corner. {notation.Key}",
            Legend = notation.Legend,
            NodeMargin = notation.Price,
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
