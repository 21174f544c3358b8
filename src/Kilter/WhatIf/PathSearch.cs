namespace Kilter.WhatIf;

/// <summary>Cheapest paths to one node by reduced costs. Dijkstra's search runs backwards from it, only as far as the questions need.</summary>
internal sealed class PathSearch
{
    private readonly Residual _residual;
    private readonly int _withoutLink;
    private readonly Dictionary<int, (Number Distance, int Move)> _reached = [];
    private readonly PriorityQueue<int, Number> _queue = new();
    private readonly HashSet<int> _settled = [];

    public PathSearch(Residual residual, int target, int withoutLink = -1)
    {
        (_residual, Target, _withoutLink, _reached[target]) = (residual, target, withoutLink, (0, -1));
        _queue.Enqueue(target, 0);
    }

    public int Target { get; }

    public IEnumerable<(int Node, Number Distance)> Settled => _settled.Select(node => (node, _reached[node].Distance));

    /// <summary>Infinite if there is no path.</summary>
    public Number DistanceFrom(int source)
    {
        while (!_settled.Contains(source) && _queue.TryDequeue(out var node, out var distance))
        {
            if (_settled.Add(node))
            {
                Scan(node, distance);
            }
        }

        return _settled.Contains(source) ? _reached[source].Distance : Number.Infinity;
    }

    /// <summary>The moves from a node whose distance is known and finite.</summary>
    public List<int> PathFrom(int source)
    {
        var path = new List<int>();
        for (var node = source; node != Target; node = _residual.To(path[^1]))
        {
            path.Add(_reached[node].Move);
        }

        return path;
    }

    private void Scan(int node, Number distance)
    {
        foreach (var opposite in _residual.Leaving(node))
        {
            var (move, from) = (opposite ^ 1, _residual.To(opposite));
            if (move >> 1 != _withoutLink && !_settled.Contains(from) && _residual.Terms(move) is { Room.Sign: > 0 } terms)
            {
                // Rounded prices can leave a reduced cost a hair below zero.
                var through = distance + Number.Max(0, terms.Cost + _residual.Potentials[from] - _residual.Potentials[node]);
                if (!_reached.TryGetValue(from, out var known) || through < known.Distance)
                {
                    _reached[from] = (through, move);
                    _queue.Enqueue(from, through);
                }
            }
        }
    }
}
