using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

// An entering arc closes a cycle. Flow goes down from the apex to the arc's tail, and up from its head. Of the arcs that
// limit it, the last on that way leaves, which keeps the tree strongly feasible.
internal sealed partial class NetworkSimplex<TCost, TFlow>
{
    private const int StepsToABlockedArc = 3;
    private const int PivotsPerWrongGuess = 32;

    private long _nextGuess;

    /// <summary>
    /// In a sparse network most pivots move no flow, because an arc just above the tail is blocked. That arc leaves if it
    /// is on the cycle at all, that is, if the head is not below it too. Raising the prices below it shows that, and the
    /// rest of the cycle is never walked.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryDegeneratePivot(int entering)
    {
        var (nodes, tail, head, capacity) = (_tree.Nodes, _tails.At(entering), _heads.At(entering), _capacities.At(entering));
        var top = tail;
        for (var steps = StepsToABlockedArc; nodes.At(top).Down != TFlow.Zero; top = nodes.At(top).Parent)
        {
            if (--steps == 0)
            {
                return false;
            }
        }

        if (top == 0 || capacity == TFlow.Zero || Pivots < _nextGuess)
        {
            return false;
        }

        var reduced = Reduced(entering);
        _tree.RaisePrices(top, -reduced);
        if (Reduced(entering) != TCost.Zero)
        {
            // A wrong guess is dear, so guessing pauses while they come often.
            _nextGuess = Math.Max(_nextGuess, Pivots - (8 * PivotsPerWrongGuess)) + PivotsPerWrongGuess;
            _tree.RaisePrices(top, reduced);
            return false;
        }

        Release(top, isFullUpwards: false);
        _tree.Rehang(top, tail, head, entering, capacity, TFlow.Zero);
        return true;
    }

    /// <summary>Sends flow round the cycle. False if nothing limits it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Pivot(int entering)
    {
        var (nodes, tail, head, capacity) = (_tree.Nodes, _tails.At(entering), _heads.At(entering), _capacities.At(entering));
        var (apex, amount, top, onHeadSide) = (_tree.Apex(tail, head), capacity, -1, false);
        for (var node = tail; node != apex; node = nodes.At(node).Parent)
        {
            if (nodes.At(node).Down < amount)
            {
                (amount, top) = (nodes.At(node).Down, node);
            }
        }

        // The head's side always has room, so it cannot matter once the amount is zero.
        for (var node = amount == TFlow.Zero ? apex : head; node != apex; node = nodes.At(node).Parent)
        {
            if (nodes.At(node).Up <= amount)
            {
                (amount, top, onHeadSide) = (nodes.At(node).Up, node, true);
            }
        }

        if (amount > _largestFlow)
        {
            return false;
        }

        if (amount != TFlow.Zero)
        {
            SendUp(tail, apex, -amount);
            SendUp(head, apex, amount);
        }

        if (top < 0)
        {
            TurnRound(entering);
            return true;
        }

        var (inner, outer, roomUp) = onHeadSide ? (head, tail, amount) : (tail, head, capacity - amount);
        _tree.RaisePrices(top, onHeadSide ? Reduced(entering) : -Reduced(entering));
        Release(top, onHeadSide);
        _tree.Rehang(top, inner, outer, entering, roomUp, capacity - roomUp);
        return true;
    }

    // The arc above a node leaves the tree, pointing the way in which it is empty.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(int node, bool isFullUpwards)
    {
        var arc = _tree.Nodes.At(node).Arc;
        if (arc >= 0 && _tails.At(arc) == node == isFullUpwards)
        {
            TurnRound(arc);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SendUp(int from, int apex, TFlow amount)
    {
        for (var nodes = _tree.Nodes; from != apex; from = nodes.At(from).Parent)
        {
            nodes.At(from).Up -= amount;
            nodes.At(from).Down += amount;
        }
    }
}
