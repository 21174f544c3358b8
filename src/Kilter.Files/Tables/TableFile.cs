namespace Kilter.Files;

/// <summary>A file of tables. It finds the one that holds the problem, and where several could, lists them rather than choose.</summary>
internal sealed class TableFile : IProblemFile
{
    public const string MaximizeNote = "maximize";
    public const string PartialNote = "ship what you can";
    public const string NoArcsNote = "no arcs";

    private const int MostCandidatesListed = 12;

    private readonly string _name;
    private readonly LoadOptions _options;
    private readonly Vocabulary _vocabulary;
    private readonly Sheets _sheets;

    public TableFile(string name, IReadOnlyList<Grid> grids, LoadOptions options) =>
        (_name, _options, _vocabulary, _sheets) = (name, options, new Vocabulary(options), new Sheets(name, grids));

    private IReadOnlyList<Grid> Scope => field ??= _sheets.Select(_options.Sheet, _options.Range, nameof(_options.Range));

    private List<ListTable> Lists => field ??= _options.CostRange is null ? ListsIn(Scope) : [];

    private ListTable? Arcs => Lists.FindAll(list => list.IsArcs) is [_, ..] found ? Only(found, list => list.Range, "Range") : null;

    public Network ToNetwork() => ToNetwork(this);

    public Network ToNetwork(TableFile nodes)
    {
        if (Arcs is not { } arcs)
        {
            return nodes == this ? TableauAsNetwork() : throw NoArcs();
        }

        if (arcs.Rows.Count == 0 && !Says(NoArcsNote))
        {
            throw arcs.Grid.Error(arcs.Header, arcs.FirstColumn, "There are no arcs under these headings. The file may be cut short.");
        }

        var nodeLists = nodes.NodeLists(isOwnFile: nodes != this);
        RequireGivenHeadings([arcs, .. nodeLists]);
        if (nodeLists.Count == 0)
        {
            RequireNoNodesMissed(arcs, nodes);
        }

        var network = NetworkList.Read(arcs, nodeLists, _options);
        network = Says(PartialNote) ? network.ShipWhatYouCan() : network;
        return !Says(MaximizeNote) ? network : network.ConvexArcs.Any() ? throw new LoadException(_name, "A convex cost cannot be maximised.") : network.Maximize();
    }

    public AssignmentProblem ToAssignment()
    {
        var problem = ReadTable(nodes: null).ToAssignment();
        problem = Says(PartialNote) ? problem.MatchWhatYouCan() : problem;
        return Says(MaximizeNote) ? problem.Maximize() : problem;
    }

    public TransportationProblem ToTransportation() => ToTransportation(this);

    public TransportationProblem ToTransportation(TableFile nodes) => WithNotes(ReadTable(nodes).ToTransportation());

    private Network TableauAsNetwork()
    {
        try
        {
            return WithNotes(ReadMatrix(this, orElse: NoArcs).ToTransportation()).ToNetwork();
        }
        catch (LoadException error) when (error.Cell is not null)
        {
            throw new LoadException(_name, $"{NoArcs().Reason} Nor does it read as a tableau: {error.Reason}", error.Line, error.Sheet, error.Cell);
        }
    }

    private TransportationProblem WithNotes(TransportationProblem problem)
    {
        problem = Says(PartialNote) ? problem.ShipWhatYouCan() : problem;
        return Says(MaximizeNote) ? problem.Maximize() : problem;
    }

    private bool Says(string note) => _sheets.Visible[0].Notes.Contains(note);

    private List<ListTable> ListsIn(IEnumerable<Grid> grids) => [.. grids.SelectMany(grid => new ListFinder(grid, _vocabulary).Find())];

