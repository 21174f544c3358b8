namespace Kilter;

/// <summary>
/// The kilter diagram of one arc, with flow across and reduced cost up. The arc is in kilter when its point lies on the
/// line that comes down at the lower bound, runs along the axis, and goes on down at the capacity.
/// </summary>
public sealed class KilterPanel : Panel
{
    private const int ArcSlot = 1;
    private const int PointSlot = 2;
    private const int OriginSlot = 3;

    internal KilterPanel(string title)
        : base(title, 3) => IsRestatement = true;

    /// <summary>The arc's name.</summary>
    public string ArcName => this[ArcSlot].Label ?? "";

    /// <summary>The arc's lower bound.</summary>
    public Number Lower => this[ArcSlot].Value ?? 0;

    /// <summary>The arc's capacity, which may be infinite.</summary>
    public Number Capacity => this[ArcSlot].Amount ?? 0;

    /// <summary>Where the arc is: its flow as the amount, its reduced cost as the value, and its state as the label.</summary>
    public Entry Point => this[PointSlot];

    /// <summary>Where the arc was before this step; empty if it has not moved.</summary>
    public Entry PreviousPoint => this[OriginSlot];

    internal void Draw(string arcName, Number lower, Number capacity, Entry point, Entry previousPoint = default) =>
        (Board[ArcSlot], Board[PointSlot], Board[OriginSlot]) = (new(lower, capacity, arcName), point, previousPoint);

    internal override string NameOf(int slot) => Title;
}
