namespace Kilter.Files;

/// <summary>Reads a matrix once its layout is known: its margins of supplies and demands, its names, and its costs.</summary>
internal sealed partial class MatrixReader
{
    private readonly Matrix _matrix;
    private readonly Grid _grid;
    private readonly NumberReader _numbers;
    private readonly Vocabulary _vocabulary;
    private readonly List<int> _rows;
    private readonly List<int> _columns;
    private int _marginRow;
    private int _marginColumn;

    /// <summary>Only with <paramref name="wantsMargins"/> can a row and a column with no heading be the margins.</summary>
    public MatrixReader(Matrix matrix, LoadOptions options, bool wantsMargins)
    {
        (_matrix, _grid, _rows, _columns) = (matrix, matrix.Grid, [.. matrix.Rows], [.. matrix.Columns]);
        matrix.RequireCertain();
        _numbers = new NumberReader(_grid, matrix.Rows.SelectMany(_ => matrix.Columns, (row, column) => (row, column)), options);
        _vocabulary = new Vocabulary(options);
        var mayGuess = wantsMargins || (Vocabulary.MarginIn(HeadingOfRow(_rows[^1])) != Role.Unknown && Vocabulary.MarginIn(HeadingOfColumn(_columns[^1])) != Role.Unknown);
        _marginRow = TakeMargin(_rows, HeadingOfRow, row => (row, matrix.NameColumn), mayGuess);
        _marginColumn = TakeMargin(_columns, HeadingOfColumn, column => (matrix.Header, matrix.HeadingCell(column)), mayGuess);
        TakeTotals(wantsMargins);
        if (wantsMargins)
        {
            FindMarginsWithoutHeadings(options.EmptyIsForbidden);
        }

        if (_rows.Count == 0 || _columns.Count == 0)
        {
            throw _grid.Error(matrix.Rows[0], matrix.Columns[0], "The table has supplies or demands, but no costs.");
        }

        RequireNothingOutside();
    }

    public bool HasMargins => _marginRow >= 0 || _marginColumn >= 0;

    /// <summary>A row of numbers straight above the headings, which is where some tableaus put their demands; or −1.</summary>
    public static int RowAbove(Matrix matrix) =>
        matrix.Header > 0 && matrix.Columns.SkipLast(matrix.Columns.Count - matrix.CostColumnCount).All(column => matrix.Grid.KindOf(matrix.Header - 1, column) == CellKind.Number)
        && (matrix.Header == 1 || !MatrixFinder.HoldsValues(matrix.Grid, matrix.Header - 2))
        && (matrix.Grid.IsEmpty(matrix.Header - 1, matrix.NameColumn) || matrix.RoleOfRow(matrix.Header - 1) == Role.Demand) && matrix.NameColumn >= 0
            ? matrix.Header - 1
            : -1;

    public TableData ReadCosts()
    {
        var isTransposed = _marginColumn >= 0 && SideOf(HeadingOfColumn(_marginColumn)) == Role.Demand;
        if (_marginColumn >= 0 && _marginRow >= 0 && SideOf(HeadingOfRow(_marginRow)) is var side && (isTransposed ? side == Role.Demand : side == Role.Supply))
        {
            throw _grid.Error(_marginRow, _matrix.NameColumn, $"Both margins are {(isTransposed ? "demands" : "supplies")}. One must be the {(isTransposed ? "supplies" : "demands")}.");
        }

        var table = Read(_numbers.Cost);
        var down = _marginColumn < 0 ? null : _rows.ConvertAll(row => _numbers.Amount(row, _marginColumn, isTransposed ? "demand" : "supply"));
        var across = _marginRow < 0 ? null : _columns.ConvertAll(column => _numbers.Amount(_marginRow, column, isTransposed ? "supply" : "demand"));
        if (down is not null && across is not null)
        {
            RequireGrandTotal(down.Sum(), across.Sum());
        }

        return isTransposed
            ? new TableData(_grid.File, new(_columns.Count, _rows.Count, (row, column) => table.Costs[column, row]), table.ColumnNames, table.RowNames) { Supplies = across, Demands = down }
            : table with { Supplies = down, Demands = across };
    }

    public TableData ReadCapacities() => Read(_numbers.NonNegativeCapacity);

    private static bool AreClose(Number left, Number right) => Number.Abs(left - right) <= Number.Abs(right) * 1e-9;

