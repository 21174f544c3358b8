namespace Kilter.Files;

/// <summary>Makes a network of a list of arcs and any lists of nodes.</summary>
internal sealed class NetworkList
{
    private readonly ListTable _arcs;
    private readonly Grid _grid;
    private readonly NumberReader _numbers;
    private readonly NodeList _nodes;
    private readonly (int Tail, int Head)[] _ends;

    private NetworkList(ListTable arcs, IReadOnlyList<ListTable> nodeLists, LoadOptions options)
    {
        arcs.RequireEvenRows();
        (_arcs, _grid, _numbers) = (arcs, arcs.Grid, arcs.Numbers(options));
        _nodes = new NodeList(nodeLists, options, arcs.UsesName());
        _ends = new (int, int)[arcs.Rows.Count];
    }

    public static Network Read(ListTable arcs, IReadOnlyList<ListTable> nodeLists, LoadOptions options)
    {
        var reader = new NetworkList(arcs, nodeLists, options);
        var listed = reader._nodes.Names.Count;
        reader.ReadEnds();
        if (nodeLists.Count > 0 && !arcs.Has(Role.Supply) && !arcs.Has(Role.Demand))
        {
            reader.RequireJunctions(firstUnlisted: listed);
        }

        return reader.Build();
    }

    private void ReadEnds()
    {
        var (from, to, supply, demand) = (_arcs.ColumnOf(Role.From), _arcs.ColumnOf(Role.To), _arcs.ColumnOf(Role.Supply), _arcs.ColumnOf(Role.Demand));
        var names = _nodes.Names;
        foreach (var (arc, row) in _arcs.Rows.Index())
        {
            _ends[arc] = (names.FindOrAdd(_grid, row, from, "node"), names.FindOrAdd(_grid, row, to, "node"));
            _nodes.Supplies.Read(_numbers, _grid, row, supply, _ends[arc].Tail, names);
            _nodes.Demands.Read(_numbers, _grid, row, demand, _ends[arc].Head, names);
        }
    }

    /// <summary>
    /// A list may leave out nodes that flow only passes through. A dead end that it leaves out is probably a misspelling,
    /// and any omission from a list that does not balance may mean that the list was cut short.
    /// </summary>
    private void RequireJunctions(int firstUnlisted)
    {
        var (left, entered) = (new bool[_nodes.Names.Count], new bool[_nodes.Names.Count]);
        Array.ForEach(_ends, arc => left[arc.Tail] = entered[arc.Head] = true);
        var amounts = Enumerable.Range(0, firstUnlisted).Select(_nodes.NetSupply).ToList();
        var balances = Number.Abs(amounts.Sum()) <= amounts.Sum(Number.Abs) * 1e-12;
        var suspect = Enumerable.Range(firstUnlisted, left.Length - firstUnlisted).OrderBy(node => left[node] && entered[node]).FirstOrDefault(-1);
        if (suspect >= 0 && !(balances && left[suspect] && entered[suspect]))
        {
            var arc = Array.FindIndex(_ends, ends => ends.Tail == suspect || ends.Head == suspect);
            throw _grid.Error(
                _arcs.Rows[arc],
                _arcs.ColumnOf(_ends[arc].Tail == suspect ? Role.From : Role.To),
                $"{LoadException.Quote(_nodes.Names.Names[suspect])} is not in the list of nodes. Check its spelling, or list it with a supply of 0.");
        }
    }

    private Network Build()
    {
        if (_nodes.Names.Count > Limits.MaxNodes)
        {
            throw new LoadException(_grid.File, $"There are more nodes than the limit of {Limits.MaxNodes}.");
        }

        var network = new Network();
        foreach (var (node, name) in _nodes.Names.Names.Index())
        {
            network.AddNode(name, _nodes.NetSupply(node), _nodes.Positions.TryGetValue(node, out var position) ? position : null);
        }

        network.ReserveArcs(_ends.Length);
        var (costs, capacities, lowers, segments) = (_arcs.CostColumn(), _arcs.ColumnOf(Role.Capacity), _arcs.ColumnOf(Role.Lower), _arcs.ColumnOf(Role.Segments));
        foreach (var (arc, row) in _arcs.Rows.Index())
        {
            var lower = lowers < 0 ? 0 : _numbers.Optional(row, lowers, "lower bound") ?? 0;
            if (segments >= 0 && _grid[row, segments].Contains('@'))
            {
                AddConvexArc(network, arc, segments, lower);
                continue;
            }

            var (cost, capacity) = (costs < 0 ? 0 : _numbers.Cost(row, costs), capacities < 0 ? Number.Infinity : _numbers.Capacity(row, capacities));
            if (capacity < lower)
            {
                throw _grid.Error(row, capacities, $"The capacity {capacity} is below the lower bound {lower}.{(capacity.Sign < 0 ? " For no limit, leave it empty or write inf." : "")}");
            }

            if (cost.IsFinite)
            {
                network.AddArc(_ends[arc].Tail, _ends[arc].Head, cost, capacity, lower);
            }
            else if (lower.Sign > 0)
            {
                throw _grid.Error(row, costs, $"The arc is forbidden, but its lower bound is {lower}.");
            }
        }

        return network;
    }

    private void AddConvexArc(Network network, int arc, int column, Number lower)
    {
        var (row, (tail, head)) = (_arcs.Rows[arc], _ends[arc]);
        var pieces = _grid[row, column].ToString().Replace("inf", "∞", StringComparison.OrdinalIgnoreCase).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(piece =>
            piece.Split('@') is [var length, var cost] && Number.TryParse(length, out var units) && Number.TryParse(cost, out var each)
                ? (units, each)
                : throw _grid.Error(row, column, $"Expected segments such as \"2@1 3@4.5\" (a length, then its unit cost), but found {LoadException.Quote(piece)}."));
        try
        {
            network.AddConvexArc(network.NameOf(tail), network.NameOf(head), pieces, lower);
        }
        catch (ArgumentException error)
        {
            throw _grid.Error(row, column, error.Message);
        }
    }
}
