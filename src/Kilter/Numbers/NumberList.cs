using System.Collections;
using System.Runtime.CompilerServices;

namespace Kilter;

/// <summary>
/// An immutable list of supplies, demands, flows or prices. Pass an array or list of any numeric type,
/// or write <c>[4, 5, 6]</c>: it converts by itself, taking a copy.
/// </summary>
[CollectionBuilder(typeof(NumberList), nameof(Create))]
public sealed class NumberList : IReadOnlyList<Number>
{
    private readonly Number[] _values;

    /// <summary>Copies the values.</summary>
    public NumberList(IEnumerable<Number> values) => _values = [.. values];

    /// <inheritdoc/>
    public int Count => _values.Length;

    /// <inheritdoc/>
    public Number this[int index] => _values[index];

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(Number[] values) => new(values);

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(int[] values) => new(values.Select(value => (Number)value));

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(long[] values) => new(values.Select(value => (Number)value));

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(double[] values) => new(values.Select(value => (Number)value));

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(float[] values) => new(values.Select(value => (Number)value));

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(decimal[] values) => new(values.Select(value => (Number)value));

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(List<Number> values) => new(values);

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(List<int> values) => values.ToArray();

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(List<long> values) => values.ToArray();

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(List<double> values) => values.ToArray();

    /// <summary>Copies the values.</summary>
    public static implicit operator NumberList(List<decimal> values) => values.ToArray();

    /// <summary>Copies the values. The compiler calls this for <c>[4, 5, 6]</c>.</summary>
    public static NumberList Create(ReadOnlySpan<Number> values) => new(values.ToArray());

    /// <inheritdoc/>
    public IEnumerator<Number> GetEnumerator() => ((IEnumerable<Number>)_values).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The values, separated by commas.</summary>
    public override string ToString() => string.Join(", ", _values);
}
