using Kilter.Modelling;

namespace Kilter.Methods.OutOfKilter;

/// <summary>Turns the options' start into flows and prices on the model.</summary>
internal static class KilterStart
{
    public static (Number[] Flows, Number[] Prices) From(FlowModel model, FulkersonOptions options)
    {
        var problem = model.Problem;
        var flowsByRoute = Valid(options.StartFlows, problem.RouteCount, nameof(options.StartFlows), problem is Network ? "arc" : "cell", route => problem.ArcAt(route).ToString())
            ?? (options.Start is { HasPlan: true } planned ? FlowsByName(problem, planned) : null);
        var given = Valid(options.StartPrices, problem.NodeCount, nameof(options.StartPrices), "node", problem.NameOf)
            ?? (options.Start is { IsOptimal: true } priced ? PricesByName(problem, priced) : null);
        var flows = flowsByRoute is null ? new Number[model.ArcCount] : model.FlowsFrom(route => flowsByRoute[route]);
        var prices = new Number[model.NodeCount];
        given?.CopyTo(prices, 0);
        for (var hub = problem.NodeCount; given is not null && hub < model.NodeCount; hub++)
        {
            prices[hub] = HubPrice(model, hub, flows, prices);
        }

        return (flows, prices);
    }

    private static Number[]? Valid(NumberList? values, int count, string option, string noun, Func<int, string> nameOf)
    {
        if (values is not null && values.Count != count)
        {
            throw new ArgumentException($"{option} has {Phrases.Count(values.Count, "number")}, but the problem has {Phrases.Count(count, noun)}.");
        }

        var copy = values?.ToArray();
        return Array.FindIndex(copy ?? [], value => !value.IsFinite) is >= 0 and var bad
            ? throw new ArgumentException($"{option} gives {copy![bad]} for the {noun} {nameOf(bad)}. Give a finite number.")
            : copy;
    }

    // Parallel arcs are matched in their order.
    private static Number[] FlowsByName(Problem problem, Solution previous)
    {
        var old = previous.Problem;
        var amounts = Enumerable.Range(0, old.RouteCount)
            .GroupBy(route => EndsOf(old, route), route => previous.Plan[route])
            .ToDictionary(parallel => parallel.Key, parallel => new Queue<Number>(parallel));
        return [.. Enumerable.Range(0, problem.RouteCount).Select(route => amounts.TryGetValue(EndsOf(problem, route), out var left) && left.TryDequeue(out var amount) ? amount : 0)];
    }

    private static Number[] PricesByName(Problem problem, Solution previous)
    {
        var prices = Enumerable.Range(0, previous.Problem.NodeCount).ToDictionary(node => KeyOf(previous.Problem, node), node => previous.Potentials[node]);
        return [.. Enumerable.Range(0, problem.NodeCount).Select(node => prices.GetValueOrDefault(KeyOf(problem, node)))];
    }

    private static (string From, string To) EndsOf(Problem problem, int route) => (problem.NameOf(problem.TailOf(route)), problem.NameOf(problem.HeadOf(route)));

    // A row and a column may share a name.
    private static (string Name, bool IsColumn) KeyOf(Problem problem, int node) => (problem.NameOf(node), node >= (problem as TableauProblem)?.RowCount);

    // Users never see a dummy node's price, so it gets one that keeps its arcs in kilter if any does.
    private static Number HubPrice(FlowModel model, int hub, Number[] flows, Number[] prices)
    {
        var (least, most) = (Number.NegativeInfinity, Number.Infinity);
        foreach (var arc in Enumerable.Range(0, model.ArcCount).Where(arc => model.Tails[arc] == hub || model.Heads[arc] == hub))
        {
            var enters = model.Heads[arc] == hub;
            var neighbour = prices[enters ? model.Tails[arc] : model.Heads[arc]];
            var (isUsed, hasRoom) = (flows[arc].Sign > 0, flows[arc] < model.Capacities[arc]);
            least = (enters ? isUsed : hasRoom) ? Number.Max(least, neighbour) : least;
            most = (enters ? hasRoom : isUsed) ? Number.Min(most, neighbour) : most;
        }

        return Number.Min(most, Number.Max(least, 0));
    }
}
