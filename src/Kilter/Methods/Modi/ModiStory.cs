using Kilter.Methods.Plans;
using static Kilter.Methods.Plans.Wording;

namespace Kilter.Methods;

/// <summary>The tableau, sentences and questions of MODI's steps.</summary>
internal sealed class ModiStory(PricedPlan plan) : TableauPicture(plan.Tableau, Create(plan.Tableau))
{
    private const int PriceMargin = 1;

    /// <summary>Draws the start. Each later step then shows its own tableau instead.</summary>
    public override void Draw()
    {
        Tableau.Picture.Draw();
        Panel.Hide();
    }

    public StepNote BasisChosen(Basis basis, List<int> added)
    {
        var empty = added.FindAll(cell => Tableau.X[cell].Sign == 0);
        var full = Tableau.NodeCount - 1;
        var size = basis.Count == full ? $"m + n − 1 = {full}" : $"{basis.Count}, which is all that the allowed cells can join";
        return new(empty.Count == 0
            ? $"The basis is made of used cells, and their number is {size}."
            : $"The plan is degenerate, so the basis also takes {Phrases.List(empty.Select(Tableau.ArcName))} with the amount 0, to bring its cells to {size}.")
        {
            Values = [("basic cells", basis.Count)],
            Draw = () =>
            {
                DrawBasis(basis);
                empty.ForEach(cell => MarkArc(cell, Marks.Focus));
            },
        };
    }

    public StepNote Priced(Basis basis, List<int> pricedBy)
    {
        string Equation(int node) => $"{(node < Tableau.RowCount ? "u" : "v")}({Tableau.Name(node)}) = {Signed(Price(node))}";
        var last = pricedBy.Count == 0 ? -1 : Tableau.To(pricedBy[^1]);
        return new(last < 0 ? "With no basic cell, every price is 0."
            : $"From {Equation(Tableau.From(pricedBy[0]))}, the basic cells give in turn {Chain([.. pricedBy.Select(Tableau.To).Select(Equation)], ", ")}.")
        {
            Questions = last < 0 ? [] : [Question.HowMuch($"With the first u at 0, what is the price of {Tableau.LineName(last)}?", Price(last))],
            Draw = () => DrawPrices(basis),
        };
    }

    public StepNote Entering(Basis basis, int edge, bool takeFirst, int stalledFor)
    {
        var cell = edge >> 1;
        var saving = Number.Abs(Reduced(cell));
        var lead = stalledFor > 0 ? $"After {stalledFor} shifts of zero, Bland's rule guards against cycling and takes the first cell that would save,"
            : takeFirst ? "The first cell that would save is" : "The cell that would save most is";
        var ties = Tableau.Cells.Where(other => !takeFirst && Saves(other) && Number.Abs(Reduced(other)) == saving).Prepend(cell).Distinct();
        var working = Difference(Tableau.Cost(cell), Price(Tableau.Tail(cell)), Price(Tableau.Head(cell)));
        return new($"{lead} {Tableau.ArcName(cell)}: {working} = {Signed(Reduced(cell))}, so each unit {(WorkingFlow.Adds(edge) ? "put in it" : "taken out of this full cell")} saves {saving}.")
        {
            Values = [("i", Tableau.RowOf(cell) + 1), ("j", Tableau.ColumnOf(cell) + 1), ("reduced cost", Reduced(cell))],
            Questions = [Question.Where("Which cell enters the basis?", Panel, [.. ties.Select(ArcSlot)])],
            Draw = () => DrawReducedCosts(basis, cell),
        };
    }

    public StepNote Looped(Basis basis, List<int> loop) =>
        new($"Its loop is {Tableau.Loop(loop)}, and a unit round it costs {Sum(loop.Select(Tableau.UnitCost))} = {Signed(loop.Sum(Tableau.UnitCost))}.")
        {
            Questions = [Question.HowMuch("How many cells does its loop have?", loop.Count)],
            Draw = () =>
            {
                DrawReducedCosts(basis, loop[0] >> 1);
                MarkEdges(loop);
            },
        };

