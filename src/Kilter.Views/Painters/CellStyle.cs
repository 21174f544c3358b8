using Kilter.Drawing;
using static Kilter.Drawing.Markup;

namespace Kilter.Painters;

/// <summary>How the cells of one part of a table are set out, and the look of each mark on them.</summary>
/// <param name="CostInCorner">The textbook tableau: the value small in a corner, and the amount in the middle.</param>
/// <param name="HasFootnotes">Whether some cell has a label as well as a number, which then goes under it.</param>
/// <param name="HasBadges">Whether some cell has a mark that needs a corner.</param>
internal sealed record CellStyle(bool CostInCorner = false, bool HasFootnotes = false, bool HasBadges = false)
{
    private const Marks Badges = Marks.Plus | Marks.Minus | Marks.Starred | Marks.Violated | Marks.Tight | Marks.Circled;

    private static readonly System.Collections.Concurrent.ConcurrentDictionary<Marks, Picture> Samples = new();

    public double Height => (CostInCorner ? 49 : HasBadges ? 36 : 26) + (HasFootnotes ? 11 : 0);

    public static CellStyle For(IReadOnlyCollection<Entry> entries) => new(
        entries.Any(entry => entry is { Value: not null, Amount: not null }),
        entries.Any(entry => !string.IsNullOrEmpty(entry.Label) && (entry.Value ?? entry.Amount) is not null),
        entries.Any(entry => (entry.Marks & Badges & ~Marks.Violated) != 0));

    /// <summary>What lies under the rules of the table.</summary>
    public static void Ground(Canvas canvas, Box cell, Marks marks)
    {
        if (marks.HasFlag(Marks.Path) || marks.HasFlag(Marks.Labelled))
        {
            canvas.Rectangle(cell, marks.HasFlag(Marks.Labelled) ? "k-shaded" : "k-halo k-faint");
        }

        if (marks.HasFlag(Marks.Path) && (marks & (Marks.Plus | Marks.Minus)) == 0)
        {
            canvas.Rectangle(cell.Grown(-1.5), "k-open k-trail", 7);
        }

        if (marks.HasFlag(Marks.Labelled))
        {
            canvas.Path($"M{new Vec(cell.Left, cell.Bottom)}v-7l7 7Z", "k-blue");
        }
    }

    public static Picture Sample(Marks mark) => Samples.GetOrAdd(mark, DrawSample);

    private static Picture DrawSample(Marks mark)
    {
        var (canvas, cell) = (new Canvas(), new Box(1, 1, 25, 21));
        if (mark is Marks.Circled)
        {
            canvas.Dot(cell.Centre, 8, "k-open k-ring");
        }
        else if (mark is Marks.Plus or Marks.Minus)
        {
            Sign(canvas, cell.Centre, mark);
        }
        else if ((mark & Badges) != 0)
        {
            return NetworkMarks.Sample(mark, onNode: true);
        }
        else
        {
            Ground(canvas, cell, mark);
            canvas.Rectangle(cell, mark is Marks.Focus ? "k-open k-heavy" : "k-open k-grid");
            Blocking(canvas, cell, mark);
            if (mark is Marks.Covered)
            {
                canvas.Line("k-strike", new(0, 11), new(26, 11));
            }
        }

        return canvas.Finish((mark & Badges) != 0 ? new(4, 0, 22, 22) : new(0, 0, 26, 22), "");
    }

    public double Width(Entry entry) => Math.Max(
        Math.Max(CostInCorner ? 56 : HasBadges ? 46 : 36, Middle(entry).Size.X + (HasBadges || entry.Marks.HasFlag(Marks.Violated) ? 30 : 14)),
        Math.Max(Corner(entry).Size.X + 26, Footnote(entry).Size.X + 26));

    public Vec Centre(Box cell) => cell.Centre + new Vec(0, (CostInCorner ? 7 : 0) - (HasFootnotes ? 5 : 0));

