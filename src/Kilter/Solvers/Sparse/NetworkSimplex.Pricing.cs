using System.Runtime.CompilerServices;

namespace Kilter.Solvers.Sparse;

// Block search: the best arc of the next block that has any.
internal sealed partial class NetworkSimplex<TCost, TFlow>
{
    private int _nextArc;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindEntering()
    {
        var (tails, heads, costs, prices) = (_tails, _heads, _costs, _tree.Prices);
        var (block, best, lowest) = (Math.Max(16, (int)Math.Sqrt(_arcCount)), -1, TCost.Zero);
        for (var left = _arcCount; left > 0 && best < 0;)
        {
            var (start, end) = (_nextArc, Math.Min(_nextArc + block, _arcCount));
            for (var arc = start; arc < end; arc++)
            {
                var reduced = costs.At(arc) + prices.At(tails.At(arc)) - prices.At(heads.At(arc));
                if (reduced < lowest)
                {
                    (best, lowest) = (arc, reduced);
                }
            }

            (_nextArc, left) = (end == _arcCount ? 0 : end, left - (end - start));
        }

        return best;
    }
}