    public StepNote Shifted(Basis basis, List<int> loop, List<Number> rooms, int leaving)
    {
        var theta = rooms.Min();
        var limits = Chain([.. rooms.Where(room => room.IsFinite).Select(room => room.ToString())], ", ");
        var exchange = leaving == loop[0] >> 1 ? $"{Tableau.ArcName(leaving)} itself blocks, so the basis stays" : $"{Tableau.ArcName(leaving)} leaves the basis";
        var blocking = loop.Where((_, index) => rooms[index] == theta).Select(edge => edge >> 1).Order();
        return new($"Shift θ = min({limits}) = {theta}: {exchange}, and {Tableau.Improvement(-theta * loop.Sum(Tableau.UnitCost))}.")
        {
            Values = [("θ", theta)],
            Questions = [Question.HowMuch("How much goes round the loop?", theta), Question.Where("Which cell blocks the shift?", Panel, [.. blocking.Select(ArcSlot)])],
            Draw = () =>
            {
                DrawBasis(basis);
                MarkEdges(loop);
                MarkArc(leaving, Marks.Blocking);
            },
        };
    }

    public StepNote Optimal(Basis basis) => new($"No cell would save anything, so the {Tableau.TotalName} {Tableau.Total} is optimal.") { Draw = () => DrawReducedCosts(basis, null) };

    private static TablePanel Create(Tableau tableau) => new("MODI tableau", tableau.RowNames, tableau.ColumnNames, ["supply", "u"], ["demand", "v"])
    {
        Key = "A number in brackets is cost − u − v." + (tableau.HasCapacities ? " ≤ gives a cell's capacity." : ""),
        Legend = new Dictionary<Marks, string>
        {
            [Marks.Circled] = "basic",
            [Marks.Focus] = "basic, though empty",
            [Marks.Violated] = "would save",
            [Marks.Starred] = "enters the basis",
            [Marks.Path] = "on the loop",
            [Marks.Plus] = "gains θ",
            [Marks.Minus] = "loses θ",
            [Marks.Blocking] = "limits θ",
        },
    };

    private Number Price(int node) => node < Tableau.RowCount ? plan.U[node] : plan.V[node - Tableau.RowCount];

    private Number Reduced(int cell) => plan.Reduced(Tableau.RowOf(cell), Tableau.ColumnOf(cell));

    private bool Saves(int cell) => Reduced(cell).Sign != 0 && Tableau.HasRoom((2 * cell) + (Reduced(cell).Sign < 0 ? 0 : 1));

    private void DrawBasis(Basis basis)
    {
        Tableau.Picture.Panel.Hide();
        Panel.Board[0] = default;
        foreach (var cell in Tableau.Cells)
        {
            var amount = basis.Contains(cell) || Tableau.X[cell].Sign > 0 ? Tableau.X[cell] : (Number?)null;
            Panel.Board[ArcSlot(cell)] = new(Tableau.Cost(cell), amount, Tableau.CapacityLabel(cell), basis.Contains(cell) ? Marks.Circled : Marks.None);
        }

        for (var node = 0; node < Tableau.NodeCount; node++)
        {
            Margin(node, 0) = new(Number.Abs(Tableau.Supply(node)));
        }
    }

    private void DrawPrices(Basis basis)
    {
        DrawBasis(basis);
        for (var node = 0; node < Tableau.NodeCount; node++)
        {
            Margin(node, PriceMargin) = new(Price(node));
        }
    }

    private void DrawReducedCosts(Basis basis, int? entering)
    {
        DrawPrices(basis);
        foreach (var cell in Tableau.Cells.Where(cell => Tableau.IsOpen(cell) && !basis.Contains(cell)))
        {
            ref var entry = ref Panel.Board[ArcSlot(cell)];
            var marks = (Saves(cell) ? Marks.Violated : Marks.None) | (cell == entering ? Marks.Starred : Marks.None);
            entry = entry with { Label = $"[{Signed(Reduced(cell))}] {entry.Label}".TrimEnd(), Marks = marks };
        }
    }
}
