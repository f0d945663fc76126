using EtcsSpecs.Cli;
using EtcsSpecs.Cli.Protocol;
using EtcsSpecs.Cli.Sound;
using EtcsSpecs.Evidence;
using EtcsSpecs.Faults.Sound;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Protocol;

internal sealed class SelfCheckTests
{
    private static readonly Dictionary<string, RunSettings> Broken = new()
    {
        ["Power-up"] = Altered.Settings(output: sound => sound with { Dmi = DmiState.Blank }),
        ["Start of mission"] = Altered.Settings(input: given =>
            given with { Driver = [.. given.Driver.Where(each => each is not DriverInput.Acknowledge)] }),
        ["A balise group"] = Altered.Settings(input: given => given with { Balises = [] }),
        ["A brake"] = Altered.Settings(output: sound => sound with { Train = default }),
        ["A radio session"] = Altered.Settings(output: Altered.CutReport),
    };

    [Test]
    public void The_reference_onboard_passes_every_stage_as_a_program()
    {
        var result = Tool.Run("self-check", "--onboard", Programs.Reference, "--onboard-timeout", "120");

        result.Status.ShouldBe(0, result.Out);
        result.Out.Split('\n')[..5].ShouldBe(Broken.Keys.Select(stage => $"passed       {stage}"));
    }

    [Test]
    public void Every_sound_onboard_passes()
    {
        foreach (var habits in SoundCatalogue.All)
        {
            using var runner = new FeatureRunner(Program.DefaultSettings.With(habits));
            runner.Run(SelfCheckCommand.Load(), jobs: 1).ShouldBeNoWorseThan(Verdict.Passed);
        }
    }

    [Test]
    public void The_first_stage_that_goes_wrong_is_the_one_to_mend([Range(0, 4)] int index)
    {
        var (stage, settings) = Broken.ElementAt(index);

        var (status, text) = Check(settings);

        status.ShouldBe(ExitStatus.Failed);
        text.Split('\n').Count(line => line.StartsWith("passed", StringComparison.Ordinal)).ShouldBe(index);
        text.ShouldContain($"Mend first: {stage}\n");
    }

    [Test]
    public void A_stage_that_needs_what_is_not_declared_does_not_stop_the_next()
    {
        var identity = new ReferenceOnboard().Identity with { Levels = [Level.Two] };

        var (status, text) = Check(new(() => new Altered(null, null) { Identity = identity }));

        status.ShouldBe(ExitStatus.Failed);
        text.ShouldContain("not-run      A brake\n  the scenario needs level 1");
        text.ShouldContain("passed       A radio session");
    }

    [Test]
    public void A_program_that_cannot_start_is_an_error()
    {
        var result = Tool.Run("self-check", "--onboard", "no-such-onboard");

        result.Status.ShouldBe(2);
        result.Out.ShouldContain("Mend first: Power-up\n  The on-board program could not be started");
    }

    private static (ExitStatus, string) Check(RunSettings settings)
    {
        using var output = new StringWriter { NewLine = "\n" };
        return (SelfCheckCommand.Check(new(TextReader.Null, output, output), settings, null, default), output.ToString());
    }
}
