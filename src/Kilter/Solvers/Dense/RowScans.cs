using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Kilter.Solvers.Vectors;

namespace Kilter.Solvers.Dense;

/// <summary>
/// The vector loops over one row of costs. Each works on sign × cost − price, for as many columns as there are prices.
/// Prices are padded with NaN to a multiple of <see cref="Block"/>, and a NaN price or cost takes its column out, so no
/// loop has a tail. Every width gives the same results, ties included.
/// </summary>
internal abstract class RowScans
{
    public const int Block = 16;

    private protected const int Buckets = 2 * Block;

    public static RowScans Widest { get; } = Vector512.IsHardwareAccelerated ? new RowScans<WideLanes>() : new RowScans<PortableLanes>();

    /// <summary>Where offset + sign × cost − price is below a column's distance, lowers that and notes the row. Returns the least distance.</summary>
    public abstract double Relax(ref double costs, double sign, double offset, double[] prices, double[] distances, double[] rows, int row);

    /// <summary>Lists the columns that <see cref="Relax"/> would lower to below a limit.</summary>
    public abstract int Improvable(ref double costs, double sign, double offset, double[] prices, double[] distances, double limit, int[] found);

    /// <summary>The first column at the least distance that has no row, or else the first at all.</summary>
    public abstract int Nearest(double[] distances, double least, int[] rowOfColumn);

    /// <summary>The first cheapest column, or −1, with the two least values.</summary>
    public abstract (int Column, double Least, double Second) TwoCheapest(ref double costs, double sign, double[] prices);

    /// <summary>
    /// Lists about <paramref name="wanted"/> of the cheapest columns below a limit, and no more than fit. No other is cheaper
    /// than <paramref name="rest"/>. Among equals the search begins at a place that depends on the row, to spread the picks.
    /// </summary>
    public abstract int Cheapest(ref double costs, double sign, double[] prices, int row, int wanted, double limit, Span<int> found, out double rest);
}

