using System.Text.RegularExpressions;

namespace Kilter.Files;

/// <summary>Finds what separates the cells of a text: the character that leaves the most numbers standing whole.</summary>
internal sealed partial class SeparatorSniffer(string start)
{
    private const int LinesSampled = 60;
    private const int MostTitles = 3;

    private readonly string[] _lines =
    [
        .. Quoted().Replace(start, quoted => NumberText.KindOf(quoted.ValueSpan.Trim('"')) == CellKind.Number ? "0" : "q")
            .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !string.IsNullOrWhiteSpace(line) && !SeparatedText.NotARow().IsMatch(line))
            .Take(LinesSampled),
    ];

    /// <summary>True for "1 200,1 300", which is two numbers or three.</summary>
    public bool CommasAlsoFit => _lines.Any(line => line.Split(',').Any(cell => cell.Trim().Contains(' ', StringComparison.Ordinal)))
        && _lines.All(line => line.Split(',') is [_, _, ..] cells && cells.All(cell => IsValue(cell.Trim())));

    public char Separator() => Declared().Match(start) is { Success: true } declared
        ? declared.Groups[1].Value[0]
        : "\t;|, ".Where(separator => separator == ' ' || _lines.Any(line => line.Contains(separator, StringComparison.Ordinal)))
            .MaxBy(separator => (_lines.Sum(line => line.Split(separator).Sum(cell => Score(cell.Trim(' '), separator))), separator != ' ', LinesWith(separator)));

    /// <summary>For columns lined up with spaces: only wide gaps split them if that keeps names such as "New York" whole.</summary>
    public Func<string, string[]> Splitter()
    {
        var spaced = _lines.SelectMany(AtWideGaps).Select(AtAnyGap).Where(words => words.Length > 1).ToList();
        var numbered = spaced.Where(words => IsValue(words[^1])).ToLookup(words => words[0]);

        // "Plant 1" beside "Plant 2" is a name, but "Ann 10" alone is a name and a cost.
        var onlyNames = !spaced.Any(words => words.Count(IsValue) > 1) && numbered.All(group => group.Count() > 1);
        var kinds = NumberedKinds();
        Func<string, string[]> atAnyGap = kinds.Count == 0 ? AtAnyGap : line => JoinLabels(AtAnyGap(line), kinds);
        var split = onlyNames && Regularity(AtWideGaps) >= Regularity(atAnyGap) ? AtWideGaps : atAnyGap;
        var titles = _lines.Take(MostTitles).Where(line => NumberedTitle().IsMatch(line) && _lines.Count(other => AtAnyGap(other).Contains(AtAnyGap(line)[0])) == 1).ToHashSet();
        return line => titles.Contains(line) ? [line] : split(line);
    }

    private static string[] JoinLabels(string[] words, HashSet<string> kinds) =>
    [
        .. words.Select((word, index) => kinds.Contains(word) && index + 1 < words.Length ? $"{word} {words[index + 1]}" : word)
            .Where((_, index) => index == 0 || !kinds.Contains(words[index - 1])),
    ];

    private static bool IsValue(string cell) => NumberText.KindOf(cell) is CellKind.Number or CellKind.Undefined;

    private static int Score(string cell, char separator) =>
        NumberText.KindOf(cell) is not (CellKind.Text or CellKind.Empty) ? 1
        : separator == ' ' ? (cell.AsSpan().ContainsAny("\t;|,") ? -1 : 0)
        : SplitNumber().IsMatch(cell) ? -1
        : 0;

    private static string[] AtAnyGap(string line) => [.. Word().Matches(line).Select(word => word.Value)];

    private static string[] AtWideGaps(string line) => WideGap().Split(line.Trim());

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex("^\"?(?i:sep)=([,;|\t:&~^])\"?[\r\n]")]
    private static partial Regex Declared();

    [GeneratedRegex(@"\d *[\t;|]|[\t;|] *\d|^\d+ +\d+$")]
    private static partial Regex SplitNumber();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\s*(?i:table|problem|homework|exercise|question|example|case|chapter|version|week|year)\s+\d[\d.]*:?(?:\s*$|\s+[^\d\s])")]
    private static partial Regex NumberedTitle();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    /// <summary>Words such as "Job" that are always followed by 1, 2, 3 or A, B, C, as in a table copied from a PDF with single spaces.</summary>
    private HashSet<string> NumberedKinds() =>
    [
        .. _lines.Select(AtAnyGap).SelectMany(words => words.Zip(words.Skip(1))).GroupBy(pair => pair.First, pair => pair.Second)
            .Where(labels => labels.Count() > 1 && Vocabulary.NamesSide(labels.Key) && labels.Index().All(label => label.Item == $"{label.Index + 1}" || label.Item == $"{(char)('A' + label.Index)}"))
            .Select(labels => labels.Key),
    ];

    private int LinesWith(char separator) => _lines.Count(line => line.Contains(separator, StringComparison.Ordinal));

    // The lines with the usual number of cells. A heading or a row of demands may lack its corner.
    private int Regularity(Func<string, string[]> split)
    {
        var rows = _lines.Select(split).ToList();
        var usual = rows.Where(cells => cells.Any(IsValue)).CountBy(cells => cells.Length).OrderBy(group => (group.Value, group.Key)).LastOrDefault().Key;
        return usual < 2 ? 0 : rows.Where((cells, index) => cells.Length == usual || (cells.Length == usual - 1 && (index == 0 || index == rows.Count - 1 || !cells.Any(IsValue)))).Count();
    }
}