    private List<ListTable> NodeLists(bool isOwnFile = false)
    {
        if (_options.NodeSheet is null && _options.NodeRange is null)
        {
            var near = isOwnFile ? [] : Lists.FindAll(list => !list.IsArcs);
            return near.Count > 0 || (!isOwnFile && ReferenceEquals(Scope, _sheets.Visible)) ? near : ListsIn(_sheets.Visible).FindAll(list => !list.IsArcs);
        }

        var sheet = _options.NodeSheet ?? (isOwnFile ? null : _options.Sheet);
        return ListsIn(_sheets.Select(sheet, _options.NodeRange, nameof(_options.NodeRange))).FindAll(list => !list.IsArcs) is [_, ..] named ? named : throw NoNodes();
    }

    private List<ListTable> NodeListsOf(TableFile nodes) => nodes == this ? NodeLists() : nodes.NodeLists(isOwnFile: true) is [_, ..] lists ? lists : throw nodes.NoNodes();

    /// <summary>Reads the costs and, given a file for them, the amounts.</summary>
    private TableData ReadTable(TableFile? nodes)
    {
        if (Arcs is not { } arcs)
        {
            return ReadMatrix(nodes, orElse: () => new LoadException(_name, "Found no table of costs: no rows of numbers, and no headings such as from, to and cost."));
        }

        var nodeLists = nodes is null ? null : nodes == this && arcs.Has(Role.Supply) && arcs.Has(Role.Demand) ? [] : NodeListsOf(nodes);
        RequireGivenHeadings([arcs, .. nodeLists ?? []]);
        return RouteList.Read(arcs, nodeLists, _options);
    }

    private TableData ReadMatrix(TableFile? nodes, Func<LoadException> orElse)
    {
        var (wantsAmounts, hasNodeFile) = (nodes is not null, nodes is not null && nodes != this);
        if (hasNodeFile && _options.CostRange is not null)
        {
            throw new LoadException(_name, "CostRange has no names to match with a list of nodes. Set Range to the matrix with its names instead.");
        }

        if (_options.CostRange is null && (_options.SupplyRange ?? _options.DemandRange ?? _options.CapacityRange) is not null)
        {
            throw new LoadException(_name, "SupplyRange, DemandRange and CapacityRange go with CostRange, which is not set.");
        }

        if (_options.CostRange is not null)
        {
            var named = new NamedRanges((range, option) => _sheets.Locate(_options.Sheet, range, option), _options).Read();
            return !wantsAmounts || named is { Supplies: not null, Demands: not null } ? named : throw new LoadException(_name, "With CostRange, set SupplyRange and DemandRange too.");
        }

        var (costs, capacities) = FindMatrices(orElse);
        var reader = new MatrixReader(costs, _options, wantsAmounts);
        var table = reader.ReadCosts();
        if (hasNodeFile && (table.Supplies ?? table.Demands) is not null)
        {
            throw new LoadException(_name, "The table has supplies or demands of its own, so load it without a list of nodes.");
        }

        if (nodes is not null && table is not { Supplies: not null, Demands: not null })
        {
            table = reader.HasMargins || NodeListsOf(nodes) is not [_, ..] lists ? throw NoMargins(costs, table) : WithListedAmounts(table, lists);
        }

        return capacities is null ? table : WithCapacities(table, capacities);
    }

    private (Matrix Costs, Matrix? Capacities) FindMatrices(Func<LoadException> orElse)
    {
        var found = Scope.SelectMany(grid => MatrixFinder.In(grid, _options)).Where(matrix => matrix.Columns.Count > 0).ToList();
        var demandRows = found.Select(matrix => (matrix.Grid, MatrixReader.RowAbove(matrix))).ToHashSet();
        found.RemoveAll(matrix => matrix.Rows is [var only] && demandRows.Contains((matrix.Grid, only)));
        var capacities = found.Count > 1 && found.FindAll(matrix => matrix.IsCapacities) is [var titled] ? titled : null;
        found.RemoveAll(matrix => matrix == capacities);

        // A number in a title, or a list of amounts, is no rival to a wider table.
        var widest = found.Count > 0 ? found.Max(matrix => matrix.CostColumnCount) : throw orElse();
        found.RemoveAll(matrix => matrix.CostColumnCount < widest && (matrix.CostColumnCount < 2 || matrix is { Rows.Count: 1, Header: < 0 }));
        return (Only(found, matrix => matrix.Range, "Range, or name its parts with CostRange, SupplyRange and DemandRange"), capacities);
    }

