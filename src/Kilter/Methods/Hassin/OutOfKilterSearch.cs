using Kilter.Methods.Dual;

namespace Kilter.Methods.ImprovingSets;

/// <summary>Section 3.1. It keeps a circulation, in which an arc's deviation is its distance from its modified bounds.</summary>
internal sealed class OutOfKilterSearch : ISetSearch
{
    private readonly DualSolution _dual;
    private readonly FlowGraph _graph;
    private readonly MethodRun _run;
    private readonly Labelling _labels;
    private readonly Number[] _x;
    private int _arc;
    private int _cycles;

    public OutOfKilterSearch(DualSolution dual, MethodRun run)
    {
        (_dual, _graph, _run, _x) = (dual, dual.Graph, run, new Number[dual.Graph.ArcCount]);
        _labels = new(_graph, crossing => crossing.IsForward ? dual.B(crossing.Arc) - _x[crossing.Arc] : _x[crossing.Arc] - dual.A(crossing.Arc));
    }

    public static Rule Rule { get; } = new("Out-of-kilter (3.1)", "Send flow round cycles through an arc that deviates. When labelling finds no cycle, the labelled nodes are M.");

    public Number[] Flows => _x;

    public bool[]? Find()
    {
        // No deviation ever grows, so the arcs already passed need no second look.
        for (_cycles = 0; _arc < _graph.ArcCount; _arc++)
        {
            while (Deviation(_arc).Sign > 0 && !_run.IsOutOfTime)
            {
                var change = new Crossing(_arc, IsForward: _x[_arc] < _dual.A(_arc));
                var terminal = _labels.StartOf(change);
                _labels.Start(_labels.StartOf(change with { IsForward = !change.IsForward }));
                if (!_labels.Reach(terminal))
                {
                    return [.. _graph.Nodes.Select(_labels.IsLabelled)];
                }

                Labelling.Push(_x, [change, .. _labels.PathTo(terminal)], Number.Min(Deviation(_arc), _labels.LimitAt(terminal)));
                _cycles++;
            }
        }

        return null;
    }

    public void Report(GraphPicture picture) => _run.Step(Rule, () =>
    {
        var sent = _cycles == 0 ? "" : $"Flow goes round {Phrases.Count(_cycles, "cycle")}. ";
        var isDone = _arc == _graph.ArcCount;
        return new(isDone ? $"{sent}No arc deviates."
            : $"{sent}The arc {_graph.ArcName(_arc)} deviates by {Deviation(_arc)}, but the labels from {_graph.NameOf(_labels.Labelled[0])} cannot close a cycle through it.")
        {
            Draw = () =>
            {
                picture.MarkArcs(_graph.Arcs.Where(arc => Deviation(arc).Sign > 0), Marks.Violated);
                picture.MarkArcs(isDone ? [] : [_arc], Marks.Focus);
                picture.MarkNodes(isDone ? [] : _labels.Labelled, Marks.Labelled);
            },
        };
    });

    private Number Deviation(int arc) => Number.Max(0, Number.Max(_dual.A(arc) - _x[arc], _x[arc] - _dual.B(arc)));
}
