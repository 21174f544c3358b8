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
        return problem.NodeCount == 0 ? [title] : [title, new Figures(new Sketch(problem).Draw()[0])];
    }
}
