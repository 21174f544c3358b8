namespace Kilter;

/// <summary>What a plan sends along one arc, or puts in one cell.</summary>
/// <param name="From">The node it leaves, or the row.</param>
/// <param name="To">The node it enters, or the column.</param>
/// <param name="Amount">How much.</param>
/// <param name="UnitCost">The cost of one unit; on a convex arc, the average.</param>
/// <param name="Cost">The cost of the whole amount.</param>
/// <param name="ArcIndex">The <see cref="Arc.Index"/>, which tells parallel arcs apart.</param>
public sealed record Flow(string From, string To, Number Amount, Number UnitCost, Number Cost, int ArcIndex);

/// <summary>A supply that a plan does not send in full, or a demand that it does not meet.</summary>
/// <param name="Name">The node, row or column.</param>
/// <param name="Amount">How much is left, always positive.</param>
/// <param name="IsDemand">True for a demand not met; false for a supply not sent.</param>
public sealed record Leftover(string Name, Number Amount, bool IsDemand);

/// <summary>The price of one node, row or column.</summary>
/// <param name="Name">The node, row or column.</param>
/// <param name="Price">Its price, as <see cref="Solution.Price(string)"/> defines it.</param>
public sealed record NodePrice(string Name, Number Price);
