using System.Globalization;
using System.Text;

namespace Kilter.Drawing;

/// <summary>Text and numbers as they go into HTML and SVG.</summary>
internal static class Markup
{
    private const int LongestText = 1500;
    private const int LongestNumber = 9;

    /// <summary>Makes any text safe as content or as a quoted attribute, in HTML and in XML.</summary>
    public static string Escape(string text) => Printable(text)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>The text on one line and of bounded length, without the characters that XML forbids.</summary>
    public static string Printable(string text, int longest = LongestText)
    {
        if (text.Length <= longest && !text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff'))
        {
            return text;
        }

        var clean = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (clean.Length >= longest)
            {
                return clean.Append('…').ToString();
            }

            clean.Append(rune.Value is '\n' or '\r' or '\t' ? " " : rune.Value is < ' ' or 0xfffe or 0xffff ? "\ufffd" : rune.ToString());
        }

        return clean.ToString();
    }

    public static string Pixels(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A number for a picture: with a true minus sign, and cut to six digits if it is long and not a modest whole number.</summary>
    public static string Short(Number value)
    {
        var text = value.ToString();
        if (text.Length > (value.IsWhole ? 2 * LongestNumber : LongestNumber) && double.IsFinite((double)value))
        {
            text = ((double)value).ToString(Number.Abs(value) is var size && size >= 100_000 && size < 1e15 ? "F0" : "g6", CultureInfo.InvariantCulture);
        }

        return text.Replace('-', '−');
    }

    /// <summary>A number for a table: every digit, but only twelve of a fraction that floating point has rounded.</summary>
    public static string Full(Number value) =>
        !value.IsWhole && value.ToString().Length > 16 && Number.Abs(value) < 1e9 ? ((double)value).ToString("g12", CultureInfo.InvariantCulture) : value.ToString();

    public static string Signed(Number value) => (value.Sign > 0 ? "+" : "") + Short(value);
}
