using Kilter.Drawing;
using static Kilter.Drawing.Markup;

namespace Kilter.Painters;

/// <summary>An arc as one layer draws it. In the residual network, an arc with flow also has a backward twin.</summary>
internal readonly record struct DrawnArc(int Arc, bool IsBackward = false);

/// <summary>What is written on a network's arcs and beside its nodes.</summary>
internal static class NetworkLabels
{
    private const double FontSize = 12;

    public static Label Name(Node node) => Label.OfName(node.Name, 13, 84);

    public static Label Note(NetworkPanel panel, int node, Entry entry, NetworkLayer layer)
    {
        var supply = layer == NetworkLayer.Prices ? 0 : panel.Nodes[node].Supply;
        var left = entry.Amount is { Sign: not 0 } amount && layer != NetworkLayer.Prices ? $"{(supply == 0 ? "" : " ")}({Signed(amount)} left)" : "";
        return new(
            FontSize,
            [.. Glyphs(entry.Marks, Marks.Starred | Marks.Violated | Marks.Plus | Marks.Minus | Marks.Tight), new(supply == 0 ? "" : Signed(supply), "k-bold"), new(left)],
            [new(entry.Value is { } price ? $"{panel.PriceSymbol} = {Short(price)}" : "", "k-green")],
            [new(Printable(entry.Label ?? "", 30), "k-italic")]);
    }

    public static Label Of(NetworkPanel panel, DrawnArc drawn, Entry entry, NetworkLayer layer)
    {
        var arc = panel.Arcs[drawn.Arc];
        var bounds = arc.Lower == 0 ? (arc.Capacity.IsFinite ? Short(arc.Capacity) : "") : $"[{Short(arc.Lower)}, {Short(arc.Capacity)}]";
        var cost = new Run($"@{Short(drawn.IsBackward ? -arc.Cost : arc.Cost)}", "k-muted");
        Run[] figures = layer switch
        {
            NetworkLayer.Prices => [new(entry.Value is { } value ? Short(value) : "", "k-green k-bold")],
            NetworkLayer.Residual => [new(Short(Room(arc, drawn, entry)) + " ", "k-bold"), cost],
            _ when entry.Amount is { } flow => [new(Short(flow), flow == 0 ? "" : "k-blue k-bold"), new(bounds.Length > 0 ? $"/{bounds} " : " "), cost],
            _ => [new(bounds.Length == 0 ? "" : arc.Lower == 0 ? $"≤{bounds} " : $"{bounds} "), cost],
        };
        var glyphs = Glyphs(entry.Marks, Marks.Starred | Marks.Violated | (layer == NetworkLayer.Residual ? 0 : Marks.Plus | Marks.Minus));
        return new(FontSize, [.. glyphs, .. figures, new(string.IsNullOrEmpty(entry.Label) ? "" : " " + Printable(entry.Label, 40), "k-italic")]);
    }

    /// <summary>For a panel whose arcs carry nothing but the method's own text.</summary>
    public static Label Given(Entry entry) =>
        new(FontSize, [.. Glyphs(entry.Marks, Marks.Starred | Marks.Violated | Marks.Plus | Marks.Minus), new(Printable(entry.Label ?? "", 40))]);

    /// <summary>How much more can go this way.</summary>
    public static Number Room(PanelArc arc, DrawnArc drawn, Entry entry) =>
        drawn.IsBackward ? (entry.Amount ?? arc.Lower) - arc.Lower : arc.Capacity - (entry.Amount ?? 0);

    /// <summary>The marks that are written rather than drawn.</summary>
    public static IEnumerable<Run> Glyphs(Marks marks, Marks written)
    {
        (Marks Mark, Run Run)[] glyphs =
        [
            (Marks.Starred, new("★ ", "k-orange")),
            (Marks.Violated, new("! ", "k-red k-bold")),
            (Marks.Plus, new("▲ ", "k-orange")),
            (Marks.Minus, new("▼ ", "k-orange")),
            (Marks.Tight, new("= ", "k-green k-bold")),
        ];
        return glyphs.Where(glyph => (marks & written).HasFlag(glyph.Mark)).Select(glyph => glyph.Run);
    }
}
