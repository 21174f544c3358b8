namespace Kilter.Methods.Plans;

/// <summary>The costs, and the plan while a start rule builds it.</summary>
internal sealed class PlanPicture(Tableau tableau) : TableauPicture(tableau, Create(tableau))
{
    public const int LeftMargin = 1;
    public const int PenaltyMargin = 2;

    public override void Draw()
    {
        var excess = Tableau.Excess();
        foreach (var cell in Tableau.Cells)
        {
            DrawCell(cell, Tableau.Cost(cell));
            if (Tableau.X[cell].Sign == 0 && (excess[Tableau.Tail(cell)].Sign == 0 || excess[Tableau.Head(cell)].Sign == 0) && IsBeingBuilt)
            {
                MarkArc(cell, Marks.Covered);
            }
        }

        for (var node = 0; node < Tableau.NodeCount; node++)
        {
            Margin(node, 0) = new(Number.Abs(Tableau.Supply(node)));
            Margin(node, LeftMargin) = Tableau.IsFeasible ? new(Marks: Marks.Hidden) : new(Number.Abs(excess[node]));
            Margin(node, PenaltyMargin) = new(Marks: Marks.Hidden);
        }
    }

    /// <summary>While set, the rows and columns that are used up are struck out.</summary>
    public bool IsBeingBuilt { get; set; }

    private static TablePanel Create(Tableau tableau) =>
        new("Costs and plan", tableau.RowNames, tableau.ColumnNames, ["supply", "left", "penalty"], ["demand", "left", "penalty"])
        {
            Key = tableau.HasCapacities ? "≤ gives a cell's capacity." : null,
            Legend = new Dictionary<Marks, string>
            {
                [Marks.Circled] = "in the plan",
                [Marks.Focus] = "chosen by the rule",
                [Marks.Covered] = "its row or column is used up",
                [Marks.Path] = "on the path or loop",
                [Marks.Plus] = "gains",
                [Marks.Minus] = "loses",
                [Marks.Labelled] = "reached from a row that still has supply",
            },
        };
}
