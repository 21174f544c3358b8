using static Kilter.Drawing.Markup;

namespace Kilter.Player;

/// <summary>What a step changed, in words: flows first, then prices and entries, then labels.</summary>
internal static class ChangeList
{
    private const int MostListed = 6;
    private const int MostScanned = 200;

    public static List<string> Of(Step step)
    {
        var panels = step.Panels;
        var all = step.Changes;
        var scanned = all.Take(MostScanned).ToList();
        var appeared = scanned.Where(change => change.Slot == 0 && change.Before.Marks.HasFlag(Marks.Hidden)).Select(change => change.Panel).ToHashSet();
        var words = scanned
            .Where(change => change.Slot > 0 && !panels[change.Panel].IsRestatement && !appeared.Contains(change.Panel) && !change.After.Marks.HasFlag(Marks.Hidden))
            .SelectMany(change => Describe(change, panels[change.Panel]))
            .OrderBy(part => part.Rank).Select(part => part.Text).Distinct().ToList();
        var shown = words.Count > MostListed || all.Count > MostScanned ? Math.Min(words.Count, MostListed - 1) : words.Count;
        return [.. words.Take(shown), .. all.Count > MostScanned ? ["and many more"] : words.Count > shown ? [$"and {words.Count - shown} more"] : Array.Empty<string>()];
    }

    private static IEnumerable<(int Rank, string Text)> Describe(Change change, Panel panel)
    {
        var (before, after) = (change.Before, change.After);
        var (place, amount, value, isPrice) = NamesOf(change, panel);
        if ((before.Amount ?? 0) != (after.Amount ?? 0))
        {
            yield return (0, $"{amount} = {Short(after.Amount ?? 0)}, was {Short(before.Amount ?? 0)}");
        }
        else if (((before.Marks ^ after.Marks) & Marks.Circled) != 0)
        {
            yield return (0, $"{place} is {(after.Marks.HasFlag(Marks.Circled) ? "now" : "no longer")} circled");
        }

        if (after.Value is { } now && before.Value != now)
        {
            yield return (isPrice ? 1 : 2, $"{value} = {Short(now)}{(before.Value is { } old ? $", was {Short(old)}" : "")}");
        }

        if (!string.IsNullOrEmpty(after.Label) && after.Label != before.Label)
        {
            yield return (3, $"{place}: {Printable(after.Label, 40)}{(string.IsNullOrEmpty(before.Label) ? "" : $", was “{Printable(before.Label, 40)}”")}");
        }
        else if ((after.Marks & ~before.Marks & Marks.Labelled) != 0)
        {
            yield return (3, $"{place}: {panel.Legend.GetValueOrDefault(Marks.Labelled, "labelled")}");
        }
    }

    // A node reads the same from a tableau's margin as from a network, so one that is drawn in both is listed once.
    private static (string Place, string Amount, string Value, bool IsPrice) NamesOf(Change change, Panel panel)
    {
        var place = Printable(change.Place, 80);
        return panel switch
        {
            NetworkPanel network when change.Slot <= network.Nodes.Count => ($"node {place}", $"left at {place}", network.PriceSymbol + Bracketed(place), true),
            NetworkPanel network => (place, $"flow({place})", $"{network.ArcValueSymbol}({place})", false),
            TablePanel table when table.MarginAt(change.Slot) is var (margin, name) && Printable(name, 80) is var line =>
                (margin == table.NodeMargin ? $"node {line}" : place, $"amount in {place}", margin + Bracketed(line), true),
            _ => (place, change.After.Value is null ? place : $"amount in {place}", place, false),
        };
    }

    private static string Bracketed(string name) => name is ['(', .., ')'] ? name : $"({name})";
}
