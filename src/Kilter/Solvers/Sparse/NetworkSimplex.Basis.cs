using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

/// <summary>A forest over a network's nodes, from which the simplex can start.</summary>
/// <param name="Order">All the nodes, each parent before its children.</param>
/// <param name="Arcs">For each of them in that order, the arc to its parent, or −1.</param>
internal sealed record Forest(int[] Order, int[] Arcs);

// Building the first tree, and reading the last.
internal sealed partial class NetworkSimplex<TCost, TFlow>
{
    /// <summary>Before <see cref="Start"/>, fills an arc that is not in the forest.</summary>
    public void Fill(int arc, TFlow[] excess)
    {
        excess[_tails[arc]] -= _capacities[arc];
        excess[_heads[arc]] += _capacities[arc];
        TurnRound(arc);
    }

    /// <summary>
    /// Builds the tree from any forest, whose arcs are given by their places. Each node's excess goes to its parent as far as
    /// the arc allows. Where it does not, the node hangs from the root instead.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(Forest forest, TFlow[] excess)
    {
        var (order, nodes, prices) = (forest.Order, _tree.Nodes, _tree.Prices);
        for (var place = 0; place < _nodeCount; place++)
        {
            _renumbering[order[place]] = place + 1;
        }

        for (var place = _nodeCount - 1; place >= 0; place--)
        {
            var (node, arc) = (order[place], forest.Arcs[place]);
            if (arc >= 0)
            {
                var pointsUp = _tails[arc] == node;
                var (parent, capacity, flow) = (pointsUp ? _heads[arc] : _tails[arc], _capacities[arc], pointsUp ? excess[node] : -excess[node]);
                var (up, down) = pointsUp ? (capacity - flow, flow) : (flow, capacity - flow);
                if (up > TFlow.Zero && down >= TFlow.Zero)
                {
                    nodes[place + 1] = new() { Parent = _renumbering[parent], Arc = arc, Up = up, Down = down };
                    prices[place + 1] = pointsUp ? -_costs[arc] : _costs[arc];
                    excess[parent] += excess[node];
                    continue;
                }

                if (flow >= capacity)
                {
                    Fill(arc, excess);
                }
            }

            var needs = excess[node] < TFlow.Zero;
            nodes[place + 1] = new() { Arc = -1, Up = needs ? -excess[node] : Unlimited - excess[node], Down = needs ? Unlimited + excess[node] : excess[node] };
            prices[place + 1] = needs ? _artificialCost : TCost.Zero;
        }

        for (var node = 1; node <= _nodeCount; node++)
        {
            prices[node] += prices[nodes[node].Parent];
        }

        _tree.Thread();
        Translate(_tails.AsSpan(0, _arcCount), _renumbering);
        Translate(_heads.AsSpan(0, _arcCount), _renumbering);
        Translate(_numbers, _renumbering);
    }

    /// <summary>The tree as it stands, with its arcs given by their ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Forest ToForest()
    {
        _tree.Preorder(_renumbering);
        var (order, arcs) = (new int[_nodeCount], new int[_nodeCount]);
        for (var node = 0; node < _nodeCount; node++)
        {
            var (place, arc) = (_renumbering[_numbers[node]] - 1, _tree.Nodes[_numbers[node]].Arc);
            (order[place], arcs[place]) = (node, arc < 0 ? -1 : IdOf(arc));
        }

        return new(order, arcs);
    }

    /// <summary>The flows that are not zero, in the order of their ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int[] Ids, TFlow[] Flows) Flows()
    {
        var (ids, flows, inTree) = (new List<int>(), new List<TFlow>(), new System.Collections.BitArray(_arcCount));
        for (var node = 1; node <= _nodeCount; node++)
        {
            if (_tree.Nodes[node] is { Arc: >= 0 and var arc } link)
            {
                inTree[arc] = true;
                var flow = _tails[arc] == node == _ids[arc] >= 0 ? link.Down : link.Up;
                if (flow != TFlow.Zero)
                {
                    ids.Add(IdOf(arc));
                    flows.Add(flow);
                }
            }
        }

        for (var arc = 0; arc < _arcCount; arc++)
        {
            if (_ids.At(arc) < 0 && !inTree[arc] && _capacities[arc] != TFlow.Zero)
            {
                ids.Add(~_ids[arc]);
                flows.Add(_capacities[arc]);
            }
        }

        var sorted = (Ids: ids.ToArray(), Flows: flows.ToArray());
        Array.Sort(sorted.Ids, sorted.Flows);
        return sorted;
    }

    /// <summary>After an unbounded run, the ids of the cycle's arcs in order.</summary>
    public List<int> UnboundedCycle()
    {
        var (down, up, nodes) = (new List<int>(), new List<int> { _unboundedArc }, _tree.Nodes);
        for (var (tail, head) = (_tails[_unboundedArc], _heads[_unboundedArc]); tail != head;)
        {
            var onTailSide = nodes[tail].Size < nodes[head].Size;
            ref var node = ref onTailSide ? ref tail : ref head;
            (onTailSide ? down : up).Add(nodes[node].Arc);
            node = nodes[node].Parent;
        }

        down.Reverse();
        return [.. down.Concat(up).Select(IdOf)];
    }

    private int IdOf(int arc) => _ids[arc] < 0 ? ~_ids[arc] : _ids[arc];
}
