using Kilter.Drawing;
using static Kilter.Drawing.Markup;

namespace Kilter.Painters;

/// <summary>Draws an arc's kilter diagram: flow across, reduced cost up, the line of points in kilter, and the arc's point.</summary>
internal sealed class KilterPainter : Painter
{
    private static readonly Box Plot = new(0, 0, 230, 150);

    public override Picture Paint(Panel panel, Panel? before, NetworkLayer layer)
    {
        var diagram = (KilterPanel)panel;
        Entry[] points = [.. new[] { diagram.PreviousPoint, diagram.Point }.Where(point => point.Amount is not null)];
        double[] flows = [.. points.Select(point => point.Amount!.Value).Append(diagram.Lower).Append(diagram.Capacity).Select(flow => (double)flow).Where(double.IsFinite).DefaultIfEmpty()];
        var (least, span) = (flows.Min(), flows.Max() > flows.Min() ? flows.Max() - flows.Min() : 1);
        var height = points.Select(point => Math.Abs((double)(point.Value ?? 0))).Append(1e-300).Max();
        double X(Number flow) => flow.IsFinite ? 40 + (((double)flow - least) / span * (diagram.Capacity.IsFinite ? 140 : 110)) : flow.Sign > 0 ? Plot.Right - 10 : 0;
        Vec At(Entry point) => new(X(point.Amount!.Value), Plot.Centre.Y - ((double)(point.Value ?? 0) / height * 46));

        var (canvas, axis) = (new Canvas(), Plot.Centre.Y);
        canvas.Line("k-open k-thin", new(0, Plot.Bottom), new(0, 0));
        canvas.Line("k-open k-thin", new(0, axis), new(Plot.Right, axis));
        canvas.Arrowhead(new(0, -4), new(0, -1), 8, "k-muted");
        canvas.Arrowhead(new(Plot.Right + 4, axis), new(1, 0), 8, "k-muted");
        canvas.Text(new(-6, -13), Label.Of("reduced cost", 11, "k-muted k-italic"), "start");
        canvas.Text(new(Plot.Right + 6, axis + 13), Label.Of("flow", 11, "k-muted k-italic"), "end");
        canvas.Text(new(-5, axis), Label.Of("0", 11, "k-muted"), "end");
        var (lower, upper) = (X(diagram.Lower), X(diagram.Capacity));
        foreach (var (x, text, line) in new[] { (lower, $"lower {Short(diagram.Lower)}", 0), (upper, $"capacity {Short(diagram.Capacity)}", upper - lower < 110 ? 1 : 0) })
        {
            canvas.Line("k-open k-grid k-dotted", new(x, axis), new(x, Plot.Bottom));
            canvas.Text(new(Math.Min(x, 195), Plot.Bottom + 10 + (line * 14)), Label.Of(text, 11, "k-muted"));
        }

        canvas.Path($"M{new Vec(lower, 0)}V{Pixels(axis)}H{Pixels(upper)}{(diagram.Capacity.IsFinite ? $"V{Pixels(Plot.Bottom)}" : "")}", "k-open k-tight", 3.5);
        if (points is [var start, var end])
        {
            if (At(end) - At(start) is { Length: > 14 } move)
            {
                canvas.Line("k-open k-loop", At(start), At(end) - (move.Unit * 12));
                canvas.Arrowhead(At(end) - (move.Unit * 6), move.Unit, 10, "k-orange");
            }

            canvas.Dot(At(start), 4.5, "k-paper k-loop");
        }

        if (diagram.Point is { Amount: { } amount } point)
        {
            var (at, label) = (At(point), Label.Of($"({Short(amount)}, {Short(point.Value ?? 0)}) {Printable(point.Label ?? "", 20)}", 12, "k-bold"));
            var half = (label.Size.X / 2) + 4;
            var side = at.X + (2 * half) <= Plot.Right + 8 ? 1 : -1;
            canvas.Dot(at, 5.5, "k-blue");
            NetworkMarks.Tag(canvas, new(Math.Max(half, at.X + (side * (half + 2))), at.Y + (at.Y > axis ? 16 : -16)), label, Marks.None, false);
        }

        canvas.Text(new(Plot.Centre.X, -32), Label.Of(TextMetrics.Wrap(diagram.ArcName, 13, 220, 220, 1)[0], 13, "k-bold"));
        return canvas.Finish(new(-16, -44, Plot.Right + 12, Plot.Bottom + 33), $"{panel.Title}: {diagram.ArcName}");
    }

    public override IEnumerable<LegendItem> Legend(Panel panel, NetworkLayer layer)
    {
        yield return Item(canvas => canvas.Path("M3 2V10H17V18", "k-open k-tight", 2.5), "in kilter");
        yield return Item(canvas => canvas.Dot(new(10, 10), 5, "k-blue"), "the arc's (flow, reduced cost)");
        if (((KilterPanel)panel).PreviousPoint.Amount is not null)
        {
            yield return Item(canvas => canvas.Dot(new(10, 10), 4.5, "k-paper k-loop"), "where it was");
        }
    }

    private static LegendItem Item(Action<Canvas> draw, string meaning)
    {
        var canvas = new Canvas();
        draw(canvas);
        return new(canvas.Finish(new(0, 0, 20, 20), ""), meaning);
    }
}
