using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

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
        nodes[0].Arc = -1;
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

                if (flow >= capacity && capacity != Unlimited)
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

    public TCost[] Prices() => Array.ConvertAll(_numbers, number => _tree.Prices[number] - _tree.Prices[0]);

    /// <summary>The ids of the arcs outside the tree that are full.</summary>
    public int[] FullArcs() => [.. FullPlaces().Select(IdOf)];

    /// <summary>The flows that are not zero, in the order of their ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int[] Ids, TFlow[] Flows) Flows()
    {
        var used = FullPlaces().Where(arc => _capacities[arc] != TFlow.Zero).Select(arc => (Id: IdOf(arc), Flow: _capacities[arc])).ToList();
        for (var node = 1; node <= _nodeCount; node++)
        {
            ref var link = ref _tree.Nodes[node];
            if (link.Arc >= 0 && (_tails[link.Arc] == node == _ids[link.Arc] >= 0 ? link.Down : link.Up) is var flow && flow != TFlow.Zero)
            {
                used.Add((IdOf(link.Arc), flow));
            }
        }

        var (ids, flows) = (used.Select(arc => arc.Id).ToArray(), used.Select(arc => arc.Flow).ToArray());
        Array.Sort(ids, flows);
        return (ids, flows);
    }

    /// <summary>After an infeasible run, whether a node hangs from the root by a free artificial arc, rather than a dear one.</summary>
    public bool IsOnSupplySide(int node) => PriceOf(node) < _artificialCost >> 1;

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> FullPlaces()
    {
        var full = new List<int>();
        for (var arc = 0; _ids.AsSpan(arc, _arcCount - arc).IndexOfAnyInRange(int.MinValue, -1) is >= 0 and var skipped; arc++)
        {
            arc += skipped;
            if (!IsInTree(arc))
            {
                full.Add(arc);
            }
        }

        return full;
    }

    private bool IsInTree(int arc) => _tree.Nodes[_tails[arc]].Arc == arc || _tree.Nodes[_heads[arc]].Arc == arc;

    private int IdOf(int arc) => _ids[arc] < 0 ? ~_ids[arc] : _ids[arc];
}
