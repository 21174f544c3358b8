namespace Kilter.Files;

/// <summary>The nodes that a file lists, in one table or several, with their supplies, demands and positions.</summary>
internal sealed class NodeList
{
    /// <summary>Reads the lists. Where one has several columns of names, <paramref name="isUsed"/> picks the one that the routes use.</summary>
    public NodeList(IEnumerable<ListTable> lists, LoadOptions options, Func<string, bool> isUsed)
    {
        foreach (var list in lists)
        {
            Read(list, options, isUsed);
        }
    }

    public NameIndex Names { get; } = new();

    public Amounts Supplies { get; } = new("supply");

    public Amounts Demands { get; } = new("demand");

    public Dictionary<int, (double X, double Y)> Positions { get; } = [];

    public Number NetSupply(int node) => (Supplies[node] ?? 0) - (Demands[node] ?? 0);

    /// <summary>Under a heading such as "Amount" or "Supply/Demand", a positive number takes its side from the node's type.</summary>
    private static bool IsDemandByType(ListTable list, NumberReader numbers, int row, int type, int amounts, bool isSigned)
    {
        var grid = list.Grid;
        var heading = grid[list.Header, amounts];
        var isNeutral = Vocabulary.Is(heading, "amount", "quantity", "qty", "unit", "volume", "supplydemand");
        if (numbers.Optional(row, amounts, "supply") is not { Sign: > 0 } || !(isNeutral || Vocabulary.Is(grid[row, type], "demand", "sink")))
        {
            return false;
        }

        return Vocabulary.DirectionOf(grid[row, type]) is not 0 and var direction ? direction < 0
            : isSigned ? false
            : throw grid.Error(row, type, $"Expected supply or demand, to say which this amount is, but found {LoadException.Quote(grid[row, type])}.");
    }

    private void Read(ListTable list, LoadOptions options, Func<string, bool> isUsed)
    {
        list.RequireEvenRows();
        var (grid, numbers) = (list.Grid, list.Numbers(options));
        var candidates = list.ColumnsOf(Role.Node).Concat(options.NodeColumn is null ? list.ColumnsOf(Role.Id, Role.Unknown) : []).ToList();
        var name = candidates.Count > 0
            ? candidates.MaxBy(column => candidates.Count == 1 ? 0 : list.Rows.Count(row => isUsed(NameText.Read(grid[row, column]))))
            : throw grid.Error(list.Header, list.FirstColumn, $"No column is headed {LoadException.Quote(options.NodeColumn)}, which NodeColumn names.");
        var demand = list.ColumnOf(Role.Demand);
        var supply = list.ColumnOf(list.Has(Role.Supply) ? Role.Supply : Role.Capacity);
        if (list.Has(Role.Capacity) && (list.Has(Role.Supply) || demand >= 0) && supply != list.ColumnOf(Role.Capacity))
        {
            throw grid.Error(list.Header, list.ColumnOf(Role.Capacity), "A node has no capacity of its own. Split it in two with an arc between, or name this column in IgnoredColumns.");
        }

        var (x, y) = list.Has(Role.X) && list.Has(Role.Y) ? (list.ColumnOf(Role.X), list.ColumnOf(Role.Y)) : (-1, -1);
        var type = demand < 0 ? list.ColumnsOf(Role.Type).FirstOrDefault(-1) : -1;
        var isSigned = type >= 0 && list.Rows.Exists(row => numbers.Optional(row, supply, "supply") is { Sign: < 0 });
        var (earlier, inThisList) = (Names.Count, new NameIndex());
        foreach (var row in list.Rows)
        {
            var text = inThisList.Names[inThisList.AddNew(grid, row, name, "node")];
            var node = Names.Find(text) is >= 0 and var known && known < earlier ? known : Names.Add(text);
            (type >= 0 && IsDemandByType(list, numbers, row, type, supply, isSigned) ? Demands : Supplies).Read(numbers, grid, row, supply, node, Names);
            Demands.Read(numbers, grid, row, demand, node, Names);
            if (supply >= 0 && demand >= 0 && Demands[node] is { Sign: < 0 })
            {
                throw Demands.Error(node, $"The demand is {Demands[node]}. Beside a column of supplies, write demands without a minus sign.");
            }

            if (x >= 0 && (numbers.Optional(row, x, "coordinate"), numbers.Optional(row, y, "coordinate")) is ({ } across, { } down))
            {
                Positions[node] = double.IsFinite((double)across) && double.IsFinite((double)down) ? ((double)across, (double)down) : throw grid.Error(row, x, "The position is too large.");
            }
        }
    }
}
