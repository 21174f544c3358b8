using System.Numerics;
using Kilter.Modelling;

namespace Kilter.Solvers.Sparse;

/// <summary>What an optimal solution keeps of the simplex. It is only ever read, so many runs can start from it at once.</summary>
internal abstract class Basis(FlowModel model)
{
    public FlowModel Model => model;

    public abstract Forest Forest();

    /// <summary>The arcs outside the forest that were full.</summary>
    public abstract int[] FullArcs();

    /// <summary>Whether a model differs from this one in its costs at most.</summary>
    public bool HasAmountsOf(FlowModel other) =>
        other.ArcCount == model.ArcCount && WarmStart.Extends(other, model)
        && other.Supplies.HasSameEntries(model.Supplies) && other.Capacities.HasSameEntries(model.Capacities) && other.Lowers.HasSameEntries(model.Lowers);
}

internal sealed class Basis<TCost, TFlow>(FlowModel model, NetworkSimplex<TCost, TFlow> simplex) : Basis(model)
    where TCost : struct, IBinaryInteger<TCost>
    where TFlow : struct, IBinaryInteger<TFlow>
{
    public NetworkSimplex<TCost, TFlow> Simplex => simplex;

    public override Forest Forest() => simplex.ToForest();

    public override int[] FullArcs() => simplex.FullArcs();
}
