namespace Kilter.Files;

// Words are names. Numbers are names only under an empty or a telling corner; where they just might be, that is an error.
internal sealed partial class Matrix
{
    private const string RowNamesInDoubt = "This column could be costs, or the names of the rows. Set HasRowNames to true or false.";

    private bool HasEmptyCorner => Rows.Count > 1 && (Columns.Count > 1 || NameColumn >= 0) && Grid.IsEmpty(Rows[0], NameColumn >= 0 ? NameColumn : Columns[0]);

    private void FindNameColumn()
    {
        var body = HasEmptyCorner ? Rows[1..] : Rows;
        var candidates = Columns.SkipLast(1).Take(MostNameColumns);
        var names = _options.HasRowNames is false ? -1 : candidates.LastOrDefault(column => body.Aggregate(0, (sum, row) => sum + Wordiness(row, column)) > 0, -1);
        TakeAsNames(names < 0 && Columns.Count > 1 && (_options.HasRowNames ?? IsUnderEmptyCorner(body)) ? Columns[0] : names);
    }

    /// <summary>Whether the first column has no heading, while the next has one, and holds more than numbers.</summary>
    private bool IsUnderEmptyCorner(List<int> body) =>
        (HasEmptyCorner ? Rows[0] : Rows[0] - 1) is >= 0 and var header && Grid.IsEmpty(header, Columns[0]) && !Grid.IsEmpty(header, Columns[1])
        && body.Exists(row => Grid.KindOf(row, Columns[0]) == CellKind.Text);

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
        if (!covers && NameColumn < 0 && Columns is [_, var only] && filled.SequenceEqual([only]) && !HasEmptyCorner && _options.HasRowNames is null)
        {
            _doubt = Grid.Error(Rows[0], Columns[0], RowNamesInDoubt);
        }

        if (!covers && Rows.Count > 1 && (_options.HasColumnNames is true || FirstRowIsHeader()))
        {
            Header = Rows[0];
            Rows.RemoveAt(0);
        }
        else if (covers || (filled.Count > 1 && !Grid.FollowsGap(Rows[0]) && !MatrixFinder.HoldsValues(Grid, above)))
        {
            Header = above;
        }

        _shift = Header >= 0 && LacksCorner() ? 1 : 0;
    }

    private bool FirstRowIsHeader()
    {
        var first = Rows[0];
        if ((HasEmptyCorner && (NameColumn >= 0 || !_options.EmptyIsForbidden)) || Vocabulary.Is(Grid[first, NameColumn >= 0 ? NameColumn : Columns[0]], "fromto"))
        {
            return true;
        }

        var corner = NameColumn >= 0 ? NameColumn : Columns[0];
        var numbers = Grid.FilledColumns(first).Where(column => Grid.KindOf(first, column) == CellKind.Number).Select(column => (first, column)).ToList();
        if (NameColumn >= 0 && Grid.KindOf(first, corner) == CellKind.Number)
        {
            return Grid.WidthOf(first) < Grid.WidthOf(Rows[1]) && CountsUp(numbers);
        }

        if (NameColumn < 0 && Columns.Count > 2 && Rows.Count == Columns.Count + 1 && numbers.Count == Columns.Count && CountsUp(numbers) && Wholes(numbers)![0] == 0)
        {
            DoubtHeader();
        }

        if (Grid.KindOf(first, corner) == CellKind.Number || (Grid.KindOf(first, corner) == CellKind.Mark && NameColumn < 0))
        {
            return false;
        }

        var hasMarginHeading = _vocabulary.Exact(Grid[first, Columns[^1]]) is Role.Supply or Role.Demand or Role.Capacity or Role.Total
            || Vocabulary.MarginIn(Grid[first, Columns[^1]]) != Role.Unknown;
        if (hasMarginHeading || (Vocabulary.IsCorner(Grid[first, corner]) && Wholes(numbers) is { } wholes && wholes.Order().Distinct().SequenceEqual(wholes)))
        {
            return true;
        }

        var isNumbering = numbers.Count == Columns.Count(column => column != corner) && MayBeLabels(numbers, leavesSquare: Rows.Count == numbers.Count + 1);
        if (isNumbering || HasEmptyCorner)
        {
            DoubtHeader();
        }

        return false;
    }

    private void DoubtHeader() => _doubt = Grid.Error(Rows[0], Columns[0], "This row could be costs, or the names of the columns. Set HasColumnNames to true or false.");

    /// <summary>Labels count up from a round number, as 1, 2, 3 and 101, 102 do, or at least rise and leave a square of costs.</summary>
    private bool MayBeLabels(List<(int Row, int Column)> cells, bool leavesSquare) =>
        Wholes(cells) is [var start, _, ..] wholes
        && ((CountsUp(cells) && (start % 100 is 0 or 1 || start > 1900)) || (leavesSquare && wholes.Count > 2 && wholes.Order().Distinct().SequenceEqual(wholes)));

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
        var next = Grid[Header, Columns[1]];
        var mayBeTitle = Grid.Separator == ' ' && !Vocabulary.NamesSide(corner) && !corner.ContainsAny('/', '\\') && _vocabulary.Exact(corner) is not (Role.Id or Role.From or Role.Node);
        var isTelling = !mayBeTitle && Vocabulary.IsCorner(corner) && Wholes(names) is { } wholes && wholes.Distinct().Count() == wholes.Count;

        // "Job 1" before "Job 2", like A before B, heads costs.
        var isLikeNext = corner.Length == next.Length && corner.CommonPrefixLength(next) == corner.Length - 1;
        if (corner.IsEmpty || Vocabulary.Is(corner, "fromto") || (isTelling && !Vocabulary.NamesSide(next)))
        {
            TakeAsNames(Columns[0]);
        }
        else if (isTelling || (!isLikeNext && MayBeLabels(names, leavesSquare: Rows.Count == Columns.Count - 1)))
        {
            _doubt = Grid.Error(Rows[0], Columns[0], RowNamesInDoubt);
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
