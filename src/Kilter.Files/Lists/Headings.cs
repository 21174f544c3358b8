namespace Kilter.Files;

/// <summary>Decides whether a row of words heads a list of arcs or of nodes, and what each of its columns holds.</summary>
internal sealed class Headings(Grid grid, int row, List<int> columns, Vocabulary vocabulary)
{
    private const int RowsSampled = 50;

    private readonly List<Role> _roles = columns.ConvertAll(column => vocabulary.Loose(grid[row, column]));

    private bool HasRouteData => _roles.Exists(role => role is Role.Cost or Role.Measure or Role.Capacity);

    /// <summary>Null if the row heads no list.</summary>
    public ListTable? ToTable()
    {
        if (HeadsMatrix())
        {
            return null;
        }

        if (HasEnds() || (!TryNodesByType() && (TryMentionedEnds() || TryInferEnds())))
        {
            Reassign(index => _roles[index] == Role.Unknown && Vocabulary.SymbolOf(Text(index)) is var symbol && !_roles.Contains(symbol) ? symbol : _roles[index]);
            return Table();
        }

        if (_roles is [Role.Node or Role.Id, Role.Unknown] && Vocabulary.Is(Text(1), "b", "bi"))
        {
            _roles[1] = Role.Supply;
        }

        Reassign(index => _roles[index] is Role.From or Role.To ? Role.Node : _roles[index]);
        return _roles.Exists(role => role is Role.Supply or Role.Demand or Role.Capacity) && _roles.Exists(role => role is Role.Node or Role.Id or Role.Unknown) ? Table() : null;
    }

    private ReadOnlySpan<char> Text(int index) => grid[row, columns[index]];

    private List<int> Where(Func<int, bool> test) => [.. Enumerable.Range(0, columns.Count).Where(test)];

    private ListTable Table() => new(grid, row, [.. columns.Zip(_roles)]);

    private void Reassign(Func<int, Role> roleAt)
    {
        for (var index = 0; index < _roles.Count; index++)
        {
            _roles[index] = roleAt(index);
        }
    }

    /// <summary>An empty corner above a name, with values beside it, starts a matrix whatever its columns are called. 0 and 1 may only number a list.</summary>
    private bool HeadsMatrix() =>
        row + 1 < grid.RowCount && grid.IsEmpty(row, columns[0] - 1) && grid[row + 1, columns[0] - 1] is not ("" or "0" or "1")
        && columns.TrueForAll(column => grid.KindOf(row + 1, column) != CellKind.Text) && Where(index => Vocabulary.Is(Text(index), "from", "to")).Count < 2;

    private bool HasEnds() => (_roles.IndexOf(Role.From), _roles.IndexOf(Role.To)) is ( >= 0 and var from, >= 0 and var to)
        && (Math.Abs(from - to) == 1 || HasRouteData);

    /// <summary>"Node, Type, Amount", where the type says whether the amount is a supply or a demand.</summary>
    private bool TryNodesByType()
    {
        if (!_roles.Contains(Role.Type) || _roles.Exists(role => role is Role.Cost or Role.Supply or Role.Demand)
            || Where(index => _roles[index] != Role.Remark && Vocabulary.Is(Text(index), "amount", "quantity", "qty", "unit", "volume")) is not [var amount])
        {
            return false;
        }

        _roles[amount] = Role.Supply;
        return true;
    }

    /// <summary>"Ship from" and "Ship to". Several of either are the names of a matrix, as in "To Leeds, To York".</summary>
    private bool TryMentionedEnds()
    {
        var ends = Enumerable.Range(0, columns.Count).ToLookup(index => _roles[index] == Role.Unknown ? Vocabulary.EndIn(Text(index)) : _roles[index]);
        if (!HasRouteData || ends[Role.From].ToList() is not [var from] || ends[Role.To].ToList() is not [var to])
        {
            return false;
        }

        (_roles[from], _roles[to]) = (Role.From, Role.To);
        return true;
    }

    /// <summary>Under headings such as "Worker, Job, Cost", the two columns before the cost are the ends of a route.</summary>
    private bool TryInferEnds()
    {
        var cost = _roles.IndexOf(_roles.Contains(Role.Cost) ? Role.Cost : Role.Measure);
        var isNotation = (Vocabulary.Is(Text(0), "i") && Vocabulary.Is(Text(1), "j")) || (Vocabulary.Is(Text(0), "u") && Vocabulary.Is(Text(1), "v"));
        if (isNotation && (HasRouteData || Where(index => index > 1 && Vocabulary.SymbolOf(Text(index)) != Role.Unknown).Count > 0))
        {
            (_roles[0], _roles[1]) = (Role.From, Role.To);
            return true;
        }

        var isUnheaded = cost < 0 && _roles is [_, _, Role.Unknown];
        var last = isUnheaded ? 2 : cost;
        var ends = Where(index => index < last && (_roles[index] is Role.From or Role.To or Role.Unknown or Role.Node || (last == 2 && index == 1 && _roles[index] == Role.Id)));
        if ((_roles.Contains(Role.From) && _roles.Contains(Role.To)) || ends is not [var first, var second])
        {
            return false;
        }

        var areSides = !isUnheaded && Vocabulary.NamesSide(Text(first)) && Vocabulary.NamesSide(Text(second));
        if (!areSides && !HoldsNames(second, last) && !RepeatsNames(first, second, last) && vocabulary.Exact(Text(last)) != Role.Cost)
        {
            return false;
        }

        var isReversed = _roles[first] == Role.To || _roles[second] == Role.From
            || (_roles[first] != Role.From && _roles[second] != Role.To && Vocabulary.DirectionOf(Text(first)) < Vocabulary.DirectionOf(Text(second)));
        (_roles[first], _roles[second]) = isReversed ? (Role.To, Role.From) : (Role.From, Role.To);
        _roles[last] = isUnheaded ? Role.Cost : _roles[last];
        return true;
    }

    private IEnumerable<int> RowsBelow(int costs) =>
        Enumerable.Range(row + 1, Math.Min(RowsSampled, grid.RowCount - row - 1)).TakeWhile(next => grid.KindOf(next, columns[costs]) != CellKind.Text);

    /// <summary>A matrix names each row once, and a list of pairs names it for every partner.</summary>
    private bool RepeatsNames(int first, int second, int costs)
    {
        var pairs = RowsBelow(costs).Select(next => (From: grid[next, columns[first]].ToString(), To: grid[next, columns[second]].ToString())).ToList();
        return (Vocabulary.NamesSide(Text(first)) || _roles[first] == Role.Node) && (_roles[costs] == Role.Measure || pairs.DistinctBy(pair => pair.To).Count() < pairs.Count)
            && pairs.DistinctBy(pair => pair.From).Count() < pairs.Count && pairs.Distinct().Count() == pairs.Count;
    }

    private bool HoldsNames(int names, int costs)
    {
        var below = RowsBelow(costs).Select(next => grid.KindOf(next, columns[names])).ToList();
        return below.Count > 1 && !below.Contains(CellKind.Number) && below.Contains(CellKind.Text);
    }
}
