namespace Kilter.Benchmarks;

/// <summary>The table of ratios: each peer's time divided by Kilter's.</summary>
internal static class Comparison
{
    public const string ChildFlag = "--time-of";

    private const string Missing = "missing";

    public static void Run(IEnumerable<Instance> instances, int runs)
    {
        foreach (var group in instances.GroupBy(instance => instance.Kind).OrderBy(group => group.Key))
        {
            string[] peers = group.Key switch { Kind.Network => ["LEMON", OrTools.Name], Kind.Assignment => ["SciPy"], _ => ["POT"] };
            var report = new Report($"{group.Key}: milliseconds, median of {runs}", ["Instance", "Kilter", "One core", .. peers.SelectMany(peer => new[] { peer, "Ratio" })]);
            var ratios = group.Select(instance => Compare(instance, peers, runs, report)).ToList();
            Summarise("Geometric mean", column => Math.Exp(column.Average(Math.Log)));
            Summarise("Worst", column => column.Min());

            void Summarise(string name, Func<IEnumerable<double>, double> summary) =>
                report.Row([name, "", "", .. peers.SelectMany((_, peer) => new[] { "", Ratio(summary(ratios.Select(row => row[peer]))) })]);
        }
    }

    /// <summary>Prints the cost and the seconds.</summary>
    public static void MeasureHere(Instance instance, int runs)
    {
        var timing = TimeKilter(instance, instance.Read(), runs);
        Console.WriteLine($"{timing.Cost:R}\n{timing.Seconds}");
    }

    private static Timing TimeKilter(Instance instance, Func<Problem> make, int runs)
    {
        Agreement.RequireProof(instance.Name, make().Solve());
        return Timing.Of("Kilter", runs, () => Timing.CostOf(make().Solve()));
    }

    private static double[] Compare(Instance instance, string[] peers, int runs, Report report)
    {
        var make = instance.Read();
        var ours = TimeKilter(instance, make, runs);
        var figures = Processes.FiguresFromChild(cores: 1, ChildFlag, instance.File, $"{runs}");
        var oneCore = new Timing("Kilter on one core", figures[0], figures[1]);
        List<Timing> others = [oneCore, .. Python.TimePeers(instance, "--runs", $"{runs}")];
        if (make() is Network network)
        {
            others.Add(OrTools.Time(network, runs));
        }

        others.ForEach(other => Agreement.Require(instance.Name, ours, other));

        // Of LEMON's two solvers, the faster on this instance counts.
        var best = Array.ConvertAll(peers, peer => others.Where(other => other.Solver.StartsWith(peer, StringComparison.Ordinal)).MinBy(other => other.Seconds));
        var ratios = Array.ConvertAll(best, other => other?.Seconds / ours.Seconds ?? double.NaN);
        report.Row([instance.Name, $"{ours}", $"{oneCore}", .. best.Zip(ratios).SelectMany(peer => new[] { peer.First?.ToString() ?? Missing, Ratio(peer.Second) })]);
        return ratios;
    }

    private static string Ratio(double ratio) => double.IsNaN(ratio) ? Missing : $"{ratio:F2}";
}
