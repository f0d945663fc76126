using System.Security.Cryptography;
using System.Text.RegularExpressions;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Rules;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Recordings;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class JudgeTests : IDisposable
{
    private const string Trip = "utk/1.5";

    private readonly TempFolder folder = new();

    private string TrialFile => folder.PathOf($"trials/{Trip}/en-s1-r1/trial.yaml");

    private string Recording => folder.PathOf($"trials/{Trip}/en-s1-r1/train-5310.jru");

    public void Dispose() => folder.Dispose();

    [TestCase("utk")]
    [TestCase("esc-pl-05-l2")]
    [TestCase("esc-pl-l1ls")]
    public void The_recording_of_every_printed_card_passes(string document)
    {
        Record(document);
        var result = Judge();
        result.Status.ShouldBe(0, result.Out);
        result.Out.ShouldContain("(simulated recording)");
    }

    [TestCase("ignores-stop-aspect", "utk/1.5")]
    [TestCase("ignores-emergency-stop", "esc-pl-05-l2/3.8.1")]
    [TestCase("ignores-packet-3", "esc-pl-05-l2/3.1")]
    [TestCase("changes-level-100-m-early", "utk/1.2")]
    [TestCase("no-train-length-delay", "utk/1.4.2")]
    [TestCase("ignores-packet-72", "utk/1.12")]
    [TestCase("ends-text-in-half-the-time", "utk/1.12")]
    [TestCase("ignores-order-to-call-rbc", "utk/2.4")]
    [TestCase("withholds-train-data", "utk/2.4")]
    [TestCase("omits-jru-telegrams", "utk/2.4")]
    [TestCase("ignores-packet-65", "esc-pl-05-l2/3.9.2")]
    [TestCase("ignores-packet-131", "esc-pl-05-l2/3.10.1")]
    public void A_fault_is_caught_from_the_recording_with_no_witness_against_it(string fault, string card)
    {
        Record(card, "--fault", fault);
        foreach (var trial in Directory.GetFiles(folder.PathOf("trials"), Trial.FileName, SearchOption.AllDirectories))
        {
            File.WriteAllText(
                trial, File.ReadAllText(trial).Replace("confirmed: false", "confirmed: true", StringComparison.Ordinal));
        }

        var result = Judge();
        result.Out.ShouldContain("Cards: 1 failed", customMessage: result.Out + result.Error);
    }

    [TestCase(3, "is broken")]
    [TestCase(21, "expected that the DMI shows level 1 and mode FS")]
    public void A_recording_that_lacks_a_reaction_fails(int record, string why)
    {
        Record(Trip);
        ReplayTests.Rewritten(Recording, each => each.Data, without: record);
        ShouldGive("failed", why);
    }

    [TestCase("    by: the bench\n", "", "inconclusive", "no named witness confirms")]
    [TestCase("    at: .*\n", "", "inconclusive", "no named witness confirms when the signaller puts")]
    [TestCase("(S1 Stop\"\n.*\n.*\n    confirmed:) true", "$1 no", "failed", "the bench denies that signal")]
    [TestCase("vehicles:", "to: 00:01:20\nvehicles:", "inconclusive", "the period given, ends here")]
    [TestCase("vehicles:", "from: 00:01:50\nvehicles:", "inconclusive", "does not show that train 5310 runs")]
    public void What_nothing_confirms_does_not_pass(string pattern, string instead, string verdict, string why)
    {
        Record(Trip);
        Edit(pattern, instead);
        ShouldGive(verdict, why);
    }

    [TestCase("\nsimulated: true", "", "the bench's word cannot stand")]
    [TestCase("S1 Stop", "S2", "no such question")]
    [TestCase("row: 1", "row: 9", "has no scenario 1 with a row 9")]
    [TestCase("line: .*", "line: E65", "runs on line \"L1\"")]
    public void A_trial_that_does_not_fit_its_card_is_refused(string pattern, string instead, string why)
    {
        Record(Trip);
        Edit(pattern, instead);
        var result = Judge();
        result.Status.ShouldBe(2);
        result.Error.ShouldContain(why);
    }

    [Test]
    public void Train_Data_that_are_not_the_trains_own_do_not_pass()
    {
        Record("utk/1.4.2", "--fault", "takes-train-100-m-shorter");
        ShouldGive("inconclusive", "the recorded Train Data");
    }

    [TestCase("other-manners")]
    [TestCase("slowest")]
    public void The_recording_of_another_sound_on_board_passes(string name)
    {
        Record("esc-pl-05-l2/3.3.1", "--sound", name);
        Judge().Status.ShouldBe(0);
    }

    [Test]
    public void Lost_bytes_leave_the_steps_after_them_open()
    {
        Record(Trip);
        var bytes = File.ReadAllBytes(Recording);
        File.WriteAllBytes(Recording, [.. bytes[..(bytes.Length / 2)], .. bytes[((bytes.Length / 2) + 7)..]]);
        ShouldGive("inconclusive", "from here the recording is no evidence (byte ");
    }

    [Test]
    public void An_action_that_is_not_recorded_is_not_taken_for_granted()
    {
        Record(Trip);
        ReplayTests.Rewritten(Recording, each => each.Data, without: 11);
        var result = Judge();
        result.Status.ShouldBe(1);
        result.Out.ShouldContain("does not show that the driver acknowledges mode TR");
    }

    [Test]
    public void The_protocol_of_a_real_run_names_its_evidence_and_no_simulation()
    {
        Record(Trip);
        Edit(" *simulated: true\n", "");
        Edit("the bench", "the signaller on duty");
        Edit("    engine:", "    name: Unit 7\n    engine:");
        Judge().Status.ShouldBe(0);
        var protocol = Directory.GetFiles(folder.PathOf("judged/en"), "*.html", SearchOption.AllDirectories)
            .Select(File.ReadAllText).Single(page => page.Contains("JRU recordings</h2>", StringComparison.Ordinal));
        protocol.ShouldContain("Unit 7 (NID_ENGINE 1), L1");
        protocol.ShouldContain("2000-01-01");
        protocol.ShouldContain(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Recording))));
        protocol.ShouldContain("the signaller on duty: confirmed that");
        protocol.ShouldNotMatch("(?i)simulated run|[>,] ?simulated");
    }

    [Test]
    public void A_blank_form_confirms_nothing_and_is_never_overwritten()
    {
        Record(Trip);
        string[] blank = ["judge", folder.PathOf("trials"), "--blank", Trip, "--out", folder.PathOf("judged")];
        Tool.Run(blank).Status.ShouldBe(2);
        File.Delete(TrialFile);
        Tool.Run(blank).Status.ShouldBe(0);
        Edit("recording: .*", "recording: train-5310.jru");
        ShouldGive("inconclusive", "no named witness confirms that the signaller sets the route");
    }

    [Test]
    public void Each_rule_that_is_set_aside_exists() =>
        RecordedRules.Unobservable.Keys.Except(StandingRules.Create().Select(rule => rule.Id)).ShouldBeEmpty();

    private void Record(string card, params string[] options) => Tool.Run([
        "run", Repository.PathOf($"features/en/{card.Split('/')[0]}"), "--card", card, "--out", folder.PathOf("reports"),
        "--record", folder.PathOf("trials"), .. options,
    ]).Status.ShouldBe(options is ["--fault", _] ? 1 : 0);

    private void Edit(string pattern, string instead) =>
        File.WriteAllText(TrialFile, Regex.Replace(File.ReadAllText(TrialFile), pattern, instead));

    private ToolResult Judge() => Tool.Run("judge", folder.PathOf("trials"), "--out", folder.PathOf("judged"));

    private void ShouldGive(string verdict, string why)
    {
        var result = Judge();
        result.Out.ShouldContain($"Scenarios: 1 {verdict}", customMessage: result.Out + result.Error);
        result.Out.ShouldContain(why, customMessage: result.Out);
        result.Status.ShouldBe(1);
    }
}
