using Kilter.Methods.Dual;

namespace Kilter.Methods.PrimalDual;

/// <summary>The rules, sentences, questions and pictures of a run of Fujisawa's method.</summary>
internal sealed class PrimalDualStory
{
    private static readonly Rule Recast = new("Recast", "Remove lower bounds and cycles of negative cost, and reduce the sources and the sinks to one each.");
    private static readonly Rule Start = new("Start (7)", "Take γ = 0, no flow, and α with α(tail) − α(head) + γ ≤ d on every arc.");
    private static readonly Rule Augment = new("Augment (19)", "Label from the source through B alone. If the sink gets a label, send h along the path.");
    private static readonly Rule Maximum = new("Maximum (Lemma 7)", "If it gets none, the restricted flow has its greatest value V. The labelled nodes are S.");
    private static readonly Rule NewDual = new("New dual (23)", "Add k to α on S, where k first brings an arc leaving S into B, or one entering S from A to B.");
    private static readonly Rule Infeasible = new("Infeasible (Lemma 17)", "If k = ∞, the dual has no upper bound, and no flow is feasible.");
    private static readonly Rule Optimal = new("Optimal (Lemma 4)", "When V reaches the required flow K, the flow is cheapest.");

    private static readonly Notation Notation = new(
        "α",
        "d̄",
        "d̄ = d − α(tail) + α(head). In A, d̄ = γ < 0 and the arc is full. In B, d̄ = 0 and its flow is free. Other arcs are empty. μ is the node that gave the label.",
        new()
        {
            [Marks.Tight] = "in B",
            [Marks.Labelled] = "labelled: the set S",
            [Marks.Path] = "on the path",
            [Marks.Blocking] = "limits the step",
            [Marks.Focus] = "recast",
        });

    private readonly StandardForm _form;
    private readonly FlowGraph _graph;
    private readonly PrimalDualPair _pair;
    private readonly Labelling _labels;
    private readonly MethodRun _run;
    private GraphPicture _picture = null!;
    private NetworkPanel? _given;

    public PrimalDualStory(StandardForm form, PrimalDualPair pair, Labelling labels, MethodRun run)
    {
        (_form, _graph, _pair, _labels, _run) = (form, form.Graph, pair, labels, run);
        var model = _graph.Model;
        run.Measure = () => new(pair.V == pair.K ? model.CostOf(form.ModelFlows(pair.X)) : null, pair.DualObjective);
        run.Show(2 * GraphPicture.PlacesFor(_graph), () =>
        {
            _picture = new(_graph, Notation, new("The arcs of C", HasTerminals: true));
            _given = form.Shifted.Any() || form.Reversed.Any()
                ? new("The problem as given", model.PanelNodes, model.PanelArcs) { Legend = new Dictionary<Marks, string> { [Marks.Focus] = "recast" } }
                : null;
            return (_given is null ? _picture.Panels : [.. _picture.Panels, _given], Draw);
        });
    }

    public static MethodInfo Method { get; } =
        new("Fujisawa", [Recast, Start, Augment, Maximum, NewDual, Infeasible, Endings.NoOptimum, Optimal], "dual bound");

    public void Started()
    {
        var (shifted, reversed) = (_form.Shifted.ToList(), _form.Reversed.ToList());
        if (shifted.Count > 0)
        {
            Recasts(shifted, $"Send the lower bound on {GivenNames(shifted)} in advance, adjust the supplies, and count only the flow above it.");
        }

        if (reversed.Count > 0)
        {
            Recasts(reversed, $"A cycle has a negative cost, so fill {GivenNames(reversed)} in advance. A reversed arc, at the opposite cost, can take that flow back.");
        }

        var added = _graph.Arcs.Skip(_graph.Model.ArcCount).ToList();
        if (added.Count > 0)
        {
            Recasts(added, $"Add {Phrases.Count(added.Count, "free arc")} with the supplies and demands as capacities, so that all flow runs from {_graph.NameOf(_graph.Source)} to {_graph.NameOf(_graph.Sink)}.");
        }

        _run.Step(Start, () =>
        {
            var alpha = Array.TrueForAll(_pair.Alpha, price => price == 0) ? "α = 0" : "α set by shortest paths to offset the negative costs";
            var task = _pair.K == 0 ? "Nothing has to be sent" : $"K = {_pair.K} must go from {_graph.NameOf(_graph.Source)} to {_graph.NameOf(_graph.Sink)}";
            return new($"{task}. With γ = 0 and {alpha}, B has {Phrases.Count(_graph.Arcs.Count(_pair.IsInB), "arc")} and A has none.") { Values = [("K", _pair.K)] };
        });
    }

