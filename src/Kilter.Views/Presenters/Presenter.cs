using Kilter.Documents;
using Kilter.Drawing;
using Kilter.Player;

namespace Kilter.Presenters;

/// <summary>Decides what a view of each kind of thing holds.</summary>
internal static class Presenter
{
    /// <summary>The blocks of a view that may take this <paramref name="share"/> of one output's size.</summary>
    public static Block[] Present(IViewable subject, ViewOptions options, double share) => subject switch
    {
        View view => view.Blocks(options, share),
        Problem problem => ProblemPresenter.Of(problem),
        Solution solution => SolutionPresenter.Of(solution, options),
        Cut cut => [new Paragraph(cut.ToString()), .. SolutionPresenter.Of(cut)],
        Cycle cycle => [new Paragraph(cycle.ToString()), SolutionPresenter.Of(cycle)],
        MethodTrace trace => Of(trace, options, share),
        Step step => Of(step, options),
        Panel panel => [panel.IsVisible ? new Figures(Figure.Of(panel) with { Layer = options.Layer }) : new Paragraph("plays no part in this step.", Lead: panel.Title)],
        PlanChange change => WhatIfPresenter.Of(change),
        AnswerReview review => WhatIfPresenter.Of(review),
        SensitivityReport report => WhatIfPresenter.Of(report),
        CostCurve curve => Charts.CostCurve(curve).Blocks(options, share),
        Ranking ranking => [ListPresenter.Of(ranking)],
        RankedAssignment ranked => [Paragraph.Title($"Rank {ranked.Rank}.", $"Total {Markup.Full(ranked.Cost)}."), .. SolutionPresenter.Plan(ranked.Solution, options)],
        Verification verification => Of(verification),
        CheckResult check => [new Paragraph(check.Message, Lead: "✓", LeadStyle: "k-good")],
        _ => throw new ArgumentException($"Kilter has no view of a {subject.GetType().Name}.", nameof(subject)),
    };

    private static Block[] Of(MethodTrace trace, ViewOptions options, double share)
    {
        if (options.FirstStep > 0 && options.FirstStep >= trace.Steps.Count)
        {
            throw new ArgumentOutOfRangeException(nameof(options), $"FirstStep is {options.FirstStep}, but the trace has {Markup.Count(trace.Steps.Count, "step")}, counted from 0.");
        }

        var lead = trace.Iterations == 0 ? "Result:" : $"After {Markup.Count(trace.Iterations, "iteration")}:";
        var outcome = trace.Solution.Status == SolutionStatus.Feasible
            ? $"Feasible, with a total of {Markup.Full(trace.Solution.FeasibleCost)}, but not shown to be optimal."
            : trace.Solution.ToString();
        return
        [
            Paragraph.Title(trace.Method),
            .. trace.Notes.Select(Paragraph.Note),
            .. trace.Steps.Count > 0 ? [new TracePlayer(trace, options, share), new Paragraph(outcome, "k-outcome", lead)] : SolutionPresenter.Of(trace.Solution, options),
        ];
    }

    private static Block[] Of(Step step, ViewOptions options)
    {
        return
        [
            new Paragraph(step.Sentence, Lead: $"Step {step.Index} · {Reel.Heading(step.Rule)}"),
            Figures.Of(step, options.Layer),
            .. ChangeList.Of(step) is [_, ..] changes ? [new Paragraph(string.Join("; ", changes), "k-note", "Just changed:")] : Array.Empty<Block>(),
        ];
    }

    private static Block[] Of(Verification verification) =>
    [
        verification.IsValid ? Paragraph.Title("Valid.", "The independent checker confirms:", "k-good") : Paragraph.Title("Not valid.", "The independent checker finds:", "k-bad"),
        .. verification.Faults.Take(Table.MostRows).Select(fault => new Paragraph(fault, Lead: "✗", LeadStyle: "k-bad")),
        .. verification.Confirmed.Select(fact => new Paragraph(fact, Lead: "✓", LeadStyle: "k-good")),
    ];
}
