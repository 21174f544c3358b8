namespace Kilter.Testing;

/// <summary>The papers' worked examples.</summary>
public static class Examples
{
    /// <summary>The assignment problem of Balinski–Gomory and Klein. Its optimum is 13.</summary>
    public static AssignmentProblem A => new([[2, 3, 1, 1], [5, 8, 3, 2], [4, 9, 5, 1], [8, 7, 8, 4]]);

    /// <summary>Their transportation problem. Its optimum is 23.</summary>
    public static TransportationProblem T => new([[3, 6, 3, 1, 1], [2, 4, 3, 2, 7], [1, 1, 2, 1, 2]], [4, 5, 6], [2, 2, 3, 4, 4]);

    /// <summary>Klein's Figure 1. Its optimum is 20.</summary>
    public static Network N
    {
        get
        {
            var network = new Network();
            network.AddNode("1", 4, (0, 0));
            network.AddNode("2", 0, (1, 0));
            network.AddNode("3", 0, (1, 1));
            network.AddNode("4", 0, (2, 1));
            network.AddNode("5", -4, (2, 0));
            foreach (var (from, to, cost, capacity) in new[] { ("1", "2", 4, 10), ("1", "3", 1, 8), ("3", "2", 2, 5), ("2", "5", 1, 2), ("3", "4", 3, 10), ("4", "5", 2, 4) })
            {
                network.AddArc(from, to, cost, capacity);
            }

            return network;
        }
    }
}
