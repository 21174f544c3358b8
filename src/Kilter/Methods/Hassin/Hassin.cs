using Kilter.Methods.Dual;
using Kilter.Methods.ImprovingSets;
using Kilter.Modelling;

namespace Kilter;

/// <summary>
/// Hassin's general dual algorithm. It raises the potentials of an improving set of nodes until there is no such set.
/// <see cref="HassinOptions.Search"/> says how the sets are found. An iteration is one improving set.
/// </summary>
public static class Hassin
{
    /// <summary>Runs the method and records every step.</summary>
    public static MethodTrace Trace(Problem problem, HassinOptions? options = null) => Run(problem, options ?? new(), record: true);

    /// <summary>Runs the method without recording.</summary>
    public static Solution Solve(Problem problem, HassinOptions? options = null) => Run(problem, options ?? new(), record: false).Solution;

    private static MethodTrace Run(Problem problem, HassinOptions options, bool record)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var model = FlowModel.Of(problem);
        var variant = SearchVariant.Of(options.Search);
        var method = DualStory.MethodFor(variant);
        if (!model.IsBalanced)
        {
            return Endings.Unbalanced(method, model, options, record);
        }

        var run = new MethodRun(method, model.Problem, options, record);
        run.Note(model.Notes);

        // With k = ∞, a negative V would make the dual objective −∞.
        var start = StartingPotentials.For(model, arc => !model.Capacities[arc].IsFinite, run);
        if (start.Potentials is null)
        {
            return run.Finish(Endings.WithoutStart(run, model, start));
        }

        var dual = new DualSolution(FlowGraph.Circulation(model), start.Potentials, variant.NeedsIndependentCosts);
        return run.Finish(new DualAlgorithm(dual, variant.Create(dual, run), run).Run());
    }
}
