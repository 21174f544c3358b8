namespace Kilter.Methods.Plans;

/// <summary>A panel on which a <see cref="WorkingFlow"/>'s nodes and arcs have places.</summary>
internal abstract class FlowPicture
{
    public abstract Panel Panel { get; }

    public abstract int NodeSlot(int node);

    public abstract int ArcSlot(int arc);

    public abstract void Draw();

    public void MarkNodes(IEnumerable<int> nodes, Marks marks)
    {
        foreach (var node in nodes)
        {
            Panel.Mark(NodeSlot(node), marks);
        }
    }

    public void MarkArc(int arc, Marks marks) => Panel.Mark(ArcSlot(arc), marks);

    /// <summary>Marks a path or loop, with the sign of each arc's change.</summary>
    public void MarkEdges(IEnumerable<int> edges)
    {
        foreach (var edge in edges)
        {
            MarkArc(edge >> 1, Marks.Path | (WorkingFlow.Adds(edge) ? Marks.Plus : Marks.Minus));
        }
    }
}

/// <summary>A tableau's cells, with each node's place in the first margin.</summary>
internal abstract class TableauPicture(Tableau tableau, TablePanel table) : FlowPicture
{
    public override TablePanel Panel => table;

    protected Tableau Tableau => tableau;

    public override int NodeSlot(int node) => MarginSlot(node, 0);

    public override int ArcSlot(int arc) => table.CellSlot(tableau.RowOf(arc), tableau.ColumnOf(arc));

    public ref Entry Margin(int node, int margin) => ref table.Board[MarginSlot(node, margin)];

    public int MarginSlot(int node, int margin) =>
        node < tableau.RowCount ? table.RowMarginSlot(node, margin) : table.ColumnMarginSlot(node - tableau.RowCount, margin);

    /// <summary>A cell that shows a value, its amount circled if it has one, and its capacity.</summary>
    protected void DrawCell(int cell, Number? value) => table.Board[ArcSlot(cell)] = tableau.X[cell].Sign > 0
        ? new(value, tableau.IsAssignment ? null : (Number?)tableau.X[cell], tableau.CapacityLabel(cell), Marks.Circled)
        : new(value, Label: tableau.CapacityLabel(cell));
}
