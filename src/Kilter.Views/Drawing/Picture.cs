using System.Text;
using System.Text.RegularExpressions;
using static Kilter.Drawing.Markup;

namespace Kilter.Drawing;

/// <summary>A finished drawing.</summary>
internal sealed partial record Picture(string Shapes, Box Bounds, string Description)
{
    // Below this share of its size, text is too small to read, so the picture scrolls instead.
    private const double SmallestScale = 0.7;

    private static readonly Dictionary<string, string> PrintColours =
        PrintColour().Matches(Assets.Read("print.css")).ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);

    private static readonly (string Class, string Rule)[] PrintRules =
    [
        .. Assets.Read("picture.css").Split('\n')
            .Select(rule => (ClassName().Match(rule).Groups[1].Value, Variable().Replace(rule, match => PrintColours[match.Groups[1].Value]))),
    ];

    private string Opening =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"k-picture\" viewBox=\"{new Vec(Bounds.Left, Bounds.Top)} {Bounds.Size}\" "
        + $"width=\"{Pixels(Bounds.Width)}\" height=\"{Pixels(Bounds.Height)}\" style=\"min-width:{Pixels(Bounds.Width * SmallestScale)}px\" "
        + $"role=\"group\" aria-label=\"{Escape(Description)}\">";

    /// <summary>For a page that has the style sheet: it takes the page's colours.</summary>
    public string ToInline() => $"{Opening}\n{Shapes}</svg>";

    /// <summary>A file that stands alone, dark on white, in plain colours that any SVG reader knows.</summary>
    public string ToFile()
    {
        var rules = PrintRules.Where(rule => rule.Class == "k-picture" || Shapes.Contains(rule.Class, StringComparison.Ordinal));
        return $"{Opening}<style>{string.Concat(rules.Select(rule => rule.Rule))}</style>"
            + $"<rect class=\"k-sheet\" x=\"{Pixels(Bounds.Left)}\" y=\"{Pixels(Bounds.Top)}\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{Shapes}</svg>";
    }

    /// <summary>The one form of SVG that an untrusted notebook keeps. Where scripts run, pictures.js turns it back into inline SVG.</summary>
    public string ToImage() =>
        $"<img class=\"k-image\" alt=\"{Escape(Description)}\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(ToFile()))}\">";

    [GeneratedRegex(@"(--k-[a-z-]+): *(#\w+)")]
    private static partial Regex PrintColour();

    [GeneratedRegex(@"var\((--k-[a-z-]+)\)")]
    private static partial Regex Variable();

    [GeneratedRegex(@"\.(k-[a-z-]+)")]
    private static partial Regex ClassName();
}
