namespace Kilter.Checking;

/// <summary>What the problem asks of each node's net outflow. The longer side of a table, or a problem that ships what it can, may fall short.</summary>
internal sealed class NodeAmounts
{
    private readonly Problem _problem;

    public NodeAmounts(Problem problem)
    {
        (_problem, Tolerance) = (problem, problem.AmountTolerance);
        var surplus = problem is TableauProblem ? problem.TotalSupply - problem.TotalDemand : 0;
        SuppliesMayStay = problem.ShipsWhatItCan || surplus > Tolerance;
        DemandsMayWait = problem.ShipsWhatItCan || -surplus > Tolerance;
    }

    /// <summary>How far all the nodes together may miss.</summary>
    public Number Tolerance { get; }

    public bool SuppliesMayStay { get; }

    public bool DemandsMayWait { get; }

    public Number Least(int node) => SuppliesMayStay ? Number.Min(0, _problem.SupplyOf(node)) : _problem.SupplyOf(node);

    public Number Most(int node) => DemandsMayWait ? Number.Max(0, _problem.SupplyOf(node)) : _problem.SupplyOf(node);
}
