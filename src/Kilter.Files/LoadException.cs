namespace Kilter;

/// <summary>The content of a file is wrong or ambiguous. The message gives the place, the cause and, where there is one, the option that settles it.</summary>
public sealed class LoadException : FormatException
{
    internal LoadException(string fileName, string reason, long? line = null, string? sheet = null, string? cell = null, Exception? cause = null)
        : base($"{fileName}{(sheet is null ? "" : $", sheet \"{sheet}\"")}{(line is null ? "" : $", line {line}")}{(cell is null ? "" : $", cell {cell}")}: {reason}", cause) =>
        (FileName, Reason, Line, Sheet, Cell) = (fileName, reason, line, sheet, cell);

    /// <summary>The path, or the name of the stream or text.</summary>
    public string FileName { get; }

    /// <summary>The message without the place.</summary>
    public string Reason { get; }

    /// <summary>The line of a text file, from 1; null in a workbook, or if no one line is at fault.</summary>
    public long? Line { get; }

    /// <summary>The sheet of a workbook, or null.</summary>
    public string? Sheet { get; }

    /// <summary>The cell of a table, such as B7, or null.</summary>
    public string? Cell { get; }

    /// <summary>A piece of the file, cut short enough for a message.</summary>
    internal static string Quote(ReadOnlySpan<char> text) => (text.Length > 60 ? $"\"{text[..57]}…\"" : $"\"{text}\"").ReplaceLineEndings(" ");
}
