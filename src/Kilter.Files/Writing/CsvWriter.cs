using System.Buffers;

namespace Kilter.Files;

/// <summary>Writes problems as comma-separated text with decimal points, in every culture.</summary>
internal static class CsvWriter
{
    // Spaces and other languages' separators are quoted too, so that no reader splits a name there.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\" \t\r\n");

    public static void Write(Problem problem, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (problem is Network network)
        {
            WriteNodes(network, writer);
            writer.WriteLine();
            WriteArcs(network, writer);
        }
        else
        {
            WriteTable((TableauProblem)problem, writer);
        }
    }

    public static void WriteNodes(Network network, TextWriter writer)
    {
        var isPlaced = network.Nodes.Any(node => node.Position is not null);
        Row(writer, isPlaced ? ["node", "supply", "x", "y"] : ["node", "supply"]);
        foreach (var node in network.Nodes)
        {
            string[] position = !isPlaced ? [] : node.Position is var (x, y) ? [Text(x), Text(y)] : ["", ""];
            Row(writer, [Name(node.Name), Text(node.Supply), .. position]);
        }
    }

    public static void WriteArcs(Network network, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (network.ReturnArc >= 0)
        {
            throw new NotSupportedException("CSV cannot mark a source and a sink. Save a maximum-flow problem as DIMACS, or save the network that it was made from.");
        }

        WriteNotes(network, writer);
        var isConvex = network.ConvexArcs.Any();
        var names = network.Nodes.Select(node => Name(node.Name)).ToArray();
        Row(writer, ["from", "to", "lower", "capacity", "cost", .. isConvex ? ["segments"] : Array.Empty<string>()]);
        for (var arc = 0; arc < network.RouteCount; arc++)
        {
            string[] segments = isConvex ? [string.Join(' ', network.SegmentsOf(arc)?.Select(piece => $"{Text(piece.Length)}@{Text(piece.Cost)}") ?? [])] : [];
            Row(writer, [names[network.TailOf(arc)], names[network.HeadOf(arc)], Text(network.LowerOf(arc)), Text(network.CapacityOf(arc)), Text(network.CostOf(arc)), .. segments]);
        }
    }

    private static void WriteTable(TableauProblem table, TextWriter writer)
    {
        if (table.RouteCount == 0)
        {
            throw new NotSupportedException("CSV cannot hold a table with no cells.");
        }

        WriteNotes(table, writer);
        var plants = table as TransportationProblem;
        WriteMatrix(writer, table, table.Costs, plants?.Supplies);
        if (plants is not null)
        {
            Row(writer, ["Demand", .. plants.Demands.Select(Text), ""]);
        }

        if (plants?.Capacities is { } capacities)
        {
            writer.WriteLine();
            writer.WriteLine("Capacities");
            WriteMatrix(writer, table, capacities, null);
        }
    }

    private static void WriteMatrix(TextWriter writer, TableauProblem names, NumberTable cells, NumberList? supplies)
    {
        Row(writer, [Corner(names), .. names.ColumnNames.Select(name => Name(name, isInMatrix: true)), .. supplies is null ? Array.Empty<string>() : ["Supply"]]);
        for (var row = 0; row < cells.RowCount; row++)
        {
            string[] supply = supplies is null ? [] : [Text(supplies[row])];
            Row(writer, [Name(names.Rows[row], isInMatrix: true), .. Enumerable.Range(0, cells.ColumnCount).Select(column => Text(cells[row, column])), .. supply]);
        }
    }

    // A lone heading beside an empty corner could be a title.
    private static string Corner(TableauProblem table) => table.ColumnCount == 1 ? "From/To" : "";

    private static void WriteNotes(Problem problem, TextWriter writer)
    {
        writer.Write(problem.IsMaximizing ? $"{SeparatedText.NotePrefix} {TableFile.MaximizeNote}\n" : "");
        writer.Write(problem.ShipsWhatItCan ? $"{SeparatedText.NotePrefix} {TableFile.PartialNote}\n" : "");
        writer.Write(problem.RouteCount == 0 ? $"{SeparatedText.NotePrefix} {TableFile.NoArcsNote}\n" : "");
    }

    private static void Row(TextWriter writer, string[] cells) => writer.WriteLine(string.Join(',', cells));

    public static string Text(Number value) => value.IsFinite ? value.ToString() : "inf";

    public static string Name(string name, bool isInMatrix = false)
    {
        if (name.Contains('\0', StringComparison.Ordinal))
        {
            throw new NotSupportedException($"The name {LoadException.Quote(name)} has a character that a text file cannot hold.");
        }

        var text = NameText.Protect(name, isInMatrix);
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
