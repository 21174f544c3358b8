using Kilter.Documents;
using Kilter.Drawing;
using Kilter.Presenters;

namespace Kilter;

/// <summary>Problems, solutions, traces, steps and charts as HTML, text, SVG and LaTeX, with no notebook host.</summary>
public static class ViewExtensions
{
    /// <summary>The subject with options, as in <c>trace.ToView(new ViewOptions { Predict = true })</c>.</summary>
    public static View ToView(this IViewable subject, ViewOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var frozen = Frozen(subject);
        return new((outer, share) => Presenter.Present(frozen, outer.Over(options), share));
    }

    /// <summary>Two things side by side, such as the traces of two methods. On a narrow page, one goes under the other.</summary>
    public static View Beside(this IViewable left, IViewable right)
    {
        IViewable[] sides = [Frozen(left), Frozen(right)];
        return new((options, share) => [new Columns(true, [.. sides.Select(side => Presenter.Present(side, options, share / 2))])]);
    }

    /// <summary>A piece of HTML that carries its own styles and scripts. A trace becomes a player.</summary>
    public static string ToHtml(this IViewable subject) => Page.Fragment(BlocksOf(subject), isCard: subject is not (CheckResult or View { IsPlain: true }));

    /// <summary>Plain text, with tables for pictures.</summary>
    public static string ToText(this IViewable subject) => Block.Text(BlocksOf(subject)).Trim('\n');

    /// <summary>The picture with its legend as an SVG file, dark on white. A trace gives its last step.</summary>
    /// <exception cref="InvalidOperationException">The subject has no picture.</exception>
    public static string ToSvg(this IViewable subject)
    {
        var pictures = BlocksOf(subject).SelectMany(block => block.Pictures()).ToList();
        var (canvas, left) = (new Canvas(), 0.0);
        foreach (var picture in pictures.Count > 0 ? pictures : throw Lacks(subject, "picture to make an SVG of"))
        {
            canvas.Paste(picture, new(left, 0));
            left += picture.Bounds.Width;
        }

        return canvas.Finish(new(0, 0, left, pictures.Max(picture => picture.Bounds.Height)), string.Join("; ", pictures.Select(picture => picture.Description))).ToFile();
    }

    /// <summary>The tableau, or a network's nodes and arcs, as LaTeX tables that need no package. A trace gives its last step.</summary>
    /// <exception cref="InvalidOperationException">The subject has no table.</exception>
    public static string ToLatex(this IViewable subject) =>
        string.Join('\n', BlocksOf(subject).SelectMany(block => block.Tables()).Select(Latex.Of)) is [_, ..] latex ? latex : throw Lacks(subject, "table to make LaTeX of");

    /// <summary>Saves one HTML file that works offline. If the write fails, an older file stays whole.</summary>
    public static void SaveHtml(this IViewable subject, string path) => Save(path, Page.Whole(BlocksOf(subject)));

    /// <summary>Saves <see cref="ToSvg"/>. If the write fails, an older file stays whole.</summary>
    public static void SaveSvg(this IViewable subject, string path) => Save(path, subject.ToSvg());

    /// <summary>Saves <see cref="ToLatex"/>. If the write fails, an older file stays whole.</summary>
    public static void SaveLatex(this IViewable subject, string path) => Save(path, subject.ToLatex());

    private static Block[] BlocksOf(IViewable subject) => Presenter.Present(Frozen(subject), new(), 1);

    private static IViewable Frozen(IViewable subject)
    {
        ArgumentNullException.ThrowIfNull(subject);
        return subject is Problem problem ? problem.Snapshot() : subject;
    }

    private static InvalidOperationException Lacks(IViewable subject, string what) => new($"This {subject.GetType().Name} has no {what}. Use ToHtml or SaveHtml.");

    private static void Save(string path, string text)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var file = new FileInfo(path);
        var target = (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName) ?? file.FullName;
        var draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllText(draft, text);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw error is DirectoryNotFoundException
                ? new DirectoryNotFoundException($"Could not save \"{path}\": its folder does not exist.", error)
                : new IOException($"Could not save \"{path}\": {error.Message.Replace(draft, target, StringComparison.Ordinal)}", error);
        }
    }
}
