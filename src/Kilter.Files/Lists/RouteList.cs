namespace Kilter.Files;

/// <summary>Makes a table of a list with one route in each row. A route that is not listed is forbidden.</summary>
internal static class RouteList
{
    /// <summary>With <paramref name="nodeLists"/>, every row and column needs an amount, from them or from the list's own columns.</summary>
    public static TableData Read(ListTable list, IReadOnlyList<ListTable>? nodeLists, LoadOptions options)
    {
        list.RequireEvenRows();
        var (grid, numbers) = (list.Grid, list.Numbers(options));
        var (from, to, supply, demand) = (list.ColumnOf(Role.From), list.ColumnOf(Role.To), list.ColumnOf(Role.Supply), list.ColumnOf(Role.Demand));
        var margins = new Margins(grid.File, new NameIndex(), new NameIndex());
        var cells = list.Rows.ConvertAll(row =>
        {
            var cell = (Row: margins.Rows.FindOrAdd(grid, row, from, "source"), Column: margins.Columns.FindOrAdd(grid, row, to, "destination"));
            margins.Supplies.Read(numbers, grid, row, supply, cell.Row, margins.Rows);
            margins.Demands.Read(numbers, grid, row, demand, cell.Column, margins.Columns);
            return cell;
        });
        if (nodeLists is not null)
        {
            margins.Take(new NodeList(nodeLists, options, list.UsesName()), mayAddNames: true);
        }

        var (costs, capacities) = Fill(list, list.CostColumn(mayHaveCapacities: nodeLists is not null), numbers, cells, margins);
        return new TableData(grid.File, costs, margins.Rows.Names, margins.Columns.Names)
        {
            Supplies = nodeLists is not null || supply >= 0 ? margins.AllSupplies() : null,
            Demands = nodeLists is not null || demand >= 0 ? margins.AllDemands() : null,
            Capacities = capacities,
        };
    }

    private static (NumberTable Costs, NumberTable? Capacities) Fill(ListTable list, int cost, NumberReader numbers, List<(int Row, int Column)> cells, Margins margins)
    {
        var (grid, capacity, lower) = (list.Grid, list.ColumnOf(Role.Capacity), list.ColumnOf(Role.Lower));
        if (cost < 0 || cells.Count == 0)
        {
            throw grid.Error(list.Header, list.FirstColumn, cost < 0 ? "The list of routes has no column of costs." : "There are no routes under these headings.");
        }

        var costs = new CellBuffer(grid.File, margins.Rows.Count, margins.Columns.Count, cells.Count);
        var capacities = capacity < 0 ? null : new CellBuffer(grid.File, margins.Rows.Count, margins.Columns.Count, cells.Count);
        foreach (var (row, cell) in list.Rows.Zip(cells))
        {
            if (!costs.TrySetOnce(cell.Row, cell.Column, numbers.Cost(row, cost)))
            {
                var route = $"{LoadException.Quote(margins.Rows.Names[cell.Row])} to {LoadException.Quote(margins.Columns.Names[cell.Column])}";
                throw grid.Error(row, cost, $"The route from {route} already has a cost, in {grid.Address(list.Rows[cells.IndexOf(cell)], cost)}. For parallel routes, use Load.Network.");
            }

            capacities?.Set(cell.Row, cell.Column, numbers.NonNegativeCapacity(row, capacity));
            if (lower >= 0 && numbers.Optional(row, lower, "lower bound") is { Sign: not 0 })
            {
                throw grid.Error(row, lower, "A table cannot hold a lower bound. Read the file with Load.Network.");
            }
        }

        return (costs.ToTable(), capacities?.ToTable());
    }
}
