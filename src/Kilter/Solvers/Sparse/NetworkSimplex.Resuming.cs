using System.Collections;
using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

// Keeping an optimal run, small, so that a copy of it can go on after the costs change.
internal sealed partial class NetworkSimplex<TCost, TFlow>
{
    private NetworkSimplex(NetworkSimplex<TCost, TFlow> other)
    {
        (_nodeCount, _arcCount, _artificialCost, _largestFlow) = (other._nodeCount, other._arcCount, other._artificialCost, other._largestFlow);
        (_tree, _numbers) = (new(other._tree), [.. other._numbers]);
        (_tails, _heads, _ids, _costs, _capacities) = (other._tails, other._heads, other._ids, other._costs, other._capacities);
        Reallocate(_arcCount + (_arcCount / 16) + Lanes);
    }

    /// <summary>Drops what a later run can do without: the scratch space, and the arcs that are far from entering.</summary>
    public void Retire()
    {
        KeepCheapest(_nodeCount + (_nodeCount / 2) + (Lanes * Lanes), int.MaxValue);
        if (_tails.Length > 2 * (_arcCount + Lanes))
        {
            Reallocate(_arcCount + Lanes);
        }

        _renumbering = [];
        _tree.DropSpares();
    }

    /// <summary>
    /// A copy with other costs, by the arcs' ids, and a mark for each id that it has. The flow stays feasible, so no dear
    /// artificial arc is in the tree or can return to it, and their cost need not follow the largest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NetworkSimplex<TCost, TFlow> WithCosts(ScaledColumn<TCost> costs, BitArray present)
    {
        var copy = new NetworkSimplex<TCost, TFlow>(this);
        for (var arc = 0; arc < _arcCount; arc++)
        {
            (copy._costs[arc], present[IdOf(arc)]) = (_ids[arc] < 0 ? -costs[~_ids[arc]] : costs[_ids[arc]], true);
        }

        var (nodes, prices) = (copy._tree.Nodes, copy._tree.Prices);
        for (var node = _tree.After(0); node != 0; node = _tree.After(node))
        {
            var arc = nodes[node].Arc;
            prices[node] = prices[nodes[node].Parent] + (arc < 0 ? TCost.Zero : _tails[arc] == node ? -copy._costs[arc] : copy._costs[arc]);
        }

        return copy;
    }
}
