using System.Numerics;
using Kilter.Running;

namespace Kilter.Solvers.Dense;

/// <summary>Chooses the integer types for <see cref="ColumnGeneration{TCost, TFlow}"/>.</summary>
internal static class TransportationSolver
{
    public const string Name = "Column generation";

    /// <summary>Null where the network simplex must take over: the numbers are too wide, or not everything can ship.</summary>
    public static Solution? Solve(TableauProblem problem, SolveOptions options, Watch watch)
    {
        var supplies = Balanced(problem);
        var scale = supplies.Max(supply => supply.Scale);
        return (4 * (supplies.Sum(Number.Abs).Scaled(scale) + 1)).GetBitLength() switch
        {
            < 64 => Solve<long>(problem, supplies, scale, options, watch),
            < 128 => Solve<Int128>(problem, supplies, scale, options, watch),
            _ => Solve<BigInteger>(problem, supplies, scale, options, watch),
        };
    }

    private static Solution? Solve<TFlow>(TableauProblem problem, Number[] supplies, int flowScale, SolveOptions options, Watch watch)
        where TFlow : struct, IBinaryInteger<TFlow>
    {
        // The bits that a price difference can need, with costs at their own scale.
        var cells = problem.Costs.Cells;
        var bits = Math.ILogB(Math.Max(cells.Largest, double.Epsilon)) + BitOperations.Log2((uint)supplies.Length + 2) + 4;
        if (cells.Precision == CellPrecision.Whole)
        {
            return bits < 31 ? Run<int>(0, options.Start).Accepted
                : bits < 63 ? Run<long>(0, options.Start).Accepted
                : bits < 127 ? Run<Int128>(0, options.Start).Accepted
                : null;
        }

        // Full-precision costs become fixed-point. Where a few huge ones leave too few bits for the rest, wider integers go on from there.
        var (accepted, rough) = Run<long>(63 - bits, options.Start);
        return accepted ?? (rough is null ? null : Run<Int128>(127 - bits, rough).Accepted);

        (Solution? Accepted, Solution? Rough) Run<TCost>(int shift, Solution? start)
            where TCost : struct, IBinaryInteger<TCost> =>
            new ColumnGeneration<TCost, TFlow>(problem, supplies, flowScale, shift, options).Solve(start, watch);
    }

    // The supplies, and a dummy's if the totals differ. A difference that is only rounding goes to the largest amount.
    private static Number[] Balanced(TableauProblem problem)
    {
        var supplies = Enumerable.Range(0, problem.NodeCount).Select(problem.SupplyOf).ToArray();
        var surplus = supplies.Sum();
        if (surplus.Sign != 0 && Number.Abs(surplus) > problem.AmountTolerance)
        {
            return [.. supplies, -surplus];
        }

        supplies[Enumerable.Range(0, supplies.Length).MaxBy(node => Number.Abs(supplies[node]))] -= surplus;
        return supplies;
    }
}
