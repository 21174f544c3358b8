namespace Kilter.Files;

// Which row and column hold amounts or totals rather than costs.
internal sealed partial class MatrixReader
{
    private string HeadingOfRow(int row) => _grid[row, _matrix.NameColumn].ToString();

    private string HeadingOfColumn(int column) => _grid[_matrix.Header, _matrix.HeadingCell(column)].ToString();

    private Role SideOf(string heading) => _vocabulary.Exact(heading) is not Role.Unknown and var role ? role : Vocabulary.MarginIn(heading);

    /// <summary>"Supply" is a margin anywhere. "Stock" or "Weekly demand" could be a name, so it is one only at an edge, for want of a better.</summary>
    private int TakeMargin(List<int> lines, Func<int, string> headingOf, Func<int, (int Row, int Column)> placeOf, bool mayGuess)
    {
        var known = lines.FindAll(line => _vocabulary.Exact(headingOf(line)) is Role.Supply or Role.Demand or Role.Capacity);
        var margins = known.FindAll(line => Vocabulary.MarginIn(headingOf(line)) != Role.Unknown || _vocabulary.IsGiven(headingOf(line)));
        if (margins.Count == 0 && mayGuess)
        {
            var mentions = lines.FindAll(line => SideOf(headingOf(line)) is Role.Supply or Role.Demand or Role.Capacity && !known.Contains(line));
            var last = lines.FindLast(line => _vocabulary.Exact(headingOf(line)) != Role.Total);
            margins = known.Contains(last) || (mentions is [var only] && only == last) ? [last] : known.Contains(lines[0]) ? [lines[0]] : [];
        }

        lines.RemoveAll(margins.Contains);
        if (margins.Skip(1).Where(line => !Vocabulary.Mentions(headingOf(line), "total")).Select(placeOf).ToList() is [var (row, column), ..])
        {
            throw _grid.Error(row, column, "This is a second heading for supplies or demands. Leave one out with Range, or set CostRange, SupplyRange and DemandRange.");
        }

        return margins.FirstOrDefault(-1);
    }

    /// <summary>"Total" is dropped where it adds up the costs or stands beside a real margin, and is otherwise the margin.</summary>
    private void TakeTotals(bool wantsMargins)
    {
        var row = _rows.Count > 1 && _matrix.RoleOfRow(_rows[^1]) == Role.Total ? _rows[^1] : -1;
        var column = _columns.Count > 1 && _matrix.RoleOfColumn(_columns[^1]) == Role.Total ? _columns[^1] : -1;
        _rows.Remove(row);
        _columns.Remove(column);
        var rowIsAmounts = row >= 0 && _marginRow < 0 && !_columns.TrueForAll(each => IsSum(row, each, _rows.Select(other => (other, each))));
        var columnIsAmounts = column >= 0 && _marginColumn < 0 && !_rows.TrueForAll(each => IsSum(each, column, _columns.Select(other => (each, other))));
        if (!wantsMargins && (rowIsAmounts || columnIsAmounts))
        {
            var (atRow, atColumn) = rowIsAmounts ? (row, _matrix.NameColumn) : (_matrix.Header, _matrix.HeadingCell(column));
            throw _grid.Error(atRow, atColumn, "These totals are not the sums of the costs. Leave them out with Range, or put an apostrophe before a name that is no total.");
        }

        (_marginRow, _marginColumn) = (rowIsAmounts ? row : _marginRow, columnIsAmounts ? column : _marginColumn);
    }

    private bool IsSum(int row, int column, IEnumerable<(int Row, int Column)> parts) => AreClose(Sum(parts), Sum([(row, column)]));

    private Number Sum(IEnumerable<(int Row, int Column)> cells) =>
        cells.Where(cell => _grid.KindOf(cell.Row, cell.Column) == CellKind.Number).Sum(cell => _numbers.Cost(cell.Row, cell.Column));

    private void FindMarginsWithoutHeadings(bool emptyIsForbidden)
    {
        if (_marginRow < 0 && RowAbove(_matrix) is >= 0 and var above)
        {
            _marginRow = above;
        }

        if (_marginColumn < 0 && _matrix.Outside is [.., var left] && (_marginRow >= 0 && _marginRow < _matrix.Header || _matrix.RoleOfColumn(left) is Role.Supply or Role.Capacity)
            && _rows.Exists(row => _grid.KindOf(row, left) == CellKind.Number))
        {
            _marginColumn = left;
        }

        if ((_marginRow >= 0 && _marginColumn >= 0) || _rows.Count < (_marginRow < 0 ? 2 : 1) || _columns.Count < (_marginColumn < 0 ? 2 : 1))
        {
            return;
        }

        // The last row and column are margins if they meet in an empty corner and have no names, or if they balance.
        var (row, column) = (_marginRow < 0 ? _rows[^1] : _marginRow, _marginColumn < 0 ? _columns[^1] : _marginColumn);
        var (down, across) = (Sum(_rows.Except([row]).Select(each => (each, column))), Sum(_columns.Except([column]).Select(each => (row, each))));
        var areUnnamed = (_marginRow >= 0 || _grid.IsEmpty(row, _matrix.NameColumn)) && (_marginColumn >= 0 || _grid.IsEmpty(_matrix.Header, _matrix.HeadingCell(column)));
        if (_grid.IsEmpty(row, column) ? areUnnamed || AreClose(down, across) : AreClose(down, across) && AreClose(down, Sum([(row, column)])))
        {
            (_marginRow, _marginColumn) = (row, column);
            _rows.Remove(row);
            _columns.Remove(column);
        }
        else if (_marginRow < 0 && _marginColumn < 0 && _grid.IsEmpty(row, column) && !emptyIsForbidden)
        {
            const string Advice = "If this column holds supplies and this row demands, head them Supply and Demand, or set SupplyColumn and DemandColumn to their headings.";
            throw _grid.Error(row, column, $"The last cell is empty. {Advice}");
        }
    }

    private void RequireGrandTotal(Number down, Number across)
    {
        if (_grid.KindOf(_marginRow, _marginColumn) == CellKind.Number && _numbers.Cost(_marginRow, _marginColumn) is { Sign: not 0 } total && !AreClose(total, down) && !AreClose(total, across))
        {
            throw _grid.Error(_marginRow, _marginColumn, $"The grand total is {total}, but the column adds up to {down} and the row to {across}.");
        }
    }
}
