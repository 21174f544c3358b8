using Kilter.Documents;
using static Kilter.Drawing.Markup;

namespace Kilter.Presenters;

internal static class ProblemPresenter
{
    public static Block[] Of(Problem problem)
    {
        var (kind, size) = problem switch
        {
            AssignmentProblem jobs => ("Assignment problem", $"{Count(jobs.RowCount, "row")}, {Count(jobs.ColumnCount, "column")}"),
            TransportationProblem table => ("Transportation problem", $"{Count(table.RowCount, "source")}, {Count(table.ColumnCount, "destination")}"),
            _ => ("Network", $"{Count(problem.NodeCount, "node")}, {Count(problem.RouteCount, "arc")}"),
        };
        var (supply, demand) = (problem.TotalSupply, problem.TotalDemand);
        string[] facts =
        [
            size,
            problem is AssignmentProblem || supply + demand == 0 ? "" : supply == demand ? $"{Short(supply)} to ship" : $"supply {Short(supply)}, demand {Short(demand)}",
            problem.IsMaximizing ? "maximised" : "",
            problem.ShipsWhatItCan ? "ships what it can" : "",
        ];
        var title = Paragraph.Title(kind, "· " + string.Join(" · ", facts.Where(fact => fact.Length > 0)));
        if (problem.NodeCount == 0)
        {
            return [title];
        }

        var figure = new Sketch(problem).Draw()[0];
        return figure.Excerpt.Note is not null && problem is Network { RouteCount: > 0 } network ? [title, Survey(network), new Figures(figure)] : [title, new Figures(figure)];
    }

    private static Paragraph Survey(Network network)
    {
        var signs = Enumerable.Range(0, network.NodeCount).CountBy(node => network.SupplyOf(node).Sign).ToDictionary();
        var arcs = Enumerable.Range(0, network.RouteCount);
        string Range(Func<int, Number> of) => $"from {Short(arcs.Min(of))} to {Short(arcs.Max(of))}";
        return new($"{Count(signs.GetValueOrDefault(1), "node")} with supply and {Count(signs.GetValueOrDefault(-1))} with demand. "
            + $"Costs run {Range(network.CostOf)}, and capacities {Range(network.CapacityOf)}.");
    }
}
