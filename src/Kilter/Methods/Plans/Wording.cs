namespace Kilter.Methods.Plans;

/// <summary>Keeps the lists in a step's sentence short, however large the problem.</summary>
internal static class Wording
{
    private const int MostInChain = 12;

    public static string Chain(IReadOnlyList<string> items, string separator) =>
        string.Join(separator, items.Count <= MostInChain ? items : [.. items.Take(MostInChain - 3), "…", .. items.TakeLast(2)]);

    /// <summary>A sum written out, such as "3 − 1 + 2".</summary>
    public static string Sum(IEnumerable<Number> terms) =>
        Chain([.. terms.Select((term, index) => index == 0 ? Signed(term) : $"{(term.Sign < 0 ? '−' : '+')} {Number.Abs(term)}")], " ");

    /// <summary>A subtraction written out, such as "3 − 0 − (−2)".</summary>
    public static string Difference(Number first, params IEnumerable<Number> others) =>
        string.Join(" − ", others.Select(other => other.Sign < 0 ? $"({Signed(other)})" : Signed(other)).Prepend(Signed(first)));

    /// <summary>A number with a true minus sign.</summary>
    public static string Signed(Number number) => number.Sign < 0 ? $"−{-number}" : number.ToString();

    public static string Entries(int count) => count == 1 ? "1 entry" : $"{count} entries";
}
