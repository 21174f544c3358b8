namespace Kilter.Files;

/// <summary>The supplies, or the demands, that a file gives its nodes. It may repeat one, but not contradict it.</summary>
internal sealed class Amounts(string what)
{
    private readonly Dictionary<int, Entry> _given = [];
    private readonly HashSet<int> _zeros = [];

    public Number? this[int node] => _given.TryGetValue(node, out var given) ? given.Value : _zeros.Contains(node) ? Number.Zero : (Number?)null;

    /// <summary>Takes the amount in a cell, if the column exists and the cell is filled.</summary>
    public void Read(NumberReader numbers, Grid grid, int row, int column, int node, NameIndex names)
    {
        if (column >= 0 && numbers.Optional(row, column, what) is { } value)
        {
            Add(node, names.Names[node], new Entry(value, grid, row, column));
        }
    }

    /// <summary>Takes the size of an amount from another list, where its node has another number.</summary>
    public void Copy(Amounts other, int otherNode, int node, string name) =>
        Add(node, name, other._given[otherNode] with { Value = Number.Abs(other._given[otherNode].Value) });

    public void DefaultToZero(int node) => _zeros.Add(node);

    public LoadException Error(int node, string reason) => _given[node].Error(reason);

    private void Add(int node, string name, Entry entry)
    {
        if (!_given.TryAdd(node, entry) && _given[node] is var earlier && earlier.Value != entry.Value)
        {
            var place = $"{(earlier.Grid == entry.Grid ? "" : $"{earlier.Grid.Sheet ?? earlier.Grid.File}, ")}{earlier.Grid.Address(earlier.Row, earlier.Column)}";
            throw entry.Error($"The {what} of {LoadException.Quote(name)} is given as both {earlier.Value} (in {place}) and {entry.Value}.");
        }
    }

    private readonly record struct Entry(Number Value, Grid Grid, int Row, int Column)
    {
        public LoadException Error(string reason) => Grid.Error(Row, Column, reason);
    }
}
