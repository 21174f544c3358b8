namespace Kilter.Files;

/// <summary>
/// Names in cells. One that a spreadsheet would run as a formula, or that the reader would trim or take for a heading,
/// is saved behind an apostrophe. Only such names lose one when read, so 's-Hertogenbosch keeps its own.
/// </summary>
internal static class NameText
{
    /// <summary>In a list, a name is never where a heading could be.</summary>
    public static string Protect(string name, bool isInMatrix) => NeedsProtection(name) || (isInMatrix && LooksLikeHeading(name)) ? $"'{name}{(Grid.IsBlank(name[^1]) || name[^1] == '\'' ? "'" : "")}" : name;

    public static string Read(ReadOnlySpan<char> cell)
    {
        var text = cell.ToString();
        var inner = text is ['\'', _, ..] ? text[1..(text[^1] == '\'' ? ^1 : ^0)] : null;
        return !string.IsNullOrWhiteSpace(inner) && Protect(inner, isInMatrix: true) == text ? inner : text;
    }

    /// <summary>What a name is compared by, so that letter case, inner spacing and the composition of accents do not matter.</summary>
    public static string Fold(string name)
    {
        var spaced = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

        // In a small drawing, a and A are often different nodes.
        return spaced.Length < 2 ? spaced : Composed(spaced).ToUpperInvariant();
    }

    private static string Composed(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') && !text.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF') ? text.Normalize() : text;

    private static bool NeedsProtection(string name) =>
        name[0] is '=' or '+' or '-' or '@' or '\'' or '#' or '＝' or '＋' or '－' or '＠'
        || Grid.IsBlank(name[0])
        || Grid.IsBlank(name[^1])
        || NumberText.KindOf(name) == CellKind.Undefined
        || Vocabulary.Default.Exact(name) == Role.Total;

    private static bool LooksLikeHeading(string name) =>
        Vocabulary.MarginIn(name) != Role.Unknown
        || Vocabulary.Default.Exact(name) is Role.Supply or Role.Demand or Role.Capacity or Role.Remark or Role.From or Role.To or Role.Cost;
}
