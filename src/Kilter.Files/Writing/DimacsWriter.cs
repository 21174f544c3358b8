using System.Text.Json;

namespace Kilter.Files;

/// <summary>Writes DIMACS that means the same to any reader. Names and positions go in comments, which only Kilter reads.</summary>
internal static class DimacsWriter
{
    public static void Write(Problem problem, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (problem is Network { ReturnArc: >= 0 } flow)
        {
            WriteMaximumFlow(flow, writer);
            return;
        }

        var fault = problem.IsMaximizing ? "maximise" : problem.ShipsWhatItCan ? "ship what it can" : (problem as Network)?.ConvexArcs.Any() == true ? "hold a convex cost" : null;
        if (fault is not null)
        {
            throw new NotSupportedException($"DIMACS has no way to {fault}, so other programs would solve a different problem. Save this one as CSV.");
        }

        var arcs = Enumerable.Range(0, problem.RouteCount).Where(route => problem.CostOf(route).IsFinite);
        if (problem is AssignmentProblem jobs)
        {
            WriteHeader(problem, writer, "asn", problem.NodeCount, arcs.Count());
            WriteEach(writer, Enumerable.Range(1, jobs.RowCount), row => $"n {row}");
            WriteEach(writer, arcs, arc => $"a {Ends(problem, arc)} {problem.CostOf(arc)}");
        }
        else
        {
            WriteMinimumCost(problem, arcs, writer);
        }
    }

    // A table whose totals differ gets a dummy node, since DIMACS requires them to balance.
    private static void WriteMinimumCost(Problem problem, IEnumerable<int> arcs, TextWriter writer)
    {
        var table = problem as TableauProblem;
        var (surplus, dummy) = (table is null ? 0 : problem.TotalSupply - problem.TotalDemand, problem.NodeCount + 1);
        string[] dummyArcs = surplus.Sign switch
        {
            > 0 => [.. Enumerable.Range(1, table!.RowCount).Select(row => $"{row} {dummy}")],
            < 0 => [.. Enumerable.Range(table!.RowCount + 1, table.ColumnCount).Select(column => $"{dummy} {column}")],
            _ => [],
        };
        WriteHeader(problem, writer, "min", problem.NodeCount + Math.Abs(surplus.Sign), arcs.Count() + dummyArcs.Length);
        WriteEach(writer, Enumerable.Range(0, problem.NodeCount).Where(node => problem.SupplyOf(node) != 0), node => $"n {node + 1} {problem.SupplyOf(node)}");
        writer.Write(surplus == 0 ? "" : $"n {dummy} {-surplus}\n");
        WriteEach(writer, arcs, arc => $"a {Ends(problem, arc)} {problem.LowerOf(arc)} {Capacity(problem, arc)} {problem.CostOf(arc)}");
        WriteEach(writer, dummyArcs, ends => $"a {ends} 0 {Number.Abs(surplus)} 0");
    }

    private static void WriteMaximumFlow(Network network, TextWriter writer)
    {
        var back = network.ReturnArc;
        var arcs = Enumerable.Range(0, back);
        var isPlain = network is { IsMaximizing: true, ShipsWhatItCan: false } && back == network.RouteCount - 1
            && (network.CostOf(back), network.CapacityOf(back), network.LowerOf(back)) == (1, Number.Infinity, 0)
            && arcs.All(arc => network.CostOf(arc) == 0 && network.LowerOf(arc) == 0) && network.Nodes.All(node => node.Supply == 0);
        if (!isPlain)
        {
            throw new NotSupportedException("DIMACS max holds only capacities, but this maximum-flow problem has lower bounds or was changed. Save the network that it was made from.");
        }

        WriteHeader(network, writer, "max", network.NodeCount, back);
        writer.WriteLine($"n {network.HeadOf(back) + 1} s");
        writer.WriteLine($"n {network.TailOf(back) + 1} t");
        WriteEach(writer, arcs, arc => $"a {Ends(network, arc)} {Capacity(network, arc)}");
    }

    private static void WriteHeader(Problem problem, TextWriter writer, string kind, int nodes, int arcs)
    {
        writer.WriteLine($"p {kind} {nodes} {arcs}");
        var table = problem as TableauProblem;
        writer.Write(table is null ? "" : $"c kilter: table {table.RowCount} {table.ColumnCount}\n");
        for (var node = 0; node < problem.NodeCount; node++)
        {
            var names = table is null ? ((Network)problem).NodeNames : node < table.RowCount ? table.Rows : table.Columns;
            if (!names.AreNumbered)
            {
                writer.WriteLine($"c kilter: name {node + 1} \"{JsonEncodedText.Encode(problem.NameOf(node))}\"");
            }

            if ((problem as Network)?.PositionOf(node) is var (x, y))
            {
                writer.WriteLine($"c kilter: position {node + 1} {(Number)x} {(Number)y}");
            }
        }
    }

    private static void WriteEach<T>(TextWriter writer, IEnumerable<T> items, Func<T, string> line)
    {
        foreach (var item in items)
        {
            writer.WriteLine(line(item));
        }
    }

    private static string Ends(Problem problem, int arc) => $"{problem.TailOf(arc) + 1} {problem.HeadOf(arc) + 1}";

    // A capacity that is negative and below the lower bound means no limit.
    private static Number Capacity(Problem problem, int arc) => problem.CapacityOf(arc).IsFinite ? problem.CapacityOf(arc) : Number.Min(0, problem.LowerOf(arc)) - 1;
}