    /// <summary>What a line through the middle of a cell must keep out of.</summary>
    public Box TextIn(Box cell, Entry entry)
    {
        var size = Middle(entry).Size;
        var box = Box.Around(Centre(cell), entry.Marks.HasFlag(Marks.Circled) ? new(Math.Max(26, size.X + 14), 26) : size.X > 0 ? size + new Vec(9, 3) : default);
        return Footnote(entry).IsEmpty ? box : box with { Bottom = cell.Bottom - 1 };
    }

    public void Draw(Canvas canvas, Box cell, Entry entry, bool isChanged, bool hasSameAmount = false)
    {
        if (hasSameAmount && Corner(entry) is { IsEmpty: false } corner)
        {
            isChanged = false;
            Painter.Highlight(canvas, Box.Around(new(cell.Left + 6 + (corner.Size.X / 2), cell.Top + 11), new(corner.Size.X + 4, 14)));
        }

        var (middle, marks) = (isChanged && Middle(entry).IsEmpty ? Label.Of("0", 12, "k-muted") : Middle(entry), entry.Marks);
        var centre = Centre(cell);
        canvas.Rectangle(cell.Grown(-1), "k-target");
        if (isChanged)
        {
            Painter.Highlight(canvas, Box.Around(centre, new(Math.Max(12, middle.Size.X + 4), 15)));
        }

        if (marks.HasFlag(Marks.Circled))
        {
            canvas.Pill(Box.Around(centre, new(Math.Max(24, middle.Size.X + 12), 24)), "k-open k-ring");
        }

        canvas.Text(centre, middle);
        canvas.Text(new(cell.Left + 6, cell.Top + 11), Corner(entry), "start");
        canvas.Text(new(centre.X, cell.Bottom - 9), Footnote(entry));
        Blocking(canvas, cell, marks);
        if (marks.HasFlag(Marks.Starred))
        {
            canvas.Text(new(cell.Left + 8, CostInCorner ? cell.Bottom - 10 : cell.Top + 8), Label.Of("★", 12, "k-orange"));
        }

        if ((marks & (Marks.Violated | Marks.Tight)) != 0)
        {
            canvas.Text(new(cell.Right - 7, cell.Bottom - 9), marks.HasFlag(Marks.Violated) ? Label.Of("!", 13, "k-red k-bold") : Label.Of("=", 12, "k-green k-bold"));
        }

        if ((marks & (Marks.Plus | Marks.Minus)) != 0)
        {
            Sign(canvas, new(cell.Right - 9, cell.Top + 9), marks);
        }
    }

    private static void Sign(Canvas canvas, Vec centre, Marks marks)
    {
        canvas.Dot(centre, 6.5, "k-orange");
        canvas.Path($"M{centre - new Vec(4, 0)}h8{(marks.HasFlag(Marks.Plus) ? $"M{centre - new Vec(0, 4)}v8" : "")}", "k-open k-gap", 1.8);
    }

    private static void Blocking(Canvas canvas, Box cell, Marks marks)
    {
        if (marks.HasFlag(Marks.Blocking))
        {
            canvas.Rectangle(cell.Grown(marks.HasFlag(Marks.Focus) ? -3 : -1.2), "k-open k-blocking k-dashed");
        }
    }

    private Number? MainNumber(Entry entry) => CostInCorner ? entry.Amount : entry.Value ?? entry.Amount;

    private Label Middle(Entry entry) => MainNumber(entry) is { } number
        ? Label.Of(Short(number), 14, entry.Marks.HasFlag(Marks.Violated) ? "k-red k-bold" : CostInCorner ? "k-blue k-bold" : number.IsFinite ? "" : "k-muted")
        : Label.Of(entry.Value is null ? Printable(entry.Label ?? "", 40) : "", 13);

    private Label Corner(Entry entry) => Label.Of(CostInCorner && entry.Value is { } value ? Short(value) : "", 12);

    private static Label Footnote(Entry entry) => Label.Of((entry.Value ?? entry.Amount) is null ? "" : Printable(entry.Label ?? "", 40), 11, "k-italic k-muted");
}
