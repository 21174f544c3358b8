using System.Buffers;

namespace Kilter.Files;

/// <summary>
/// Reads the numbers of one table. They share one decimal mark and one currency, so a cell such as 1,234 is
/// settled by the others, and is an error if none settles it.
/// </summary>
internal sealed class NumberReader(Grid grid, IEnumerable<(int Row, int Column)> cells, LoadOptions options)
{
    private static readonly SearchValues<char> Marks = SearchValues.Create(".,．，");

    private (char Mark, string Evidence)? _decimal = options.DecimalMark is { } given ? (given, "DecimalMark says") : null;
    private readonly Dictionary<string, string> _currencies = [];

    /// <summary>Infinite for a forbidden cell.</summary>
    public Number Cost(int row, int column) => TryNumber(row, column, "cost", out var cost) ? cost : grid.KindOf(row, column) switch
    {
        CellKind.Mark => Number.Infinity,
        CellKind.Empty when options.EmptyIsForbidden => Number.Infinity,
        CellKind.Empty => throw grid.Error(row, column, "The cost is empty. Write a number, or M for a forbidden cell, or set EmptyIsForbidden."),
        _ => throw Unexpected(row, column, "a cost (a number, or M, -, x, inf or ∞ for a forbidden cell)"),
    };

    /// <summary>Infinite where none is given, and 0 where the cell is crossed out.</summary>
    public Number Capacity(int row, int column) =>
        TryNumber(row, column, "capacity", out var capacity) ? capacity
        : grid.KindOf(row, column) is not (CellKind.Empty or CellKind.Mark) ? throw Unexpected(row, column, "a capacity (a number, or nothing or inf for no limit)")
        : grid[row, column] is ['x' or 'X' or '×' or '✗' or '✕'] || grid[row, column].Equals("forbidden", StringComparison.OrdinalIgnoreCase) ? 0
        : Number.Infinity;

    public Number NonNegativeCapacity(int row, int column) => NonNegative(Capacity(row, column), row, column, "capacity");

    /// <summary>A finite number; null where the cell is empty or a dash.</summary>
    public Number? Optional(int row, int column, string what) =>
        TryNumber(row, column, what, out var value) ? value
        : grid.IsEmpty(row, column) || NumberText.IsDash(grid[row, column]) ? (Number?)null
        : throw Unexpected(row, column, $"a {what} (a finite number)");

    /// <summary>A supply or a demand of a tableau.</summary>
    public Number Amount(int row, int column, string what) =>
        NonNegative(Optional(row, column, what) ?? throw Unexpected(row, column, $"a {what}"), row, column, what);

    private Number NonNegative(Number value, int row, int column, string what) =>
        value.Sign >= 0 ? value : throw grid.Error(row, column, $"The {what} is {value}. Expected zero or more.");

    private LoadException Unexpected(int row, int column, string expected) => grid.Error(row, column, grid[row, column] switch
    {
        BrokenFormulas.Unsaved => "The formula has no saved result. Open the workbook in a spreadsheet and save it.",
        [] => $"Expected {expected}, but the cell is empty.",
        var text => $"Expected {expected}, but found {LoadException.Quote(text)}.",
    });

    private bool TryNumber(int row, int column, string what, out Number value)
    {
        var text = grid[row, column];
        if (NumberText.TryPlain(text, out value) && (_decimal?.Mark == '.' || !text.Contains('.')))
        {
            return true;
        }

        var hasMark = text.ContainsAny(Marks) && !grid.IsStoredNumber(row, column);
        if (hasMark && _decimal is null && grid.KindOf(row, column) == CellKind.Number)
        {
            _decimal = FindDecimalMark(row, column);
        }

        if (!NumberText.TryRead(text, hasMark ? _decimal?.Mark ?? '.' : '.', out value, out var currency))
        {
            return hasMark && grid.KindOf(row, column) == CellKind.Number
                ? throw grid.Error(row, column, $"{LoadException.Quote(text)} is not a number with the decimal mark '{_decimal?.Mark}', which {_decimal?.Evidence} this table has.")
                : false;
        }

        return currency is null || _currencies.TryAdd(what, currency) || _currencies[what] == currency
            ? true
            : throw grid.Error(row, column, $"This {what} is in {currency}, but an earlier one is in {_currencies[what]}. Use one currency.");
    }

    private (char Mark, string Evidence)? FindDecimalMark(int firstRow, int firstColumn)
    {
        foreach (var (row, column) in cells.Prepend((firstRow, firstColumn)).Where(cell => !grid.IsStoredNumber(cell.Item1, cell.Item2)))
        {
            var text = grid[row, column];
            if (text.ContainsAny(Marks) && NumberText.TryRead(text, '.', out _, out _) is var byPoint && byPoint != NumberText.TryRead(text, ',', out _, out _))
            {
                return (byPoint ? '.' : ',', $"{LoadException.Quote(text)} in {grid.Address(row, column)} shows");
            }
        }

        // Spreadsheets separate with commas only where the decimal mark is a point.
        NumberText.TryRead(grid[firstRow, firstColumn], '.', out var withPoint, out _);
        NumberText.TryRead(grid[firstRow, firstColumn], ',', out var withComma, out _);
        return withPoint == withComma ? null
            : grid.Separator == ',' ? ('.', "its commas show")
            : throw grid.Error(firstRow, firstColumn, $"{LoadException.Quote(grid[firstRow, firstColumn])} could be {withPoint} or {withComma}, and no other cell settles it. Set DecimalMark to '.' or ','.");
    }
}
