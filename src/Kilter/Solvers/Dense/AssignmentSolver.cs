using System.Runtime.CompilerServices;
using Kilter.Modelling;
using Kilter.Running;

namespace Kilter.Solvers.Dense;

/// <summary>
/// Assignment by shortest augmenting paths, after Jonker and Volgenant, on the matrix itself. The shorter side is the one
/// assigned, so a rectangle needs no padding. The worst case is O(rows² × columns).
/// </summary>
internal static class AssignmentSolver
{
    private const string Name = Sparse.PathRun.Name;

    private const int CellsBetweenPolls = 1 << 16;

    /// <summary>Null where the network simplex must take over: doubles were not accurate enough, or the problem has no full assignment.</summary>
    public static Solution? Solve(AssignmentProblem problem, SolveOptions options, Watch watch)
    {
        var matching = new Matching(new(problem, transposed: problem.RowCount > problem.ColumnCount));
        var isSquare = problem.RowCount == problem.ColumnCount;
        if (isSquare)
        {
            PriceColumns(matching, options);
        }

        return Complete(problem, matching, options, watch, mayAuction: isSquare);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Solution? Complete(AssignmentProblem problem, Matching matching, SolveOptions options, Watch watch, bool mayAuction)
    {
        var (costs, paths, full) = (matching.Costs, 0, new FullSearch(matching));
        var lists = costs.Length >= options.ColumnsWorthListing ? new ShortlistSearch(matching, options) : null;
        var pathsInAll = matching.ColumnOfRow.AsSpan().Count(-1);
        for (var row = 0; row < costs.Count; row++)
        {
            if (matching.ColumnOfRow[row] >= 0)
            {
                continue;
            }

            if ((problem.RouteCount >= CellsBetweenPolls || paths == 0) && watch.ShouldStop(paths))
            {
                return new Solution(problem, SolutionStatus.Stopped).FoundBy(Name, paths);
            }

            // Paths grow longer as rows are assigned, so with a third of them still to find, most of the work is to come.
            if (mayAuction && 3 * paths < 2 * pathsInAll && full.CellsRead + (lists?.CellsRead ?? 0) > (long)options.PassesBeforeAuction * problem.RouteCount)
            {
                matching = new(costs);
                new Auction(costs, watch).Prices().CopyTo(matching.Prices.AsSpan());
                return Complete(problem, matching, options, watch, mayAuction: false);
            }

            paths++;
            if (!(lists is { Pays: true } && lists.Assign(row)) && full.Assign(row) is { } reached)
            {
                return Infeasible(problem, matching, row, reached)?.FoundBy(Name, paths);
            }
        }

        return Optimal(problem, matching, paths)?.FoundBy(Name, paths);
    }

    // With every column to be assigned, any prices will do for a start. Each gets the least that makes some row want it.
    private static void PriceColumns(Matching matching, SolveOptions options)
    {
        var (costs, prices) = (matching.Costs, matching.Prices);
        var earlier = options.Start is { IsOptimal: true, Problem: TableauProblem table } start && table.RowCount == costs.Count ? start.Potentials : null;
        var minima = ColumnMinima.Over(costs, options, row => earlier is null ? 0 : costs.OnScale(earlier[row]), prices);
        for (var column = 0; column < costs.Length; column++)
        {
            var row = (int)minima.Rows[column];
            prices[column] = row < 0 ? 0 : minima.Values[column];
            if (earlier is null && row >= 0 && matching.ColumnOfRow[row] < 0)
            {
                matching.Assign(row, column);
            }
        }
    }

    private static Solution? Optimal(AssignmentProblem problem, Matching matching, int paths)
    {
        var (costs, cells) = (matching.Costs, new int[matching.Costs.Count]);
        var (rowsAt, columnsAt) = costs.IsTransposed ? (costs.Length, 0) : (0, costs.Count);
        var (prices, largest, turnover) = (new double[problem.NodeCount], 0.0, 0.0);
        matching.Prices.AsSpan(0, costs.Length).CopyTo(prices.AsSpan(columnsAt));
        for (var row = 0; row < costs.Count; row++)
        {
            var column = matching.ColumnOfRow[row];
            (cells[row], prices[rowsAt + row]) = (costs.CellOf(row, column), matching.RowPrice(row));
            largest = Math.Max(largest, Math.Max(Math.Abs(prices[rowsAt + row]), Math.Abs(matching.Prices[column])));
            turnover += Math.Abs(costs.Cost(row, column));
        }

        if (costs.IsTransposed)
        {
            Array.Sort(cells);
        }

        var potentials = new ComputedList<Number>(prices.Length, node => problem.Costs.Cells.ToNumber(node < problem.RowCount ? -prices[node] : prices[node]));
        var solution = new Solution(problem, SolutionStatus.Optimal, new(cells, new ComputedList<Number>(cells.Length, _ => 1)), potentials);
        return double.IsFinite(largest) && Accuracy.IsEnough(solution, largest, 4 * (paths + 2) * largest * Accuracy.Epsilon, turnover / costs.Count) ? solution : null;
    }

    // The row, and the rows of the columns that it reaches, are one more than those columns.
    private static Solution? Infeasible(AssignmentProblem problem, Matching matching, int row, int[] reached)
    {
        var (rowsAt, columnsAt) = matching.Costs.IsTransposed ? (problem.RowCount, 0) : (0, problem.RowCount);
        HashSet<int> nodes = [rowsAt + row, .. reached.Select(column => columnsAt + column), .. reached.Select(column => rowsAt + matching.RowOfColumn[column])];
        return CutFinder.OfLargeTable(problem, nodes.Contains);
    }
}
