using Kilter.Drawing;
using Kilter.Presenters;

namespace Kilter.Charting;

/// <summary>Charts of a whole table or plan, for those too large to draw cell by cell.</summary>
internal static class PlanCharts
{
    private const int MostLines = 160;
    private const int MostLinks = 120;

    public static ChartView HeatMap(TableauProblem table, Solution? solution, ChartOptions options)
    {
        int[] rows = [.. Sampling.Evenly(table.RowCount, MostLines)], columns = [.. Sampling.Evenly(table.ColumnCount, MostLines)];
        var word = table.IsMaximizing ? "value" : "cost";
        string[] notes =
        [
            .. rows.Length * (long)columns.Length < table.RouteCount
                ? [$"Showing {rows.Length} of {Markup.Count(table.RowCount, "row")} and {columns.Length} of {Markup.Count(table.ColumnCount, "column")}, evenly spaced."]
                : Array.Empty<string>(),
            .. solution is null ? Array.Empty<string>() : ["Dots mark the cells in use."],
        ];
        var figures = solution is null ? Documents.PanelTables.Of(new Sketch(table).Draw()[0]).First() : SolutionPresenter.Flows(solution.Flows, solution.Flows.Count, table);
        return new(options.Title ?? $"Unit {word}s", notes, new(Draw, figures));

        Plotly.NET.GenericChart Draw()
        {
            string[] xs = [.. columns.Select(column => Plot.Text(table.ColumnNames[column]))], ys = [.. rows.Select(row => Plot.Text(table.RowNames[row]))];
            var heat = Plot.Trace("heatmap", new
            {
                x = xs,
                y = ys,
                z = rows.Select(row => columns.Select(column => (float?)Plot.Value(table.Costs[row, column])).ToArray()).ToArray(),
                colorscale = "Viridis",
                hoverongaps = false,
                colorbar = new { title = new { text = word, font = new { size = 13 } }, thickness = 14, outlinewidth = 0 },
                hovertemplate = "%{y} → %{x}: %{z}<extra></extra>",
            });

            // In a sampled table, a dot stands at the nearest row and column shown.
            var used = solution is null ? [] : Sampling.Evenly(solution.Plan.Routes.Length, 2000).Select(index => solution.Flows[index]).ToList();
            var dots = Plot.Trace("scatter", new
            {
                x = used.Select(flow => xs[Nearest(flow.ArcIndex % table.ColumnCount, table.ColumnCount, xs.Length)]).ToArray(),
                y = used.Select(flow => ys[Nearest(flow.ArcIndex / table.ColumnCount, table.RowCount, ys.Length)]).ToArray(),
                text = used.Select(flow => $"{Plot.Text(flow.From)} → {Plot.Text(flow.To)}: {Markup.Short(flow.Amount)}").ToArray(),
                hoverinfo = "text",
                mode = "markers",
                showlegend = false,
                marker = new { color = "#fff", size = Math.Clamp(300 / Math.Max(1, ys.Length), 4, 12), line = new { color = "#000", width = 1 } },
            });
            return Plot.Chart(used.Count > 0 ? [heat, dots] : [heat], Plot.Axis(options.XTitle, "category"), Plot.Axis(options.YTitle, "category", isReversed: true), Math.Clamp(120 + (30 * ys.Length), 260, 540));
        }

        static int Nearest(int index, int count, int shown) => (int)Math.Round((double)index * (shown - 1) / Math.Max(1, count - 1));
    }

    public static ChartView Sankey(Solution solution, ChartOptions options)
    {
        var problem = solution.Problem;
        var all = solution.Plan.Used.Where(used => problem.TailOf(used.Route) != problem.HeadOf(used.Route) && used.Route != (problem as Network)?.ReturnArc).ToList();

        // A negative flow runs against its arc.
        var links = all.OrderByDescending(used => Math.Abs((double)used.Amount)).Take(MostLinks).OrderBy(used => used.Route)
            .Select(used => (Ends: (problem.TailOf(used.Route), problem.HeadOf(used.Route)), used.Amount))
            .Select(link => link.Amount.Sign > 0 ? (From: link.Ends.Item1, To: link.Ends.Item2, link.Amount) : (From: link.Ends.Item2, To: link.Ends.Item1, Amount: -link.Amount)).ToList();
        var nodes = links.SelectMany(link => new[] { link.From, link.To }).Distinct().Order().ToList();
        var senders = links.Select(link => link.From).Distinct().Order().ToList();
        string[] notes = all.Count > MostLinks ? [$"Showing the {MostLinks} largest of {Markup.Count(all.Count, "flow")}."] : [];
        var figures = SolutionPresenter.Flows(solution.Flows, solution.Flows.Count, problem);
        return new(options.Title ?? $"The plan, at a total of {Markup.Short(solution.FeasibleCost)}", notes, new(Draw, figures));

        Number Through(int node) => Number.Max(links.Where(link => link.From == node).Sum(link => link.Amount), links.Where(link => link.To == node).Sum(link => link.Amount));

        Plotly.NET.GenericChart Draw() => Plot.Chart(
            [Plot.Trace("sankey", new
            {
                valueformat = ",.6~r",
                node = new
                {
                    label = nodes.ConvertAll(node => $"{Plot.Text(problem.NameOf(node))} ({Markup.Short(Through(node))})"),
                    color = nodes.ConvertAll(node => senders.Contains(node) ? Plot.Colour(senders.IndexOf(node)) : "#8a8f98"),
                    pad = 14,
                    thickness = 14,
                    line = new { width = 0 },
                },
                link = new
                {
                    source = links.ConvertAll(link => nodes.IndexOf(link.From)),
                    target = links.ConvertAll(link => nodes.IndexOf(link.To)),
                    value = links.ConvertAll(link => (double)link.Amount),
                    color = links.ConvertAll(link => Plot.Colour(senders.IndexOf(link.From)) + "55"),
                },
            })],
            height: Math.Clamp(26 * nodes.Count, 320, 900));
    }
}
