namespace Kilter.Files;

/// <summary>The supplies and demands of a table whose file gives them by name: beside each route, or in lists of their own.</summary>
internal sealed class Margins(string file, NameIndex rows, NameIndex columns)
{
    public NameIndex Rows => rows;

    public NameIndex Columns => columns;

    public Amounts Supplies { get; } = new("supply");

    public Amounts Demands { get; } = new("demand");

    /// <summary>Shares listed amounts out to rows and columns. A negative supply is a demand, and a negative demand a supply.</summary>
    public void Take(NodeList nodes, bool mayAddNames)
    {
        foreach (var (node, name) in nodes.Names.Names.Index())
        {
            Take(nodes.Supplies, node, name, isSupply: true, mayAddNames);
            Take(nodes.Demands, node, name, isSupply: false, mayAddNames);
        }
    }

    public Number[] AllSupplies() => All(Supplies, rows, "supply", nameof(LoadOptions.SupplyColumn));

    public Number[] AllDemands() => All(Demands, columns, "demand", nameof(LoadOptions.DemandColumn));

    private void Take(Amounts listed, int node, string name, bool isSupply, bool mayAddNames)
    {
        if (listed[node] is not { } amount)
        {
            return;
        }

        // A zero has no sign to give its side, and must not contradict an amount on the other side.
        var isRow = amount.Sign == 0 ? rows.Find(name) >= 0 && (isSupply || columns.Find(name) < 0) : isSupply == amount.Sign > 0;
        var (names, amounts) = isRow ? (rows, Supplies) : (columns, Demands);
        var index = names.Find(name);
        if (amount.Sign == 0)
        {
            amounts.DefaultToZero(index);
            return;
        }

        if (index < 0 && (!mayAddNames || (isRow ? columns : rows).Find(name) >= 0))
        {
            throw listed.Error(node, $"{LoadException.Quote(name)} has a {(isRow ? "supply" : "demand")}, but no costs lead {(isRow ? "from" : "to")} it.");
        }

        amounts.Copy(listed, node, index < 0 ? names.Add(name) : index, name);
    }

    private Number[] All(Amounts amounts, NameIndex names, string what, string option) => [.. names.Names.Select((name, index) => amounts[index] switch
    {
        null => throw new LoadException(file, $"No {what} is given for {LoadException.Quote(name)}. Add a column headed \"{what}\" or a list of nodes with one, or set {option}."),
        { Sign: < 0 } negative => throw amounts.Error(index, $"The {what} is {negative}. Expected zero or more."),
        { } amount => amount,
    })];
}
