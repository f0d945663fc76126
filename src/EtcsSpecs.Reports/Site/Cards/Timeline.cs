using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>What the bench showed as a card step ended or failed, and what checks saw earlier in it.</summary>
internal sealed record StepEnd(string Label, Observation Seen, IReadOnlyList<Observation> Earlier);

/// <summary>A scenario with what was observed at each step that it reached, and the record of the whole run.</summary>
internal sealed record Timeline(ScenarioResult Scenario, IReadOnlyList<StepEnd> StepEnds, RunRecord? Record)
{
    /// <summary>A scenario of our own need not number its steps. All of it is then one section, under the first label.</summary>
    public bool IsUnnumbered => Scenario.Sections.Count == 1;

    /// <summary>When the lead-in ended; before time began, where there was none or the run never got beyond it.</summary>
    public Duration TestBegan =>
        (StepEnds is [var first, _, ..] ? first.Seen.Time : IsUnnumbered ? Record?.LeadInEnded : null)
        ?? Duration.FromSeconds(-1);

    /// <summary>The signals that stand where the train ran, and whatever the steps name.</summary>
    public IReadOnlySet<string> SignalsOfInterest => field ??= FindSignals();

    public static string Name(StateChange state) =>
        $"{(state.Level is { } level ? new LevelId(level).ToString() : "?")}/{state.Mode}";

    public Bilingual NameOf(string label) =>
        IsUnnumbered && label == CardNotation.Preconditions ? new("przebieg próby", "the test") : CardNotation.SectionName(label);

    /// <summary>The name of the step during which something happened.</summary>
    public Bilingual StepAt(Duration time) => time <= TestBegan || StepEnds is not [.., var last]
        ? CardNotation.SectionName(CardNotation.Preconditions)
        : NameOf(StepEnds.FirstOrDefault(step => time <= step.Seen.Time, last).Label);

    /// <summary>The levels and modes from the end of the lead-in on, such as L1/FS.</summary>
    public IReadOnlyList<string> TestedStates()
    {
        var states = Record?.States ?? [];
        return
        [
            .. states.Skip(states.Count(state => state.Time <= TestBegan) - 1).Select(Name)
                .Union(StepEnds.Select(step => step.Seen.State)),
        ];
    }

    private HashSet<string> FindSignals()
    {
        var (low, high) = (StepEnds.Min(step => step.Seen.Front.Metres), StepEnds.Max(step => step.Seen.Front.Metres));
        var passed = (Record?.Track ?? [])
            .Where(item => item.Kind == TrackItemKind.Signal && item.At.Metres >= low && item.At.Metres <= high)
            .Select(item => item.Id);
        var named = Scenario.Sections.SelectMany(each => each.Steps).SelectMany(step => step.Text.Split('"', '„', '”', '“'));
        return [.. passed, .. named];
    }
}
