namespace Kilter.Tests.Methods;

/// <summary>Transportation problems built round a dense plan, so that it has loops and, in most of them, many full cells.</summary>
internal static class PlantedPlans
{
    public static (TransportationProblem Problem, StartingPlan Start) Draw(int seed)
    {
        var random = new Random(seed);
        var (rows, columns) = (random.Next(2, 5), random.Next(2, 5));
        var plan = new NumberTable(rows, columns, (_, _) => random.Next(0, 4));
        var problem = new TransportationProblem(
            new(rows, columns, (_, _) => random.Next(-3, 10)),
            new(Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Sum(j => plan[i, j]))),
            new(Enumerable.Range(0, columns).Select(j => Enumerable.Range(0, rows).Sum(i => plan[i, j]))),
            capacities: random.OneIn(4) ? null : new(rows, columns, (i, j) => plan[i, j] + random.Next(0, 3)));
        return (problem, StartingPlan.FromAmounts(plan));
    }
}
