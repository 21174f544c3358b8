using System.Diagnostics;

namespace Kilter.Benchmarks;

/// <summary>The first solve in a new process: its time, which includes compiling the solver, and its memory.</summary>
internal static class FirstCall
{
    public const string ChildFlag = "--first-call-of";

    public static void Run(IEnumerable<Instance> instances)
    {
        var report = new Report("The first call in a new process", "Instance", "First, ms", "Warm, ms", "300 + 1.5 × warm", "Peak, MB", "Peak by size");
        foreach (var instance in instances)
        {
            var figures = Processes.FiguresFromChild(Environment.ProcessorCount, ChildFlag, instance.File);
            var (first, warm, bytes, each) = (figures[0], figures[1], figures[2], figures[2] / figures[3]);
            report.Row(
                instance.Name, Timing.Milliseconds(first), Timing.Milliseconds(warm), Timing.Milliseconds(0.3 + (1.5 * warm)), $"{bytes / 1e6:F1}",
                instance.Kind == Kind.Network ? $"{each:F0} B an arc" : $"{each / sizeof(double):F2} × matrix");
        }
    }

    /// <summary>
    /// Prints the first and the warm time, the peak bytes, and the arcs or cells. The peak is what the problem holds, beyond the
    /// user's own matrix, plus every byte that the solve allocates. Kilter uses no native memory, so the true peak is no higher.
    /// </summary>
    public static void MeasureHere(Instance instance)
    {
        var empty = GC.GetTotalMemory(forceFullCollection: true);
        var make = instance.Read();
        var held = instance.Kind == Kind.Network ? GC.GetTotalMemory(forceFullCollection: true) - empty : 0;
        var (allocated, start) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.GetTimestamp());
        Timing.CostOf(make().Solve());
        var (first, peak) = (Stopwatch.GetElapsedTime(start).TotalSeconds, held + GC.GetTotalAllocatedBytes(precise: true) - allocated);
        var warm = Timing.Of("Kilter", first > 5 ? 1 : 3, () => Timing.CostOf(make().Solve()));
        Console.WriteLine($"{first}\n{warm.Seconds}\n{peak}\n{make().RouteCount}");
    }
}
