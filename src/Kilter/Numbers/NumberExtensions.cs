namespace Kilter;

/// <summary>LINQ's sums and means, for <see cref="Number"/>.</summary>
public static class NumberExtensions
{
    /// <summary>The exact sum.</summary>
    public static Number Sum(this IEnumerable<Number> values) => values.Aggregate(Number.Zero, (sum, value) => sum + value);

    /// <summary>The exact sum of one number from each item.</summary>
    public static Number Sum<T>(this IEnumerable<T> items, Func<T, Number> selector) => items.Select(selector).Sum();

    /// <summary>The mean, rounded as a division is.</summary>
    /// <exception cref="InvalidOperationException">There are no values.</exception>
    public static Number Average(this IEnumerable<Number> values) =>
        values.ToList() is [_, ..] all ? all.Sum() / all.Count : throw new InvalidOperationException("There are no numbers to average.");

    /// <summary>The mean of one number from each item.</summary>
    /// <exception cref="InvalidOperationException">There are no items.</exception>
    public static Number Average<T>(this IEnumerable<T> items, Func<T, Number> selector) => items.Select(selector).Average();
}
