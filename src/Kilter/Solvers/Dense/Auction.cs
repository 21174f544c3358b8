using System.Runtime.CompilerServices;
using Kilter.Running;

namespace Kilter.Solvers.Dense;

/// <summary>
/// Bertsekas's auction with a shrinking ε, for a square table on which augmenting paths grow long. It only supplies their
/// starting prices. Any prices are correct, so it may stop at any point, and does if the bids go on too long.
/// </summary>
internal sealed class Auction(CostRows costs, Watch watch)
{
    private const int Shrink = 5;
    private const int MostBidsPerRow = 300;
    private const int BidsBetweenPolls = 256;

    private readonly double[] _prices = costs.NewPrices();
    private readonly int[] _owners = new int[costs.Length];
    private long _bids;

    public double[] Prices()
    {
        // Neighbouring columns can differ by as little as the spread over n², so ε must come down to about that.
        var spread = costs.TypicalSpread();
        var last = spread * 4 / costs.Count / costs.Count;
        var epsilon = spread / Shrink;
        while (epsilon > last && RunPhase(epsilon, spread))
        {
            epsilon /= Shrink;
        }

        return Array.ConvertAll(_prices, costs.Tamed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RunPhase(double epsilon, double largestRaise)
    {
        _owners.AsSpan().Fill(-1);
        for (var first = 0; first < costs.Count; first++)
        {
            for (var row = first; row >= 0;)
            {
                var (column, least, second) = RowScans.Widest.TwoCheapest(ref costs[row], costs.Sign, _prices);
                if (column < 0 || ++_bids > (long)MostBidsPerRow * costs.Count || (_bids % BidsBetweenPolls == 0 && watch.ShouldStop(_bids)))
                {
                    return false;
                }

                _prices[column] -= Math.Min(largestRaise, second - least) + epsilon;
                (_owners[column], row) = (row, _owners[column]);
            }
        }

        return true;
    }
}
