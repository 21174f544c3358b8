using Kilter.Charting;
using Kilter.Drawing;

namespace Kilter.Documents;

/// <summary>Wraps blocks in the styles and scripts that they need, and no others.</summary>
internal static class Page
{
    public static string Fragment(Block[] blocks, bool isCard)
    {
        string[] assets = ["print.css", "page.css", .. blocks.SelectMany(block => block.AssetNames).Distinct()];
        var styles = assets.Concat(assets.Contains("pictures.js") ? ["picture.css"] : []).Where(name => name.EndsWith(".css", StringComparison.Ordinal));
        var script = string.Join('\n', assets.Where(name => name.EndsWith(".js", StringComparison.Ordinal)).Select(Assets.Read));
        var library = assets.Contains(ChartBlock.LibraryAsset) ? $" data-library=\"{ChartBlock.Library.Value}\"" : "";

        // The two ignore classes keep MathJax from setting a name such as $x$ as a formula.
        return $"<div class=\"kilter{(isCard ? " k-card" : "")} tex2jax_ignore mathjax_ignore\"{library}><style>{string.Concat(styles.Select(Assets.Read))}</style>"
            + $"{Block.Html(blocks)}{(script.Length > 0 ? $"<script>(() => {{\n\"use strict\";\n{script}\n}})();</script>" : "")}</div>";
    }

    public static string Whole(Block[] blocks)
    {
        var title = blocks.OfType<Paragraph>().FirstOrDefault()?.Lead is [_, ..] lead ? lead : "Kilter";
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">"
            + $"<meta name=\"color-scheme\" content=\"light dark\"><link rel=\"icon\" href=\"data:,\"><title>{Markup.Escape(title)}</title></head>\n"
            + $"<body>{Fragment([.. blocks.Select(Offline)], isCard: true)}</body></html>\n";
    }

    private static Block Offline(Block block) => block switch
    {
        ChartBlock chart => chart with { IsEmbedded = true },
        Columns columns => columns with { Parts = [.. columns.Parts.Select(part => part.Select(Offline).ToArray())] },
        _ => block,
    };
}
