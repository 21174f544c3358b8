using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kilter.Notebooks.Tests;

public sealed class ManualTests
{
    private static readonly string Root = Prerequisites.RepositoryRoot;

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Root, "README.md")
            .Concat(Directory.GetFiles(Path.Combine(Root, "docs"), "*.md"))
            .Append(Path.Combine(Root, "src", "PackageReadme.md"))
            .Select(page => Path.GetRelativePath(Root, page)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Every_csharp_block_compiles_and_runs(string page)
    {
        using var folder = new ScratchFolder();
        CopyNotebookData(folder);
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = folder.Root;
        try
        {
            using var kernel = await TestKernel.StartAsync();
            foreach (var block in Parse(page).Descendants<FencedCodeBlock>().Where(block => block.Info == "csharp"))
            {
                var lines = block.Lines.ToString().Split('\n').Where(line => line is not ['#', 'r' or 'i', ' ', ..]);
                var error = await kernel.ErrorOfAsync(string.Join('\n', lines));
                Assert.True(error is null, $"{page}, the block at line {block.Line + 1}: {error}");
            }
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_leads_to_a_file(string page)
    {
        var folder = Path.GetDirectoryName(Path.Combine(Root, page))!;
        var targets = Parse(page).Descendants<LinkInline>().Select(link => link.Url!.Split('#')[0]).Where(url => !url.Contains(':'));
        Assert.All(targets, target => Assert.True(Path.Exists(Path.Combine(folder, target)), $"{page} links to {target}."));
    }

    private static MarkdownDocument Parse(string page) => Markdown.Parse(File.ReadAllText(Path.Combine(Root, page)));

    // Pages may write data/x.csv, as a notebook would, or just x.csv.
    private static void CopyNotebookData(ScratchFolder folder)
    {
        var data = new DirectoryInfo(Path.Combine(Root, "notebooks", "data"));
        foreach (var file in data.Exists ? data.GetFiles() : [])
        {
            var bytes = File.ReadAllBytes(file.FullName);
            foreach (var place in new[] { ".", "data", "notebooks/data" })
            {
                folder.Write(Path.Combine(place, file.Name), bytes);
            }
        }
    }
}
