using Kilter.Running;
using Kilter.Solvers.Sparse;

namespace Kilter.Solvers;

/// <summary>Chooses the solver for a problem.</summary>
internal static class Solver
{
    public static Solution Solve(Problem problem, SolveOptions options) => NetworkSolver.Solve(problem, options, new Watch("Network simplex", options));
}
