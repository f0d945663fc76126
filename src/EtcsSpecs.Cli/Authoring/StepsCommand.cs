using System.CommandLine;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Phrases;

namespace EtcsSpecs.Cli.Authoring;

internal sealed class StepsCommand : ToolCommand
{
    private readonly RunSettings settings;
    private readonly Option<Lang?> language = CommonOptions.Language("The language of the phrases [default: en].");

    private readonly Option<string> folder = new("--write")
    {
        Description = "Write steps.md and steps.pl.md into this folder, instead of printing.",
        HelpName = "DIR",
    };

    public StepsCommand(Terminal terminal, RunSettings settings)
        : base(terminal, "steps", "List the phrases that cards are written in, with examples.", "steps --lang pl")
    {
        this.settings = settings;
        Add(language);
        Add(folder);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        using var runner = new FeatureRunner(settings);
        var (phrases, examples) = (Phrasebook.Of(runner.Bindings), PhraseExamples.OfBuiltInCards());
        var chosen = arguments.GetValue(language);
        if (arguments.GetValue(folder) is not { } target)
        {
            Terminal.Out.Write(PhrasePage.Of(phrases, examples, chosen ?? Lang.En));
            return ExitStatus.Success;
        }

        Directory.CreateDirectory(target);
        foreach (var each in Enum.GetValues<Lang>().Where(each => each == (chosen ?? each)))
        {
            var path = Path.Combine(target, PhrasePage.FileName(each));
            File.WriteAllText(path, PhrasePage.Of(phrases, examples, each));
            Terminal.Out.WriteLine($"Wrote {path}");
        }

        return ExitStatus.Success;
    }
}
