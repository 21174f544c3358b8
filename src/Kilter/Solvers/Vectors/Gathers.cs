using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Kilter.Solvers.Vectors;

internal static class Gathers
{
    /// <summary>A vector of values[first[i]] − values[second[i]], for int or long values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Vector<T> Differences<T>(ref T values, ref int first, ref int second)
        where T : struct, IBinaryInteger<T>
    {
        if (Avx2.IsSupported && Vector<byte>.Count == Vector256<byte>.Count)
        {
            fixed (byte* start = &Unsafe.As<T, byte>(ref values))
            {
                return typeof(T) == typeof(int)
                    ? (Avx2.GatherVector256((int*)start, Vector256.LoadUnsafe(ref first), 4) - Avx2.GatherVector256((int*)start, Vector256.LoadUnsafe(ref second), 4)).As<int, T>().AsVector()
                    : (Avx2.GatherVector256((long*)start, Vector128.LoadUnsafe(ref first), 8) - Avx2.GatherVector256((long*)start, Vector128.LoadUnsafe(ref second), 8)).As<long, T>().AsVector();
            }
        }

        // Arm has no gather, so its two or four lanes are loaded one by one.
        var differences = Vector<T>.Zero.WithElement(0, Difference(ref values, ref first, ref second, 0)).WithElement(1, Difference(ref values, ref first, ref second, 1));
        if (Vector<T>.Count >= 4)
        {
            differences = differences.WithElement(2, Difference(ref values, ref first, ref second, 2)).WithElement(3, Difference(ref values, ref first, ref second, 3));
        }

        for (var lane = 4; lane < Vector<T>.Count; lane++)
        {
            differences = differences.WithElement(lane, Difference(ref values, ref first, ref second, lane));
        }

        return differences;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Difference<T>(ref T values, ref int first, ref int second, int lane)
        where T : struct, IBinaryInteger<T> =>
        Unsafe.Add(ref values, (nuint)(uint)Unsafe.Add(ref first, lane)) - Unsafe.Add(ref values, (nuint)(uint)Unsafe.Add(ref second, lane));
}
