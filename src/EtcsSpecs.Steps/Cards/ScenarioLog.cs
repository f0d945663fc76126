using System.Reflection;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Sites;
using EtcsSpecs.Steps.Trials;

namespace EtcsSpecs.Steps.Cards;

/// <summary>A binding that a rehearsal would have called, with its converted arguments.</summary>
internal sealed record StepCall(int Line, MethodInfo Method, IReadOnlyList<object?> Arguments);

/// <summary>What has happened so far in one scenario.</summary>
internal sealed class ScenarioLog(PlannedScenario scenario, Action<EvidenceAttachment>? attach)
{
    /// <summary>Null unless the scenario runs on a site.</summary>
    public Placement? Placement { get; set; }

    /// <summary>Null unless the scenario is judged from a recording.</summary>
    public PreparedTrial? Trial { get; set; }

    /// <summary>In a run that writes trials: each step that was taken, and when it ended.</summary>
    public List<(StepCall Call, Language.Duration Ended)> Taken { get; } = [];

    /// <summary>The label of the card step in progress.</summary>
    public string Section { get; set; } = CardNotation.Preconditions;

    /// <summary>The number of Gherkin steps finished or skipped.</summary>
    public int StepsDone { get; set; }

    /// <summary>The labels of the card steps in which a Then step has made a check.</summary>
    public HashSet<string> Checked { get; } = [];

    /// <summary>The labels of the card steps of which the feature says that the print asks for nothing.</summary>
    public HashSet<string> NothingAsked { get; } = [];

    /// <summary>Each check, whether it was made or skipped.</summary>
    public List<CheckNote> Checks { get; } = [];

    public List<string> Markers { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>Checks that could not be made. They join the problems last, so that all else is judged as usual.</summary>
    public List<Problem> Unjudged { get; } = [];

    /// <summary>Whether attachments go anywhere.</summary>
    public bool KeepsEvidence => attach is not null;

    public List<(string Section, Observation Seen)> Observations { get; } = [];

    public List<StepCall> Calls { get; } = [];

    /// <summary>Set when the scenario has ended.</summary>
    public Outcome? Outcome { get; set; }

    /// <summary>The Gherkin step in progress; null after the last.</summary>
    public PlannedStep? Step => scenario.Steps.ElementAtOrDefault(StepsDone);

    public int Line => Step?.Line ?? scenario.Line;

    /// <summary>How every problem starts: "utk/1.1, step 3: ".</summary>
    public string Heading(string section) => $"{scenario.CardId}, {CardNotation.SectionName(section).In(scenario.Language)}: ";

    /// <summary>Evidence is packed only for a run that writes messages.</summary>
    public void Attach(Func<EvidenceAttachment> pack) => attach?.Invoke(pack());

    public void Add(Observation seen)
    {
        Observations.Add((Section, seen));
        Attach(() => EvidenceAttachment.Of(Section, seen));
    }

    public void Add(Verdict verdict, string message, string? trace = null) =>
        Problems.Add(new(verdict, Section, Line, message, trace));

    public void Add(Verdict verdict, string section, Bilingual detail) =>
        Problems.Add(new(verdict, section, Line, Heading(section) + detail.In(scenario.Language)));

    /// <summary>An assertion fails the scenario; any other exception says nothing about the on-board, and is an error.</summary>
    public void Add(Exception exception, Func<string, string>? describe = null)
    {
        var headed = exception.Message.StartsWith(Heading(Section), StringComparison.Ordinal);
        switch (exception)
        {
            case ScenarioStoppedException stopped:
                Add(stopped.Verdict, stopped.Message);
                break;
            case Shouldly.ShouldAssertException:
                Add(
                    Verdict.Failed,
                    headed ? exception.Message : describe?.Invoke(exception.Message) ?? Heading(Section) + exception.Message);
                break;
            case InputException input when !headed:
                Add(Verdict.Error, Section, input.Text);
                break;
            case InputException or Ports.OnboardFaultException or Reqnroll.ReqnrollException:
                Add(Verdict.Error, headed ? exception.Message : Heading(Section) + exception.Message);
                break;
            default:
                Add(Verdict.Error, $"{Heading(Section)}{exception.GetType().Name}: {exception.Message}", exception.ToString());
                break;
        }
    }
}
