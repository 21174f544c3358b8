namespace Kilter;

/// <summary>The options of <see cref="Hassin"/>.</summary>
public sealed record HassinOptions : MethodOptions
{
    /// <summary>How improving sets are found; by default, <see cref="HassinSearch.BestSet"/>.</summary>
    public HassinSearch Search
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Search), value, "There is no such search.");
    }
}

/// <summary>The ways to find an improving set in <see cref="Hassin"/>.</summary>
public enum HassinSearch
{
    /// <summary>Section 4: the tree search, which finds the set with the steepest gain and uses no flows.</summary>
    BestSet,

    /// <summary>The tree search, stopped at the first good set.</summary>
    FirstGoodSet,

    /// <summary>Section 3.1: the nodes labelled in a failed attempt to mend one arc.</summary>
    OutOfKilter,

    /// <summary>Section 3.2: one side of the tree arc whose flow is furthest outside its bounds.</summary>
    DualSimplex,

    /// <summary>Section 3.3: the nodes that surplus can still reach after a maximum flow.</summary>
    PrimalDual,
}
