using System.Text;
using Kilter.Drawing;

namespace Kilter.Documents;

/// <summary>A cell of a <see cref="Table"/>. A ring goes round <paramref name="Text"/>, and <paramref name="Before"/> stands outside it.</summary>
internal readonly record struct Cell(string Text, bool IsNumber = false, Marks Marks = Marks.None, string Before = "", string After = "")
{
    public static implicit operator Cell(string text) => new(text);

    public static implicit operator Cell(Number? number) => new(number is { } value ? Markup.Full(value) : "", IsNumber: true);

    public static implicit operator Cell(Number number) => (Number?)number;
}

/// <summary>Rows under headings.</summary>
internal sealed record Table(string Caption, IReadOnlyList<string> Headings, IReadOnlyList<Cell[]> Rows) : Block
{
    public const int MostRows = 50;
    private const int LongestCell = 400;
    private const int LongestHeading = 60;

    private static readonly (Marks Mark, string Sign)[] Signs =
    [
        (Marks.Starred, "*"), (Marks.Labelled, "'"), (Marks.Path, "~"), (Marks.Plus, "+"), (Marks.Minus, "-"),
        (Marks.Blocking, "#"), (Marks.Violated, "!"), (Marks.Tight, "="), (Marks.Focus, "<"), (Marks.Covered, "/"),
    ];

    /// <summary>What was left out, and how to read the rest.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The meaning of each mark in the cells.</summary>
    public IReadOnlyList<(Marks Mark, string Meaning)> Legend { get; init; } = [];

    /// <summary>For a tableau, how many rows and columns come before the margins, not counting the names.</summary>
    public (int Rows, int Columns)? Body { get; init; }

    /// <summary>The first rows of a list, with a note if there are more.</summary>
    public static Table Of<T>(string caption, string[] headings, IEnumerable<T> items, long count, Func<T, Cell[]> row, int most = MostRows) =>
        new(caption, headings, [.. items.Take(most).Select(row)])
        {
            Notes = count > most ? [$"Showing the first {most} of {Markup.Count(count, "row")}."] : [],
        };

    /// <summary>The marks of a cell, other than its ring, as signs to write after it.</summary>
    public static string SignsOf(Marks marks) => string.Concat(Signs.Where(sign => marks.HasFlag(sign.Mark)).Select(sign => sign.Sign));

    public bool IsNumeric(int column) => Rows.Any(row => row[column].IsNumber);

    /// <summary>The same table without the columns that are empty throughout.</summary>
    public Table WithoutEmptyColumns()
    {
        var kept = Enumerable.Range(0, Headings.Count).Where(column => column == 0 || Rows.Any(row => Plain(row[column]).Length > 0)).ToList();
        return this with { Headings = [.. kept.Select(column => Headings[column])], Rows = [.. Rows.Select(row => kept.Select(column => row[column]).ToArray())] };
    }

    public override string ToHtml()
    {
        var styles = Headings.Select((_, column) => IsNumeric(column) ? " class=\"k-number\"" : "").ToArray();
        string Row(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, column) => $"<{tag}{styles[column]}>{Markup.Escape(Markup.Printable(cell, LongestCell))}</{tag}>"))}</tr>";
        return $"<div class=\"k-scroll\">{(Caption.Length > 0 ? new Paragraph("", "k-caption", Caption).ToHtml() : "")}<table><thead>{Row("th", Headings)}</thead>"
            + $"<tbody>{string.Concat(Rows.Select(row => Row("td", row.Select(cell => cell.IsNumber ? Plain(cell).Replace('-', '−') : Plain(cell)))))}</tbody></table>"
            + $"{Html(Notes.Select(Paragraph.Note))}</div>";
    }

    public override string ToText()
    {
        string[][] lines = [[.. Headings.Select(heading => Markup.Printable(heading, LongestHeading))], .. Rows.Select(row => row.Select(Plain).ToArray())];
        var columns = Headings.Select((_, column) => (Width: lines.Max(line => TextMetrics.Columns(line[column])), IsNumeric: IsNumeric(column))).ToArray();
        var text = new StringBuilder(Caption.Length > 0 ? $"\n{Markup.Printable(Caption)}\n" : "");
        foreach (var line in lines)
        {
            var cells = line.Select((cell, column) => new string(' ', columns[column].Width - TextMetrics.Columns(cell)) is var gap && columns[column].IsNumeric ? gap + cell : cell + gap);
            text.Append(string.Join("  ", cells).TrimEnd()).Append('\n');
        }

        var legend = string.Join("   ", Legend.Select(item => $"{(item.Mark == Marks.Circled ? "( )" : SignsOf(item.Mark))} {item.Meaning}"));
        return text.AppendJoin('\n', Notes.Prepend(legend).Where(note => note.Length > 0)).ToString().TrimEnd();
    }

    public override IEnumerable<Table> Tables() => [this];

    private static string Plain(Cell cell) => Markup.Printable(
        string.Join(' ', new[] { cell.Before, cell.Marks.HasFlag(Marks.Circled) ? $"({cell.Text})" : cell.Text, cell.After }.Where(part => part.Length > 0)) + SignsOf(cell.Marks),
        LongestCell);
}
