namespace Kilter.WhatIf;

/// <summary>
/// The cells with the lowest reduced costs at an optimal assignment. Any other assignment costs more by at least the reduced
/// cost of each of its cells, so those within <see cref="Reach"/> of the best use no others.
/// </summary>
internal sealed class NearCells
{
    private const int SampleSize = 1 << 14;

    // Far above the error of a reduced cost worked out in doubles, relative to the prices.
    private const double Rounding = 1e-13;

    private readonly AssignmentProblem _problem;
    private readonly IReadOnlyList<int> _assigned;
    private readonly double[] _prices;
    private readonly double _factor;
    private readonly double _threshold = double.PositiveInfinity;
    private readonly (int Column, Number Cost)[]?[] _rows;

    /// <summary>Takes about so many cells.</summary>
    public NearCells(Solution best, long wanted)
    {
        (_problem, _assigned, _prices) = ((AssignmentProblem)best.Problem, best.AssignedColumns, [.. best.Potentials.Select(price => (double)price)]);
        (_factor, _rows) = ((_problem.IsMaximizing ? -1 : 1) / Math.Pow(10, _problem.Costs.Cells.Scale), new (int, Number)[_problem.RowCount][]);
        if (2 * wanted >= _problem.RouteCount)
        {
            return;
        }

        var sample = Enumerable.Range(0, SampleSize).Select(draw => Reduced((int)(draw * 2654435761L % _problem.RouteCount))).Where(double.IsFinite).Order().ToList();
        var rank = wanted * SampleSize / _problem.RouteCount;
        var reach = rank < sample.Count ? Math.Max(0, sample[(int)rank]) : double.PositiveInfinity;
        _threshold = reach + (Rounding * (reach + _prices.Max(Math.Abs)));
        Reach = double.IsFinite(_threshold) ? reach : Number.Infinity;
    }

    public Number Reach { get; } = Number.Infinity;

    /// <summary>A row's cells, with their costs as minimised.</summary>
    public (int Column, Number Cost)[] Of(int row) => _rows[row] ??= List(row);

    private (int, Number)[] List(int row)
    {
        var cells = new List<(int, Number)>();
        for (int column = 0, cell = row * _problem.ColumnCount; column < _problem.ColumnCount; column++, cell++)
        {
            if ((!(Reduced(cell) > _threshold) || column == _assigned[row]) && _problem.IsAllowed(cell))
            {
                cells.Add((column, _problem.IsMaximizing ? -_problem.CostOf(cell) : _problem.CostOf(cell)));
            }
        }

        return [.. cells];
    }

    private double Reduced(int cell) => (_problem.Costs.Cells.Values[cell] * _factor) + _prices[_problem.TailOf(cell)] - _prices[_problem.HeadOf(cell)];
}
