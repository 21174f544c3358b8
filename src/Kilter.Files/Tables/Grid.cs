namespace Kilter.Files;

/// <summary>
/// The cells of a text file or a sheet, as trimmed text. Empty rows are left out, so a row's index is not its line.
/// Text is packed into blocks, which keeps a hundred million cells from being as many objects.
/// </summary>
internal sealed class Grid(string file, string? sheet = null, char? separator = null)
{
    private const int BlockLength = 1 << 20;

    private readonly List<Row> _rows = [];
    private Block _block = new();
    private int _rowStart = 1;

    public string File => file;

    /// <summary>Null for a text file.</summary>
    public string? Sheet => sheet;

    /// <summary>Null for a sheet, whose rows have no length of their own.</summary>
    public char? Separator => separator;

    public bool IsHidden { get; init; }

    public int RowCount => _rows.Count;

    public long CellCount { get; private set; }

    /// <summary>What Kilter saved in comment lines, such as "maximize".</summary>
    public HashSet<string> Notes { get; private init; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Empty outside the grid.</summary>
    public ReadOnlySpan<char> this[int row, int column]
    {
        get
        {
            if (row < 0 || (uint)column >= (uint)WidthOf(row))
            {
                return [];
            }

            var (block, first, _, _) = _rows[row];
            return block.Text.AsSpan((block.Ends[first + column - 1] >> 1)..(block.Ends[first + column] >> 1));
        }
    }

    public static bool IsBlank(char letter) => char.IsWhiteSpace(letter) || letter is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u001A';

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsBlank(text[0]))
        {
            text = text[1..];
        }

        while (!text.IsEmpty && IsBlank(text[^1]))
        {
            text = text[..^1];
        }

        return text;
    }

    public int LineOf(int row) => _rows[row].Line;

    public int WidthOf(int row) => _rows[row].Width;

    /// <summary>The row at a line, or the complement of the next one's index if that line is empty.</summary>
    public int RowAt(int line) => _rows.BinarySearch(new Row(_block, 0, 0, line), Comparer<Row>.Create((left, right) => left.Line.CompareTo(right.Line)));

    public bool FollowsGap(int row) => row > 0 && LineOf(row) > LineOf(row - 1) + 1;

    /// <summary>Whether a workbook stored the cell as a number, so that its text has a decimal point in any language.</summary>
    public bool IsStoredNumber(int row, int column) => row >= 0 && column < WidthOf(row) && (_rows[row].Block.Ends[_rows[row].First + column] & 1) == 1;

    public CellKind KindOf(int row, int column) => NumberText.KindOf(this[row, column]);

    public bool IsEmpty(int row, int column) => this[row, column].IsEmpty;

    public IEnumerable<int> FilledColumns(int row) => Enumerable.Range(0, row < 0 ? 0 : WidthOf(row)).Where(column => !IsEmpty(row, column));

    public string Address(int row, int column) => CellRange.Address(LineOf(row), column);

    public LoadException Error(int row, int column, string reason) => ErrorAtLine(LineOf(row), column, reason);

    public LoadException ErrorAtLine(int line, int column, string reason) => new(file, reason, sheet is null ? line : null, sheet, CellRange.Address(line, column));

    public void AddCell(ReadOnlySpan<char> text, bool isStoredNumber = false) => _block.Add(Trim(text), isStoredNumber);

    public void EndRow(int line)
    {
        var width = _block.Ends.Count - _rowStart;
        if (_block.Length > _block.Ends[_rowStart - 1] >> 1)
        {
            _rows.Add(new Row(_block, _rowStart, width, line));
            CellCount += width;
        }
        else
        {
            _block.Ends.RemoveRange(_rowStart, width);
        }

        // Beyond the largest table with its margins, and the longest list of five columns.
        if (CellCount > Limits.MaxCells + (2L * Limits.MaxArcs) || RowCount > Limits.MaxArcs)
        {
            throw ErrorAtLine(line, 0, $"The table is beyond the limits of {Limits.MaxCells} cells and {Limits.MaxArcs} rows.");
        }

        if (_block.Length > BlockLength)
        {
            _block.Ends.TrimExcess();
            _block = new Block { Text = new char[BlockLength + (BlockLength / 16)], Ends = { Capacity = _block.Ends.Count + (_block.Ends.Count / 16) } };
        }

        _rowStart = _block.Ends.Count;
    }

    /// <summary>A copy with everything outside a range emptied. Cells keep their addresses.</summary>
    public Grid Within(CellRange range)
    {
        var part = new Grid(file, sheet, separator) { Notes = Notes };
        foreach (var row in Enumerable.Range(0, RowCount).Where(row => LineOf(row) >= range.FirstLine && LineOf(row) <= range.LastLine))
        {
            for (var column = 0; column <= Math.Min(range.LastColumn, WidthOf(row) - 1); column++)
            {
                part.AddCell(column < range.FirstColumn ? [] : this[row, column], column >= range.FirstColumn && IsStoredNumber(row, column));
            }

            part.EndRow(LineOf(row));
        }

        return part;
    }

    private readonly record struct Row(Block Block, int First, int Width, int Line);

    private sealed class Block
    {
        public char[] Text { get; set; } = new char[256];

        /// <summary>Twice the offset at which each cell ends, plus 1 for a stored number. The first entry is no cell.</summary>
        public List<int> Ends { get; } = [0];

        public int Length => Ends[^1] >> 1;

        public void Add(ReadOnlySpan<char> cell, bool isStoredNumber)
        {
            var end = Length + cell.Length;
            if (end > Text.Length)
            {
                var larger = new char[Math.Max(end, 2 * Text.Length)];
                Text.CopyTo(larger, 0);
                Text = larger;
            }

            cell.CopyTo(Text.AsSpan(Length));
            Ends.Add((end << 1) | (isStoredNumber ? 1 : 0));
        }
    }
}
