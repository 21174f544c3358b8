namespace Kilter.WhatIf;

/// <summary>Finds a cycle of moves that costs less than nothing.</summary>
internal static class ImprovingLoops
{
    /// <summary>The moves in order, or null if the plan is optimal.</summary>
    public static List<int>? Find(Residual residual) => SteppingStones(residual) ?? AnyNegativeCycle(residual);

    // The loop that a course teaches: one new route, closed by routes already in use. A degenerate plan may have none.
    private static List<int>? SteppingStones(Residual residual)
    {
        var (prices, roots, cameBy) = (new Number[residual.NodeCount], Enumerable.Repeat(-1, residual.NodeCount).ToArray(), new int[residual.NodeCount]);
        foreach (var root in Enumerable.Range(0, residual.NodeCount).Where(node => roots[node] < 0))
        {
            roots[root] = root;
            for (var queue = new Queue<int>([root]); queue.TryDequeue(out var node);)
            {
                foreach (var move in residual.Leaving(node))
                {
                    var (next, there, back) = (residual.To(move), residual.Terms(move), residual.Terms(move ^ 1));
                    if (roots[next] < 0 && there.Room.Sign > 0 && back.Room.Sign > 0 && there.Cost == -back.Cost)
                    {
                        (roots[next], cameBy[next], prices[next]) = (root, move, prices[node] + there.Cost);
                        queue.Enqueue(next);
                    }
                }
            }
        }

        var (entering, lowest) = Enumerable.Range(0, residual.MoveCount)
            .Where(move => roots[residual.From(move)] == roots[residual.To(move)] && residual.HasRoom(move))
            .Select(move => (Move: move, Reduced: residual.Terms(move).Cost + prices[residual.From(move)] - prices[residual.To(move)]))
            .DefaultIfEmpty()
            .MinBy(candidate => candidate.Reduced);
        if (lowest.Sign >= 0)
        {
            return null;
        }

        var (up, down) = (ToRoot(residual.To(entering)), ToRoot(residual.From(entering)));
        return [entering, .. up.Except(down).Select(move => move ^ 1), .. down.Except(up).Reverse()];

        List<int> ToRoot(int node)
        {
            var moves = new List<int>();
            for (; roots[node] != node; node = residual.From(cameBy[node]))
            {
                moves.Add(cameBy[node]);
            }

            return moves;
        }
    }

    // Bellman–Ford. Any cycle among the moves last used is negative, so each pass ends by looking for one.
    private static List<int>? AnyNegativeCycle(Residual residual)
    {
        var (distances, cameBy) = (new Number[residual.NodeCount], Enumerable.Repeat(-1, residual.NodeCount).ToArray());
        var moves = Enumerable.Range(0, residual.MoveCount).Where(residual.HasRoom).Select(move => (move, residual.From(move), residual.To(move), residual.Terms(move).Cost)).ToList();
        var watch = new Running.Watch("Review", SolveOptions.Default);
        for (var (changed, pass) = (true, 0); changed && !watch.ShouldStop(pass); pass++)
        {
            changed = false;
            foreach (var (move, from, to, cost) in moves)
            {
                if (distances[from] + cost < distances[to])
                {
                    (distances[to], cameBy[to], changed) = (distances[from] + cost, move, true);
                }
            }

            if (CycleAmong(residual, cameBy) is { } cycle)
            {
                return cycle;
            }
        }

        return null;
    }

    private static List<int>? CycleAmong(Residual residual, int[] cameBy)
    {
        var seenFrom = new int?[cameBy.Length];
        for (var start = 0; start < cameBy.Length; start++)
        {
            var node = start;
            for (; seenFrom[node] is null && cameBy[node] >= 0; node = residual.From(cameBy[node]))
            {
                seenFrom[node] = start;
            }

            if (seenFrom[node] == start)
            {
                List<int> backwards = [cameBy[node]];
                while (residual.From(backwards[^1]) != node)
                {
                    backwards.Add(cameBy[residual.From(backwards[^1])]);
                }

                backwards.Reverse();
                return backwards;
            }
        }

        return null;
    }
}
