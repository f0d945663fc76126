using System.Text;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Sites;
using EtcsSpecs.Steps.Trials;
using Reqnroll.Bindings;
using Shouldly;

namespace EtcsSpecs.Steps.Cards;

/// <summary>A Gherkin step, by the label of the card step that holds it and its line.</summary>
internal readonly record struct StepPlace(string Section, int Line);

/// <summary>One scenario of one card, as bindings see it. Reqnroll hands it to any binding class that asks.</summary>
internal sealed class CardRun(RunSettings settings, Workspace workspace, PlannedScenario scenario, ScenarioLog log) : IDisposable
{
    private readonly List<IOnboard> onboards = [];

    public RunSettings Settings => settings;

    public Workspace Workspace => workspace;

    /// <summary>Null unless the scenario runs on a site.</summary>
    public Placement? Placement => log.Placement;

    /// <summary>Null unless the scenario is judged from a recording.</summary>
    public Hearing? Hearing => field ??= log.Trial is { } trial ? new(trial, this) : null;

    public Lang Language => scenario.Language;

    public string CardId => scenario.CardId;

    /// <summary>The label of the card step in progress, "end" in the end conditions, or null in the preconditions.</summary>
    public string? Marker => log.Section == CardNotation.Preconditions ? null : log.Section;

    public StepPlace Place => new(log.Section, log.Line);

    /// <summary>Whether the step in progress is a Given that leads to the starting state.</summary>
    public bool IsSettingUp => Marker is null && log.Step?.Kind == StepDefinitionType.Given;

    /// <summary>The verdict so far.</summary>
    public Verdict Verdict => log.Problems.Select(problem => problem.Verdict).DefaultIfEmpty().Max();

    public bool KeepsEvidence => log.KeepsEvidence;

    /// <summary>The release of Subset-026 that the on-board declares, if it does.</summary>
    public string? SrsRelease => onboards.FirstOrDefault()?.Identity.SrsRelease;

    /// <summary>The on-board under test, made on first use.</summary>
    public IOnboard Onboard => field ??= NewOnboard();

    /// <summary>What markers observe. A scenario without one has no observations and no snapshot.</summary>
    public ICardSubject? Subject { get; set; }

    /// <summary>An on-board for a further train.</summary>
    public IOnboard NewOnboard()
    {
        onboards.Add(settings.CreateWatchedOnboard?.Invoke(scenario, log, onboards.Count + 1) ?? settings.CreateOnboard());
        return onboards[^1];
    }

    /// <summary>To throw when an expectation is not met. It adds the card, the step, the time and the place.</summary>
    public ShouldAssertException Failure(string detail) => new(Describe(detail));

    public ShouldAssertException Failure(Bilingual detail) => Failure(detail.In(Language));

    /// <summary>To throw when the evidence cannot decide.</summary>
    public ScenarioStoppedException Inconclusive(string reason) => new(Verdict.Inconclusive, Describe(reason));

    public ScenarioStoppedException Inconclusive(Bilingual reason) => Inconclusive(reason.In(Language));

    /// <summary>To throw when the scenario needs something that is not there.</summary>
    public ScenarioStoppedException NotRun(string reason) => new(Verdict.NotRun, Describe(reason));

    public ScenarioStoppedException NotRun(Bilingual reason) => NotRun(reason.In(Language));

    /// <summary>Gives the card step a verdict other than passed and carries on, for cards whose steps are independent.</summary>
    public void Flag(Verdict verdict, string detail)
    {
        ArgumentOutOfRangeException.ThrowIfEqual((int)verdict, (int)Verdict.Passed, nameof(verdict));
        log.Add(verdict, Describe(detail));
    }

    public void Flag(Verdict verdict, Bilingual detail) => Flag(verdict, detail.In(Language));

    public void Flag(ScenarioStoppedException stopped) => log.Add(stopped);

    /// <summary>The same for an earlier step, whose fault has only now shown, such as a broken standing rule.</summary>
    public void Flag(Verdict verdict, StepPlace place, Bilingual detail, string? rule = null) => log.Problems.Add(
        new(verdict, place.Section, place.Line, log.Heading(place.Section) + detail.In(Language), Rule: rule));

    /// <summary>Notes that the check in progress cannot be made. The scenario goes on, and can fail but no longer pass.</summary>
    public void LeaveUnjudged(Bilingual reason) => log.Unjudged.Add(new(
        Verdict.NotRun,
        log.Section,
        log.Line,
        log.Heading(log.Section) + new Bilingual(
            $"tego sprawdzenia nie oceniono, a próba trwała dalej: {reason.Pl}",
            $"this check was not judged, and the test went on: {reason.En}").In(Language)));

    public void Attach(Film film) => log.Attach(() => EvidenceAttachment.Of(log.Section, film));

    /// <summary>Attaches further evidence to the card step, under a kind in kebab-case.</summary>
    public void Attach(string kind, string json) =>
        log.Attach(() => EvidenceAttachment.Of(kind, log.Section, Encoding.UTF8.GetBytes(json)));

    /// <summary>Attaches a picture from within the card step in progress.</summary>
    public void AttachMoment(Observation seen) => log.Attach(() => EvidenceAttachment.OfMoment(log.Section, seen));

    public void Dispose()
    {
        foreach (var onboard in onboards.OfType<IDisposable>())
        {
            onboard.Dispose();
        }
    }

    /// <summary>Observes the subject as the card step in progress leaves it.</summary>
    internal void Observe()
    {
        if (Subject is { } subject)
        {
            var card = workspace.Card(CardId);
            var required = log.Step is null ? card?.End : Marker is null ? card?.Start : null;
            if (log.Problems.Count == 0 && required is [_, ..])
            {
                subject.Await(required);
            }

            log.Add(subject.Observe());
        }
    }

    internal string Describe(string detail) =>
        log.Heading(log.Section) + detail + (Subject?.Whereabouts() is { Length: > 0 } where ? "\n" + where : "");
}

/// <summary>
/// Ends a scenario that has neither passed nor failed. A test runner that knows no such verdict shows a failure.
/// </summary>
internal sealed class ScenarioStoppedException(Verdict verdict, string message) : Exception(message)
{
    public Verdict Verdict => verdict;
}
