using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Kilter.Documents;
using Kilter.Drawing;
using Kilter.Painters;
using static Kilter.Drawing.Markup;

namespace Kilter.Player;

/// <summary>The data that player.js plays: each step's markup, as a list of lines that are stored once each.</summary>
internal sealed class Reel(MethodTrace trace, Recording recording, ViewOptions options)
{
    // The JSON is packed before it meets any HTML, so it needs no escapes for that.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ObjectiveCurve _curve = new(trace.Steps);
    private readonly Dictionary<string, int> _lines = [];

    public string Pack()
    {
        var frames = recording.Steps.Select(step => new
        {
            step.Index,
            step.Iteration,
            Lines = LinesOf(FrameOf(step)),
            Questions = step.Questions.Select(question => Asked(question, step.Panels)),
        }).ToList();
        var reel = new
        {
            Lines = _lines.OrderBy(line => line.Value).Select(line => line.Key),
            Frames = frames,
            Layers = recording.Layers.Count > 1 ? recording.Layers.Select(layer => layer.ToString()) : [],
            Layer = recording.LayerFor(options.Layer).ToString(),
            options.Predict,
        };
        return Assets.Pack(JsonSerializer.Serialize(reel, Json));
    }

    /// <summary>A rule's name as a heading. A bare number would be taken for the step's.</summary>
    public static string Heading(Rule rule) => rule.Name is [(>= '0' and <= '9') or '(', ..] ? $"Rule {rule.Name}" : rule.Name;

    private static object Asked(Question question, IReadOnlyList<Panel> panels)
    {
        var panel = panels.Select(each => each.Title).ToList().IndexOf(question.PanelTitle!);
        var nodes = panel >= 0 && panels[panel] is NetworkPanel network ? network.Nodes.Count : 0;
        return new
        {
            question.Prompt,
            question.Answer,
            Amount = question.Amount?.ToString(),
            question.Choices,
            Panel = panel,
            Range = question.Slots is [var slot, ..] && slot <= nodes ? new[] { 1, nodes } : [nodes + 1, int.MaxValue],
            Slots = question.Slots.Take(500),
        };
    }

    // So that switching layers moves no node.
    private static List<Picture> InOneFrame(List<Picture> layers) =>
        layers.ConvertAll(picture => picture with { Bounds = Box.Holding(layers.Select(each => each.Bounds)) });

    // Pictures share a row for as long as that leaves the rules room on a wide page.
    private static double WidestRow(IEnumerable<Picture> pictures)
    {
        const double Gap = 25, RoomBesideRules = 780;
        var (widest, row) = (300.0, -Gap);
        foreach (var width in pictures.Select(picture => Math.Max(200, picture.Bounds.Width)))
        {
            row = row + Gap + width <= RoomBesideRules ? row + Gap + width : width;
            widest = Math.Max(widest, row);
        }

        return widest;
    }

    private List<int> LinesOf(string markup)
    {
        var (indexes, known) = (new List<int>(), _lines.GetAlternateLookup<ReadOnlySpan<char>>());
        foreach (var range in markup.AsSpan().Split('\n'))
        {
            if (!known.TryGetValue(markup.AsSpan(range), out var index))
            {
                _lines[markup[range]] = index = _lines.Count;
            }

            indexes.Add(index);
        }

        return indexes;
    }

    private string FrameOf(Step step)
    {
        var counter = $"Step {step.Index} of {trace.Steps.Count - 1}{(step.Iteration > 0 ? $" · iteration {step.Iteration}" : "")}";
        var html = new StringBuilder($"<div class=\"k-say\"><span class=\"k-counter\">{counter} </span>");
        html.Append(Block.Html([new Paragraph("", Lead: Heading(step.Rule)), new Paragraph(step.Sentence, "k-sentence")])).Append("</div>\n<div class=\"k-row\">\n");
        AppendStage(html, step);
        html.Append("\n<div class=\"k-side k-row\"><div class=\"k-progress\">\n");
        if (!_curve.IsEmpty || step.Objective is not null)
        {
            var figure = step.Objective is { } objective ? Short(objective) : "none yet";
            html.Append(new Paragraph(figure, "k-objective", Phrases.Capitalized(trace.ObjectiveName) + ":").ToHtml()).Append('\n').Append(_curve.IsEmpty ? "" : _curve.Paint(step).ToInline());
        }

        if (ChangeList.Of(step) is [_, ..] changes)
        {
            html.Append("\n<div class=\"k-changes\"><b>Just changed</b>").Append(Block.Html(changes.Select(change => new Paragraph(change)))).Append("</div>");
        }

        html.Append("\n</div><div class=\"k-rules\">\n");
        foreach (var rule in trace.Rules)
        {
            html.Append(rule == step.Rule ? "<p aria-current=\"step\"><b>" : "<p title=\"Click to show or shorten the rules\"><b>").Append(Escape(rule.Name)).Append("</b> ").Append(Escape(rule.Text)).Append("</p>\n");
        }

        return html.Append("</div></div></div>").ToString();
    }

    private void AppendStage(StringBuilder html, Step step)
    {
        var figures = recording.FiguresAt(step);
        var layers = recording.Layers.DefaultIfEmpty().ToList();
        var pictures = figures.Select(each => each.Figure.Panel is NetworkPanel
            ? InOneFrame(layers.ConvertAll(layer => (each.Figure with { Layer = layer }).Picture))
            : [each.Figure.Picture]).ToList();

        // The rules stand beside the pictures only where that shrinks none of them.
        html.Append("<div class=\"k-stage\" style=\"--k-stage:").Append(Pixels(WidestRow(pictures.Select(each => each[0])))).Append("px\"><div class=\"k-row\">\n");
        foreach (var ((panel, figure), layered) in figures.Zip(pictures))
        {
            html.Append("<div class=\"k-figure\" data-panel=\"").Append(panel).Append("\">").Append(figure.CaptionHtml()).Append('\n');
            html.AppendJoin('\n', layered.Select((picture, index) => figure.Panel is NetworkPanel ? OnLayer(layers[index], picture.ToInline()) : picture.ToInline())).Append("</div>\n");
        }

        html.Append("</div>\n").AppendJoin('\n', layers.Select((layer, index) => OnLayer(layer, Figures.LegendHtml(
            figures.SelectMany(each => (each.Figure with { Layer = layer }).Legend),
            pictures.Select(layered => layered[Math.Min(index, layered.Count - 1)]),
            sample => sample.ToInline())))).Append("\n</div>");

        static string OnLayer(NetworkLayer layer, string markup) => $"<div data-layer=\"{layer}\">{markup}</div>";
    }
}
