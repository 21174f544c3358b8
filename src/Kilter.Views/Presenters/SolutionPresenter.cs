using Kilter.Documents;
using static Kilter.Drawing.Markup;

namespace Kilter.Presenters;

internal static class SolutionPresenter
{
    private const int MostFlowsUnfolded = 12;

    public static Block[] Of(Solution solution, ViewOptions options)
    {
        var by = Paragraph.Note(solution.Method.Length == 0 ? "" : $"{solution.Method}, {Count(solution.Iterations, "iteration")}.");
        return solution switch
        {
            { Cut: { } cut } => [Paragraph.Title("Infeasible.", cut.ToString(), "k-bad"), .. Of(cut), by],
            { Cycle: { } cycle } => [Paragraph.Title("Unbounded.", cycle.ToString(), "k-bad"), Of(cycle), by],
            { HasPlan: false } => [Paragraph.Title($"{solution.Status}.", solution.Reason ?? ""), by],
            { IsOptimal: false } => [Paragraph.Title("Feasible, not shown to be optimal.", Total(solution)), .. Plan(solution, options), by],
            _ => [Paragraph.Title("Optimal.", Total(solution), "k-good"), .. Plan(solution, options), by],
        };
    }

    public static Block[] Of(Cut cut)
    {
        var sketch = WithCut(new(cut.Problem), cut);
        var crossing = Table.Of("", ["across the cut", "capacity"], cut.Arcs, cut.Arcs.Count, arc => [arc.ToString(), arc.Capacity]);
        return [new Figures(sketch.Draw()[0]), .. cut.Arcs.Count > MostFlowsUnfolded ? [new Folded("The arcs of the cut", crossing)] : Array.Empty<Block>()];
    }

    public static Block Of(Cycle cycle)
    {
        var routes = cycle.Routes.ToHashSet();
        var sketch = new Sketch(cycle.Problem)
        {
            RouteMarks = route => routes.Contains(route) ? Marks.Path : Marks.None,
            Legend = new() { [Marks.Path] = $"the cycle: each unit sent round it adds {Short(cycle.Cost)}" },
            Interest = cycle.Routes,
        };
        return new Figures(sketch.Draw()[0]);
    }

    public static Table Flows(IEnumerable<Flow> flows, int count, Problem? problem = null)
    {
        var word = problem?.IsMaximizing == true ? "value" : "cost";
        return problem is AssignmentProblem
            ? Table.Of("", ["row", "column", word], flows, count, flow => [flow.From, flow.To, flow.Cost])
            : Table.Of("", ["from", "to", "amount", $"unit {word}", word], flows, count, flow => [flow.From, flow.To, flow.Amount, flow.UnitCost, flow.Cost]);
    }

    private static string Total(Solution solution) => solution.Problem is Network { ReturnArc: >= 0 }
        ? $"The flow is {solution.Shipped}."
        : $"Total {(solution.Problem.IsMaximizing ? "value" : "cost")} {solution.FeasibleCost.ToString().Replace('-', '−')}.";

    private static Sketch WithCut(Sketch sketch, Cut cut)
    {
        var (nodes, routes) = (cut.NodeIndexes.ToHashSet(), cut.Routes.ToHashSet());
        var problem = cut.Problem;
        return sketch with
        {
            NodeMarks = node => nodes.Contains(node) ? Marks.Labelled : Marks.None,
            RouteMarks = route => routes.Contains(route) ? Marks.Blocking : Marks.None,
            Legend = new()
            {
                [Marks.Labelled] = cut.IsBottleneck ? "the supply side of the bottleneck"
                    : cut.Problem is TableauProblem ? $"the set that falls short by {Short(cut.Shortfall)}"
                    : $"the set that must {(cut.IsOutward ? "send" : "receive")} {Short(cut.Required)}",
                [Marks.Blocking] = $"the cut: room for {Short(cut.Available)} in all",
            },
            Interest = cut.Routes.Concat(problem is TableauProblem table
                ? cut.NodeIndexes.Select(node => node < table.RowCount ? node * table.ColumnCount : node - table.RowCount)
                : Enumerable.Range(0, problem.RouteCount).Where(arc => nodes.Contains(problem.TailOf(arc)) || nodes.Contains(problem.HeadOf(arc)))),
        };
    }

    public static IEnumerable<Block> Plan(Solution solution, ViewOptions options)
    {
        var (problem, plan) = (solution.Problem, solution.Plan);
        var sketch = new Sketch(problem)
        {
            Plan = plan,
            Price = solution.IsOptimal ? solution.PriceOf : null,
            Interest = problem is Network && plan.Routes.Length > 0 ? new[] { plan }.Select(each => each.Used.MaxBy(used => used.Amount).Route) : [],
        };

        // Finding a bottleneck reads every arc, which a large problem cannot wait for.
        var figures = (problem is Network { RouteCount: <= 100_000 } && solution.Bottleneck is { } cut ? WithCut(sketch, cut) : sketch).Draw();
        var main = Array.Find(figures, figure => figure.Layer == options.Layer) ?? figures[0];
        var flows = Flows(solution.Flows, plan.Routes.Length, problem);
        var isListed = plan.Routes.Length > 0 && plan.Routes.Length <= MostFlowsUnfolded;
        yield return new Columns(false, [new Figures(main)], !isListed ? [] : main.Excerpt.Note is null ? [new Folded("", flows)] : [flows]);
        if (solution.Leftovers is [_, ..] leftovers)
        {
            foreach (var side in leftovers.GroupBy(left => left.IsDemand))
            {
                var lead = problem is AssignmentProblem ? (side.Key ? "Columns left over:" : "Rows left over:") : side.Key ? "Demand not met:" : "Supply not sent:";
                yield return new Paragraph(Phrases.List(side.Select(left => problem is AssignmentProblem ? left.Name : $"{left.Name} {Short(left.Amount)}")), Lead: lead);
            }
        }

        if (!isListed && plan.Routes.Length > 0)
        {
            yield return new Folded($"Table of {Count(plan.Routes.Length, "flow")}", flows);
        }

        foreach (var figure in figures.Where(figure => figure != main))
        {
            yield return new Folded(figure.Layer switch { NetworkLayer.Residual => "Residual network", NetworkLayer.Prices => "Prices and reduced costs", _ => "Flows" }, new Figures(figure));
        }
    }
}
