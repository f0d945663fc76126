using EtcsSpecs.Cli;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Checks;
using EtcsSpecs.Steps.Phrases;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Authoring;

[TestFixture(Lang.Pl)]
[TestFixture(Lang.En)]
internal sealed class StepsCommandTests(Lang language)
{
    private readonly List<Phrase> phrases = PhrasesIn(language);

    [Test]
    public void The_page_in_the_docs_is_current()
    {
        var printed = Tool.Run("steps", "--lang", Spelling.Kebab(language)).Out;

        (File.ReadAllText(Repository.PathOf($"docs/{PhrasePage.FileName(language)}")) == printed)
            .ShouldBeTrue("Rewrite it: dotnet run --project src/EtcsSpecs.Cli -- steps --write docs");
    }

    [Test]
    public void Each_example_is_a_step_of_its_own_phrase([Values] bool fromCards)
    {
        var examples = fromCards ? PhraseExamples.OfBuiltInCards() : new PhraseExamples([]);
        var (feature, scenario) = language == Lang.Pl ? ("Funkcja", "Scenariusz") : ("Feature", "Scenario");
        var text = $"{feature}: x\n" + string.Concat(
            phrases.Select(each => $"{scenario}: x\n{string.Join('\n', examples.Of(each))}\n"));
        var file = new FeatureFile("examples.feature", text, Workspace.BuiltIn(), 0);

        var checks = new CardChecks(
            Program.DefaultSettings, [.. file.Scenarios.Select(each => new SelectedScenario(file, each))]);

        string.Join('\n', checks.Steps()).ShouldBeEmpty();
        checks.Rehearsed.Select(each => each.Calls.Single().Method).ShouldBe(phrases.Select(each => each.Method));
    }

    [Test]
    public void Each_gap_lists_forms_that_it_accepts()
    {
        foreach (var gap in phrases.SelectMany(phrase => phrase.Gaps).Distinct())
        {
            var forms = gap.Forms(language);
            forms.Count.ShouldBe(gap.Forms(Lang.Pl).Count, $"{gap.Label(language)} must list its choices in pairs");
            forms.ShouldNotBeEmpty($"{gap.Label(language)} needs a note in {nameof(GapNotes)}");
            forms.Where(form => !gap.Accepts(form)).ShouldBeEmpty(gap.Label(language));
        }
    }

    [Test]
    public void Every_method_has_its_phrases_in_both_languages_and_none_shows_a_pattern()
    {
        phrases.Select(phrase => phrase.Method).ShouldBe(PhrasesIn(Lang.En).Select(phrase => phrase.Method));
        phrases.Select(phrase => phrase.ToString()).Where(text => text.AsSpan().ContainsAny(@"\^$?*")).ShouldBeEmpty();
        phrases.Select(phrase => phrase.ToString()).ShouldAllBe(text => !text.Contains(language == Lang.Pl ? "the " : "ą"));
    }

    [Test]
    public void Every_phrase_can_be_built_although_a_run_builds_only_those_that_it_needs()
    {
        using var runner = new FeatureRunner(Program.DefaultSettings);

        var phrases = runner.Bindings.GetStepDefinitions().ToList();

        phrases.ShouldNotBeEmpty();
        phrases.ShouldAllBe(phrase => phrase.IsValid && !phrase.Regex.IsMatch(""));
    }

    private static List<Phrase> PhrasesIn(Lang language)
    {
        using var runner = new FeatureRunner(Program.DefaultSettings);
        return [.. Phrasebook.Of(runner.Bindings).Where(phrase => phrase.Language == language)];
    }
}