internal sealed class RowScans<T> : RowScans
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Relax(ref double costs, double sign, double offset, double[] prices, double[] distances, double[] rows, int row)
    {
        var (signs, offsets, from, least) = (T.All(sign), T.All(offset), T.All(row), T.All(double.PositiveInfinity));
        for (var column = 0; column < prices.Length; column += T.Count)
        {
            var through = (T.Load(ref costs, column) * signs) - T.Load(ref prices.At(0), column) + offsets;
            var known = T.Load(ref distances.At(0), column);
            T.IfBelow(through, known, from, T.Load(ref rows.At(0), column)).Store(ref rows.At(0), column);
            known = T.IfBelow(through, known, through, known);
            known.Store(ref distances.At(0), column);
            least = T.Min(least, known);
        }

        return least.Smallest();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Improvable(ref double costs, double sign, double offset, double[] prices, double[] distances, double limit, int[] found)
    {
        var (signs, offsets, limits, count) = (T.All(sign), T.All(offset), T.All(limit), 0);
        for (var column = 0; column < prices.Length; column += T.Count)
        {
            var through = (T.Load(ref costs, column) * signs) - T.Load(ref prices.At(0), column) + offsets;
            for (var bits = T.Below(through, T.Min(limits, T.Load(ref distances.At(0), column))); bits != 0; bits &= bits - 1)
            {
                found.At(count++) = column + BitOperations.TrailingZeroCount(bits);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Nearest(double[] distances, double least, int[] rowOfColumn)
    {
        var (above, first) = (T.All(Math.BitIncrement(least)), -1);
        for (var column = 0; column < distances.Length; column += T.Count)
        {
            for (var bits = T.Below(T.Load(ref distances.At(0), column), above); bits != 0; bits &= bits - 1)
            {
                var tied = column + BitOperations.TrailingZeroCount(bits);
                if (rowOfColumn.At(tied) < 0)
                {
                    return tied;
                }

                first = first < 0 ? tied : first;
            }
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (int Column, double Least, double Second) TwoCheapest(ref double costs, double sign, double[] prices)
    {
        var (signs, none, stride) = (T.All(sign), T.All(double.PositiveInfinity), T.All(T.Count));
        var (least, second, best, columns) = (none, none, T.All(-1), T.Indices);
        for (var column = 0; column < prices.Length; column += T.Count, columns += stride)
        {
            var reduced = (T.Load(ref costs, column) * signs) - T.Load(ref prices.At(0), column);
            reduced = T.IfBelow(reduced, none, reduced, none);
            (best, second, least) = (T.IfBelow(reduced, least, columns, best), T.Min(second, T.Max(least, reduced)), T.Min(least, reduced));
        }

        var lowest = least.Smallest();
        var ties = T.IfBelow(T.All(lowest), least, none, best);
        var first = ties.Smallest();
        return ((int)first, lowest, T.IfBelow(T.All(first), ties, least, second).Smallest());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Cheapest(ref double costs, double sign, double[] prices, int row, int wanted, double limit, Span<int> found, out double rest)
    {
        // Columns fall into buckets by their number. At least k columns are as cheap as the k-th cheapest bucket, and seldom many more.
        Span<double> minima = stackalloc double[Buckets];
        minima.Fill(double.PositiveInfinity);
        var (signs, least) = (T.All(sign), T.All(double.PositiveInfinity));
        for (var column = 0; column < prices.Length; column += T.Count)
        {
            var reduced = (T.Load(ref costs, column) * signs) - T.Load(ref prices.At(0), column);
            var known = T.Load(ref minima[0], column & (Buckets - 1));
            known = T.IfBelow(reduced, known, reduced, known);
            known.Store(ref minima[0], column & (Buckets - 1));
            least = T.Min(least, known);
        }

        rest = limit;
        if (least.Smallest() >= limit)
        {
            return 0;
        }

        var start = (int)((uint)row * 2654435761UL % (uint)(prices.Length / Block)) * Block;
        for (rest = Math.Min(limit, Ranked(minima, wanted)); ; rest = (Unsafe.Add(ref costs, found[found.Length / 2]) * sign) - prices[found[found.Length / 2]])
        {
            if (Collect(ref costs, sign, prices, start, rest, rest < limit ? (wanted + 1) / 2 : 0, found) is >= 0 and var count)
            {
                return count;
            }

            // Too many, as on periodic data: go on with the middle one as the threshold.
            var values = minima[..Math.Min(Buckets, found.Length)];
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = (Unsafe.Add(ref costs, found[index]) * sign) - prices[found[index]];
            }

            values.Sort(found[..values.Length]);
        }
    }

    // The largest value that has fewer than k below it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Ranked(Span<double> values, int k)
    {
        var ranked = double.NegativeInfinity;
        foreach (var value in values)
        {
            var (all, below) = (T.All(value), 0U);
            for (var lane = 0; lane < Buckets; lane += T.Count)
            {
                below |= T.Below(T.Load(ref values[0], lane), all) << lane;
            }

            ranked = double.MaxNative(ranked, BitOperations.PopCount(below) < k ? value : double.NegativeInfinity);
        }

        return ranked;
    }

    // All the columns below a threshold, and a few at it; −1 if they do not fit.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Collect(ref double costs, double sign, double[] prices, int start, double threshold, int ties, Span<int> found)
    {
        var (signs, above, count) = (T.All(sign), T.All(ties > 0 ? Math.BitIncrement(threshold) : threshold), 0);
        for (var (column, left) = (start, prices.Length); left > 0; left -= Block, column = column + Block == prices.Length ? 0 : column + Block)
        {
            var bits = 0U;
            for (var lane = 0; lane < Block; lane += T.Count)
            {
                bits |= T.Below((T.Load(ref costs, column + lane) * signs) - T.Load(ref prices.At(0), column + lane), above) << lane;
            }

            for (; bits != 0; bits &= bits - 1)
            {
                var hit = column + BitOperations.TrailingZeroCount(bits);
                if ((Unsafe.Add(ref costs, hit) * sign) - prices.At(hit) == threshold && --ties < 0)
                {
                    above = T.All(threshold);
                }
                else if (count == found.Length)
                {
                    return -1;
                }
                else
                {
                    found[count++] = hit;
                }
            }
        }

        return count;
    }
}
