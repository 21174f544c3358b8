using Kilter.Drawing;

namespace Kilter.Painters;

/// <summary>The small curve of a trace's objective, with a cursor at one step.</summary>
internal sealed class ObjectiveCurve
{
    private const int MostPoints = 400;

    private static readonly Box Plot = new(0, 0, 190, 58);

    private readonly int _lastStep;
    private readonly Number _least, _most;
    private readonly string _path;

    public ObjectiveCurve(IReadOnlyList<Step> steps)
    {
        var known = steps.Where(step => step.Objective is { IsFinite: true }).ToList();
        var points = Sampling.Evenly(known.Count, MostPoints).Select(index => known[index]).ToList();
        (_lastStep, IsEmpty) = (Math.Max(1, steps.Count - 1), known.Count < 2);
        (_least, _most) = (known.Min(step => step.Objective) ?? 0, known.Max(step => step.Objective) ?? 0);
        _path = string.Concat(points.Select((step, index) => index == 0 ? $"M{At(step)}" : $"H{Markup.Pixels(At(step).X)}V{Markup.Pixels(At(step).Y)}"));
    }

    public bool IsEmpty { get; }

    public Picture Paint(Step step)
    {
        var canvas = new Canvas();
        var (top, bottom) = (Label.Of(Markup.Short(_most), 11, "k-muted k-future"), Label.Of(_most == _least ? "" : Markup.Short(_least), 11, "k-muted k-future"));
        var x = step.Index * Plot.Width / _lastStep;
        canvas.Text(new(-8, _most == _least ? Plot.Centre.Y : 0), top, "end");
        canvas.Text(new(-8, Plot.Bottom), bottom, "end");
        canvas.Path(_path, "k-open k-flow", 2);
        canvas.Break();
        canvas.Rectangle(new(x + 1, -3, Plot.Right + 3, Plot.Bottom + 3), "k-veil");
        canvas.Line("k-open k-grid", new(-4, -4), new(-4, Plot.Bottom + 6), new(Plot.Right + 4, Plot.Bottom + 6));
        if (step.Objective is { IsFinite: true })
        {
            canvas.Dot(At(step), 4, "k-blue");
        }

        return canvas.Finish(new(-Math.Max(top.Size.X, bottom.Size.X) - 10, -8, Plot.Right + 6, Plot.Bottom + 9), "The objective, step by step");
    }

    private Vec At(Step step) => new(
        step.Index * Plot.Width / _lastStep,
        _most == _least ? Plot.Centre.Y : (double)(_most - step.Objective!.Value) / (double)(_most - _least) * Plot.Height);
}
