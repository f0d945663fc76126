using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol;
using EtcsSpecs.Reports;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Protocol;

internal sealed class OutOfProcessTests
{
    [Test]
    public void Every_card_gets_the_same_verdict_and_evidence_in_process_and_out()
    {
        using var folder = new TempFolder();
        using var program = new OnboardProgram(Programs.Reference, TimeSpan.FromMinutes(2));
        var workspace = new Workspace(Repository.PathOf("features"));

        var (inside, outside) = (Run("in", () => new ReferenceOnboard()), Run("out", program.Lend));

        outside.Select(scenario => scenario.Key.Card).Distinct()
            .ShouldBe(workspace.Catalogue.Cards.Select(card => card.Id), true);
        outside.Select(scenario => scenario.Key).ShouldBe(inside.Select(scenario => scenario.Key));
        foreach (var (near, far) in inside.Zip(outside))
        {
            (far.Key, far.Verdict).ShouldBe((near.Key, near.Verdict));
            EvidenceOf(near).ShouldNotBeEmpty();
            EvidenceOf(far).SequenceEqual(EvidenceOf(near)).ShouldBeTrue($"The evidence of {far.Key} differs.");
        }

        List<ScenarioResult> Run(string name, Func<IOnboard> onboard)
        {
            using (var messages = File.Create(folder.PathOf(name)))
            {
                OfficialCards.Run(onboard, messages).ShouldBeNoWorseThan(Verdict.Passed);
            }

            return [.. RunResults.Read([folder.PathOf(name)], [workspace]).Scenarios];
        }
    }

    [Test]
    public void Our_snapshots_do_not_decide_the_verdict_on_a_program()
    {
        using var folder = new TempFolder();
        folder.Write("cards.yaml", "");
        folder.Write("snapshots/own/1-s1-r1.verified.txt", "what the reference on-board never showed");
        var feature = folder.Write("own.feature", "@card:own/1\n" + BreakdownTests.Feature(scenarios: 1));
        string[] run = ["run", feature, "--out", folder.PathOf("out")];

        Tool.Run(run).Status.ShouldBe(1);
        Tool.Run([.. run, "--onboard", Programs.Reference, "--onboard-timeout", "120"]).Status.ShouldBe(0);
    }

    [TestCase("--accept-snapshots cannot go with --onboard", "--onboard", "x", "--accept-snapshots")]
    [TestCase("--onboard: the command has a ' that is never closed", "--onboard", "x 'y")]
    [TestCase("--onboard: the command names no program", "--onboard", " ")]
    [TestCase("--onboard-timeout needs --onboard", "--onboard-timeout", "5")]
    [TestCase("--onboard-timeout takes a number from 1", "--onboard", "x", "--onboard-timeout", "0")]
    [TestCase("--onboard-breakdowns takes a number from 1", "--onboard", "x", "--onboard-breakdowns", "0")]
    [TestCase("--traffic needs --onboard", "--traffic", "logs")]
    [TestCase("--traffic cannot go with --fault", "--onboard", "x", "--traffic", "logs", "--sound", "any")]
    public void Bad_usage_is_refused_before_anything_is_written(string reason, params string[] options)
    {
        using var folder = new TempFolder();

        var result = Tool.Run(["run", "--card", "utk/1.1", "--out", folder.PathOf("out"), .. options]);

        result.Status.ShouldBe(2);
        result.Error.ShouldStartWith(reason);
        Directory.Exists(folder.PathOf("out")).ShouldBeFalse();
    }

    private static List<EvidenceAttachment> EvidenceOf(ScenarioResult scenario) =>
        [.. scenario.Sections.SelectMany(section => section.Evidence)];
}
