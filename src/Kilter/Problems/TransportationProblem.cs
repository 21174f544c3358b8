namespace Kilter;

/// <summary>
/// Ship from rows with supplies to columns with demands at the least total cost. Where the two totals differ,
/// the smaller one is shipped, and <see cref="Solution.Leftovers"/> says who is left with what.
/// </summary>
public sealed partial class TransportationProblem : TableauProblem
{
    /// <summary>Creates the problem from copies of the data.</summary>
    /// <param name="costs">A rectangular or jagged array of any numeric type. Null or +∞ forbids a route.</param>
    /// <param name="supplies">What each row has.</param>
    /// <param name="demands">What each column needs.</param>
    /// <param name="rowNames">Distinct names for the rows.</param>
    /// <param name="columnNames">Distinct names for the columns.</param>
    /// <param name="capacities">The most that each route can carry. Null or +∞ is unlimited.</param>
    public TransportationProblem(
        NumberTable costs,
        NumberList supplies,
        NumberList demands,
        IEnumerable<string>? rowNames = null,
        IEnumerable<string>? columnNames = null,
        NumberTable? capacities = null)
        : base(costs, rowNames, columnNames)
    {
        ArgumentNullException.ThrowIfNull(supplies);
        ArgumentNullException.ThrowIfNull(demands);
        Supplies = Valid(supplies, Rows, "supply", "row");
        Demands = Valid(demands, Columns, "demand", "column");
        Capacities = capacities is null ? null : Valid(capacities);
    }

    /// <summary>What each row has.</summary>
    public NumberList Supplies { get; private set; }

    /// <summary>What each column needs.</summary>
    public NumberList Demands { get; private set; }

    /// <summary>The most that each route can carry; null if none is limited.</summary>
    public NumberTable? Capacities { get; private set; }

    internal override bool HasRoundedAmounts =>
        Supplies.Concat(Demands).Any(amount => amount.LooksRounded) || Capacities?.Cells.Precision == CellPrecision.Rounded;

    /// <inheritdoc/>
    public override TransportationProblem Maximize() => Changed<TransportationProblem>(copy => copy.IsMaximizing = true);

    /// <inheritdoc/>
    public override TransportationProblem Minimize() => Changed<TransportationProblem>(copy => copy.IsMaximizing = false);

    /// <summary>The problem of shipping as much as the allowed routes can carry, at the best cost for that amount.</summary>
    public TransportationProblem ShipWhatYouCan() => Changed<TransportationProblem>(copy => copy.ShipsWhatItCan = true);

    /// <summary>A copy with another unit cost on one route; null or +∞ forbids it.</summary>
    public TransportationProblem WithCost(string row, string column, Number? cost) => WithCost<TransportationProblem>(CellNamed(row, column), cost ?? Number.Infinity);

    /// <summary>A copy with another unit cost on one route, counted from 0; null or +∞ forbids it.</summary>
    public TransportationProblem WithCost(int row, int column, Number? cost) => WithCost<TransportationProblem>(Costs.CellIndex(row, column), cost ?? Number.Infinity);

    /// <summary>A copy with another capacity on one route; null or +∞ lifts the limit.</summary>
    public TransportationProblem WithCapacity(string row, string column, Number? capacity)
    {
        var old = Capacities ?? new NumberTable(RowCount, ColumnCount, (_, _) => null);
        return Changed<TransportationProblem>(copy => copy.Capacities = Valid(old.With(CellNamed(row, column), capacity ?? Number.Infinity)));
    }

    /// <summary>A copy with another supply in one row.</summary>
    public TransportationProblem WithSupply(string row, Number supply) =>
        Changed<TransportationProblem>(copy => copy.Supplies = Replaced(Supplies, Rows, row, supply, "supply", "row"));

    /// <summary>A copy with another demand in one column.</summary>
    public TransportationProblem WithDemand(string column, Number demand) =>
        Changed<TransportationProblem>(copy => copy.Demands = Replaced(Demands, Columns, column, demand, "demand", "column"));

    /// <summary>A one-line summary.</summary>
    public override string ToString() => $"Transportation problem with {Phrases.Count(RowCount, "source")} and {Phrases.Count(ColumnCount, "destination")}";

    internal override Number SupplyOf(int node) => node < RowCount ? Supplies[node] : -Demands[node - RowCount];

    internal override Number CapacityOf(int route) => Capacities?.Cells[route] ?? Number.Infinity;

    private static NumberList Replaced(NumberList amounts, Names names, string name, Number amount, string kind, string side)
    {
        var changed = names.Require(name, side);
        return Valid(new(amounts.Select((old, index) => index == changed ? amount : old)), names, kind, side);
    }

    private static NumberList Valid(NumberList amounts, Names names, string kind, string side)
    {
        if (amounts.Count != names.Count)
        {
            throw new ArgumentException($"The costs have {Phrases.Count(names.Count, side)}, but the {kind} list has {amounts.Count}.");
        }

        for (var index = 0; index < amounts.Count; index++)
        {
            if (!amounts[index].IsFinite || amounts[index].Sign < 0)
            {
                throw new ArgumentException($"The {kind} of {side} {index + 1} ({names[index]}) is {amounts[index]}. Give a finite number, zero or more.");
            }
        }

        return amounts;
    }

    private NumberTable Valid(NumberTable capacities)
    {
        if (capacities.RowCount != RowCount || capacities.ColumnCount != ColumnCount)
        {
            throw new ArgumentException($"The capacities are {capacities.RowCount} by {capacities.ColumnCount}, but the costs are {RowCount} by {ColumnCount}.");
        }

        var negative = Array.FindIndex(capacities.Cells.Values, capacity => capacity < 0);
        return negative < 0 ? capacities : throw new ArgumentException($"The capacity of {ArcAt(negative)} is {capacities.Cells[negative]}, which is negative.");
    }
}
