using System.Numerics;
using System.Runtime.CompilerServices;
using Kilter.Running;

namespace Kilter.Solvers.Sparse;

/// <summary>How a run of the simplex ended.</summary>
internal enum SimplexEnd
{
    /// <summary>No arc can enter. The flow is optimal if it is feasible.</summary>
    Priced,
    Unbounded,
    Stopped,
}

/// <summary>
/// The primal network simplex, on whole numbers with lower bounds of zero.
/// <para>
/// Artificial arcs join the tree to a root: free towards it, and dearer than any path away from it. The tree is strongly
/// feasible (every node can send more to the root), which rules out cycling, and keeps the dear arcs out of the final
/// prices. An arc outside the tree is stored in the direction in which it is empty, so a full arc is turned round and
/// pricing needs no state: an arc can enter if c + π(tail) − π(head) is negative.
/// </para>
/// <para>TCost must hold 2 × (nodes + 2) × (largest cost + 1), and TFlow must hold 4 × (largest flow + 1).</para>
/// </summary>
internal sealed partial class NetworkSimplex<TCost, TFlow>
    where TCost : struct, IBinaryInteger<TCost>
    where TFlow : struct, IBinaryInteger<TFlow>
{
    private const int PivotsBetweenPolls = 256;

    private readonly int _nodeCount;
    private readonly TCost _artificialCost;
    private readonly TFlow _largestFlow;
    private readonly SpanningTree<TCost, TFlow> _tree;

    // The tree's number for each of the caller's nodes.
    private readonly int[] _numbers;
    private int[] _renumbering = [];
    private int[] _tails;
    private int[] _heads;
    private TCost[] _costs;
    private TFlow[] _capacities;

    // The caller's id of each arc, complemented while the arc is turned round.
    private int[] _ids;
    private int _arcCount;
    private int _unboundedArc;

    public NetworkSimplex(int nodeCount, int expectedArcs, TCost largestCost, TFlow largestFlow)
    {
        (_nodeCount, _largestFlow, _tree) = (nodeCount, largestFlow, new(nodeCount + 1));
        _artificialCost = (largestCost + TCost.One) * TCost.CreateChecked(nodeCount + 1);
        _numbers = new int[nodeCount];
        var room = expectedArcs + Lanes;
        (_tails, _heads, _ids) = (GC.AllocateUninitializedArray<int>(room), GC.AllocateUninitializedArray<int>(room), GC.AllocateUninitializedArray<int>(room));
        (_costs, _capacities) = (GC.AllocateUninitializedArray<TCost>(room), GC.AllocateUninitializedArray<TFlow>(room));
        for (var node = 0; node < nodeCount; node++)
        {
            _numbers[node] = node;
        }
    }

    /// <summary>The capacity that stands for no limit.</summary>
    public TFlow Unlimited => (_largestFlow + TFlow.One) << 1;

    public long Pivots { get; private set; }

    public int ArcCount => _arcCount;

    /// <summary>Whether no artificial arc carries flow.</summary>
    public bool IsFeasible
    {
        get
        {
            // Only the root's children have artificial arcs.
            var child = _tree.After(0);
            while (child != 0 && _tree.Nodes[child].Down == TFlow.Zero)
            {
                child = _tree.After(_tree.Nodes[child].Last);
            }

            return child == 0;
        }
    }

    private int[] Renumbering => _renumbering.Length > 0 ? _renumbering : _renumbering = new int[_nodeCount + 1];

    /// <summary>Adds an empty arc, before or after the tree is built, and returns its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddArc(int id, int tail, int head, TCost cost, TFlow capacity)
    {
        if (_arcCount + Lanes > _tails.Length)
        {
            Reallocate(_arcCount + (_arcCount / 2) + (2 * Lanes));
        }

        var arc = _arcCount++;
        (_ids.At(arc), _tails.At(arc), _heads.At(arc), _costs.At(arc), _capacities.At(arc)) = (id, _numbers[tail], _numbers[head], cost, capacity);
        return arc;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost PriceOf(int node) => _tree.Prices[_numbers[node]] - _tree.Prices[0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SimplexEnd Run(Watch watch)
    {
        PreparePricing();
        for (var entering = FindEntering(); entering >= 0; entering = FindEntering())
        {
            if (Pivots % PivotsBetweenPolls == 0 && watch.ShouldStop(Pivots))
            {
                return SimplexEnd.Stopped;
            }

            Pivots++;
            if (!TryDegeneratePivot(entering) && !Pivot(entering))
            {
                _unboundedArc = entering;
                return SimplexEnd.Unbounded;
            }

            if (_tree.RunsWalked > _nodeCount + (_arcCount / 4))
            {
                Renumber();
            }
        }

        return SimplexEnd.Priced;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TurnRound(int arc) =>
        (_tails.At(arc), _heads.At(arc), _costs.At(arc), _ids.At(arc)) = (_heads.At(arc), _tails.At(arc), -_costs.At(arc), ~_ids.At(arc));

    private void Renumber()
    {
        _tree.Renumber(Renumbering);
        Translate(_tails.AsSpan(0, _arcCount), _renumbering);
        Translate(_heads.AsSpan(0, _arcCount), _renumbering);
        Translate(_numbers, _renumbering);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Translate(Span<int> nodes, int[] numbers)
    {
        foreach (ref var node in nodes)
        {
            node = numbers.At(node);
        }
    }

    private void Reallocate(int size)
    {
        (_tails, _heads, _ids, _costs, _capacities) = (Moved(_tails), Moved(_heads), Moved(_ids), Moved(_costs), Moved(_capacities));

        T[] Moved<T>(T[] old)
        {
            var moved = GC.AllocateUninitializedArray<T>(size);
            Array.Copy(old, moved, _arcCount);
            return moved;
        }
    }
}
