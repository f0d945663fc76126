using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting.Engine;
using Gherkin;
using Gherkin.CucumberMessages;
using Gherkin.CucumberMessages.Pickles;
using Io.Cucumber.Messages.Types;
using Reqnroll.Formatters.RuntimeSupport;

namespace EtcsSpecs.Steps.Hosting;

/// <summary>A feature file, read as people save it and ready to run.</summary>
internal sealed partial class FeatureFile : IFeatureLevelCucumberMessages
{
    private const int MaxSteps = 200_000;

    /// <summary>
    /// Parses <paramref name="text"/>. Ids start with <paramref name="number"/>, which no other file of a run may have.
    /// </summary>
    public FeatureFile(string path, string text, Workspace workspace, int number)
    {
        Path = path;
        Workspace = workspace;
        var inside = System.IO.Path.GetRelativePath(workspace.Root, path);
        var uri = (
            inside.StartsWith("..", StringComparison.Ordinal) || System.IO.Path.IsPathRooted(inside) ? path : inside
        ).Replace('\\', '/');
        var ids = new CountingIds(FormattableString.Invariant($"{number}."));
        Source = new(uri, text, SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN);
        GherkinDocument = new AstMessagesConverter(ids).ConvertGherkinDocumentToEventArgs(Parse(text), uri);
        RefuseWhatWouldNotRun();
        Scenarios = PlannedScenario.AllOf(GherkinDocument, new PickleCompiler(ids).Compile(GherkinDocument));
        foreach (var scenario in Scenarios)
        {
            if (scenario.TagValues("card") is { Count: > 0 } cards && (cards.Count > 1 || !CardNotation.IsCardId(cards[0])))
            {
                var line = text.Split('\n').Take(scenario.Line).ToList()
                    .FindLastIndex(each => each.Contains($"@card:{cards[^1]}", StringComparison.Ordinal)) + 1;
                throw InputException.At(path, line, "a scenario takes one @card: tag, with an id such as utk/1.1");
            }
        }
    }

    /// <summary>As the user named it.</summary>
    public string Path { get; }

    public Workspace Workspace { get; }

    public IReadOnlyList<PlannedScenario> Scenarios { get; private set; }

    public Source Source { get; }

    public GherkinDocument GherkinDocument { get; }

    IEnumerable<Pickle> IFeatureLevelCucumberMessages.Pickles => Scenarios.Select(scenario => scenario.Pickle);

    bool IFeatureLevelCucumberMessages.HasMessages => true;

    /// <summary>A copy in which one scenario has other steps than were written.</summary>
    public FeatureFile With(PlannedScenario altered)
    {
        var copy = (FeatureFile)MemberwiseClone();
        copy.Scenarios = [.. Scenarios.Select(scenario => scenario.Index == altered.Index ? altered : scenario)];
        return copy;
    }

    /// <summary>The language of a file that declares none.</summary>
    public static string Guess(string text) => PolishFeatureLine().IsMatch(text) ? "pl" : "en";

    private Gherkin.Ast.GherkinDocument Parse(string text)
    {
        try
        {
            return new Parser { StopAtFirstError = true }.Parse(
                new TokenScanner(new StringReader(text)), new TokenMatcher(Guess(text)));
        }
        catch (ParserException e)
        {
            var first = (e as CompositeParserException)?.Errors.FirstOrDefault() ?? e;
            var cause = first switch
            {
                UnexpectedTokenException { ReceivedToken.Line: { } line } =>
                    $"\"{line.GetLineText(-1).Trim()}\" cannot stand here; check its keyword, and the colon after a heading",
                UnexpectedEOFException => "the file ends in the middle of something",
                _ => Place().Replace(first.Message, ""),
            };
            throw InputException.At(Path, first.Location?.Line ?? 1, $"this is not valid Gherkin: {cause}");
        }
    }

    private void RefuseWhatWouldNotRun()
    {
        var feature = GherkinDocument.Feature ?? throw InputException.At(Path, 1, "the file holds no feature");
        if (feature.Language.Split('-')[0] is not ("pl" or "en"))
        {
            throw InputException.At(Path, 1, $"the language is \"{feature.Language}\", but steps exist only in pl and en");
        }

        // Gherkin takes a misspelt heading, with all the steps below it, for a description.
        var (backgrounds, scenarios) = PlannedScenario.Parts(GherkinDocument);
        if (scenarios.Count == 0)
        {
            throw InputException.At(
                Path, feature.Location.Line, "the feature has no scenario; check the keyword and the colon of the first one");
        }

        if (RowConditions.Mistakes(backgrounds, scenarios).FirstOrDefault() is ({ } step, var mistake))
        {
            throw InputException.At(Path, step.Location.Line, mistake);
        }

        long steps = 0;
        foreach (var scenario in scenarios)
        {
            if (scenario.Steps.Count == 0 || scenario.Examples.Any(examples => examples.TableBody.Count == 0))
            {
                throw InputException.At(Path, scenario.Location.Line, "the scenario has no steps, or examples with no rows");
            }

            var rows = Math.Max(1, scenario.Examples.Sum(examples => examples.TableBody.Count));
            steps += (long)rows * (scenario.Steps.Count + backgrounds.Sum(background => background.Steps.Count));
            if (steps > MaxSteps)
            {
                throw InputException.At(
                    Path, scenario.Location.Line, FormattableString.Invariant($"the file expands to over {MaxSteps} steps"));
            }
        }
    }

    [GeneratedRegex(@"^[ \t]*(Funkcja|Właściwość|Aspekt|Potrzeba biznesowa):", RegexOptions.Multiline)]
    private static partial Regex PolishFeatureLine();

    [GeneratedRegex(@"^\(\d+:\d+\): ")]
    private static partial Regex Place();
}