    private TableData WithListedAmounts(TableData table, List<ListTable> lists)
    {
        var margins = new Margins(_name, NameIndex.Of(table.RowNames), NameIndex.Of(table.ColumnNames));
        margins.Take(new NodeList(lists, _options, name => margins.Rows.Find(name) >= 0 || margins.Columns.Find(name) >= 0), mayAddNames: false);
        return table is { RowNames: not null, ColumnNames: not null }
            ? table with { Supplies = margins.AllSupplies(), Demands = margins.AllDemands() }
            : throw new LoadException(_name, "The costs need names for their rows and columns, to match them with the listed supplies and demands.");
    }

    private TableData WithCapacities(TableData table, Matrix matrix)
    {
        var limits = new MatrixReader(matrix, _options, wantsMargins: false).ReadCapacities();
        return limits.RowNames!.SequenceEqual(table.RowNames ?? [], StringComparer.OrdinalIgnoreCase) && limits.ColumnNames!.SequenceEqual(table.ColumnNames ?? [], StringComparer.OrdinalIgnoreCase)
            ? table with { Capacities = limits.Costs }
            : throw matrix.Grid.Error(matrix.Header, matrix.NameColumn, "The capacities must have the same rows and columns as the costs, in the same order.");
    }

    private T Only<T>(List<T> candidates, Func<T, CellRange> rangeOf, string options) => candidates is [var only]
        ? only
        : throw new LoadException(
            _name,
            $"There are {candidates.Count} tables that could hold the problem: {string.Join(", ", candidates.Take(MostCandidatesListed).Select(rangeOf))}"
            + $"{(candidates.Count > MostCandidatesListed ? " and more" : "")}. Choose one with {(_sheets.Visible.Count > 1 && _options.Sheet is null ? "Sheet or " : "")}{options}.");

    private void RequireGivenHeadings(List<ListTable> lists)
    {
        if (_vocabulary.Given.FirstOrDefault(given => !lists.Exists(list => list.Has(given.Role))) is (var role, { } heading))
        {
            throw lists[0].Grid.Error(lists[0].Header, lists[0].FirstColumn, $"No column is headed {LoadException.Quote(heading)}, which {role}Column names.");
        }
    }

    // A network with no supplies is fine, unless they are in a table whose headings were not understood.
    private void RequireNoNodesMissed(ListTable arcs, TableFile nodes)
    {
        var isChosen = (_options.Sheet ?? _options.Range) is not null || arcs.Has(Role.Supply) || arcs.Has(Role.Demand);
        var others = Scope.SelectMany(grid => Enumerable.Range(0, grid == arcs.Grid ? arcs.Header : grid.RowCount), (grid, row) => (Grid: grid, Row: row));
        if (nodes != this || (!isChosen && others.Where(other => other.Grid.FilledColumns(other.Row).Count() > 1 && MatrixFinder.HoldsValues(other.Grid, other.Row)).Skip(1).Any()))
        {
            throw nodes.NoNodes(nodes == this ? " To read the arcs alone, set Range." : "");
        }
    }

    private LoadException NoArcs() => new(_name, "Found no list of arcs. Give it headings such as from, to and cost, or set FromColumn, ToColumn and CostColumn.");

    private LoadException NoNodes(string advice = "") => new(_name, $"Found no list of nodes. Give it headings such as node and supply, or set NodeColumn and SupplyColumn.{advice}");

    private static LoadException NoMargins(Matrix matrix, TableData table) => matrix.Grid.Error(matrix.Rows[^1], matrix.Columns[0], table switch
    {
        { Supplies: not null } => "Expected a row headed Demand after this one. The file may be cut short.",
        { Demands: not null } => "The table has demands, but no column headed Supply.",
        _ => "The table has no column headed Supply and no row headed Demand. For costs alone, use Load.Assignment; for a list of arcs, add the headings from, to and cost.",
    });
}
