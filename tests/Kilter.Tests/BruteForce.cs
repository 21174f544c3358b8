namespace Kilter.Tests;

internal static class BruteForce
{
    /// <summary>Every assignment with as many pairs as the problem asks for, as each row's column or −1.</summary>
    public static List<int[]> Assignments(int rows, int columns, Func<int, int, bool> allowed, bool partial)
    {
        IEnumerable<int[]> all = [[]];
        foreach (var row in Enumerable.Range(0, rows))
        {
            all = all.SelectMany(start => Enumerable.Range(-1, columns + 1)
                .Where(column => column < 0 || (allowed(row, column) && !start.Contains(column)))
                .Select(column => (int[])[.. start, column])).ToList();
        }

        var pairs = partial ? all.Max(Pairs) : Math.Min(rows, columns);
        return [.. all.Where(assignment => Pairs(assignment) == pairs)];
    }

    /// <summary>The totals of all of a problem's assignments, best first.</summary>
    public static List<Number> Totals(AssignmentProblem problem) =>
    [
        .. Assignments(problem.RowCount, problem.ColumnCount, (row, column) => problem.Costs[row, column].IsFinite, problem.ShipsWhatItCan)
            .Select(columns => columns.Select((column, row) => column < 0 ? 0 : problem.Costs[row, column]).Sum())
            .OrderBy(total => problem.IsMaximizing ? -total : total),
    ];

    private static int Pairs(int[] assignment) => assignment.Count(column => column >= 0);
}
