using System.Globalization;
using System.Text.RegularExpressions;

namespace Kilter.Files;

/// <summary>A rectangle in spreadsheet notation. Lines count from 1 and columns from 0.</summary>
internal readonly partial record struct CellRange(string? Sheet, int FirstLine, int FirstColumn, int LastLine, int LastColumn)
{
    public int Height => LastLine - FirstLine + 1;

    public int Width => LastColumn - FirstColumn + 1;

    public static CellRange Parse(string text, string option, string file)
    {
        var match = Notation().Match(text.Trim());
        if (!match.Success)
        {
            throw new LoadException(file, $"{option} is {LoadException.Quote(text)}. Expected cells such as B4:G9, or Plan!B4:G9.");
        }

        var lines = match.Groups["line"].Captures.Select(line => int.Parse(line.Value, CultureInfo.InvariantCulture)).ToList();
        var columns = match.Groups["column"].Captures.Select(column => column.Value.Aggregate(0, (sum, letter) => (sum * 26) + char.ToUpperInvariant(letter) - 'A' + 1) - 1).ToList();
        var sheet = match.Groups["sheet"] is { Success: true, Value: var name } ? name.Replace("''", "'", StringComparison.Ordinal) : null;
        return new(sheet, lines.Min(), columns.Min(), lines.Max(), columns.Max());
    }

    public static string Address(int line, int column) => Letters(column) + line.ToString(CultureInfo.InvariantCulture);

    public override string ToString() =>
        $"{(Sheet is null ? "" : $"'{Sheet.Replace("'", "''", StringComparison.Ordinal)}'!")}{Address(FirstLine, FirstColumn)}:{Address(LastLine, LastColumn)}";

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    [GeneratedRegex(@"^=?(?:'(?<sheet>.+)'!|(?<sheet>[^!]+)!)?\$?(?<column>[A-Za-z]{1,4})\$?(?<line>[1-9][0-9]{0,8})(?::\$?(?<column>[A-Za-z]{1,4})\$?(?<line>[1-9][0-9]{0,8}))?$")]
    private static partial Regex Notation();
}