    public void Augmented(Number h) => _run.Step(Augment, () =>
        new($"Send h = {h} along {_labels.DescribePathTo(_graph.Sink)}, all in B. Now V = {_pair.V} of K = {_pair.K}.")
        {
            Values = [("h", h), ("V", _pair.V), ("K", _pair.K)],
            Questions = [Question.HowMuch($"How much, h, can go along {_labels.DescribePathTo(_graph.Sink)}?", h)],
            Draw = () =>
            {
                var path = _labels.PathTo(_graph.Sink);
                DrawLabels();
                _picture.MarkArcs(path.Select(crossing => crossing.Arc), Marks.Path);
                _picture.MarkArcs(path.Where(crossing => _pair.Room(crossing) == 0).Select(crossing => crossing.Arc), Marks.Blocking);
            },
        });

    public void FoundS() => _run.Step(Maximum, () =>
        new($"Through B the labels cover only S = {_graph.SetOf(_labels.Labelled)}. The flow stops at V = {_pair.V}, which is {_pair.K - _pair.V} short of K.")
        {
            Values = [("V", _pair.V), ("K", _pair.K)],
            Draw = DrawLabels,
        });

    public void ChangedDual(Number k, List<int> blocking) => _run.Step(NewDual, () => new(
        $"Add k = {k} to α on S, which brings {_graph.ArcNames(blocking)} into B. "
        + $"The dual {(_graph.Model.Problem.IsMaximizing ? "bound tightens" : "rises")} by k(K − V) = {k} × {_pair.K - _pair.V}, to {InUserTerms(_pair.DualObjective)}.")
    {
        Values = [("k", k), ("V", _pair.V), ("K", _pair.K)],
        Questions = [.. _picture.AskForArc("Which arc joins B next?", blocking), Question.HowMuch("By how much, k, does α rise on S?", k)],
        Draw = () =>
        {
            DrawLabels();
            _picture.MarkArcs(blocking, Marks.Blocking);
        },
    });

    public void FoundNoLimit(List<Crossing> cut) => _run.Step(Infeasible, () =>
        new($"Every arc that leaves S is full and every arc that enters it is empty, so k = ∞. No flow can exceed V = {_pair.V}, and K = {_pair.K} is required.")
        {
            Values = [("k", Number.Infinity), ("V", _pair.V), ("K", _pair.K)],
            Draw = () =>
            {
                DrawLabels();
                _picture.MarkArcs(cut.Where(crossing => crossing.IsForward).Select(crossing => crossing.Arc), Marks.Blocking);
            },
        });

    public void Finished() => _run.Step(Optimal, () =>
        new($"V = K = {_pair.K}, so the flow is optimal, with {Endings.Total(_graph.Model, _pair.DualObjective)} that equals the dual objective.")
        {
            Draw = () => DrawGiven(_form.ModelFlows(_pair.X)),
        });

    private Number InUserTerms(Number cost) => _graph.Model.Problem.IsMaximizing ? -cost : cost;

    private string GivenNames(List<int> arcs) => Phrases.List(arcs.Select(_graph.Model.ArcName));

    private void Recasts(List<int> arcs, string sentence) => _run.Step(Recast, () => new(sentence)
    {
        Draw = () =>
        {
            DrawGiven([]);
            _picture.MarkArcs(arcs, Marks.Focus);
            arcs.FindAll(arc => arc < _given?.Arcs.Count).ForEach(arc => _given!.Mark(_given.ArcSlot(arc), Marks.Focus));
        },
    });

    private void Draw()
    {
        _picture.Draw(node => new(_pair.Alpha[node]), EntryOf, _pair.IsInC);
        _given?.Hide();
    }

    private Entry EntryOf(int arc) =>
        _pair.IsInA(arc) ? new(_pair.Gamma[arc], _pair.X[arc], $"A, γ = −{-_pair.Gamma[arc]}")
        : _pair.IsInB(arc) ? new(0, _pair.X[arc], "B", Marks.Tight)
        : new(_pair.Slack(arc), _pair.X[arc]);

    private void DrawGiven(Number[] flows)
    {
        _given?.Board.Clear();
        for (var arc = 0; _given is not null && arc < flows.Length; arc++)
        {
            _given.DrawArc(arc) = new(Amount: flows[arc]);
        }
    }

    private void DrawLabels()
    {
        _picture.MarkNodes(_labels.Labelled, Marks.Labelled);
        foreach (var node in _labels.Labelled.Skip(1))
        {
            _picture.LabelNode(node, $"μ = {_graph.NameOf(_labels.StartOf(_labels.Via(node)))}");
        }
    }
}
