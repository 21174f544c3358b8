using System.Numerics;
using System.Runtime.CompilerServices;
using Kilter.Modelling;

namespace Kilter.Solvers.Sparse;

/// <summary>
/// Makes a model's numbers whole, by one power of ten for costs and one for amounts, and bounds what a solver can meet.
/// The bounds choose the integer types, so nothing can overflow.
/// </summary>
internal sealed partial class Scaling
{
    private readonly FlowModel _model;

    public Scaling(FlowModel model)
    {
        (_model, CostScale) = (model, model.Costs.Scale);
        FlowScale = Math.Max(model.Supplies.Scale, Math.Max(model.Capacities.Scale, model.Lowers.Scale));
        LargestCost = Sizes(model.Costs).Largest.Scaled(CostScale);
        LargestFlow = (Sizes(model.Supplies).Total + Sizes(model.Capacities).Total + (3 * Sizes(model.Lowers).Total)).Scaled(FlowScale);
    }

    public int CostScale { get; }

    public int FlowScale { get; }

    public BigInteger LargestCost { get; }

    public bool HasNegativeCost => _model.Costs.IsWhole ? _model.Costs.Wholes.ContainsAnyInRange(long.MinValue, -1) : _model.Costs.Values.Any(cost => cost.Sign < 0);

    /// <summary>No arc carries more than this in any basic solution, and no finite arc has more room.</summary>
    public BigInteger LargestFlow { get; }

    public static Number ToNumber<T>(T value, int scale)
        where T : struct, IBinaryInteger<T> =>
        typeof(T) == typeof(BigInteger) ? Number.FromScaled(BigInteger.CreateTruncating(value), scale)
        : typeof(T) == typeof(Int128) ? Number.FromScaled(Int128.CreateTruncating(value), scale)
        : Number.FromScaled(long.CreateTruncating(value), scale);

    public static T ToInteger<T>(Number value, int scale)
        where T : struct, IBinaryInteger<T> =>
        value.TryScale(scale, out var scaled) ? T.CreateChecked(scaled) : T.CreateChecked(value.Scaled(scale));

    /// <summary>The largest and the total magnitude of the finite entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Number Largest, Number Total) Sizes(NumberColumn column)
    {
        if (!column.IsWhole)
        {
            var sizes = column.Values.Where(value => value.IsFinite).Select(Number.Abs);
            return (sizes.Append(0).Max(), sizes.Sum());
        }

        // The sentinel for ∞ is its own negation, and so comes to 0 here.
        var (largests, highs, lows) = (Vector<long>.Zero, Vector<long>.Zero, Vector<long>.Zero);
        Span<long> rest = stackalloc long[Vector<long>.Count];
        var wholes = column.Wholes;
        wholes[(wholes.Length / rest.Length * rest.Length)..].CopyTo(rest);
        for (var index = 0; index < wholes.Length; index += rest.Length)
        {
            var size = Vector.Abs(new Vector<long>(index + rest.Length <= wholes.Length ? wholes[index..] : rest)) & new Vector<long>(long.MaxValue);
            (largests, highs, lows) = (Vector.Max(largests, size), highs + (size >>> 32), lows + (size & new Vector<long>(uint.MaxValue)));
        }

        var (largest, high, low) = (0L, Vector.Sum(highs), Vector.Sum(lows));
        for (var lane = 0; lane < rest.Length; lane++)
        {
            largest = Math.Max(largest, largests[lane]);
        }

        return (largest, ((Number)high * (1L << 32)) + low);
    }
}

/// <summary>Reads a column as scaled integers, straight from its longs where it can.</summary>
internal readonly ref struct ScaledColumn<T>(NumberColumn column, int scale, T infinity = default)
    where T : struct, IBinaryInteger<T>
{
    private readonly ReadOnlySpan<long> _wholes = scale == 0 ? column.Wholes : [];
    private readonly bool _isBlank = column.IsBlank;

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)_wholes.Length ? (_wholes[index] == NumberColumn.Unlimited ? infinity : T.CreateTruncating(_wholes[index]))
            : _isBlank ? T.Zero
            : Convert(column, index, scale, infinity);
    }

    private static T Convert(NumberColumn column, int index, int scale, T infinity) => column[index].IsFinite ? Scaling.ToInteger<T>(column[index], scale) : infinity;
}
