using System.Collections;
using Kilter.Presenters;
using Microsoft.DotNet.Interactive.Formatting;

namespace Kilter.Notebooks;

/// <summary>Tells the kernel how Kilter's types are shown.</summary>
internal static class Formatters
{
    private const string Html = HtmlFormatter.MimeType;
    private const string Text = PlainTextFormatter.MimeType;

    public static void Register()
    {
        Formatter.Register<IViewable>((subject, writer) => writer.Write(subject.ToHtml()), Html);
        Formatter.Register<IViewable>((subject, writer) => writer.Write(subject.ToText()), Text);
        Formatter.SetPreferredMimeTypesFor(typeof(IViewable), Html, Text);

        // A Number is a struct with properties, which the kernel would otherwise show as a tree.
        Formatter.Register<Number>((number, writer) => writer.Write($"<div class=\"dni-plaintext\"><pre>{number}</pre></div>"), Html);
        Formatter.Register<Number>((number, writer) => writer.Write(number.ToString()), Text);

        Formatter.Register<IEnumerable>((list, context) => TryWrite(ListPresenter.ViewOf(list)?.ToHtml(), context), Html);
        Formatter.Register<IEnumerable>((list, context) => TryWrite(ListPresenter.ViewOf(list)?.ToText(), context), Text);
    }

    // Declining hands a list of anything else back to the kernel's own formatters.
    private static bool TryWrite(string? output, FormatContext context)
    {
        context.Writer.Write(output);
        return output is not null;
    }
}
