namespace Kilter.Files;

/// <summary>Writes plans and reports as CSV for a spreadsheet.</summary>
internal sealed class ResultWriter(TextWriter writer, SaveOptions? options)
{
    private static readonly string[] FlowHeadings = ["from", "to", "amount", "unit cost", "total cost"];

    private readonly char _decimalMark = options?.DecimalMark ?? '.';

    public void Write(Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        Table(FlowHeadings, solution.Flows.Select(Cells));
    }

    public void Write(Ranking ranking)
    {
        ArgumentNullException.ThrowIfNull(ranking);
        Table(["rank", "total", "from", "to", "cost"], ranking.SelectMany(
            each => each.Flows, (each, pair) => new[] { Text(each.Rank), Text(each.Cost), CsvWriter.Name(pair.From), CsvWriter.Name(pair.To), Text(pair.Cost) }));
    }

    public void Write(SensitivityReport report)
    {
        ArgumentNullException.ThrowIfNull(report);
        Table(["from", "to", "flow", "reduced cost", "unit cost", "allowable increase", "allowable decrease"], report.Arcs.Select(arc => new[]
        {
            CsvWriter.Name(arc.From), CsvWriter.Name(arc.To), Text(arc.Flow), Text(arc.ReducedCost), Text(arc.Cost), Text(arc.AllowableIncrease), Text(arc.AllowableDecrease),
        }));
        writer.WriteLine();
        Table(["name", "kind", "amount", "used", "shadow price"], report.Nodes.Select(node => new[]
        {
            CsvWriter.Name(node.Name), node.Kind, Text(node.Amount), Text(node.Used), Text(node.ShadowPrice),
        }));
    }

    private string[] Cells(Flow flow) => [CsvWriter.Name(flow.From), CsvWriter.Name(flow.To), Text(flow.Amount), Text(flow.UnitCost), Text(flow.Cost)];

    private void Table(string[] headings, IEnumerable<string[]> rows)
    {
        foreach (var row in rows.Prepend(headings))
        {
            writer.WriteLine(string.Join(_decimalMark == ',' ? ';' : ',', row));
        }
    }

    private string Text(Number value) => CsvWriter.Text(value).Replace('.', _decimalMark);
}
