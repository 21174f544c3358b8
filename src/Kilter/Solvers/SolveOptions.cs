namespace Kilter;

/// <summary>How <see cref="Problem.Solve"/> should run.</summary>
public sealed record SolveOptions : RunOptions
{
    internal static SolveOptions Default { get; } = new();

    /// <summary>The solver to use; by default, the one that suits the problem's shape.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>The most cores to use; by default, all. The result is the same for any number.</summary>
    public int MaxThreads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(MaxThreads), value, "A solver needs at least one thread.");
    } = int.MaxValue;

    /// <summary>The solution of a similar problem, to start from. It affects the time taken, never the optimal cost.</summary>
    public Solution? Start { get; init; }
}

/// <summary>The fast solvers.</summary>
public enum Algorithm
{
    /// <summary>Chosen by the problem's shape.</summary>
    Automatic,

    /// <summary>The primal network simplex, in exact arithmetic. It takes any problem.</summary>
    NetworkSimplex,
}
