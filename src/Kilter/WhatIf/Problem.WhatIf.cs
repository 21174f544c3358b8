using Kilter.WhatIf;

namespace Kilter;

public abstract partial class Problem
{
    /// <summary>The best total for each amount that can be shipped.</summary>
    /// <exception cref="InvalidOperationException">No amount has an optimal plan. The message is the reason.</exception>
    public CostCurve CostCurve(CancellationToken cancellationToken = default) => new(this, cancellationToken);

    /// <summary>Says whether a plan of your own is feasible and optimal, and if not, why or how to improve it.</summary>
    /// <param name="flows">The amounts by name. Arcs or cells left out carry nothing.</param>
    public AnswerReview Review(params IEnumerable<(string From, string To, Number Amount)> flows)
    {
        var amounts = new Dictionary<int, Number>();
        foreach (var (from, to, amount) in flows)
        {
            if (RoutesBetween(from, to).ToList() is not [var route])
            {
                throw new ArgumentException($"There are several arcs from \"{from}\" to \"{to}\". Give the flows as a list, in the order of the arcs.");
            }

            if (!amounts.TryAdd(route, amount))
            {
                throw new ArgumentException($"The plan gives {from} → {to} twice.");
            }
        }

        return ReviewOf(amounts.GetValueOrDefault);
    }

    private protected AnswerReview ReviewOf(Func<int, Number> flowOf)
    {
        var odd = Enumerable.Range(0, RouteCount).FirstOrDefault(route => !flowOf(route).IsFinite, -1);
        return odd < 0 ? new(Snapshot(), Plan.Of(RouteCount, flowOf)) : throw new ArgumentException($"The amount for {ArcAt(odd)} is {flowOf(odd)}. Give a finite number.");
    }
}

public sealed partial class Network
{
    /// <summary>Says whether a plan of your own is feasible and optimal, and if not, why or how to improve it.</summary>
    /// <param name="flows">The flow on each arc, in the order of <see cref="Arcs"/>.</param>
    public AnswerReview Review(NumberList flows)
    {
        ArgumentNullException.ThrowIfNull(flows);
        return flows.Count == RouteCount
            ? ReviewOf(arc => flows[arc])
            : throw new ArgumentException($"The network has {Phrases.Count(RouteCount, "arc")}, but the plan has {Phrases.Count(flows.Count, "flow")}.");
    }
}

public abstract partial class TableauProblem
{
    /// <summary>Says whether a plan of your own is feasible and optimal, and if not, why or how to improve it.</summary>
    /// <param name="amounts">The amount in each cell. Null is the same as 0.</param>
    public AnswerReview Review(NumberTable amounts)
    {
        ArgumentNullException.ThrowIfNull(amounts);
        return amounts.RowCount == RowCount && amounts.ColumnCount == ColumnCount
            ? ReviewOf(cell => amounts.Cells[cell].IsFinite ? amounts.Cells[cell] : 0)
            : throw new ArgumentException($"The plan is {amounts.RowCount} by {amounts.ColumnCount}, but the costs are {RowCount} by {ColumnCount}. Leave out any dummy row or column.");
    }
}

public sealed partial class AssignmentProblem
{
    /// <summary>Says whether an assignment of your own is feasible and optimal, and if not, why or how to improve it.</summary>
    /// <param name="pairs">The rows with their columns, by name.</param>
    public AnswerReview Review(params IEnumerable<(string Row, string Column)> pairs) => Review(pairs.Select(pair => (pair.Row, pair.Column, (Number)1)));

    /// <summary>Says whether an assignment of your own is feasible and optimal, and if not, why or how to improve it.</summary>
    /// <param name="columns">For each row, its column counted from 0, or −1 if it has none.</param>
    public AnswerReview Review(IReadOnlyList<int> columns)
    {
        ArgumentNullException.ThrowIfNull(columns);
        if (columns.Count != RowCount || columns.Any(column => column < -1 || column >= ColumnCount))
        {
            throw new ArgumentException($"Give each of the {RowCount} rows a column from 0 to {ColumnCount - 1}, or -1 for none.");
        }

        return ReviewOf(cell => columns[cell / ColumnCount] == cell % ColumnCount ? 1 : 0);
    }

    /// <summary>The best assignments, best first. There are fewer than asked for if the problem has no more.</summary>
    /// <exception cref="InvalidOperationException">There is no assignment at all. The message is the reason.</exception>
    public Ranking Rank(int count, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var options = new SolveOptions { CancellationToken = cancellationToken };
        var best = Solve(options).RequireOptimal();
        var plans = MurtyPartition.Rank(best, count, new("Ranking", options)).OrderBy(plan => plan.CostIn(this) * (IsMaximizing ? -1 : 1));
        return new(plans.Select((plan, index) => new RankedAssignment(index + 1, AsSolution(plan).FoundBy("Murty's ranking", index))));

        Solution AsSolution(Plan plan) => plan.CostIn(this) == best.Cost ? new(this, SolutionStatus.Optimal, plan, best.Potentials) : new(this, SolutionStatus.Feasible, plan);
    }
}
