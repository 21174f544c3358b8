using System.Text.Json;

namespace Kilter.Files;

/// <summary>Reads DIMACS min, max and asn in one pass, and holds the file to its own header.</summary>
internal sealed class DimacsReader
{
    private const int ShortestArcLine = 8;

    private readonly LineReader _lines;
    private DimacsFile _file = null!;
    private int _promisedArcs = -1;
    private long _headerLine;

    private DimacsReader(LineReader lines) => _lines = lines;

    public static DimacsFile Read(LineReader lines) => new DimacsReader(lines).Read();

    private DimacsFile Read()
    {
        while (_lines.TryRead(out var line))
        {
            var word = line.Next();
            switch (word is [var letter] ? char.ToLowerInvariant((char)letter) : '?')
            {
                case 'a' or 'n' when _promisedArcs < 0:
                    throw _lines.Error("Expected the problem line, \"p min NODES ARCS\", before any node or arc.");
                case 'a':
                    ReadArc(ref line);
                    break;
                case 'n':
                    ReadNode(ref line);
                    break;
                case 'p':
                    ReadProblem(ref line);
                    break;
                case 'c' when _promisedArcs >= 0 && line.Next().SequenceEqual("kilter:"u8):
                    ReadNote(ref line);
                    break;
                default:
                    if (word is not ([] or [(byte)'c' or (byte)'C' or (byte)'#', ..]))
                    {
                        throw _lines.Error($"Expected a line that starts with c, p, n or a, but found {LoadException.Quote(System.Text.Encoding.UTF8.GetString(word))}.");
                    }

                    break;
            }
        }

        if (_promisedArcs < 0)
        {
            throw new LoadException(_lines.Name, "There is no problem line, \"p min NODES ARCS\".");
        }

        return _file.Tails.Count == _promisedArcs
            ? _file
            : throw _lines.Error($"The file ends after {Phrases.Count(_file.Tails.Count, "arc")}, but line {_headerLine} promises {_promisedArcs}. It may be cut short.");
    }

    private void ReadProblem(ref Fields line)
    {
        if (_promisedArcs >= 0)
        {
            throw _lines.Error($"There is already a problem line, at line {_headerLine}.");
        }

        var word = line.NextText();
        var kind = word.ToLowerInvariant() switch
        {
            "min" => DimacsKind.Min,
            "max" => DimacsKind.Max,
            "asn" => DimacsKind.Asn,
            _ => throw _lines.Error($"Expected the kind of problem, min, max or asn, but found {LoadException.Quote(word)}."),
        };
        var nodes = line.NextWhole("the number of nodes", 0, Limits.MaxNodes);
        (_promisedArcs, _headerLine) = (line.NextWhole("the number of arcs", 0, Limits.MaxArcs), _lines.LineNumber);
        line.RequireEnd("p KIND NODES ARCS");
        _file = new DimacsFile(_lines.Name, kind, nodes, (int)Math.Min(_promisedArcs, _lines.FileLength / ShortestArcLine));
    }

    private void ReadNode(ref Fields line)
    {
        var node = NextNode(ref line, "the node");
        var supply = _file.Kind switch
        {
            DimacsKind.Min => line.NextNumber("the supply"),
            DimacsKind.Max => NextEnd(ref line),
            _ => 1,
        };
        line.RequireEnd(_file.Kind switch { DimacsKind.Min => "n NODE SUPPLY", DimacsKind.Max => "n NODE s", _ => "n NODE" });
        if (!_file.Supplies.TryAdd(node, supply))
        {
            throw _lines.Error($"Node {node + 1} already has an n line{(_file.Kind == DimacsKind.Min ? $", with the supply {_file.Supplies[node]}" : "")}.");
        }
    }

    // The source is kept as a supply of 1, and the sink as −1.
    private int NextEnd(ref Fields line)
    {
        var word = line.NextText();
        var end = word is "s" or "S" ? 1 : word is "t" or "T" ? -1 : throw _lines.Error($"Expected s for the source or t for the sink, but found {LoadException.Quote(word)}.");
        return _file.Supplies.ContainsValue(end) ? throw _lines.Error($"There is already a {(end > 0 ? "source" : "sink")}.") : end;
    }

    private void ReadArc(ref Fields line)
    {
        if (_file.Tails.Count == _promisedArcs)
        {
            throw _lines.Error($"This is arc {_promisedArcs + 1}, but line {_headerLine} promises only {_promisedArcs}.");
        }

        var kind = _file.Kind;
        var tail = NextNode(ref line, "the node that the arc leaves");
        var head = NextNode(ref line, "the node that the arc enters");
        var lower = kind == DimacsKind.Min ? line.NextNumber("the lower bound") : 0;
        var capacity = kind == DimacsKind.Asn ? 1 : line.NextNumber("the capacity", mayBeInfinite: true);
        var cost = kind == DimacsKind.Max ? 0 : line.NextNumber("the cost");
        line.RequireEnd(kind switch { DimacsKind.Min => "a FROM TO LOWER CAPACITY COST", DimacsKind.Max => "a FROM TO CAPACITY", _ => "a LEFT RIGHT COST" });
        if (capacity < lower)
        {
            capacity = capacity.Sign < 0 ? Number.Infinity : throw _lines.Error($"The capacity {capacity} is below the lower bound {lower}.");
        }

        _file.AddArc(tail, head, cost, capacity, lower, _lines.LineNumber);
    }

    // What DIMACS has no field for is saved in comments, which other programs skip.
    private void ReadNote(ref Fields line)
    {
        switch (line.NextText())
        {
            case "name":
                _file.Names[NextNode(ref line, "the node")] = NameIn(line.Rest);
                break;
            case "position":
                _file.Positions[NextNode(ref line, "the node")] = (NextCoordinate(ref line), NextCoordinate(ref line));
                break;
            case "table":
                var rows = line.NextWhole("the number of rows", 0, _file.NodeCount);
                _file.Shape = (rows, line.NextWhole("the number of columns", Math.Max(0, _file.NodeCount - rows - 1), _file.NodeCount - rows));
                break;
        }
    }

    private string NameIn(ReadOnlySpan<byte> json)
    {
        const string Expected = "Expected a name in double quotes, written as a JSON string.";
        try
        {
            var reader = new Utf8JsonReader(json);
            return reader.Read() && reader.GetString() is { } name && !string.IsNullOrWhiteSpace(name) ? name : throw _lines.Error(Expected);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw _lines.Error(Expected);
        }
    }

    private double NextCoordinate(ref Fields line) =>
        (double)line.NextNumber("a coordinate") is var value && double.IsFinite(value) ? value : throw _lines.Error("The coordinate is too large.");

    private int NextNode(ref Fields line, string what) => line.NextWhole(what, 1, _file.NodeCount) - 1;
}
