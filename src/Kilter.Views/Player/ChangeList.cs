using static Kilter.Drawing.Markup;

namespace Kilter.Player;

/// <summary>What a step changed, in words: flows first, then prices and entries, then labels.</summary>
internal static class ChangeList
{
    private const int MostListed = 6;
    private const int MostScanned = 400;

    public static List<string> Of(Step step)
    {
        var panels = step.Panels;
        var all = step.Changes;
        var scanned = all.Take(MostScanned).ToList();
        var appeared = scanned.Where(change => change.Slot == 0 && change.Before.Marks.HasFlag(Marks.Hidden)).Select(change => change.Panel).ToHashSet();
        var words = scanned
            .Where(change => change.Slot > 0 && panels[change.Panel] is not KilterPanel && !appeared.Contains(change.Panel) && !change.After.Marks.HasFlag(Marks.Hidden))
            .SelectMany(change => Describe(change, panels[change.Panel]).Select(part => (part.Rank, Text: $"{Printable(change.Place, 80)}: {part.Text}")))
            .OrderBy(part => part.Rank).Select(part => part.Text).Distinct().ToList();
        var shown = words.Count > MostListed || all.Count > MostScanned ? Math.Min(words.Count, MostListed - 1) : words.Count;
        return [.. words.Take(shown), .. all.Count > MostScanned ? ["and many more"] : words.Count > shown ? [$"and {words.Count - shown} more"] : Array.Empty<string>()];
    }

    private static IEnumerable<(int Rank, string Text)> Describe(Change change, Panel panel)
    {
        var (before, after) = (change.Before, change.After);
        var (amount, value) = panel is not NetworkPanel network ? (after.Value is null ? "" : "amount ", "")
            : change.Slot <= network.Nodes.Count ? ("left ", network.PriceSymbol + " ")
            : ("flow ", network.ArcValueSymbol + " ");
        if ((before.Amount ?? 0) != (after.Amount ?? 0))
        {
            yield return (0, $"{amount}{Short(before.Amount ?? 0)} → {Short(after.Amount ?? 0)}");
        }
        else if (((before.Marks ^ after.Marks) & Marks.Circled) != 0)
        {
            yield return (0, after.Marks.HasFlag(Marks.Circled) ? "circled" : "no longer circled");
        }

        if (after.Value is { } now && before.Value != now)
        {
            var isPrice = panel is NetworkPanel nodes ? change.Slot <= nodes.Nodes.Count : !change.Place.StartsWith('(');
            yield return (isPrice ? 1 : 2, before.Value is { } old ? $"{value}{Short(old)} → {Short(now)}" : $"{value}now {Short(now)}");
        }

        if (!string.IsNullOrEmpty(after.Label) && after.Label != before.Label)
        {
            yield return (3, Printable(string.IsNullOrEmpty(before.Label) ? after.Label : $"{before.Label} → {after.Label}", 80));
        }
        else if ((after.Marks & ~before.Marks & Marks.Labelled) != 0)
        {
            yield return (3, panel.Legend.GetValueOrDefault(Marks.Labelled, "labelled"));
        }
    }
}
