namespace Kilter.Methods.Plans;

/// <summary>A tableau's plan X with a price u for each row and v for each column.</summary>
internal class PricedPlan(Tableau tableau, int columnCount)
{
    public PricedPlan(Tableau tableau)
        : this(tableau, tableau.ColumnCount)
    {
    }

    public Tableau Tableau => tableau;

    public Number[] U { get; } = new Number[tableau.RowCount];

    public Number[] V { get; } = new Number[columnCount];

    public virtual int Cell(int i, int j) => tableau.Cell(i, j);

    public virtual Number Amount(int i, int j) => tableau.X[Cell(i, j)];

    public virtual bool CanGain(int i, int j) => tableau.HasRoom(2 * Cell(i, j));

    /// <summary>a(i,j) − u(i) − v(j); infinite for a forbidden cell.</summary>
    public Number Reduced(int i, int j) => tableau.Cost(Cell(i, j)) - U[i] - V[j];

    public Solution Optimal() => tableau.Optimal(U, V);
}
