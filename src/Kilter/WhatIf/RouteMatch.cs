namespace Kilter.WhatIf;

/// <summary>Finds one problem's routes in another, by the names of their ends and their order among parallel arcs.</summary>
internal sealed class RouteMatch
{
    private readonly Problem _from;
    private readonly Problem _to;
    private readonly int[]? _routes;

    public RouteMatch(Problem from, Problem to)
    {
        (_from, _to) = (from, to);
        IsIdentity = (from, to) switch
        {
            (Network a, Network b) => SameNames(a.NodeNames, b.NodeNames) && a.Tails.Span.SequenceEqual(b.Tails.Span) && a.Heads.Span.SequenceEqual(b.Heads.Span),
            (TableauProblem a, TableauProblem b) => SameNames(a.Rows, b.Rows) && SameNames(a.Columns, b.Columns),
            _ => false,
        };
        if (!IsIdentity && (from is Network || to is Network))
        {
            var waiting = Enumerable.Range(0, to.RouteCount).GroupBy(route => EndsOf(to, route)).ToDictionary(group => group.Key, group => new Queue<int>(group));
            _routes = [.. Enumerable.Range(0, from.RouteCount).Select(route => waiting.TryGetValue(EndsOf(from, route), out var same) && same.TryDequeue(out var next) ? next : -1)];
        }
    }

    /// <summary>Whether the two have the same nodes and routes, in the same order.</summary>
    public bool IsIdentity { get; }

    /// <summary>The same route in the other problem, or −1.</summary>
    public int Of(int route)
    {
        if (IsIdentity || _routes is not null)
        {
            return _routes?[route] ?? route;
        }

        var (table, (from, to)) = ((TableauProblem)_to, EndsOf(_from, route));
        return (table.Rows.IndexOf(from), table.Columns.IndexOf(to)) is ( >= 0 and var row, >= 0 and var column) ? (row * table.ColumnCount) + column : -1;
    }

    private static bool SameNames(Names a, Names b) => a.Count == b.Count && ((a.AreNumbered && b.AreNumbered) || a.All.SequenceEqual(b.All));

    private static (string From, string To) EndsOf(Problem problem, int route) => (problem.NameOf(problem.TailOf(route)), problem.NameOf(problem.HeadOf(route)));
}
