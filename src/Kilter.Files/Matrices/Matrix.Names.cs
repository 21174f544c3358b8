namespace Kilter.Files;

// Words are names. Numbers are names only under an empty or a telling corner; where they just might be, that is an error.
internal sealed partial class Matrix
{
    private bool HasEmptyCorner => Rows.Count > 1 && Columns.Count > 1 && Grid.IsEmpty(Rows[0], NameColumn >= 0 ? NameColumn : Columns[0]);

    private void FindNameColumn()
    {
        var body = HasEmptyCorner ? Rows[1..] : Rows;
        var candidates = Columns.SkipLast(1).Take(MostNameColumns);
        var names = _options.HasRowNames is false ? -1 : candidates.LastOrDefault(column => body.Aggregate(0, (sum, row) => sum + Wordiness(row, column)) > 0, -1);
        TakeAsNames(names < 0 && _options.HasRowNames is true && Columns.Count > 1 ? Columns[0] : names);
    }

    private int Wordiness(int row, int column) => Grid.KindOf(row, column) switch { CellKind.Text => 1, CellKind.Number => -1, _ => 0 };

    private void TakeAsNames(int names)
    {
        NameColumn = names;
        Outside.AddRange(Columns.Where(column => column < names));
        Columns.RemoveAll(column => column <= names);
    }

    private void FindHeader()
    {
        if (_options.HasColumnNames is false)
        {
            return;
        }

        var above = Rows[0] - 1;
        var filled = Grid.FilledColumns(above).ToList();
        var covers = filled.Count >= Math.Min(2, Columns.Count) && filled.Count >= Columns.Count - 1 && (filled.Count > 1 || filled[0] == Columns[0]);
        if (!covers && Rows.Count > 1 && (_options.HasColumnNames is true || FirstRowIsHeader()))
        {
            Header = Rows[0];
            Rows.RemoveAt(0);
        }
        else if (covers || (filled.Count > 1 && !Grid.FollowsGap(Rows[0])))
        {
            Header = above;
        }

        _shift = Header >= 0 && LacksCorner() ? 1 : 0;
    }

    private bool FirstRowIsHeader()
    {
        var first = Rows[0];
        if (HasEmptyCorner && (NameColumn >= 0 || !_options.EmptyIsForbidden))
        {
            return true;
        }

        var corner = NameColumn >= 0 ? NameColumn : Columns[0];
        var numbers = Grid.FilledColumns(first).Where(column => Grid.KindOf(first, column) == CellKind.Number).Select(column => (first, column)).ToList();
        if (NameColumn >= 0 && Grid.KindOf(first, corner) == CellKind.Number)
        {
            return Grid.WidthOf(first) < Grid.WidthOf(Rows[1]) && CountsUp(numbers);
        }

        if (Grid.KindOf(first, corner) == CellKind.Number || (Grid.KindOf(first, corner) == CellKind.Mark && NameColumn < 0))
        {
            return false;
        }

        var hasMarginHeading = _vocabulary.Exact(Grid[first, Columns[^1]]) is Role.Supply or Role.Demand or Role.Capacity or Role.Total;
        if (hasMarginHeading || (Vocabulary.IsCorner(Grid[first, corner]) && Wholes(numbers) is { } wholes && wholes.Order().Distinct().SequenceEqual(wholes)))
        {
            return true;
        }

        var isNumbering = numbers.Count > 1 && numbers.Count == Columns.Count(column => column != corner) && CountsUp(numbers) && Wholes(numbers)![0] is 0 or 1 or > 1900;
        if (isNumbering || HasEmptyCorner)
        {
            _doubt = Grid.Error(first, Columns[0], "This row could be costs, or the names of the columns. Set HasColumnNames to true or false.");
        }

        return false;
    }

    /// <summary>Whether the headings start above the names, as R writes them and as a table lined up with spaces reads.</summary>
    private bool LacksCorner()
    {
        var filled = Grid.FilledColumns(Header).ToList();
        var lastIsUnnamed = Grid.IsEmpty(Rows[^1], Columns[^1]) && _vocabulary.Exact(Grid[Header, filled[^1]]) is not (Role.Supply or Role.Demand or Role.Capacity or Role.Total);
        return NameColumn >= 0 && filled[0] == NameColumn && filled[^1] < Columns[^1] && Grid.Separator is not null
            && filled.Count == Columns.Count - (lastIsUnnamed ? 1 : 0) && !Vocabulary.IsCorner(Grid[Header, NameColumn]);
    }

    private void FindNumberedRows()
    {
        if (NameColumn >= 0 || Header < 0 || Columns.Count < 2 || _options.HasRowNames is false)
        {
            return;
        }

        var corner = Grid[Header, Columns[0]];
        var names = Rows.Select(row => (row, column: Columns[0])).Where(cell => Grid.KindOf(cell.row, cell.column) == CellKind.Number).ToList();
        if (corner.IsEmpty || (Vocabulary.IsCorner(corner) && Wholes(names) is { } wholes && wholes.Distinct().Count() == wholes.Count))
        {
            TakeAsNames(Columns[0]);
        }
        else if (names.Count > 1 && CountsUp(names) && Wholes(names)![0] is 0 or 1)
        {
            _doubt = Grid.Error(Rows[0], Columns[0], "This column could be costs, or the names of the rows. Set HasRowNames to true or false.");
        }
    }

    private bool CountsUp(List<(int Row, int Column)> cells) => Wholes(cells) is { } wholes && wholes.Zip(wholes.Skip(1)).All(pair => pair.Second == pair.First + 1);

    /// <summary>Null unless every cell is a plain whole number.</summary>
    private List<long>? Wholes(List<(int Row, int Column)> cells)
    {
        var wholes = cells.ConvertAll(cell => Number.TryParse(Grid[cell.Row, cell.Column], out var number) && number.TryGetLong(out var whole) ? whole : -1);
        return wholes.Exists(whole => whole < 0) ? null : wholes;
    }
}
