using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;

namespace EtcsSpecs.Reports;

/// <summary>
/// Names a scenario across runs: its card, language and file, its place in the file, and its example row, from 1.
/// </summary>
internal sealed record ScenarioKey(string Card, Lang Language, string File, int Ordinal, int Row);

/// <summary>A feature file: its path within its workspace, its title and its description.</summary>
internal sealed record FeatureHeading(string Uri, string Name, string Description);

/// <summary>One scenario, or one example row, that was run.</summary>
/// <param name="Key">Which it is.</param>
/// <param name="Feature">The file that holds it.</param>
/// <param name="Name">With the example values filled in.</param>
/// <param name="Description">The text below its name.</param>
/// <param name="Line">The line of its row, or else of its heading.</param>
/// <param name="Example">The columns and values of its row.</param>
/// <param name="Tags">With their @, inherited ones included.</param>
/// <param name="Outcome">The verdict, the problems, the markers reached and the states reported.</param>
/// <param name="Sections">The preconditions, each card step and any end conditions, as written.</param>
/// <param name="Started">By the wall clock.</param>
/// <param name="Finished">By the wall clock.</param>
internal sealed record ScenarioResult(
    ScenarioKey Key,
    FeatureHeading Feature,
    string Name,
    string Description,
    int Line,
    IReadOnlyList<KeyValuePair<string, string>> Example,
    IReadOnlyList<string> Tags,
    Outcome Outcome,
    IReadOnlyList<SectionResult> Sections,
    DateTimeOffset Started,
    DateTimeOffset Finished)
{
    public Verdict Verdict => Outcome.Verdict;

    /// <summary>Whether it judged made-up measurements. Whatever shows its verdict must say so.</summary>
    public bool Synthetic => GsmrEvidence.IsSynthetic(Sections.SelectMany(section => section.Evidence));

    public ScenarioCourse Course => new(Outcome.Start, Outcome.End, CardNotation.TagValues(Tags, "variant"));

    /// <summary>Unpacks the record of the run, which is large; null for a scenario with no train.</summary>
    public RunRecord? ReadRecord() =>
        Sections
            .SelectMany(section => section.Evidence)
            .Select(evidence => evidence.AsRunRecord())
            .FirstOrDefault(each => each is not null);
}

/// <summary>
/// A card step, or the preconditions ("start") or end conditions ("end"), with the evidence attached during it.
/// </summary>
internal sealed record SectionResult(
    string Label, string Title, Verdict Verdict, IReadOnlyList<StepResult> Steps, IReadOnlyList<EvidenceAttachment> Evidence)
{
    /// <summary>Unpacks what the bench showed as the section ended or failed; null when it was not reached.</summary>
    public Observation? ReadObservation() =>
        Evidence.Select(evidence => evidence.AsObservation()).LastOrDefault(each => each is not null);
}

/// <summary>Given, When or Then; And and But continue the kind before them.</summary>
internal enum StepKind
{
    Precondition,
    Action,
    Expectation,
}

/// <summary>A Gherkin step. Its table, header first, is empty when it has none.</summary>
internal sealed record StepResult(
    string Keyword,
    string Text,
    StepKind Kind,
    int Line,
    Verdict Verdict,
    IReadOnlyList<IReadOnlyList<string>> Table,
    string? DocString)
{
    public StepLine Notes { get; } = StepLine.Of(Text);

    /// <summary>As the file has it, with the placeholders of an outline.</summary>
    public string Written { get; init; } = Text;

    /// <summary>Only for a check of a train or a line.</summary>
    public CardInterface? Interface { get; init; }
}
