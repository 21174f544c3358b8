namespace Kilter.Solvers.Dense;

/// <summary>Decides whether an answer worked out in doubles can be handed over.</summary>
internal static class Accuracy
{
    /// <summary>The relative spacing of doubles.</summary>
    public const double Epsilon = 1.0 / (1L << 52);

    // A little under what the checker allows each reduced cost, relative to the plan's mean unit cost.
    private const double Allowed = 4e-10;

    /// <summary>True if a bound on the error shows it small enough, or failing that, if the checker passes the solution.</summary>
    /// <param name="solution">The answer.</param>
    /// <param name="largestPrice">The largest magnitude among the prices, on the cells' scale.</param>
    /// <param name="error">A bound on the error of any reduced cost.</param>
    /// <param name="meanCost">The plan's mean magnitude of unit cost.</param>
    public static bool IsEnough(Solution solution, double largestPrice, double error, double meanCost) =>
        (solution.Problem.HasRoundedCosts ? error <= Allowed * meanCost : largestPrice < Number.LargestExactDouble / 8) || solution.Verify().IsValid;
}
