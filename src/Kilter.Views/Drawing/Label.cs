namespace Kilter.Drawing;

/// <summary>A piece of text in one style, which is a list of classes from picture.css.</summary>
internal readonly record struct Run(string Text, string Style = "");

/// <summary>A few centred lines of styled text.</summary>
internal sealed class Label(double fontSize, params IEnumerable<Run[]> lines)
{
    public Run[][] Lines { get; } = [.. lines.Select(line => Array.FindAll(line, run => run.Text.Length > 0)).Where(line => line.Length > 0)];

    public double FontSize => fontSize;

    public double LineHeight => Math.Round(fontSize * 1.2);

    public bool IsEmpty => Lines.Length == 0;

    public Vec Size => IsEmpty ? default : new(
        Lines.Max(line => line.Sum(run => TextMetrics.Width(run.Text, fontSize, run.Style.Contains("k-bold", StringComparison.Ordinal)))),
        Lines.Length * LineHeight);

    public static Label Of(string text, double fontSize, string style = "") => new(fontSize, [new Run(text, style)]);

    /// <summary>A user's name for something, on at most three lines.</summary>
    public static Label OfName(string name, double fontSize, double width, string style = "") =>
        new(fontSize, TextMetrics.Wrap(name, fontSize, width, 160, 3).Select(line => new Run[] { new(line, style) }));
}
