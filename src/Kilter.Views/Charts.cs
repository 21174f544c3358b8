using Kilter.Charting;

namespace Kilter;

/// <summary>Plotly.NET charts of traces, tables, plans and your own figures.</summary>
public static class Charts
{
    /// <summary>
    /// Whether each chart carries plotly.js with it, about 1.5 MB, and so draws offline. Otherwise it loads plotly.js from the
    /// URL in the environment variable <c>KILTER_PLOTLY_JS</c>, or from Plotly's CDN. <see cref="ViewExtensions.SaveHtml"/> always embeds it.
    /// </summary>
    public static bool EmbedPlotly { get; set; }

    /// <summary>The cost and the dual bound of a run, step by step; or its objective, if it has neither.</summary>
    public static ChartView Convergence(MethodTrace trace, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(trace);
        var series = Measures(trace, 0, "", byIteration: false);
        return SeriesChart.Lines(series, Titled(options, trace.Method, "step", series.Count == 1 ? series[0].Name : null), Optimum([trace], series));
    }

    /// <summary>Several runs on one problem, iteration by iteration: costs in solid lines, dual bounds in dashed ones.</summary>
    public static ChartView Compare(params IEnumerable<MethodTrace> traces) => Compare(traces, null);

    /// <inheritdoc cref="Compare(IEnumerable{MethodTrace})"/>
    public static ChartView Compare(IEnumerable<MethodTrace> traces, ChartOptions? options)
    {
        ArgumentNullException.ThrowIfNull(traces);
        var runs = traces.ToList();
        string NameOf(MethodTrace trace, int index) => runs.Count(other => other.Method == trace.Method) > 1 ? $"{trace.Method} #{index + 1}" : trace.Method;
        var series = runs.SelectMany((trace, index) => Measures(trace, index, NameOf(trace, index) + ": ", byIteration: true)).ToList();
        return SeriesChart.Lines(series, Titled(options, "Costs and bounds", "iteration", "total"), Optimum(runs, series));
    }

    /// <summary>The costs of a table as colours.</summary>
    public static ChartView HeatMap(TableauProblem problem, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return PlanCharts.HeatMap(problem, null, options ?? new());
    }

    /// <summary>The costs of a table as colours, with a dot in each cell that the plan uses.</summary>
    /// <exception cref="ArgumentException">The solution is of a network.</exception>
    /// <exception cref="InvalidOperationException">The solution has no plan.</exception>
    public static ChartView HeatMap(Solution solution, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(solution);
        var table = solution.Problem as TableauProblem
            ?? throw new ArgumentException("A heat map needs an assignment or transportation problem. For a network, use Charts.Sankey.", nameof(solution));
        return PlanCharts.HeatMap(table, solution, options ?? new());
    }

    /// <summary>A plan as bands whose width is the flow.</summary>
    /// <exception cref="InvalidOperationException">The solution has no plan.</exception>
    public static ChartView Sankey(Solution solution, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return PlanCharts.Sankey(solution, options ?? new());
    }

    /// <summary>The best total against the amount shipped. A curve draws itself so; this gives it other titles.</summary>
    public static ChartView CostCurve(CostCurve curve, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return Presenters.WhatIfPresenter.Chart(curve, options ?? new());
    }

    /// <summary>Named series as lines, each with one value for each of <paramref name="xs"/>.</summary>
    public static ChartView Lines(NumberList xs, IEnumerable<(string Name, NumberList Values)> series, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(xs);
        return SeriesChart.Lines([.. Checked(series, xs.Count).Select((each, index) => new Series(each.Name, [.. xs.Zip(each.Values)], index))], options ?? new());
    }

    /// <summary>Named series as bars, each with one value for each of <paramref name="categories"/>.</summary>
    public static ChartView Bars(IEnumerable<string> categories, IEnumerable<(string Name, NumberList Values)> series, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(categories);
        var names = categories.ToList();
        return SeriesChart.Bars(names, Checked(series, names.Count), options ?? new());
    }

    internal static ChartOptions Titled(ChartOptions? options, string title, string xTitle, string? yTitle) =>
        (options ?? new()) with { Title = options?.Title ?? title, XTitle = options?.XTitle ?? xTitle, YTitle = options?.YTitle ?? yTitle };

    private static List<(string Name, NumberList Values)> Checked(IEnumerable<(string Name, NumberList Values)> series, int count)
    {
        ArgumentNullException.ThrowIfNull(series);
        return [.. series.Select(each => each.Values.Count == count
            ? each
            : throw new ArgumentException($"The series \"{each.Name}\" has {Phrases.Count(each.Values.Count, "value")}, but the horizontal axis has {count}.", nameof(series)))];
    }

    private static Number? Optimum(List<MethodTrace> traces, List<Series> series) =>
        traces.Where(trace => trace.Solution.IsOptimal).Select(trace => trace.Solution.Cost).Distinct().ToList() is [var only] && series.Count > 0 ? only : (Number?)null;

    private static List<Series> Measures(MethodTrace trace, int family, string prefix, bool byIteration)
    {
        var steps = byIteration ? trace.Steps.Where(step => step.Index == trace.Steps.Count - 1 || trace.Steps[step.Index + 1].Iteration != step.Iteration).ToList() : trace.Steps;
        Series Of(string name, Func<Step, Number?> measure, bool isDashed) => new(
            prefix + name,
            [.. steps.Where(step => measure(step) is { IsFinite: true }).Select(step => ((Number)(byIteration ? step.Iteration : step.Index), measure(step)!.Value))],
            family + (isDashed && !byIteration ? 1 : 0),
            IsStepped: !byIteration,
            isDashed);
        List<Series> series = [Of(trace.Problem.IsMaximizing ? "value" : "cost", step => step.Cost, false), Of("bound", step => step.Bound, true)];

        // A lone point at the end says no more than the line of the optimum does.
        var longest = series.Max(each => each.Points.Count);
        series.RemoveAll(each => each.Points.Count == 0 || (each.Points.Count == 1 && longest > 1));
        return series.Count > 0 || byIteration ? series : [Of(trace.ObjectiveName, step => step.Objective, false)];
    }
}
