using System.Numerics;
using Kilter.Modelling;
using Kilter.Running;

namespace Kilter.Solvers.Sparse;

/// <summary>Solves any problem as a network, exactly, in the narrowest integers that cannot overflow.</summary>
internal static class NetworkSolver
{
    public static Solution Solve(Problem problem, SolveOptions options, Watch watch)
    {
        watch.ThrowIfCancelled();
        var model = FlowModel.Of(problem);
        if (!model.IsBalanced)
        {
            return model.Infeasible().FoundBy(watch.Method, 0);
        }

        var scaling = new Scaling(model);
        return (4 * (scaling.LargestFlow + 1)).GetBitLength() switch
        {
            < 64 => Solve<long>(model, scaling, options, watch),
            < 128 => Solve<Int128>(model, scaling, options, watch),
            _ => Solve<BigInteger>(model, scaling, options, watch),
        };
    }

    private static Solution Solve<TFlow>(FlowModel model, Scaling scaling, SolveOptions options, Watch watch)
        where TFlow : struct, IBinaryInteger<TFlow> =>
        (2 * (scaling.LargestCost + 1) * (model.NodeCount + 2)).GetBitLength() switch
        {
            < 32 => new SimplexRun<int, TFlow>(model, scaling).Solve(options, watch),
            < 64 => new SimplexRun<long, TFlow>(model, scaling).Solve(options, watch),
            < 128 => new SimplexRun<Int128, TFlow>(model, scaling).Solve(options, watch),
            _ => new SimplexRun<BigInteger, TFlow>(model, scaling).Solve(options, watch),
        };
}
