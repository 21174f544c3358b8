using Kilter.Drawing;

namespace Kilter.Documents;

/// <summary>One part of a view. A view is a list of these, and each form of output is made from that list.</summary>
internal abstract record Block
{
    /// <summary>The style sheets and scripts that its HTML needs.</summary>
    public virtual IEnumerable<string> AssetNames => [];

    public abstract string ToHtml();

    public abstract string ToText();

    /// <summary>What it gives to an SVG file.</summary>
    public virtual IEnumerable<Picture> Pictures() => [];

    /// <summary>What it gives to a LaTeX file.</summary>
    public virtual IEnumerable<Table> Tables() => [];

    public static string Html(IEnumerable<Block> blocks) => string.Concat(blocks.Select(block => block.ToHtml()));

    public static string Text(IEnumerable<Block> blocks) => string.Join('\n', blocks.Select(block => block.ToText()).Where(text => text.Length > 0));
}

/// <summary>A sentence or two, perhaps opening with a few words in bold.</summary>
internal sealed record Paragraph(string Words, string Style = "", string Lead = "", string LeadStyle = "") : Block
{
    public static Paragraph Title(string lead, string words = "", string leadStyle = "") => new(words, "k-title", lead, leadStyle);

    public static Paragraph Note(string words) => new(words, "k-note");

    public override string ToHtml() =>
        $"<p class=\"{Style}\">{(Lead.Length > 0 ? $"<b class=\"{LeadStyle}\">{Markup.Escape(Lead)}</b> " : "")}{Markup.Escape(Words)}</p>";

    public override string ToText() => Markup.Printable($"{Lead} {Words}".Trim());
}

/// <summary>More for whoever wants it, folded away unless it has no summary. It stays out of the plain forms.</summary>
internal sealed record Folded(string Summary, params Block[] Blocks) : Block
{
    public override IEnumerable<string> AssetNames => Blocks.SelectMany(block => block.AssetNames);

    public override string ToHtml() => Summary.Length == 0 ? Html(Blocks) : $"<details><summary>{Markup.Escape(Summary)}</summary>{Html(Blocks)}</details>";

    public override string ToText() => "";
}

/// <summary>Columns of blocks, side by side where the page is wide enough.</summary>
internal sealed record Columns(bool AreEven, params Block[][] Parts) : Block
{
    public override IEnumerable<string> AssetNames => Blocks.SelectMany(block => block.AssetNames);

    private IEnumerable<Block> Blocks => Parts.SelectMany(part => part);

    public override string ToHtml() =>
        $"<div class=\"k-row\">{string.Concat(Parts.Select(part => $"<div class=\"{(AreEven ? "k-half" : "")}\">{Html(part)}</div>"))}</div>";

    public override string ToText() => string.Join("\n\n", Parts.Select(Text).Where(text => text.Length > 0));

    public override IEnumerable<Picture> Pictures() => Blocks.SelectMany(block => block.Pictures());

    public override IEnumerable<Table> Tables() => Blocks.SelectMany(block => block.Tables());
}
