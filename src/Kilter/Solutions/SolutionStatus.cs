namespace Kilter;

/// <summary>How a run ended.</summary>
public enum SolutionStatus
{
    /// <summary>The plan is the best, and its prices prove it.</summary>
    Optimal,

    /// <summary>There is no plan, and <see cref="Solution.Cut"/> proves it.</summary>
    Infeasible,

    /// <summary>Any plan can be improved, and <see cref="Solution.Cycle"/> proves it.</summary>
    Unbounded,

    /// <summary>The run was stopped early. Its plan is feasible, but not shown to be the best.</summary>
    Feasible,

    /// <summary>The run was stopped before it had a feasible plan.</summary>
    Stopped,
}
