using System.Text.RegularExpressions;

namespace Kilter.Files;

/// <summary>Tells the formats of text apart by their first lines.</summary>
internal static partial class FormatSniffer
{
    // A lone short line that starts with c is a row of a table; a long one may hide the problem line beyond the sample.
    private const int LongComment = 1000;

    /// <summary>Either OR-Library form is reported as dense: only the whole file can tell them apart.</summary>
    public static FileFormat Of(string start)
    {
        var lines = start.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var content = Array.FindAll(lines, line => !Comment().IsMatch(line));
        var isHeadless = (lines.Length > 1 || start.Length > LongComment) && content.Length != 1 && Array.TrueForAll(content, NodeOrArcLine().IsMatch);
        if (isHeadless || content.TakeWhile(line => !line.Contains('"', StringComparison.Ordinal)).Any(ProblemLine().IsMatch))
        {
            return FileFormat.Dimacs;
        }

        var isOrLibrary = lines is [var first, ..] && first.All(char.IsAsciiDigit) && !start.AsSpan().ContainsAny(",;|");
        return isOrLibrary && (lines.Length == 1 || NumberText.KindOf(lines[1].Split(' ', '\t')[0]) != CellKind.Text) ? FileFormat.OrLibraryDense : FileFormat.Table;
    }

    [GeneratedRegex(@"^[cC](\s|$)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^[pP]\s+((?i:min|max|asn)\b|(?i:sp|edge|col|cnf|mat)\s+\d+\s+\d+$)")]
    private static partial Regex ProblemLine();

    [GeneratedRegex(@"^[nNaA]\s+\d")]
    private static partial Regex NodeOrArcLine();
}
