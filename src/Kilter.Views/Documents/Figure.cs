using Kilter.Drawing;
using Kilter.Painters;

namespace Kilter.Documents;

/// <summary>A panel at one step, with the painter that draws it.</summary>
internal sealed record Figure(Panel Panel, Excerpt Excerpt, Painter Painter)
{
    /// <summary>The same panel one step earlier, to show what changed.</summary>
    public Panel? Before { get; init; }

    public NetworkLayer? Layer { get; init; }

    public Picture Picture => Painter.Paint(Panel, Before is { IsVisible: true } ? Before : null, Painter.LayerFor(Layer));

    public IEnumerable<LegendItem> Legend =>
        Painter.Legend(Panel, Painter.LayerFor(Layer)).Concat(Panel.Key is { } key ? [new(null, key)] : []);

    public string Remarks => $"{Panel.Caption} {Excerpt.Note}".Trim();

    /// <summary>A panel by itself.</summary>
    public static Figure Of(Panel panel, IEnumerable<int>? interest = null, IEnumerable<Figure>? earlier = null)
    {
        var excerpt = Excerpt.Of(panel, interest ?? Enumerable.Range(1, Math.Min(panel.SlotCount - 1, 200_000)).Where(slot => panel[slot].Marks != Marks.None));
        return new(panel, excerpt, Painter.For([panel], excerpt, earlier?.Select(figure => figure.Painter)));
    }

    public string CaptionHtml() => Panel.Title.Length + Remarks.Length == 0 ? ""
        : new Paragraph(Panel.Title.Length > 0 && Remarks.Length > 0 ? "· " + Remarks : Remarks, "k-caption", Panel.Title).ToHtml();

    /// <summary>The picture with its caption and legend in it, for a file.</summary>
    public Picture ToSheet()
    {
        var (canvas, picture, y) = (new Canvas(), Picture, 8.0);
        var width = Math.Max(picture.Bounds.Width, 280);
        Write(Panel.Title, 10, "k-bold");
        Write(Remarks, 10, "");
        canvas.Paste(picture, new(10, y));
        y += picture.Bounds.Height + 4;
        foreach (var item in Legend.Concat(Figures.HighlightIn([picture])).OrderBy(item => item.Sample is null))
        {
            var top = y;
            if (item.Sample is { } sample)
            {
                canvas.Paste(sample, new(30 - (sample.Bounds.Width / 2), y - 2));
            }

            Write(item.Meaning, item.Sample is null ? 10 : 54, "k-muted");
            y = Math.Max(y, top + 21);
        }

        return canvas.Finish(new(0, 0, width + 20, y + 6), picture.Description);

        void Write(string text, double x, string style)
        {
            foreach (var line in text.Length == 0 ? [] : TextMetrics.Wrap(text, 13, width - x, width - x + 10, 8))
            {
                canvas.Text(new(x, y + 9), Label.Of(line, 12.5, style), "start");
                y += 17;
            }
        }
    }
}

/// <summary>Figures in a row, over one legend.</summary>
internal sealed record Figures(params IReadOnlyList<Figure> Items) : Block
{
    public override IEnumerable<string> AssetNames => ["pictures.js"];

    /// <summary>The visible panels of one step.</summary>
    public static Figures Of(Step step, NetworkLayer? layer)
    {
        var interest = step.Changes.Take(1000).ToLookup(change => change.Panel, change => change.Slot);
        var figures = new List<Figure>();
        foreach (var (index, panel) in step.Panels.Index().Where(pair => pair.Item.IsVisible))
        {
            figures.Add(Figure.Of(panel, interest.Contains(index) ? interest[index] : null, figures) with { Layer = layer, Before = step.PanelsBefore?[index] });
        }

        return new(figures);
    }

    /// <summary>The legend's item for the highlight, if these pictures use it.</summary>
    public static IEnumerable<LegendItem> HighlightIn(IEnumerable<Picture> pictures)
    {
        if (pictures.Any(picture => picture.Shapes.Contains("class=\"k-changed\"", StringComparison.Ordinal)))
        {
            var canvas = new Canvas();
            Painter.Highlight(canvas, new(2, 3, 18, 16));
            yield return new(canvas.Finish(new(0, 0, 20, 20), ""), "just changed");
        }
    }

    public static string LegendHtml(IEnumerable<LegendItem> items, IEnumerable<Picture> pictures, Func<Picture, string> embed)
    {
        // Marks with one meaning share an item, and a key that another key repeats is left out.
        var meanings = items.Concat(HighlightIn(pictures)).Distinct().ToLookup(item => item.Meaning, item => item.Sample);
        var spans = meanings.Where(samples => samples.First() is not null || !meanings.Any(other => other != samples && other.Key.Contains(samples.Key, StringComparison.Ordinal)))
            .OrderBy(samples => (samples.First() is null, samples.First() is null && samples.Key.Length > 30))
            .Select(samples => $"<span>{string.Concat(samples.OfType<Picture>().Select(embed))}{Markup.Escape(samples.Key)} </span>");
        return $"<p class=\"k-legend\">{string.Concat(spans)}</p>";
    }

    public override string ToHtml()
    {
        var pictures = Items.Select(figure => figure.Picture).ToList();
        return $"<div class=\"k-row\">{string.Concat(Items.Zip(pictures, (figure, picture) => $"<div class=\"k-figure\">{figure.CaptionHtml()}{picture.ToImage()}</div>"))}</div>"
            + LegendHtml(Items.SelectMany(figure => figure.Legend), pictures, sample => sample.ToImage());
    }

    public override string ToText() => Text(Tables());

    public override IEnumerable<Picture> Pictures() => Items.Select(figure => figure.ToSheet());

    public override IEnumerable<Table> Tables() => Items.SelectMany(PanelTables.Of);
}
