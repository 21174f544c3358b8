using System.Globalization;

namespace Kilter.Files;

/// <summary>The grids of a file, one for text and one for each sheet of a workbook, and the parts of them that options name.</summary>
internal sealed class Sheets(string file, IReadOnlyList<Grid> grids)
{
    /// <summary>A hidden sheet is read only by name.</summary>
    public IReadOnlyList<Grid> Visible { get; } = grids.All(grid => grid.IsHidden) ? grids : [.. grids.Where(grid => !grid.IsHidden)];

    /// <summary>The grids to search: all of them, one sheet, or one range.</summary>
    public IReadOnlyList<Grid> Select(string? sheet, string? range, string rangeOption) =>
        range is not null && Locate(sheet, range, rangeOption) is var (grid, cells) ? [grid.Within(cells)] : sheet is not null ? [Named(sheet)] : Visible;

    public (Grid Grid, CellRange Range) Locate(string? sheet, string range, string option)
    {
        var cells = CellRange.Parse(range, option, file);
        var grid = (cells.Sheet ?? sheet) is { } name ? Named(name)
            : Visible.Where(each => each.RowCount > 0).ToList() is [var only] ? only
            : throw new LoadException(file, $"{option} does not say which sheet. Set Sheet to one of {Listing()}.");
        return (grid, cells);
    }

    private Grid Named(string name) =>
        grids.FirstOrDefault(grid => string.Equals(grid.Sheet?.Trim(), name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? grids.ElementAtOrDefault(number - 1) : null)
        ?? throw new LoadException(file, $"There is no sheet {LoadException.Quote(name)}. {(grids[0].Sheet is null ? "This is text, not a workbook." : $"The sheets are {Listing()}.")}");

    private string Listing() => string.Join(", ", grids.Select(grid => LoadException.Quote(grid.Sheet)));
}
