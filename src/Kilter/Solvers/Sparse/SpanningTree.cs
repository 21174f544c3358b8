using System.Numerics;
using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

/// <summary>A node of a <see cref="SpanningTree{TCost, TFlow}"/>, with the arc to its parent. A pivot's walk reads one cache line for each.</summary>
internal struct TreeNode<TFlow>
{
    public int Parent;

    /// <summary>The number of nodes in its subtree.</summary>
    public int Size;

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

    public SpanningTree(int count)
    {
        (_count, _next, _previous, _runEnds) = (count, new int[count], new int[count], new ulong[(count / 64) + 1]);
        (Nodes, Prices) = (new TreeNode<TFlow>[count], new TCost[count + Padding]);
        ThreadInOrder();
    }

    public TreeNode<TFlow>[] Nodes { get; private set; }

    /// <summary>Only their differences matter. Fixed-size integers may wrap round, and the differences stay right.</summary>
    public TCost[] Prices { get; private set; }

    /// <summary>How many runs have been walked since the last renumbering.</summary>
    public long RunsWalked { get; private set; }

    /// <summary>Threads the tree once parents are set, given that each parent's number is below its children's.</summary>
    public void Thread()
    {
        var nodes = Nodes;
        for (var node = _count - 1; node >= 0; node--)
        {
            nodes[node].Size++;
            nodes[nodes[node].Parent].Size += node == 0 ? 0 : nodes[node].Size;
        }

        // Each child takes the next free stretch of its parent's stretch of the preorder.
        var (order, free) = (new int[_count], new int[_count]);
        free[0] = 1;
        for (var node = 1; node < _count; node++)
        {
            var place = free[nodes[node].Parent];
            free[nodes[node].Parent] += nodes[node].Size;
            (order[place], free[node]) = (node, place + 1);
        }

        for (var place = 0; place < _count; place++)
        {
            nodes[order[place]].Last = order[place + nodes[order[place]].Size - 1];
            Link(order[place], order[place + 1 == _count ? 0 : place + 1]);
        }
    }

    /// <summary>
    /// Cuts off the subtree of <paramref name="top"/>, and hangs it by its node <paramref name="inner"/> from
    /// <paramref name="outer"/>. Both ends lie below <paramref name="apex"/>, or at it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rehang(int top, int inner, int outer, int apex, int arc, TFlow up, TFlow down)
    {
        var (nodes, next, previous) = (Nodes, _next, _previous);
        var (size, oldLast, before) = (nodes.At(top).Size, nodes.At(top).Last, previous.At(top));
        var after = next.At(oldLast);
        Resize(nodes.At(top).Parent, apex, -size);
        Resize(outer, apex, size);
        ReplaceLast(nodes.At(top).Parent, oldLast, before);

        // Walk up the stem. Each stem node brings what lies before the stem node below it, and then what lies after.
        var below = nodes.At(inner);
        var (node, end, beforeBelow, afterBelow) = (inner, below.Last, previous.At(inner), next.At(below.Last));
        nodes.At(inner) = new() { Parent = outer, Size = size, Arc = arc, Up = up, Down = down };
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

            nodes.At(stem) = new() { Parent = node, Size = size - below.Size, Arc = below.Arc, Up = below.Down, Down = below.Up };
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

    /// <summary>Raises the prices in a subtree against the rest, by changing whichever side is smaller.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RaisePrices(int top, TCost amount)
    {
        var (node, left) = (top, Nodes.At(top).Size);
        if (left > _count / 2)
        {
            (node, left, amount) = (_next.At(Nodes.At(top).Last), _count - left, -amount);
        }

        var (prices, next, runEnds, runs) = (Prices, _next, _runEnds, 0);
        for (; left > 0; runs++)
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

            Vectors.Ranges.Add(ref prices.At(node), Math.Min(length, left), amount);
            (node, left) = (next.At(node + length - 1), left - length);
        }

        RunsWalked += runs;
    }

    /// <summary>Writes each node's place in the preorder.</summary>
    public void Preorder(int[] places)
    {
        for (int place = 0, node = 0; place < _count; place++, node = _next[node])
        {
            places[node] = place;
        }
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
            ref var node = ref newNodes.At(number);
            (numbers.At(old), node, newPrices.At(number)) = (number, nodes.At(old), prices.At(old));
            (node.Parent, node.Last) = (numbers.At(node.Parent), number + node.Size - 1);
        }

        (Nodes, Prices, _spareNodes, _sparePrices, RunsWalked) = (newNodes, newPrices, nodes, prices, 0);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Resize(int node, int apex, int change)
    {
        for (var nodes = Nodes; node != apex; node = nodes.At(node).Parent)
        {
            nodes.At(node).Size += change;
        }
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
