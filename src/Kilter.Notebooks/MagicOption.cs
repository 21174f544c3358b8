namespace Kilter.Notebooks;

/// <summary>A property of <see cref="LoadOptions"/> as a magic command spells it. Applying a value that it does not take gives null.</summary>
internal sealed record MagicOption(string Name, string Property, string Expected, Func<LoadOptions, string, LoadOptions?> Apply)
{
    public static IReadOnlyList<MagicOption> All { get; } =
    [
        Choice("--decimal-mark", nameof(LoadOptions.DecimalMark), (options, mark) => options with { DecimalMark = mark }, ("point", '.'), ("comma", ',')),
        Choice("--separator", nameof(LoadOptions.Separator), (options, mark) => options with { Separator = mark }, ("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("space", ' '), ("bar", '|')),
        Choice("--empty-cells", nameof(LoadOptions.EmptyIsForbidden), (options, value) => options with { EmptyIsForbidden = value }, ("forbidden", true), ("error", false)),
        Choice("--row-names", nameof(LoadOptions.HasRowNames), (options, value) => options with { HasRowNames = value }, ("yes", true), ("no", false)),
        Choice("--column-names", nameof(LoadOptions.HasColumnNames), (options, value) => options with { HasColumnNames = value }, ("yes", true), ("no", false)),
        Choice("--format", nameof(LoadOptions.Format), (options, format) => options with { Format = format }, ("table", FileFormat.Table), ("dense", FileFormat.OrLibraryDense), ("sparse", FileFormat.OrLibrarySparse)),
        new("--cost-range", nameof(LoadOptions.CostRange), "cells", (options, cells) => options with { CostRange = cells }),
        new("--supply-range", nameof(LoadOptions.SupplyRange), "cells", (options, cells) => options with { SupplyRange = cells }),
        new("--demand-range", nameof(LoadOptions.DemandRange), "cells", (options, cells) => options with { DemandRange = cells }),
        new("--range", nameof(LoadOptions.Range), "cells", (options, cells) => options with { Range = cells }),
        new("--from-column", nameof(LoadOptions.FromColumn), "a heading", (options, heading) => options with { FromColumn = heading }),
        new("--to-column", nameof(LoadOptions.ToColumn), "a heading", (options, heading) => options with { ToColumn = heading }),
        new("--cost-column", nameof(LoadOptions.CostColumn), "a heading", (options, heading) => options with { CostColumn = heading }),
        new("--capacity-column", nameof(LoadOptions.CapacityColumn), "a heading", (options, heading) => options with { CapacityColumn = heading }),
        new("--lower-column", nameof(LoadOptions.LowerColumn), "a heading", (options, heading) => options with { LowerColumn = heading }),
        new("--node-column", nameof(LoadOptions.NodeColumn), "a heading", (options, heading) => options with { NodeColumn = heading }),
        new("--supply-column", nameof(LoadOptions.SupplyColumn), "a heading", (options, heading) => options with { SupplyColumn = heading }),
        new("--demand-column", nameof(LoadOptions.DemandColumn), "a heading", (options, heading) => options with { DemandColumn = heading }),
        new("--ignored-columns", nameof(LoadOptions.IgnoredColumns), "headings, with commas between", (options, headings) => options with { IgnoredColumns = headings.Split(',') }),
    ];

    public static LoadOptions Read(IDictionary<string, string> given) => All.Aggregate(new LoadOptions(), (options, option) =>
        given.TryGetValue(option.Name, out var value) ? option.Apply(options, value.Trim('"')) ?? throw new FormatException($"{option.Name} must be {option.Expected}.") : options);

    /// <summary>Turns the reader's advice into the words of the magic. Quotations from the user's text are left alone.</summary>
    public static string Reword(string message) => string.Join('"', message.Split('"').Select((part, index) => index % 2 == 1 ? part : RewordAdvice(part)));

    private static string RewordAdvice(string advice) => All.Aggregate(advice, (text, option) => text.Replace(option.Property, option.Name, StringComparison.Ordinal))
        .Replace("'.' or ','", "point or comma", StringComparison.Ordinal)
        .Replace("' ' or ','", "space or comma", StringComparison.Ordinal)
        .Replace("true or false", "yes or no", StringComparison.Ordinal)
        .Replace("OrLibraryDense or OrLibrarySparse", "dense or sparse", StringComparison.Ordinal)
        .Replace("set --empty-cells", "add --empty-cells forbidden", StringComparison.Ordinal)
        .Replace("Load.Assignment", "#!assignment", StringComparison.Ordinal)
        .Replace("Load.Transportation", "#!transportation", StringComparison.Ordinal)
        .Replace("Load.Network", "#!network", StringComparison.Ordinal);

    private static MagicOption Choice<T>(string name, string property, Func<LoadOptions, T, LoadOptions> apply, params (string Word, T Value)[] choices) => new(
        name,
        property,
        string.Join(" or ", choices.Select(choice => choice.Word)),
        (options, word) => choices.Where(choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase)).Select(choice => apply(options, choice.Value)).FirstOrDefault());
}
