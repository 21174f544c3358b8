using System.Numerics;
using System.Runtime.CompilerServices;
using Kilter.Modelling;
using Kilter.Running;
using Kilter.Solvers.Sparse;

namespace Kilter.Solvers.Dense;

/// <summary>
/// Transportation on the matrix itself. The network simplex solves on a few cells of each row and column. Then all cells are
/// priced, the best violators join, and it goes on from the same tree, until there are none. An arc's id is its cell;
/// the dummy's arcs have ids past the last cell.
/// </summary>
internal sealed partial class ColumnGeneration<TCost, TFlow>
    where TCost : struct, IBinaryInteger<TCost>
    where TFlow : struct, IBinaryInteger<TFlow>
{
    private const int CellsPerRow = 3;
    private const int ArcsPerNodeKept = 4;

    private readonly TableauProblem _problem;
    private readonly SolveOptions _options;
    private readonly CostRows _costs;
    private readonly CellPricer _pricer;
    private readonly TFlow[] _supplies;
    private readonly int _flowScale;

    // The simplex's costs are the cells times 2 to this power, rounded.
    private readonly int _shift;
    private double _largestPrice;

    public ColumnGeneration(TableauProblem problem, Number[] supplies, int flowScale, int shift, SolveOptions options)
    {
        (_problem, _options, _flowScale, _shift, _costs) = (problem, options, flowScale, shift, new(problem, transposed: false));
        (_pricer, _supplies) = (new(_costs, options), Array.ConvertAll(supplies, supply => Scaling.ToInteger<TFlow>(supply, flowScale)));
    }

    // Made on first use, so that it does not take up memory beside a sample that is being solved.
    private NetworkSimplex<TCost, TFlow> Simplex => field ??= new(
        _supplies.Length, (IsLopsided ? FirstCellsPerNode + 2 : FirstCellsPerRow) * _supplies.Length, Fixed(_problem.Costs.Cells.Largest),
        _supplies.Aggregate(TFlow.Zero, (sum, supply) => sum + TFlow.Abs(supply)));

    private bool HasDummy => _supplies.Length > _problem.NodeCount;

    // Whole costs violate by 1 or more. Others must do so by more than the doubles' own error.
    private double Threshold => _problem.HasRoundedCosts ? Math.ScaleB(1, -_shift) + (4 * _largestPrice * Accuracy.Epsilon) : 0.5;

    /// <summary>An answer fit to hand over; or else, if it is only too inaccurate, that one as a start for another try.</summary>
    public (Solution? Accepted, Solution? Rough) Solve(Solution? start, Watch watch)
    {
        Begin(start, watch);
        do
        {
            if (Simplex.Run(watch) == SimplexEnd.Stopped || watch.ShouldStop(Simplex.Pivots))
            {
                return (Stamped(Simplex.IsFeasible ? new(_problem, SolutionStatus.Feasible, PlanNow()) : new(_problem, SolutionStatus.Stopped)), null);
            }

            Simplex.KeepCheapest(ArcsPerNodeKept * _supplies.Length, _problem.RouteCount);
            ReadPrices();
        }
        while (AddViolators() > 0);

        if (!Simplex.IsFeasible)
        {
            return (Stamped(CutFinder.OfLargeTable(_problem, Simplex.IsOnSupplySide)), null);
        }

        var (plan, prices) = (PlanNow(), (double[])[.. _pricer.RowPrices, .. _pricer.ColumnPrices]);
        var solution = Stamped(new(_problem, SolutionStatus.Optimal, plan, new ComputedList<Number>(_problem.NodeCount, node => _problem.Costs.Cells.ToNumber(prices[node]))))!;
        var mean = Enumerable.Sum(plan.Used, used => Math.Abs(_problem.Costs.Cells.Values[used.Route]) * (double)used.Amount) / (double)plan.Amounts.Sum();
        return Accuracy.IsEnough(solution, _largestPrice, 2 * Threshold, mean) ? (solution, null) : (null, solution);
    }

    // Prices count from the dummy's, as in a textbook, or else from the first row's.
    private void ReadPrices()
    {
        var zero = Simplex.PriceOf(HasDummy ? _problem.NodeCount : 0);
        SetPrices(node => Math.ScaleB(double.CreateTruncating(Simplex.PriceOf(node) - zero), -_shift));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetPrices(Func<int, double> priceOf)
    {
        _largestPrice = 0;
        for (var node = 0; node < _problem.NodeCount; node++)
        {
            var price = (node < _costs.Count ? ref _pricer.RowPrices[node] : ref _pricer.ColumnPrices[node - _costs.Count]) = priceOf(node);
            _largestPrice = double.MaxNative(_largestPrice, Math.Abs(price));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddViolators()
    {
        var before = Simplex.ArcCount;
        foreach (var (row, column) in _pricer.Below(-Threshold, CellsPerRow))
        {
            // The simplex has the last word, so each round makes a pivot or is the last.
            if (Fixed(_costs.Cost(row, column)) + Simplex.PriceOf(row) - Simplex.PriceOf(_costs.Count + column) < TCost.Zero)
            {
                Add(row, column);
            }
        }

        return Simplex.ArcCount - before;
    }

    private int Add(int row, int column) => Simplex.AddArc(_costs.CellOf(row, column), row, _costs.Count + column, Fixed(_costs.Cost(row, column)), Simplex.Unlimited);

    private TCost Fixed(double cost) => TCost.CreateTruncating(Math.Round(Math.ScaleB(cost, _shift)));

    private Plan PlanNow()
    {
        var (ids, flows) = Simplex.Flows();
        var cells = Array.FindAll(ids, id => id < _problem.RouteCount);
        var scale = _flowScale;
        return new(cells, new ComputedList<Number>(cells.Length, index => Scaling.ToNumber(flows[index], scale)));
    }

    private Solution? Stamped(Solution? solution) => solution?.FoundBy(TransportationSolver.Name, Simplex.Pivots);
}
