using Kilter.Methods.Plans;
using static Kilter.Methods.Plans.Wording;
using Loop = System.Collections.Generic.List<(int I, int J, bool Gains)>;

namespace Kilter.Methods;

/// <summary>The sentences, questions and the paper's "box" for each of Balinski and Gomory's steps.</summary>
internal sealed class BalinskiGomoryStory(OrthogonalPair pair)
{
    private const int PriceMargin = 0;
    private const int LabelMargin = 1;

    private readonly Tableau _tableau = pair.Tableau;

    public TablePanel Panel { get; } = new(
        "Reduced costs a − u − v",
        pair.Tableau.RowNames,
        pair.Tableau.IsAssignment ? pair.Tableau.ColumnNames : [.. pair.Tableau.ColumnNames, "l(2)"],
        ["u", "label"],
        ["v", "label"])
    {
        Key = "A circled number is an amount x; any other is a − u − v. A label names the line from which this one was reached.",
        Legend = new Dictionary<Marks, string>
        {
            [Marks.Circled] = "in the plan",
            [Marks.Violated] = "u + v exceeds the cost",
            [Marks.Starred] = "the origin (k, l)",
            [Marks.Path] = "on the loop",
            [Marks.Plus] = "gains",
            [Marks.Minus] = "loses",
            [Marks.Blocking] = "limits δ or ε",
            [Marks.Covered] = "its turn has not come",
        },
    };

    private IEnumerable<int> Columns => Enumerable.Range(0, pair.V.Length);

    public void DrawStart()
    {
        _tableau.Picture.Draw();
        Panel.Hide();
    }

    public StepNote Priced()
    {
        var violated = _tableau.Columns.Sum(j => _tableau.Rows.Count(i => pair.Violation(i, j).Sign > 0));
        var prices = $"u = ({Chain([.. pair.U.Select(Signed)], ", ")}) and v = ({Chain([.. pair.V.Take(_tableau.ColumnCount).Select(Signed)], ", ")})";
        return new($"The prices {prices} agree with the plan, and exceed the cost in {Phrases.Count(violated, "cell")}.") { Draw = DrawBox };
    }

    public StepNote StageOpened(int k) =>
        new($"Column {_tableau.ColumnName(pair.Split)} is violated by {pair.Violation(k, pair.SecondHalf)} in row {_tableau.Name(k)}. "
            + $"Split it: l(2) keeps the demand {pair.Demand(pair.SecondHalf)} and the price {Signed(pair.V[pair.SecondHalf])}, and l(1) starts empty at the price {Signed(pair.V[pair.Split])}.")
        {
            Values = [("l", pair.Split + 1)],
            Questions = [Question.HowMuch($"Column {_tableau.ColumnName(pair.Split)} is next. At what price is its cell in row {_tableau.Name(k)} zero?", pair.V[pair.Split])],
            Draw = DrawBox,
        };

    public StepNote Labelled(TightLabels labels, int k, int column, Loop? loop)
    {
        var rows = Phrases.List(_tableau.Rows.Where(labels.Has).Select(_tableau.Name));
        var outcome = loop is null ? $"but not {_tableau.Name(k)}: case 3" : $"so {_tableau.Name(k)} closes a loop: case 2";
        var ties = _tableau.Rows.Where(i => pair.Violation(i, column) == pair.Violation(k, column)).Prepend(k).Distinct();
        return new($"From the origin {Name(k, column)}, violated by {pair.Violation(k, column)}, the labels reach {(rows.Length == 0 ? "no row" : rows)}, {outcome}.")
        {
            Values = [.. Origin(k, column), ("case", loop is null ? 3 : 2)],
            Questions =
            [
                Question.Where($"Which cell of column {ColumnName(column)} is the origin?", Panel, [.. ties.Select(i => Panel.CellSlot(i, column))]),
                Question.Which("Do the labels reach the origin's row?", loop is null ? 1 : 0, "Yes: the plan changes", "No: the prices change"),
            ],
            Draw = () =>
            {
                DrawLabels(labels, k, column);
                MarkLoop(loop ?? []);
            },
        };
    }

    public StepNote Exchanged(Loop loop, Number epsilon)
    {
        string Cells(bool gaining) => Phrases.List(loop.Where(entry => entry.Gains == gaining).Select(entry => Name(entry.I, entry.J)));
        var (k, l, _) = loop[0];
        return new($"Assign {Cells(gaining: true)} in place of {Cells(gaining: false)}, and lower v of {ColumnName(l)} by ε = {epsilon}: {_tableau.Improvement(epsilon)}.")
        {
            Values = [.. Origin(k, l), ("ε", epsilon)],
            Questions = [Question.HowMuch("How much does the exchange gain?", epsilon)],
            Draw = () =>
            {
                DrawBox();
                MarkLoop(loop);
            },
        };
    }

