using EtcsSpecs.Files;
using EtcsSpecs.Protocol.Traffic;
using EtcsSpecs.Steps.Cards;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Protocol;

/// <summary>The folder of --traffic: a log for each train of each scenario, laid out as the features are.</summary>
internal sealed class TrafficFolder
{
    private readonly string root;

    public TrafficFolder(string path)
    {
        try
        {
            root = Directory.CreateDirectory(path).FullName;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path}: traffic cannot be written here: {e.Message}", e);
        }
    }

    /// <summary>The first train of a scenario is number 1.</summary>
    public static string NameOf(PlannedScenario scenario, int train)
    {
        var parts = Path.ChangeExtension(scenario.Pickle.Uri, null).Split('/', ':')
            .Where(part => part is not ("" or "." or ".."));
        var which = train == 1 ? "" : Invariant($"-train{train}");
        return Invariant($"{string.Join('/', parts)}.s{scenario.Ordinal}-r{scenario.Row}{which}.log.gz");
    }

    public TrafficWriter Open(PlannedScenario scenario, ScenarioLog log, int train)
    {
        var file = new FileInfo(Path.Combine(root, NameOf(scenario, train)));
        file.Directory?.Create();
        var writer = new TrafficWriter(file.Create(), Situation, Ending);
        writer.Note($"{scenario.CardId}: {scenario.Pickle.Name}");
        return writer;

        string Situation() => log.Step is { } step
            ? $"{CardNotation.SectionName(log.Section).In(scenario.Language)}: {step.Filled.Text}"
            : new Bilingual("po ostatnim kroku", "after the last step").In(scenario.Language);

        string Ending() => log.Outcome is { } outcome
            ? string.Join('\n', outcome.Problems.Select(problem => problem.Message).Prepend(Spelling.Kebab(outcome.Verdict)))
            : "";
    }
}
