namespace Kilter.Files;

/// <summary>
/// Names in cells. One that a spreadsheet would run as a formula, or that the reader would trim or take for a heading,
/// is saved behind an apostrophe. Only such names lose one when read, so 's-Hertogenbosch keeps its own.
/// </summary>
internal static class NameText
{
    /// <summary>In a list, a name is never where a heading could be.</summary>
    public static string Protect(string name, bool isInMatrix) =>
        NeedsProtection(name) || (isInMatrix && LooksLikeHeading(name)) ? $"'{name}{(Grid.IsBlank(name[^1]) || name[^1] == '\'' ? "'" : "")}" : name;

    public static string Read(ReadOnlySpan<char> cell)
    {
        var text = cell.ToString();
        var inner = text is ['\'', _, ..] ? text[1..(text[^1] == '\'' ? ^1 : ^0)] : null;
        return !string.IsNullOrWhiteSpace(inner) && Protect(inner, isInMatrix: true) == text ? inner : Composed(text);
    }

    /// <summary>What a name is compared by, so that letter case and width, inner spacing and a final full stop do not matter.</summary>
    public static string Fold(string name)
    {
        var narrow = NumberText.HasWideForms(name) ? NumberText.Narrow(name) : name;
        var spaced = string.Join(' ', narrow.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

        // In a small drawing, a and A are often different nodes.
        return spaced.Length < 2 ? spaced : Composed(spaced).TrimEnd('.').ToUpperInvariant();
    }

    // A Mac may save ü as u and two dots, which no one could then type as a name.
    private static string Composed(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') && !text.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF') ? text.Normalize() : text;

    private static bool NeedsProtection(string name) =>
        name[0] is '=' or '+' or '-' or '@' or '\'' or '#' or '＝' or '＋' or '－' or '＠'
        || Composed(name) != name
        || Grid.IsBlank(name[0])
        || Grid.IsBlank(name[^1])
        || NumberText.KindOf(name) == CellKind.Undefined
        || Vocabulary.Default.Exact(name) == Role.Total;

    private static bool LooksLikeHeading(string name) =>
        Vocabulary.MarginIn(name) != Role.Unknown
        || Vocabulary.Default.Exact(name) is Role.Supply or Role.Demand or Role.Capacity or Role.Remark or Role.From or Role.To or Role.Cost;
}
