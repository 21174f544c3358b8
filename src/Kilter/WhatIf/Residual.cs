using Kilter.Modelling;

namespace Kilter.WhatIf;

/// <summary>
/// The ways in which a plan can change, with their costs as minimised. Its links are the problem's routes, and then one
/// for each node to a hub, which carries what the node leaves unsent or unmet. A move is 2 × link for more flow on a
/// link, and 2 × link + 1 for less.
/// </summary>
internal sealed class Residual
{
    // Half of what the checker allows, so a plan changed along ties still passes it.
    private const double TieTolerance = 2.5e-10;

    private readonly Dictionary<int, Number> _flows;
    private readonly Adjacency _leaving;

    public Residual(Solution solution)
    {
        (Problem, _flows) = (solution.Problem, solution.Plan.Used.ToDictionary());
        foreach (var (node, left) in solution.Remainders())
        {
            _flows[Problem.RouteCount + node] = Number.Abs(left);
        }

        _leaving = new(NodeCount, MoveCount, From);
        Potentials = solution.IsOptimal ? WithHubs(solution) : new Number[NodeCount];
        if (Problem.HasRoundedCosts && solution.Plan.Routes.Length > 0)
        {
            Tie = solution.Plan.Used.Sum(used => Number.Abs(Problem.CostOf(used.Route, used.Amount))) / solution.Plan.Amounts.Sum(Number.Abs) * TieTolerance;
        }
    }

    public Problem Problem { get; }

    public int NodeCount => Problem.NodeCount + 2;

    public int UnsentHub => Problem.NodeCount;

    public int UnmetHub => Problem.NodeCount + 1;

    public int MoveCount => 2 * (Problem.RouteCount + Problem.NodeCount);

    /// <summary>For an optimal plan, prices under which no move is cheaper than nothing.</summary>
    public Number[] Potentials { get; }

    /// <summary>The largest reduced cost that counts as zero.</summary>
    public Number Tie { get; }

    public static int SignOf(int move) => (move & 1) == 0 ? 1 : -1;

    /// <summary>The moves that leave a node, with room or without. Their opposites enter it.</summary>
    public ReadOnlySpan<int> Leaving(int node) => _leaving[node];

    public int From(int move) => To(move ^ 1);

    public int To(int move)
    {
        var (link, forward) = (move >> 1, (move & 1) == 0);
        if (link < Problem.RouteCount)
        {
            return forward ? Problem.HeadOf(link) : Problem.TailOf(link);
        }

        var node = link - Problem.RouteCount;
        return Problem.SupplyOf(node).Sign > 0 ? (forward ? UnsentHub : node) : (forward ? node : UnmetHub);
    }

    public bool HasRoom(int move) => Terms(move).Room.Sign > 0;

    /// <summary>The cost of a move's next unit, and how many units can move at that cost.</summary>
    public (Number Cost, Number Room) Terms(int move)
    {
        var (link, forward) = (move >> 1, (move & 1) == 0);
        var flow = _flows.GetValueOrDefault(link);
        if (link >= Problem.RouteCount)
        {
            return (0, forward ? Number.Abs(Problem.SupplyOf(link - Problem.RouteCount)) - flow : flow);
        }

        var (cost, start, end) = Problem.SegmentsOf(link) is { } pieces ? PieceAt(pieces, flow, forward) : (Problem.CostOf(link), Problem.LowerOf(link), Problem.CapacityOf(link));
        var room = !cost.IsFinite ? 0 : forward ? end - flow : flow - Number.Max(start, Problem.LowerOf(link));
        return (Problem.IsMaximizing == forward ? -cost : cost, room);
    }

    public Number Reduced(int move) => Terms(move).Cost + Potentials[From(move)] - Potentials[To(move)];

    public void Send(IEnumerable<int> moves, Number amount)
    {
        foreach (var move in moves)
        {
            _flows[move >> 1] = _flows.GetValueOrDefault(move >> 1) + (amount * SignOf(move));
        }
    }

    public Plan ToPlan()
    {
        var routes = _flows.Keys.Where(link => link < Problem.RouteCount && _flows[link].Sign != 0).Order().ToArray();
        return new(routes, Array.ConvertAll(routes, route => _flows[route]));
    }

    /// <summary>An optimal solution's potentials, followed by those of the two hubs.</summary>
    public static Number[] WithHubs(Solution solution)
    {
        var (problem, potentials) = (solution.Problem, solution.Potentials);
        var left = solution.Remainders().ToDictionary();
        return [.. potentials, Hub(1), Hub(-1)];

        Number Hub(int side)
        {
            var nodes = Enumerable.Range(0, problem.NodeCount).Where(node => problem.SupplyOf(node).Sign == side).ToList();
            var prices = nodes.Where(left.ContainsKey).Select(node => potentials[node] * side).ToList();
            return side * (prices.Count > 0 ? prices.Max() : nodes.Select(node => potentials[node] * side).DefaultIfEmpty().Min());
        }
    }

    private static (Number Cost, Number Start, Number End) PieceAt(IReadOnlyList<CostSegment> pieces, Number flow, bool forward)
    {
        var (start, index) = (Number.Zero, 0);
        for (; index + 1 < pieces.Count && (forward ? flow >= start + pieces[index].Length : flow > start + pieces[index].Length); index++)
        {
            start += pieces[index].Length;
        }

        return (pieces[index].Cost, start, start + pieces[index].Length);
    }
}
