using EtcsSpecs.Files;
using Io.Cucumber.Messages.Types;
using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Cards;

/// <summary>
/// A step with its example values filled in, the label of the card step that holds it, and its kind, which And
/// and * take from the step before.
/// </summary>
internal sealed record PlannedStep(Step Written, PickleStep Filled, string Section, bool IsMarker, StepDefinitionType Kind)
{
    public int Line => (int)Written.Location.Line;

    public StepLine Notes { get; } = StepLine.Of(Filled.Text);

    /// <summary>Whether it is for other rows of examples. It is then matched like any step, but not carried out.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Its table as a binding takes it, if it has one.</summary>
    public Reqnroll.Table? Table()
    {
        if (Filled.Argument?.DataTable?.Rows.ConvertAll(row => row.Cells.Select(cell => cell.Value).ToArray()) is not { } rows)
        {
            return null;
        }

        var table = new Reqnroll.Table(rows[0]);
        rows[1..].ForEach(row => table.AddRow(row));
        return table;
    }
}

/// <summary>One scenario, or one example row of an outline.</summary>
/// <param name="Pickle">As Gherkin compiles it.</param>
/// <param name="Index">Its place among the pickles of its file, from 0.</param>
/// <param name="Ordinal">The place of its scenario in the file, from 1.</param>
/// <param name="Row">The place of its row among all the examples of that scenario, from 1.</param>
/// <param name="Line">The line of its row, or else of its scenario.</param>
/// <param name="Steps">Those of any background come first.</param>
internal sealed record PlannedScenario(Pickle Pickle, int Index, int Ordinal, int Row, int Line, IReadOnlyList<PlannedStep> Steps)
{
    public IReadOnlyList<string> Tags { get; } = [.. Pickle.Tags.Select(tag => tag.Name)];

    public string CardId { get; } = CardNotation.CardId(Pickle.Tags.Select(tag => tag.Name), Pickle.Uri);

    public Lang Language => Pickle.Language.StartsWith("pl", StringComparison.Ordinal) ? Lang.Pl : Lang.En;

    /// <summary>The same for a scenario and its twin in the other language.</summary>
    public (string Card, int Ordinal, int Row) Key => (CardId, Ordinal, Row);

    public bool IsIgnored => Tags.Contains("@ignore", StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<string> TagValues(string name) => CardNotation.TagValues(Tags, name);

    /// <summary>The markers with no step under them as written, which a copy with a step taken out keeps.</summary>
    public IReadOnlyList<PlannedStep> EmptyMarkers { get; } =
        [.. Steps.Where((step, i) => step.IsMarker && Steps.Skip(i + 1).FirstOrDefault(IsTaken) is null or { IsMarker: true })];

    public static IReadOnlyList<PlannedScenario> AllOf(GherkinDocument document, IEnumerable<Pickle> pickles)
    {
        var (backgrounds, scenarios) = Parts(document);
        var steps = backgrounds.SelectMany(background => background.Steps)
            .Concat(scenarios.SelectMany(scenario => scenario.Steps))
            .ToDictionary(step => step.Id);
        var places = scenarios
            .Select(scenario => (scenario.Id, scenario.Location))
            .Concat(
                scenarios
                    .SelectMany(scenario => scenario.Examples)
                    .SelectMany(examples => examples.TableBody)
                    .Select(row => (row.Id, row.Location)))
            .ToDictionary();

        var rows = (
            from scenario in scenarios
            from examples in scenario.Examples
            from row in examples.TableBody
            let columns = examples.TableHeader.Cells.Select(name => name.Value)
            select (row.Id, columns.Zip(row.Cells, (name, cell) => KeyValuePair.Create(name, cell.Value))))
            .ToDictionary();

        var planned = new List<PlannedScenario>();
        foreach (var pickle in pickles)
        {
            var (ordinal, row) = planned is not [.., var last] ? (1, 1)
                : last.Pickle.AstNodeIds[0] == pickle.AstNodeIds[0] ? (last.Ordinal, last.Row + 1)
                : (last.Ordinal + 1, 1);
            var id = pickle.AstNodeIds[^1];
            var plan = Plan(pickle, steps, rows.GetValueOrDefault(id) ?? []);
            planned.Add(new(pickle, planned.Count, ordinal, row, (int)places[id].Line, plan));
        }

        return planned;
    }

    /// <summary>The backgrounds and scenarios of a file, those inside rules included.</summary>
    public static (List<Background> Backgrounds, List<Scenario> Scenarios) Parts(GherkinDocument document)
    {
        var children = document.Feature.Children
            .SelectMany(child => child.Rule?.Children ?? [new RuleChild(child.Background, child.Scenario)])
            .ToList();
        return (
            [.. children.Select(child => child.Background).OfType<Background>()],
            [.. children.Select(child => child.Scenario).OfType<Scenario>()]);
    }

    private static bool IsTaken(PlannedStep step) => !step.IsLeftOut;

    private static List<PlannedStep> Plan(
        Pickle pickle, Dictionary<string, Step> written, IEnumerable<KeyValuePair<string, string>> row)
    {
        var section = CardNotation.Preconditions;
        var kind = StepDefinitionType.Given;
        var steps = new List<PlannedStep>(pickle.Steps.Count);
        foreach (var step in pickle.Steps)
        {
            var marker = CardNotation.Marker(step.Text);
            section = marker?.Label ?? section;
            var source = written[step.AstNodeIds[0]];
            kind = source.KeywordType switch
            {
                StepKeywordType.CONTEXT => StepDefinitionType.Given,
                StepKeywordType.ACTION => StepDefinitionType.When,
                StepKeywordType.OUTCOME => StepDefinitionType.Then,
                _ => kind,
            };
            var planned = new PlannedStep(source, step, section, marker is not null, kind);
            steps.Add(planned.Notes.AppliesTo(row) ? planned : planned with { IsLeftOut = true });
        }

        return steps;
    }
}