    private TableData Read(Func<int, int, Number> value)
    {
        var (rowNames, columnNames) = (_matrix.NameColumn < 0 ? null : new NameIndex(), _matrix.Header < 0 ? null : new NameIndex());
        var cells = new CellBuffer(_grid.File, _rows.Count, _columns.Count, _grid.CellCount);
        RequireEvenRows();
        _columns.ForEach(column => columnNames?.AddNew(_grid, _matrix.Header, _matrix.HeadingCell(column), "column"));
        var names = _matrix.Outside.Append(_matrix.NameColumn).LastOrDefault(column => _matrix.Outside.Count > 0 && AreDistinctWords(column), _matrix.NameColumn);
        foreach (var (index, row) in _rows.Index())
        {
            if (rowNames is not null && _grid.IsEmpty(row, names))
            {
                throw _grid.Error(row, names, "Expected the name of a row, but the cell is empty. If this is a row of units or sums, delete it or set CostRange.");
            }

            rowNames?.AddNew(_grid, row, names, "row");
            for (var column = 0; column < _columns.Count; column++)
            {
                cells.Set(index, column, value(row, _columns[column]));
            }
        }

        return new TableData(_grid.File, cells.ToTable(), rowNames?.Names, columnNames?.Names);
    }

    private bool AreDistinctWords(int column) =>
        _rows.TrueForAll(row => _grid.KindOf(row, column) == CellKind.Text) && _rows.DistinctBy(row => _grid[row, column].ToString()).Count() == _rows.Count;

    private void RequireEvenRows()
    {
        var needed = Math.Max(_columns[^1], _marginColumn) + 1;
        var isShort = _rows.ToLookup(row => _grid.Separator is not null && _grid.WidthOf(row) < needed);
        if (isShort[true].Any())
        {
            // Blame the fewer: one long row is not the fault of all the others.
            var (narrow, wide) = (isShort[true].First(), isShort[false].FirstOrDefault(_matrix.Header));
            var blamesWide = isShort[true].Count() > isShort[false].Count() && isShort[false].Any() && _grid.IsEmpty(_matrix.Header, _matrix.HeadingCell(needed - 1));
            var (odd, usual) = blamesWide ? (wide, narrow) : (narrow, Math.Max(0, wide));
            var advice = odd == narrow ? "It may be cut short." : "A number that holds the separator needs quotation marks.";
            throw _grid.Error(odd, _grid.WidthOf(narrow), $"The row has {Phrases.Count(_grid.WidthOf(odd), "cell")}, but line {_grid.LineOf(usual)} has {_grid.WidthOf(usual)}. {advice}");
        }
    }

    /// <summary>Left of the names there may be a label for them all, row numbers, or a second column of names under its own heading.</summary>
    private void RequireNothingOutside()
    {
        foreach (var column in _matrix.Outside.Where(column => column != _marginColumn))
        {
            var cells = _rows.Where(row => !_grid.IsEmpty(row, column)).Select(row => _grid[row, column].ToString()).ToList();
            var hasNumbers = cells.Exists(cell => NumberText.KindOf(cell) == CellKind.Number);
            var isNumbering = _matrix.Header >= 0
                && (_matrix.RoleOfColumn(column) == Role.Id || cells.Index().All(cell => cell.Item == $"{cell.Index + 1}") || cells.Index().All(cell => cell.Item == $"{cell.Index}"));
            var isListOfRoutes = cells.Distinct().Count() > 1 && (_matrix.Header < 0 || _columns.Count < 2);
            if (hasNumbers ? !isNumbering : isListOfRoutes || (cells.Count == _rows.Count && NamesMayBeCosts(column)))
            {
                var row = _rows.FirstOrDefault(row => _grid.KindOf(row, _matrix.NameColumn) == CellKind.Text, _rows[0]);
                var found = LoadException.Quote(_grid[row, _matrix.NameColumn]);
                throw _grid.Error(row, _matrix.NameColumn, $"Expected a number, but found {found}. If this is a list of routes, give it the headings from, to and cost.");
            }
        }
    }

    private bool NamesMayBeCosts(int outside) =>
        _rows.Exists(row => _grid.KindOf(row, _matrix.NameColumn) != CellKind.Text)
        || (_grid.IsEmpty(_matrix.Header, outside) && !_grid.IsEmpty(_matrix.Header, _matrix.NameColumn) && !Vocabulary.IsCorner(_grid[_matrix.Header, _matrix.NameColumn]));
}
