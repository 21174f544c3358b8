using Kilter.Methods.Plans;
using static Kilter.Methods.Plans.Wording;

namespace Kilter.Methods;

/// <summary>The matrix, sentences and questions of the Hungarian method's steps.</summary>
internal sealed class HungarianStory(PricedPlan plan) : TableauPicture(plan.Tableau, Create(plan.Tableau))
{
    private Number Bound => Tableau.InUserTerms(plan.U.Sum() + plan.V.Sum());

    public override void Draw()
    {
        foreach (var cell in Tableau.Cells)
        {
            DrawCell(cell, Entry(cell));
        }

        for (var node = 0; node < Tableau.NodeCount; node++)
        {
            Margin(node, 0) = new(node < Tableau.RowCount ? plan.U[node] : plan.V[node - Tableau.RowCount]);
        }
    }

    public StepNote Started() => new($"The matrix is {Tableau.RowCount} by {Tableau.ColumnCount}, and nothing has been subtracted yet.");

    public StepNote Reduced(string line, Number[] smallest) =>
        new($"Subtract the {line}s' smallest entries, {Chain([.. smallest.Select(Signed)], ", ")}: no assignment can beat {Bound}.")
        {
            Questions = [Question.HowMuch($"How much is subtracted from the {line}s in all?", smallest.Sum())],
        };

    public StepNote Assigned(int[] freeRows)
    {
        var count = Tableau.RowCount - freeRows.Length;
        return new(freeRows.Length == 0
            ? $"Every row gets a zero of its own: {count} of {count}."
            : $"At most {Phrases.Count(count, "zero")} can be assigned, which leaves out {Phrases.List(freeRows.Select(Tableau.Name))}.")
        {
            Values = [("assigned", count)],
            Questions = [Question.HowMuch("How many zeros can be assigned, no two in one line?", count)],
        };
    }

    public StepNote Covered(TightLabels labels)
    {
        int[] lines = [.. Lines(labels)];
        return new(lines.Length == 0 ? "There are no zeros to cover."
            : $"{Phrases.Count(lines.Length, "line")}, through {Phrases.List(lines.Select(Tableau.LineName))}, {(lines.Length == 1 ? "covers" : "cover")} every zero.")
        {
            Values = [("lines", lines.Length)],
            Draw = () => DrawLines(labels),
        };
    }

    public StepNote Adjusted(TightLabels labels, Number epsilon)
    {
        int[] zeros = [.. Tableau.Cells.Where(cell => labels.Has(Tableau.Tail(cell)) && !labels.Has(Tableau.Head(cell)) && Entry(cell).Sign == 0)];
        return new($"The smallest uncovered entry is {epsilon}, at {Tableau.ArcName(zeros[0])}. Subtract it from the uncovered entries and add it where lines cross: the bound moves to {Bound}.")
        {
            Values = [("ε", epsilon)],
            Questions = [Question.Where("Which cell becomes a new zero?", Panel, [.. zeros.Select(ArcSlot)]), Question.HowMuch("How much is subtracted?", epsilon)],
            Draw = () =>
            {
                DrawLines(labels);
                Array.ForEach(zeros, cell => MarkArc(cell, Marks.Blocking));
            },
        };
    }

    public StepNote Infeasible(TightLabels labels) =>
        new($"Every uncovered cell is forbidden, so {Phrases.List(Tableau.Rows.Where(labels.Has).Select(Tableau.Name))} cannot all be assigned, and the problem is infeasible.")
        {
            Draw = () => DrawLines(labels),
        };

    public StepNote Optimal()
    {
        var terms = Tableau.Cells.Where(cell => Tableau.X[cell].Sign > 0).Select(cell => Tableau.InUserTerms(Tableau.Cost(cell)));
        return new($"The {Tableau.TotalName} of the circled cells is {Sum(terms.DefaultIfEmpty())} = {Signed(Tableau.Total)}, which meets the bound, so the assignment is optimal.");
    }

    private static TablePanel Create(Tableau tableau) => new("Reduced matrix", tableau.RowNames, tableau.ColumnNames, ["u"], ["v"])
    {
        Key = "u and v are what has been subtracted from each row and column so far.",
        Legend = new Dictionary<Marks, string> { [Marks.Circled] = "an assigned zero", [Marks.Covered] = "covered by a line", [Marks.Blocking] = "a new zero" },
    };

    private Number Entry(int cell) => plan.Reduced(Tableau.RowOf(cell), Tableau.ColumnOf(cell));

    // König's cover: the rows that the labels miss, and the columns that they reach.
    private IEnumerable<int> Lines(TightLabels labels) => Enumerable.Range(0, Tableau.NodeCount).Where(node => labels.Has(node) != (node < Tableau.RowCount));

    private void DrawLines(TightLabels labels)
    {
        foreach (var cell in Lines(labels).SelectMany(Tableau.Line))
        {
            MarkArc(cell, Marks.Covered);
        }
    }
}
