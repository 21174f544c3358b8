using System.Diagnostics;

namespace Kilter.Running;

/// <summary>Keeps one run to its options: cancellation, the time limit and progress reports.</summary>
internal sealed class Watch(string method, RunOptions options)
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly (CancellationToken Interrupt, IProgress<SolveProgress>? Progress) _host = Host?.Invoke() ?? default;
    private long _nextReport = Environment.TickCount64 + options.MillisecondsBetweenReports;

    /// <summary>Set by a notebook host. Each run calls it once, for the running cell's interrupt token and progress display.</summary>
    public static Func<(CancellationToken Interrupt, IProgress<SolveProgress>? Progress)>? Host { get; set; }

    public string Method { get; private set; } = method;

    public bool IsReportDue => (options.Progress ?? _host.Progress) is not null && Environment.TickCount64 >= _nextReport;

    /// <summary>Whether the time limit has passed. Throws if the run was cancelled.</summary>
    public bool IsOutOfTime
    {
        get
        {
            ThrowIfCancelled();
            return options.TimeLimit is { } limit && Stopwatch.GetElapsedTime(_started) >= limit;
        }
    }

    /// <summary>Names the solver that works from now on.</summary>
    public Watch For(string solver)
    {
        Method = solver;
        return this;
    }

    public void ThrowIfCancelled()
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        _host.Interrupt.ThrowIfCancellationRequested();
    }

    public void Report(long iterations, Number? cost = null, Number? bound = null)
    {
        (options.Progress ?? _host.Progress)?.Report(new(Method, Stopwatch.GetElapsedTime(_started), iterations, cost, bound));
        _nextReport = Environment.TickCount64 + options.MillisecondsBetweenReports;
    }

    /// <summary>Reports if it is time to, and says whether to stop.</summary>
    public bool ShouldStop(long iterations)
    {
        if (IsReportDue)
        {
            Report(iterations);
        }

        return IsOutOfTime;
    }
}
