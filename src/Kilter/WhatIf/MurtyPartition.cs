using Kilter.Running;

namespace Kilter.WhatIf;

/// <summary>
/// Murty's ranking. The assignments not yet listed are split into classes: those that share a listed one's first rows, and
/// differ from it in the next. The best of a class is one shortest path away, and is sought only when a bound says it may be next.
/// </summary>
internal sealed class MurtyPartition(AssignmentProblem problem, NearCells near, int count, Watch watch)
{
    private const int FirstCellsPerNode = 4;

    private readonly int _rows = problem.RowCount;
    private readonly int _unsent = problem.NodeCount;
    private readonly int _unmet = problem.NodeCount + 1;

    // The lowest costs found, as many as are asked for, with the highest on top.
    private readonly PriorityQueue<Number, Number> _lowest = new();

    /// <summary>No assignment that costs this much is needed.</summary>
    private Number Cutoff => _lowest.Count < count ? Number.Infinity : _lowest.Peek();

    /// <summary>Ranks on a few cells, and on more until they are shown to be enough.</summary>
    public static List<Plan> Rank(Solution best, int count, Watch watch, long? firstCells = null)
    {
        var problem = (AssignmentProblem)best.Problem;
        for (var wanted = firstCells ?? ((long)FirstCellsPerNode * problem.NodeCount); ; wanted *= 4)
        {
            var near = new NearCells(best, wanted);
            var plans = new MurtyPartition(problem, near, count, watch).From(best).Take(count).ToList();
            if (!near.Reach.IsFinite || (plans.Count == count && plans.TrueForAll(plan => Number.Abs(plan.CostIn(problem) - best.Cost) <= near.Reach)))
            {
                return plans;
            }
        }
    }

    private IEnumerable<Plan> From(Solution best)
    {
        var partners = best.AssignedColumns.Select(column => column < 0 ? _unsent : _rows + column).ToArray();
        var (queue, serial) = (new PriorityQueue<(Found Found, int Row), (Number, int)>(), 0);
        Add(new(partners, problem.IsMaximizing ? -best.Cost : best.Cost, Residual.WithHubs(best), 0, []));
        while (queue.TryDequeue(out var next, out _))
        {
            watch.ShouldStop(serial);
            if (next.Row >= 0)
            {
                if (BestDifferingAt(next.Found, next.Row) is { } child)
                {
                    Add(child);
                }

                continue;
            }

            var cells = Enumerable.Range(0, _rows).Where(row => next.Found.Partners[row] != _unsent).Select(row => (row * problem.ColumnCount) + next.Found.Partners[row] - _rows).ToArray();
            yield return new(cells, Array.ConvertAll(cells, _ => (Number)1));
            for (var row = next.Found.FixedRows; row < _rows; row++)
            {
                var banned = next.Found.BannedAt(row);
                var least = Choices(next.Found, row).Where(choice => !banned.Contains(choice.Node)).Select(choice => choice.Reduced).DefaultIfEmpty(Number.Infinity).Min();
                if (next.Found.Cost + least < Cutoff)
                {
                    queue.Enqueue((next.Found, row), (next.Found.Cost + least, serial++));
                }
            }
        }

        void Add(Found found)
        {
            queue.Enqueue((found, -1), (found.Cost, -serial++));
            _lowest.Enqueue(found.Cost, -found.Cost);
            if (_lowest.Count > count)
            {
                _lowest.Dequeue();
            }
        }
    }

    private Number CostOf(int row, int partner) => partner == _unsent ? 0 : problem.Costs[row, partner - _rows] * (problem.IsMaximizing ? -1 : 1);

    // The columns that a row may take, and the hub if some row goes without.
    private IEnumerable<(int Node, Number Reduced)> Choices(Found found, int row) => near.Of(row)
        .Select(cell => (Node: _rows + cell.Column, cell.Cost))
        .Concat(found.LeavesARowOut ? [(Node: _unsent, Cost: Number.Zero)] : [])
        .Select(choice => (choice.Node, Number.Max(0, choice.Cost + found.Prices[row] - found.Prices[choice.Node])));

    // The cheapest way from a row back to the partner that it gives up, among the rows after it.
    private Found? BestDifferingAt(Found found, int start)
    {
        var (banned, target) = (found.BannedAt(start), found.Partners[start]);
        var (holders, worthwhile) = (found.Holders, Cutoff - found.Cost);
        var (distances, cameFrom) = (Enumerable.Repeat(Number.Infinity, _unmet + 1).ToArray(), new int[_unmet + 1]);
        var queue = new PriorityQueue<int, Number>([(start, distances[start] = 0)]);
        while (queue.TryDequeue(out var node, out var distance) && distance < distances[target])
        {
            foreach (var (next, reduced) in distance == distances[node] ? Onward(node) : [])
            {
                if (distance + reduced < Number.Min(worthwhile, distances[next]))
                {
                    cameFrom[next] = node;
                    queue.Enqueue(next, distances[next] = distance + reduced);
                }
            }
        }

        if (!distances[target].IsFinite)
        {
            return null;
        }

        var (partners, cost) = (found.Partners.ToArray(), found.Cost);
        for (var node = target; node != start; node = cameFrom[node])
        {
            if (cameFrom[node] < _rows)
            {
                cost += CostOf(cameFrom[node], node) - CostOf(cameFrom[node], partners[cameFrom[node]]);
                partners[cameFrom[node]] = node;
            }
        }

        return new(partners, cost, [.. found.Prices.Select((price, node) => price + Number.Min(distances[node], distances[target]))], start, banned);

        IEnumerable<(int Node, Number Reduced)> Onward(int node) =>
            node < _rows ? Choices(found, node).Where(choice => node != start || !banned.Contains(choice.Node))
            : node == _unmet ? Enumerable.Range(_rows, problem.ColumnCount).Select(column => (column, Gap(node, column)))
            : node == _unsent ? holders[node].Where(row => row > start).Select(row => (row, Gap(node, row)))
            : holders.Contains(node) ? holders[node].Where(row => row > start).Select(row => (row, Number.Zero))
            : [(_unmet, Gap(node, _unmet))];

        Number Gap(int from, int to) => Number.Max(0, found.Prices[from] - found.Prices[to]);
    }

    /// <summary>The best assignment of its class, in which the first rows are fixed and the next has some partners banned.</summary>
    private sealed record Found(int[] Partners, Number Cost, Number[] Prices, int FixedRows, int[] Banned)
    {
        /// <summary>The rows of each partner.</summary>
        public ILookup<int, int> Holders => field ??= Enumerable.Range(0, Partners.Length).ToLookup(row => Partners[row]);

        // The hub for rows without a column is the last node but one.
        public bool LeavesARowOut => Holders.Contains(Prices.Length - 2);

        public int[] BannedAt(int row) => row == FixedRows ? [.. Banned, Partners[row]] : [Partners[row]];
    }
}
