using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Kilter.Files;

/// <summary>Turns CSV, TSV, Markdown tables and columns lined up with spaces into a grid.</summary>
internal static partial class SeparatedText
{
    public const string NotePrefix = "# kilter:";

    public static Grid Read(TextFile text, char? given)
    {
        var sniffer = new SeparatorSniffer(text.Start);
        var separator = given ?? sniffer.Separator();
        if (given is null && separator == ' ' && sniffer.CommasAlsoFit)
        {
            throw new LoadException(text.Name, "Either the spaces or the commas could separate these numbers. Set Separator to ' ' or ','.");
        }

        return text.ReadText(reader =>
        {
            var grid = new Grid(text.Name, separator: separator);
            if (separator == ' ')
            {
                ReadSpaced(reader, grid, sniffer.Splitter());
            }
            else
            {
                ReadSeparated(reader, grid, separator);
            }

            return grid;
        });
    }

    /// <summary>Comments, the lines that rule or fence a text table, and Excel's "sep=;".</summary>
    [GeneratedRegex(
        """
        ^(?>\s*)(?:
            "?\#\s(?!\d+"?[,;\t|]) | \#[^,;\t|]*$            # a comment, but not a row named "# 2"
          | (?=(?>[-=_+:|\s]*)$).*?(?:---|===|___)           # a rule
          | (?:\|\s*(?::-+:?|-+:|--+)\s*)+\|\s*$             # a short Markdown rule
          | ```\w*\s*$
          | "?sep=."?\s*$)
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    public static partial Regex NotARow();

    private static void ReadSpaced(TextReader reader, Grid grid, Func<string, string[]> split)
    {
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!Skips(line, grid))
            {
                Array.ForEach(split(line), cell => grid.AddCell(cell is ['"', _, .., '"'] ? cell.AsSpan(1..^1) : cell));
                grid.EndRow(number);
            }
        }
    }

    private static void ReadSeparated(TextReader text, Grid grid, char separator)
    {
        // Counted here, because Sep misnumbers the first row of a file with no header.
        var line = 1;
        try
        {
            using var reader = new Sep(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(text);
            foreach (var row in reader)
            {
                var breaks = row.Span.ContainsAny('\n', '\r') ? row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n") : 0;
                if (breaks > 0 || !Skips(row.Span, grid))
                {
                    for (var column = 0; column < row.ColCount; column++)
                    {
                        AddCell(grid, Grid.Trim(row[column].Span), line, column);
                    }

                    grid.EndRow(line);
                }

                line += breaks + 1;
            }
        }
        catch (NotSupportedException error)
        {
            throw new LoadException(grid.File, "The row is longer than 16 million characters. A quotation mark may be left open.", line, cause: error);
        }
    }

    private static void AddCell(Grid grid, ReadOnlySpan<char> cell, int line, int column)
    {
        if (!cell.Contains('"'))
        {
            grid.AddCell(grid.Separator == '|' && cell is ['*', '*', .. var bold, '*', '*'] ? bold : cell);
        }
        else if (cell is ['"', .., '"'] or ['=', '"', .., '"'] && cell.Count('"') % 2 == 0)
        {
            var text = cell[(cell.IndexOf('"') + 1)..^1].ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            grid.AddCell(text);
        }
        else
        {
            // Any other mark is part of the text, unless it has swallowed the cells after it.
            grid.AddCell(cell.Count('"') % 2 == 0 && !cell.ContainsAny('\n', '\r', grid.Separator!.Value)
                ? cell
                : throw grid.ErrorAtLine(line, column, $"A quotation mark is not closed in {LoadException.Quote(cell)}. Quote the whole cell and double the marks inside it."));
        }
    }

    private static bool Skips(ReadOnlySpan<char> line, Grid grid)
    {
        if (line.TrimStart('"').StartsWith(NotePrefix, StringComparison.OrdinalIgnoreCase))
        {
            grid.Notes.Add(line.Trim("\",;\t ")[NotePrefix.Length..].Trim().ToString());
        }

        return !line.IsEmpty && !char.IsAsciiDigit(line[0]) && NotARow().IsMatch(line);
    }
}
