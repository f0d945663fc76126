using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Gsmr;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Engine;
using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Phrases;

/// <summary>An example of each phrase: its first use in some cards, or else one made from its gaps' forms.</summary>
internal sealed class PhraseExamples(IEnumerable<PlannedScenario> scenarios)
{
    // Our own scenarios come last, so that a new one seldom changes an example.
    private readonly List<(string Text, PlannedStep Step)> uses =
    [
        .. scenarios.OrderBy(scenario => CardNotation.Covers("srs", scenario.CardId))
            .ThenBy(scenario => scenario.CardId, StringComparer.Ordinal)
            .SelectMany(scenario => scenario.Steps.Where(step => !step.IsLeftOut))
            .DistinctBy(step => step.Filled.Text)
            .Select(step => (StepText.Tidy(step.Filled.Text), step)),
    ];

    public static PhraseExamples OfBuiltInCards() =>
        new(new Selection([Workspace.BuiltIn().Root]).Load().Select(each => each.Scenario));

    /// <summary>The step with its keyword, then the rows of its table if it takes one.</summary>
    public IReadOnlyList<string> Of(Phrase phrase)
    {
        var words = phrase.Parts.Select(part => part.Words == part.PlainWords ? part.Words.Trim() : "")
            .MaxBy(each => each.Length);
        var (text, step) = uses.Find(use =>
            use.Text.Contains(words ?? "", StringComparison.Ordinal) && phrase.Binding.Regex.IsMatch(use.Text));
        if (step is null)
        {
            return MadeUp(phrase);
        }

        // An action may follow a check with And, but does not stand for one.
        var kind = step.Kind == StepDefinitionType.Given ? step.Kind : StepDefinitionType.When;
        var rows = step.Filled.Argument?.DataTable?.Rows ?? [];
        return
        [
            $"{(phrase.Method.DeclaringType == typeof(Markers) ? "*" : phrase.Keyword(kind))} {text}",
            .. rows.Select(row => $"  | {string.Join(" | ", row.Cells.Select(cell => cell.Value))} |"),
        ];
    }

    // Where the first form of a gap would make no sense.
    private static string? Sample(string method, string? parameter) => (method, parameter) switch
    {
        (nameof(LineSteps.SetNationalValue), _) => parameter == "name" ? "V_NVSHUNT" : "25",
        (nameof(TrainSteps.UseType), _) => "\"freight\"",
        (nameof(GsmrSteps.NamedCampaign), _) => "\"sample\"",
        (_, "train" or "number") => "5310",
        (_, "border") => "\"WE\"",
        (_, "packet") => "66",
        (nameof(LaboratorySteps.GivePacket), "variables") => " (NID_TSR = 1)",
        (nameof(LaboratorySteps.Transmit), "message") => "24",
        _ => null,
    };

    private static List<string> MadeUp(Phrase phrase)
    {
        var parameters = new Queue<string?>(phrase.Method.GetParameters().Select(parameter => parameter.Name));
        var text = string.Concat(phrase.Parts.Select(part => part.Gap is not { } gap ? part.PlainWords
            : Sample(phrase.Method.Name, parameters.TryDequeue(out var name) ? name : null)
                ?? (gap.IsOptional ? "" : gap.Forms(phrase.Language)[0])));
        var kind = phrase.Method.DeclaringType?.Name is nameof(LineSteps) or nameof(TrainSteps) or nameof(LaboratorySteps)
            ? StepDefinitionType.Given
            : StepDefinitionType.When;
        string[] table = ["  | NID_TSR |", "  | 1       |"];
        return [$"{phrase.Keyword(kind)} {text}", .. parameters.Count > 0 ? table : []];
    }
}
