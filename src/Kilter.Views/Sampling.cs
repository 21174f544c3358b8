namespace Kilter;

internal static class Sampling
{
    /// <summary>At most <paramref name="most"/> indexes below <paramref name="count"/>, evenly spaced, with the first and the last.</summary>
    public static IEnumerable<int> Evenly(int count, int most) =>
        count <= most ? Enumerable.Range(0, count) : Enumerable.Range(0, most).Select(index => (int)((long)index * (count - 1) / (most - 1)));
}
