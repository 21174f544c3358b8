namespace Kilter;

/// <summary>A node of a network.</summary>
/// <param name="Index">Its place in <see cref="Network.Nodes"/>.</param>
/// <param name="Name">Its name, unique in the network.</param>
/// <param name="Supply">What it sends; a demand is negative.</param>
/// <param name="Position">Where pictures put it, with y growing downwards; null for an automatic layout.</param>
public sealed record Node(int Index, string Name, Number Supply, (double X, double Y)? Position = null);
