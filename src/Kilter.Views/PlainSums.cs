namespace Kilter;

/// <summary>Inside namespace Kilter, the sum of Numbers would otherwise hide LINQ's sums of pixels and counts.</summary>
internal static class PlainSums
{
    public static double Sum<T>(this IEnumerable<T> items, Func<T, double> selector) => Enumerable.Sum(items, selector);

    public static int Sum<T>(this IEnumerable<T> items, Func<T, int> selector) => Enumerable.Sum(items, selector);
}
