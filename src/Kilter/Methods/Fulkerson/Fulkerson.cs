using Kilter.Methods.Dual;
using Kilter.Methods.OutOfKilter;
using Kilter.Modelling;

namespace Kilter;

/// <summary>
/// Fulkerson's out-of-kilter method (1961). From any flows and any prices, it mends one arc at a time, and never makes
/// another arc worse. An iteration is one labelling, with the change of flows or of prices that follows it.
/// </summary>
public static class Fulkerson
{
    /// <summary>Runs the method and records every step.</summary>
    /// <exception cref="ArgumentException">The options' start does not fit the problem.</exception>
    public static MethodTrace Trace(Problem problem, FulkersonOptions? options = null) => Run(problem, options ?? new(), record: true);

    /// <summary>Runs the method without recording.</summary>
    /// <exception cref="ArgumentException">The options' start does not fit the problem.</exception>
    public static Solution Solve(Problem problem, FulkersonOptions? options = null) => Run(problem, options ?? new(), record: false).Solution;

    private static MethodTrace Run(Problem problem, FulkersonOptions options, bool record)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var model = FlowModel.Of(problem);
        var (flows, prices) = KilterStart.From(model, options);
        if (!model.IsBalanced)
        {
            return Endings.Unbalanced(KilterStory.Method, model, options, record);
        }

        var network = new KilterNetwork(FlowGraph.Circulation(model, flows), flows, prices);
        var run = new MethodRun(KilterStory.MethodFor(network), model.Problem, options, record);
        run.Note(model.Notes);
        return run.Finish(new OutOfKilterMethod(network, run).Run());
    }
}
