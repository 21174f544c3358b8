namespace Kilter;

/// <summary>LINQ's sums, for <see cref="Number"/>.</summary>
public static class NumberExtensions
{
    /// <summary>The exact sum.</summary>
    public static Number Sum(this IEnumerable<Number> values) => values.Aggregate(Number.Zero, (sum, value) => sum + value);

    /// <summary>The exact sum of one number from each item.</summary>
    public static Number Sum<T>(this IEnumerable<T> items, Func<T, Number> selector) => items.Select(selector).Sum();
}