    public StepNote Shifted(Loop loop, List<Number> rooms, Number violation)
    {
        var delta = rooms.Min();
        var limits = Chain([.. rooms.Where(room => room.IsFinite).Select(room => room.ToString())], ", ");
        return new($"Shift δ = min({limits}) = {delta} round the loop and from l(2) to l(1), which gains {violation} a unit: {_tableau.Improvement(delta * violation)}.")
        {
            Values = [.. Origin(loop[0].I, loop[0].J), ("δ", delta)],
            Questions = [Question.HowMuch("How much goes round the loop?", delta)],
            Draw = () =>
            {
                DrawBox();
                MarkLoop(loop);
                Mark(loop.Where((_, index) => rooms[index] == delta).Select(entry => (entry.I, entry.J)), Marks.Blocking);
            },
        };
    }

    public StepNote Repriced(TightLabels labels, int k, int column, Number epsilon, (int I, int J)[] nearest)
    {
        var limit = nearest.Length == 0 ? "the origin's violation" : $"which makes {Name(nearest[0].I, nearest[0].J)} zero";
        var left = pair.Violation(k, column);
        var outcome = left.Sign > 0 ? $"still violated, by {left}" : "now satisfied";
        var subcase = !_tableau.IsAssignment ? "" : left.Sign > 0 ? " (case 3a)" : " (case 3b)";
        return new($"Raise u on the labelled rows and lower v on the labelled columns by ε = {epsilon}, {limit}; the origin is {outcome}{subcase}.")
        {
            Values = [.. Origin(k, column), ("ε", epsilon)],
            Questions = [Question.HowMuch("By what ε do the prices change?", epsilon)],
            Draw = () =>
            {
                DrawLabels(labels, k, column);
                Mark(nearest.Length == 0 ? [(k, column)] : nearest, Marks.Blocking);
            },
        };
    }

    public StepNote StageClosed(int l, bool isEmptied, bool isSingle)
    {
        var reason = isEmptied ? "Column l(2) has no demand left" : isSingle ? "The stage's inequality holds" : "Column l(2) has no violation left";
        return new($"{reason}, so {_tableau.ColumnName(l)} is one column again, at the price {Signed(pair.V[l])}.") { Values = [("l", l + 1)], Draw = DrawBox };
    }

    public StepNote Optimal() => new($"No cell is violated, so the prices prove that the {_tableau.TotalName} {_tableau.Total} is optimal.") { Draw = DrawBox };

    private (string, Number)[] Origin(int k, int column) => [("k", k + 1), ("l", (column == pair.SecondHalf ? pair.Split : column) + 1)];

    private string ColumnName(int j) => j == pair.SecondHalf ? "l(2)" : _tableau.ColumnName(j);

    private string Name(int i, int j) => $"({_tableau.Name(i)}, {ColumnName(j)})";

    private void DrawBox()
    {
        _tableau.Picture.Panel.Hide();
        Panel.Board[0] = pair.Split < 0 ? default
            : new(Label: $"Stage {ColumnName(pair.Split)}: that column is l(1), with demand {pair.Demand(pair.Split)}; l(2) has demand {pair.Demand(pair.SecondHalf)}.");
        foreach (var i in _tableau.Rows)
        {
            Panel.DrawRowMargin(i, PriceMargin) = new(pair.U[i]);
            foreach (var j in Columns.Where(j => pair.Exists(i, j)))
            {
                Panel.DrawCell(i, j) = EntryOf(i, j);
            }
        }

        foreach (var j in Columns)
        {
            Panel.DrawColumnMargin(j, PriceMargin) = j == pair.SecondHalf && pair.Split < 0 ? new(Marks: Marks.Hidden) : new(pair.V[j]);
        }
    }

    private Entry EntryOf(int i, int j)
    {
        var (reduced, amount, limit) = (pair.Reduced(i, j), pair.Amount(i, j), _tableau.CapacityLabel(pair.Cell(i, j)));
        var marks = pair.IsWaiting[j] ? Marks.Covered : pair.Violation(i, j).Sign > 0 ? Marks.Violated : Marks.None;
        return amount.Sign > 0 ? new(reduced.Sign == 0 ? null : (Number?)reduced, amount, limit, marks | Marks.Circled) : new(reduced, Label: limit, Marks: marks);
    }

    private void DrawLabels(TightLabels labels, int k, int column)
    {
        DrawBox();
        var m = _tableau.RowCount;
        Mark([(k, column)], Marks.Starred);
        foreach (var i in _tableau.Rows.Where(labels.Has))
        {
            Panel.DrawRowMargin(i, LabelMargin) = new(Label: $"{{{ColumnName(labels[i] - m)}}}");
        }

        foreach (var j in Columns.Where(j => labels.Has(m + j)))
        {
            Panel.DrawColumnMargin(j, LabelMargin) = new(Label: $"{{{_tableau.Name(j == column ? k : labels[m + j])}}}");
        }
    }

    private void MarkLoop(Loop loop) => loop.ForEach(entry => Mark([(entry.I, entry.J)], Marks.Path | (entry.Gains ? Marks.Plus : Marks.Minus)));

    private void Mark(IEnumerable<(int I, int J)> cells, Marks marks)
    {
        foreach (var (i, j) in cells)
        {
            Panel.Mark(Panel.CellSlot(i, j), marks);
        }
    }
}
