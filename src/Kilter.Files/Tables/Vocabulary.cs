using System.Text.RegularExpressions;

namespace Kilter.Files;

/// <summary>What a heading says its column holds.</summary>
internal enum Role
{
    Unknown,
    From,
    To,
    Cost,

    /// <summary>Distance, time, profit and the like: the cost, unless a column is called that.</summary>
    Measure,
    Capacity,
    Lower,
    Segments,
    Node,
    Supply,
    Demand,
    X,
    Y,
    Total,
    Id,

    /// <summary>Says whether a node supplies or demands.</summary>
    Type,
    Remark,
}

/// <summary>The headings that people use, in any letter case, with units and plurals.</summary>
internal sealed partial class Vocabulary(LoadOptions options)
{
    private const int LongestHeading = 80;

    private static readonly Dictionary<string, Role> Phrases = new (Role Role, string Words)[]
    {
        (Role.From, "from source src origin orig tail start begin von origen origine"),
        (Role.To, "to target destination dest dst head end sink nach destino"),
        (Role.Cost, "cost unitcost kosten coût coste costo custo"),
        (Role.Measure, "weight price rate distance dist length time duration hour minute km mile profit value score freight tariff fare"),
        (Role.Capacity, "capacity cap upper upperbound upperlimit ub max maximum maxflow limit bandwidth throughput kapazität kapazitaet capacité capacidad capacidade capacità capaciteit"),
        (Role.Lower, "lower lowerbound lowerlimit low lb min minimum minflow"),
        (Role.Segments, "segment"),
        (Role.Node, "node name vertex label city location site place"),
        (Role.Supply, "supply netsupply supplydemand balance excess netflow available availability stock inventory production output offer angebot offre oferta ai si"),
        (Role.Demand, "demand netdemand requirement required need needed order bedarf nachfrage demande demanda bj dj"),
        (Role.X, "x"),
        (Role.Y, "y"),
        (Role.Total, "total sum grandtotal summe gesamt rowtotal columntotal rowsum columnsum rowmin rowminimum average mean"),
        (Role.Id, "id no nr number index arc edge lane route key code"),
        (Role.Type, "type kind role category"),
        (Role.Remark, "note comment remark description"),
    }.SelectMany(entry => entry.Words.Split(' '), (entry, word) => (word, entry.Role)).ToDictionary();

    // Words that do not change what a heading means: "start node", "total supply", "units required".
    private static readonly HashSet<string> Fillers = Set("node name id code city location site point vertex total unit qty quantity amount");

    private readonly (Role Role, string? Heading)[] _given =
    [
        (Role.From, options.FromColumn), (Role.To, options.ToColumn), (Role.Cost, options.CostColumn), (Role.Capacity, options.CapacityColumn),
        (Role.Lower, options.LowerColumn), (Role.Node, options.NodeColumn), (Role.Supply, options.SupplyColumn), (Role.Demand, options.DemandColumn),
    ];

    public static Vocabulary Default { get; } = new(LoadOptions.Default);

    public IEnumerable<(Role Role, string Heading)> Given => _given.Where(given => given.Heading is not null)!;

    public bool IsGiven(ReadOnlySpan<char> text) => Exact(text) is var role && Given.Any(given => given.Role == role);

    public bool IsIgnored(ReadOnlySpan<char> text) =>
        options.IgnoredColumns.Count > 0 && text.ToString() is var heading && options.IgnoredColumns.Any(ignored => heading.Equals(ignored.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>The role of a heading that is nothing but a known phrase. "Supply 2" is a name.</summary>
    public Role Exact(ReadOnlySpan<char> text)
    {
        foreach (var (given, heading) in _given)
        {
            if (heading is not null && text.Equals(heading.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return given;
            }
        }

        var words = Words(text);
        var role = text is "#" ? Role.Id : words is ["total", "cost"] || IsIgnored(text) ? Role.Remark : Phrases.GetValueOrDefault(string.Concat(words));
        return Unclaimed(role != Role.Unknown ? role : Phrases.GetValueOrDefault(string.Concat(words.Where(word => !Fillers.Contains(word)))));
    }

    /// <summary>Also takes a heading that only contains a telling word, such as "Freight cost per pallet".</summary>
    public Role Loose(ReadOnlySpan<char> text)
    {
        if (Exact(text) is not Role.Unknown and var exact)
        {
            return exact;
        }

        var words = Words(text);
        if (IsFixedCharge(text) || MayBeMinutes(text))
        {
            return Role.Unknown;
        }

        var roles = words.Select(Phrases.GetValueOrDefault).ToHashSet();
        var isPlantCapacity = roles.Contains(Role.Capacity) && (roles.Contains(Role.From) || words.Any(word => word is "plant" or "factory" or "supplier"));
        return Unclaimed(
            roles.Contains(Role.Cost) ? (roles.Contains(Role.Total) ? Role.Remark : Role.Cost)
            : isPlantCapacity || words.Contains("supply") ? Role.Supply
            : words.Contains("demand") ? Role.Demand
            : words.Any(word => word is "time" or "duration" or "speed" or "distance") ? (words[0] is "max" or "maximum" or "min" or "minimum" ? Role.Unknown : Role.Measure)
            : Array.Find([Role.Lower, Role.Capacity, Role.Measure], roles.Contains));
    }

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];

    // A leading apostrophe marks a saved name that only looks like a heading.
    private static string[] Words(ReadOnlySpan<char> text) => text.Length > LongestHeading || text is ['\'', ..]
        ? []
        : [.. Word().Matches(Units().Replace(text.ToString(), " ")).Select(word => Singular(word.Value.ToLowerInvariant()))];

    private static string Singular(string word) => word switch
    {
        [_, _, .., 'i', 'e', 's'] => word[..^3] + "y",
        [_, _, .., not 's', 's'] => word[..^1],
        _ => word,
    };

    [GeneratedRegex(@"\([^)]*\)|\[[^\]]*\]")]
    private static partial Regex Units();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+")]
    private static partial Regex Word();

    // Once an option names the column for a role, no other column has that role.
    private Role Unclaimed(Role role) => Array.Exists(_given, given => given.Role == role && given.Heading is not null) ? Role.Remark : role;
}
