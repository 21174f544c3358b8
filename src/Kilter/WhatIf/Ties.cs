namespace Kilter.WhatIf;

/// <summary>Finds another optimal plan. There is one exactly when some cycle of moves, on distinct links, costs nothing.</summary>
internal static class Ties
{
    public static Solution? Alternative(Solution solution)
    {
        var residual = new Residual(solution);
        var free = Enumerable.Range(0, residual.MoveCount).Where(move => residual.HasRoom(move) && residual.Reduced(move) <= residual.Tie).ToHashSet();
        if (MoveOnACycle(residual, free) is not { } first)
        {
            return null;
        }

        var cycle = CycleThrough(residual, free, first);
        var room = cycle.Min(move => residual.Terms(move).Room);
        residual.Send(cycle, room.IsFinite ? room : 1);
        return new Solution(solution.Problem, SolutionStatus.Optimal, residual.ToPlan(), solution.Potentials).FoundBy("A cycle of zero cost", 1);
    }

    // Links that are free both ways merge their ends into groups. What is left is a search for a directed cycle among the groups.
    private static int? MoveOnACycle(Residual residual, HashSet<int> free)
    {
        var groups = new Modelling.DisjointSets(residual.NodeCount);
        foreach (var move in free.Where(move => move % 2 == 0 && free.Contains(move + 1)))
        {
            if (!groups.Join(residual.From(move), residual.To(move)))
            {
                return move;
            }
        }

        var oneWay = free.Where(move => !free.Contains(move ^ 1)).ToList();
        var (leaving, entering) = (oneWay.ToLookup(move => groups.Find(residual.From(move))), oneWay.ToLookup(move => groups.Find(residual.To(move))));
        var waiting = Enumerable.Range(0, residual.NodeCount).Select(group => entering[group].Count()).ToArray();
        var peeled = new Queue<int>(Enumerable.Range(0, waiting.Length).Where(group => waiting[group] == 0));
        while (peeled.TryDequeue(out var source))
        {
            leaving[source].Select(move => groups.Find(residual.To(move))).Where(target => --waiting[target] == 0).ToList().ForEach(peeled.Enqueue);
        }

        // Each group that is left has a move from another one, so walking back must come round.
        var seen = new HashSet<int>();
        for (var at = Array.FindIndex(waiting, count => count > 0); at >= 0;)
        {
            var back = entering[at].First(move => waiting[groups.Find(residual.From(move))] > 0);
            if (!seen.Add(at))
            {
                return back;
            }

            at = groups.Find(residual.From(back));
        }

        return null;
    }

    private static List<int> CycleThrough(Residual residual, HashSet<int> free, int first)
    {
        var cameBy = new Dictionary<int, int> { [residual.To(first)] = first };
        for (var queue = new Queue<int>(cameBy.Keys); !cameBy.ContainsKey(residual.From(first));)
        {
            foreach (var move in residual.Leaving(queue.Dequeue()))
            {
                if (move != (first ^ 1) && free.Contains(move) && cameBy.TryAdd(residual.To(move), move))
                {
                    queue.Enqueue(residual.To(move));
                }
            }
        }

        List<int> cycle = [cameBy[residual.From(first)]];
        while (cycle[^1] != first)
        {
            cycle.Add(cameBy[residual.From(cycle[^1])]);
        }

        return cycle;
    }
}
