using Kilter.Running;

namespace Kilter.WhatIf;

/// <summary>
/// Murty's ranking. The assignments not yet listed are split into classes: those that share a listed one's first rows, and
/// differ from it in the next. The best of a class is one shortest path away, and is sought only when a bound says it may be next.
/// </summary>
internal sealed class Ranking(AssignmentProblem problem, Watch watch)
{
    private readonly int _rows = problem.RowCount;
    private readonly int _unsent = problem.NodeCount;
    private readonly int _unmet = problem.NodeCount + 1;
    private readonly Number[]?[] _costs = new Number[problem.RowCount][];

    public IEnumerable<Plan> From(Solution best)
    {
        var partners = best.AssignedColumns.Select(column => column < 0 ? _unsent : _rows + column).ToArray();
        var (queue, serial) = (new PriorityQueue<(Found Found, int Row), (Number, int)>(), 0);
        queue.Enqueue((new(partners, Residual.WithHubs(best), 0, []), -1), (0, serial++));
        while (queue.TryDequeue(out var next, out _))
        {
            watch.ShouldStop(serial);
            if (next.Row >= 0)
            {
                if (BestDifferingAt(next.Found, next.Row) is { } child)
                {
                    queue.Enqueue((child, -1), (CostOf(child), -serial++));
                }

                continue;
            }

            var cells = Enumerable.Range(0, _rows).Where(row => next.Found.Partners[row] != _unsent).Select(row => (row * problem.ColumnCount) + next.Found.Partners[row] - _rows).ToArray();
            yield return new(cells, Array.ConvertAll(cells, _ => (Number)1));
            var cost = CostOf(next.Found);
            for (var row = next.Found.FixedRows; row < _rows; row++)
            {
                var banned = next.Found.BannedAt(row);
                var least = Choices(next.Found, row).Where(choice => !banned.Contains(choice.Node)).Select(choice => choice.Reduced).DefaultIfEmpty(Number.Infinity).Min();
                if (least.IsFinite)
                {
                    queue.Enqueue((next.Found, row), (cost + least, serial++));
                }
            }
        }
    }

    private Number CostOf(Found found) => Enumerable.Range(0, _rows).Sum(row => found.Partners[row] == _unsent ? 0 : CostsOf(row)[found.Partners[row] - _rows]);

    private Number[] CostsOf(int row) => _costs[row] ??=
        [.. Enumerable.Range(0, problem.ColumnCount).Select(column => problem.IsMaximizing ? -problem.Costs[row, column] : problem.Costs[row, column])];

    // The columns that a row may take, and the hub if some row goes without.
    private IEnumerable<(int Node, Number Reduced)> Choices(Found found, int row) => CostsOf(row)
        .Select((cost, column) => (Node: _rows + column, Cost: cost))
        .Concat(found.LeavesARowOut(_unsent) ? [(Node: _unsent, Cost: Number.Zero)] : [])
        .Where(choice => choice.Cost.IsFinite)
        .Select(choice => (choice.Node, Number.Max(0, choice.Cost + found.Prices[row] - found.Prices[choice.Node])));

    // The cheapest way from a row back to the partner that it gives up, among the rows after it.
    private Found? BestDifferingAt(Found found, int start)
    {
        var (banned, target) = (found.BannedAt(start), found.Partners[start]);
        var holders = Enumerable.Range(0, _rows).ToLookup(row => found.Partners[row]);
        var (distances, cameFrom) = (Enumerable.Repeat(Number.Infinity, _unmet + 1).ToArray(), new int[_unmet + 1]);
        var queue = new PriorityQueue<int, Number>([(start, distances[start] = 0)]);
        while (queue.TryDequeue(out var node, out var distance) && distance < distances[target])
        {
            foreach (var (next, reduced) in distance == distances[node] ? Onward(node) : [])
            {
                if (distance + reduced < distances[next])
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

        var partners = found.Partners.ToArray();
        for (var node = target; node != start; node = cameFrom[node])
        {
            if (cameFrom[node] < _rows)
            {
                partners[cameFrom[node]] = node;
            }
        }

        return new(partners, [.. found.Prices.Select((price, node) => price + Number.Min(distances[node], distances[target]))], start, banned);

        IEnumerable<(int Node, Number Reduced)> Onward(int node) =>
            node < _rows ? Choices(found, node).Where(choice => node != start || !banned.Contains(choice.Node))
            : node == _unmet ? Enumerable.Range(_rows, problem.ColumnCount).Select(column => (column, Gap(node, column)))
            : node == _unsent ? holders[node].Where(row => row > start).Select(row => (row, Gap(node, row)))
            : holders.Contains(node) ? holders[node].Where(row => row > start).Select(row => (row, Number.Zero))
            : [(_unmet, Gap(node, _unmet))];

        Number Gap(int from, int to) => Number.Max(0, found.Prices[from] - found.Prices[to]);
    }

    /// <summary>The best assignment of its class, in which the first rows are fixed and the next has some partners banned.</summary>
    private sealed record Found(int[] Partners, Number[] Prices, int FixedRows, int[] Banned)
    {
        public int[] BannedAt(int row) => row == FixedRows ? [.. Banned, Partners[row]] : [Partners[row]];

        public bool LeavesARowOut(int hub) => Partners.Contains(hub);
    }
}
