using Kilter.Documents;
using Kilter.Drawing;

namespace Kilter.Player;

/// <summary>
/// A trace to step through. Its HTML is a few captioned pictures and a table of the steps, which is all that an
/// untrusted notebook keeps; where scripts run, the player takes their place.
/// </summary>
/// <param name="Trace">A trace with at least one step.</param>
/// <param name="Options">How it opens.</param>
/// <param name="Share">The part of one output's size that it may take.</param>
internal sealed record TracePlayer(MethodTrace Trace, ViewOptions Options, double Share) : Block
{
    private const int MostReelBytes = 600_000;
    private const int MostStillBytes = 110_000;
    private const int MostStills = 8;
    private const int MostListedSteps = 100;

    public override IEnumerable<string> AssetNames => ["player.css", "pictures.js", "quiz.js", "player.js"];

    private Figures LastFigures => Figures.Of(Trace.Steps[^1], Options.Layer);

    public override string ToHtml()
    {
        for (var share = Share; ; share /= 3)
        {
            var recording = new Recording(Trace, Options.FirstStep, share);
            var reel = new Reel(Trace, recording, Options).Pack();
            if (reel.Length <= MostReelBytes * Share || recording.Steps.Count <= 2)
            {
                return $"{Omission(recording.Steps)}<div class=\"k-player\" data-reel=\"{reel}\">{Stills(recording)}{StepTable().ToHtml()}</div>";
            }
        }
    }

    public override string ToText() => Text([StepTable(), LastFigures]);

    public override IEnumerable<Picture> Pictures() => LastFigures.Pictures();

    public override IEnumerable<Table> Tables() => LastFigures.Tables();

    private string Omission(IReadOnlyList<Step> held)
    {
        var next = held.Count > 1 ? held[^2].Index + 1 : held[0].Index;
        return next < held[^1].Index
            ? Paragraph.Note($"This player holds steps {held[0].Index} to {next - 1} and the last, of {Markup.Count(Trace.Steps.Count)}. "
                + $"For more, use trace.ToView(new ViewOptions {{ FirstStep = {next} }}).").ToHtml()
            : "";
    }

    // The first step, the last, and the ends of as many iterations between them as fit.
    private string Stills(Recording recording)
    {
        var steps = recording.Steps;
        string Still(Step step) => Html(
        [
            new Paragraph(step.Sentence, Lead: $"Step {step.Index} · {Reel.Heading(step.Rule)}"),
            new Figures([.. recording.FiguresAt(step, Options.Layer).Select(each => each.Figure)]),
        ]);
        var last = Still(steps[^1]);
        var ends = steps.SkipLast(1).Where((step, at) => at == 0 || step.Iteration != steps[at + 1].Iteration).ToList();
        var room = (int)Math.Min(MostStills, MostStillBytes * Share / last.Length) - 1;
        return string.Concat((room < 2 ? ends.Take(last.Length < 2 * MostStillBytes * Share ? 1 : 0) : Sampling.Evenly(ends.Count, room).Select(index => ends[index])).Select(Still)) + last;
    }

    private Table StepTable() => Table.Of(
        "Steps",
        ["step", "iteration", "rule", Trace.ObjectiveName, "what happened"],
        Trace.Steps.Skip(Options.FirstStep),
        Trace.Steps.Count - Options.FirstStep,
        step => [(Number)step.Index, (Number)step.Iteration, step.Rule.Name, step.Objective, step.Sentence],
        (int)(MostListedSteps * Share));
}
