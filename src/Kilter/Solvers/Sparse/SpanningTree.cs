using System.Numerics;
using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

/// <summary>A node of a <see cref="SpanningTree{TCost, TFlow}"/>, with the arc to its parent. A pivot's walk reads one cache line for each.</summary>
internal struct TreeNode<TFlow>
{
    public int Parent;

    /// <summary>The last search for an apex that passed it.</summary>
    public int Stamp;

    /// <summary>The last node of its subtree, in preorder.</summary>
    public int Last;

    /// <summary>The arc to its parent; −1 for an artificial arc to the root.</summary>
    public int Arc;

    /// <summary>How much more can flow to the parent.</summary>
    public TFlow Up;

    /// <summary>How much more can flow from the parent.</summary>
    public TFlow Down;
}

/// <summary>
/// The basis of the network simplex: a tree under the root 0, threaded in preorder, with a price for each node.
/// Nodes are renumbered in preorder now and then. A subtree is then a few runs of consecutive numbers, so its prices
/// change a vector at a time, where following the thread would wait on memory for every node.
/// The tree keeps no depths or sizes, so moving a subtree does not touch the path between its old and new places.
/// </summary>
internal sealed class SpanningTree<TCost, TFlow>
    where TCost : struct, IBinaryInteger<TCost>
    where TFlow : struct
{
    // Room for a whole vector past the last node.
    private const int Padding = 16;

    private readonly int _count;
    private readonly int[] _next;
    private readonly int[] _previous;

    // A bit for each node whose successor in preorder is not the next number.
    private readonly ulong[] _runEnds;
    private TreeNode<TFlow>[] _spareNodes = [];
    private TCost[] _sparePrices = [];
    private int _stamp;

    public SpanningTree(int count)
    {
        (_count, _next, _previous, _runEnds) = (count, new int[count], new int[count], new ulong[(count / 64) + 1]);
        (Nodes, Prices) = (new TreeNode<TFlow>[count], new TCost[count + Padding]);
        ThreadInOrder();
    }

    private SpanningTree(int[] next, int[] previous, ulong[] runEnds, TreeNode<TFlow>[] nodes, int stamp) =>
        (_count, _next, _previous, _runEnds, Nodes, Prices, _stamp) = (nodes.Length, next, previous, runEnds, nodes, new TCost[nodes.Length + Padding], stamp);

    public TreeNode<TFlow>[] Nodes { get; private set; }

    /// <summary>Only their differences matter. Fixed-size integers may wrap round, and the differences stay right.</summary>
    public TCost[] Prices { get; private set; }

    /// <summary>How many runs have been walked since the last renumbering.</summary>
    public long RunsWalked { get; private set; }

    /// <summary>The next node in preorder; after the last, the root.</summary>
    public int After(int node) => _next.At(node);

    /// <summary>A copy with prices of any type, all zero.</summary>
    public SpanningTree<TOther, TFlow> WithoutPrices<TOther>()
        where TOther : struct, IBinaryInteger<TOther> =>
        new([.. _next], [.. _previous], [.. _runEnds], [.. Nodes], _stamp);

    public void DropSpares() => (_spareNodes, _sparePrices) = ([], []);

    /// <summary>Threads the tree once parents are set, given that each parent's number is below its children's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Thread()
    {
        var (nodes, sizes) = (Nodes, new int[_count]);
        for (var node = _count - 1; node > 0; node--)
        {
            sizes[nodes[node].Parent] += ++sizes[node];
        }

        // Each child takes the next free stretch of its parent's stretch of the preorder.
        var (order, free) = (new int[_count], new int[_count]);
        (free[0], sizes[0]) = (1, _count);
        for (var node = 1; node < _count; node++)
        {
            var place = free[nodes[node].Parent];
            free[nodes[node].Parent] += sizes[node];
            (order[place], free[node]) = (node, place + 1);
        }

        for (var place = 0; place < _count; place++)
        {
            nodes[order[place]].Last = order[place + sizes[order[place]] - 1];
            Link(order[place], order[place + 1 == _count ? 0 : place + 1]);
        }
    }

    /// <summary>The nearest common ancestor. Both paths are climbed in step, so their waits on memory overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Apex(int first, int second)
    {
        // Nodes are renumbered, which clears their stamps, long before the count could wrap round.
        for (var (nodes, stamp) = (Nodes, ++_stamp); ;)
        {
            ref var one = ref nodes.At(first);
            if (one.Stamp == stamp && first != 0)
            {
                return first;
            }

            one.Stamp = stamp;
            ref var other = ref nodes.At(second);
            if (other.Stamp == stamp && (second != 0 || first == 0))
            {
                return second;
            }

            (other.Stamp, first, second) = (stamp, one.Parent, other.Parent);
        }
    }

    /// <summary>Cuts off the subtree of <paramref name="top"/>, and hangs it by its node <paramref name="inner"/> from <paramref name="outer"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rehang(int top, int inner, int outer, int arc, TFlow up, TFlow down)
    {
        var (nodes, next, previous) = (Nodes, _next, _previous);
        var (oldLast, before) = (nodes.At(top).Last, previous.At(top));
        var after = next.At(oldLast);
        ReplaceLast(nodes.At(top).Parent, oldLast, before);

        // Walk up the stem. Each stem node brings what lies before the stem node below it, and then what lies after.
        var below = nodes.At(inner);
        var (node, end, beforeBelow, afterBelow) = (inner, below.Last, previous.At(inner), next.At(below.Last));
        nodes.At(inner) = new() { Parent = outer, Arc = arc, Up = up, Down = down };
        while (node != top)
        {
            var stem = below.Parent;
            var old = nodes.At(stem);
            var (beforeStem, afterStem) = (previous.At(stem), old.Last == below.Last ? afterBelow : next.At(old.Last));
            Link(end, stem);
            end = beforeBelow;
            if (old.Last != below.Last)
            {
                Link(end, afterBelow);
                end = old.Last;
            }

            nodes.At(stem) = new() { Parent = node, Arc = below.Arc, Up = below.Down, Down = below.Up };
            (node, below, beforeBelow, afterBelow) = (stem, old, beforeStem, afterStem);
        }

        for (; node != outer; node = nodes.At(node).Parent)
        {
            nodes.At(node).Last = end;
        }

        Link(before, after);
        Link(end, next.At(outer));
        Link(outer, inner);
        ReplaceLast(outer, outer, end);
    }

    /// <summary>Raises the prices in a subtree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RaisePrices(int top, TCost amount)
    {
        var (prices, next, runEnds, node, last) = (Prices, _next, _runEnds, top, Nodes.At(top).Last);
        for (var runs = 1; ; runs++)
        {
            var ends = runEnds.At(node >> 6) >> node;
            var length = BitOperations.TrailingZeroCount(ends) + 1;
            if (ends == 0)
            {
                var word = node >> 6;
                while (runEnds.At(++word) == 0)
                {
                }

                length = (word << 6) + BitOperations.TrailingZeroCount(runEnds.At(word)) + 1 - node;
            }

            if ((uint)(last - node) < (uint)length)
            {
                Vectors.Ranges.Add(ref prices.At(node), last - node + 1, amount);
                RunsWalked += runs;
                return;
            }

            Vectors.Ranges.Add(ref prices.At(node), length, amount);
            node = next.At(node + length - 1);
        }
    }

    /// <summary>Each node's place in the preorder.</summary>
    public int[] Preorder()
    {
        var places = new int[_count];
        for (int place = 0, node = 0; place < _count; place++, node = _next[node])
        {
            places[node] = place;
        }

        return places;
    }

    /// <summary>Numbers the nodes in preorder, and writes each node's new number under its old one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renumber(int[] numbers)
    {
        if (_spareNodes.Length == 0)
        {
            (_spareNodes, _sparePrices) = (new TreeNode<TFlow>[_count], new TCost[Prices.Length]);
        }

        var (nodes, prices, next, newNodes, newPrices) = (Nodes, Prices, _next, _spareNodes, _sparePrices);
        for (int number = 0, old = 0; number < _count; number++, old = next.At(old))
        {
            (numbers.At(old), newNodes.At(number), newPrices.At(number)) = (number, nodes.At(old), prices.At(old));
        }

        foreach (ref var node in newNodes.AsSpan())
        {
            (node.Parent, node.Last, node.Stamp) = (numbers.At(node.Parent), numbers.At(node.Last), 0);
        }

        (Nodes, Prices, _spareNodes, _sparePrices, RunsWalked, _stamp) = (newNodes, newPrices, nodes, prices, 0, 0);
        ThreadInOrder();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ThreadInOrder()
    {
        var (next, previous) = (_next, _previous);
        for (var node = 0; node < next.Length; node++)
        {
            (next[node], previous.At(node)) = (node + 1, node - 1);
        }

        Array.Clear(_runEnds);
        Link(_count - 1, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int node, int successor)
    {
        (_next.At(node), _previous.At(successor)) = (successor, node);
        ref var word = ref _runEnds.At(node >> 6);
        word = (word & ~(1UL << node)) | ((successor == node + 1 ? 0UL : 1UL) << node);
    }

    // The root is its own parent, so this ends there at the latest.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReplaceLast(int node, int oldLast, int newLast)
    {
        for (var nodes = Nodes; nodes.At(node).Last == oldLast; node = nodes.At(node).Parent)
        {
            nodes.At(node).Last = newLast;
        }
    }
}
