using System.Text.RegularExpressions;
using EtcsSpecs.Cli;
using EtcsSpecs.Faults;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Recordings.Replaying;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Tests.Protocol;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Recordings;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class ReplayTests : IDisposable
{
    private const string Trip = "utk/1.5";
    private const string EmergencyStop = "utk/2.9.1";
    private const string Same = "No difference in level, mode, brakes or messages.";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase(Trip)]
    [TestCase(EmergencyStop)]
    [TestCase("utk/1.3.1")]
    [TestCase("utk/2.4")]
    [TestCase("utk/2.16")]
    [TestCase("utk/2.20")]
    [TestCase("utk/2.22.2")]
    [TestCase(EmergencyStop, "--sound", "slowest")]
    [TestCase("utk/2.2", "--sound", "other-manners")]
    public void A_sound_run_replays_with_no_difference(string card, params string[] options)
    {
        var result = Tool.Run("replay", Record(card, options));

        result.Out.ShouldEndWith(Same + "\n");
        result.Status.ShouldBe(0);
    }

    [TestCase(EmergencyStop, "ignores-emergency-stop", "mode TR")]
    [TestCase(EmergencyStop, "ignores-emergency-stop", "message 147 (Q_EMERGENCYSTOP = 2) to RBC 999/")]
    public void A_faulty_recorded_onboard_shows(string card, string fault, string difference)
    {
        var result = Tool.Run("replay", Record(card, "--fault", fault));

        result.Out.ShouldMatch($"only in the replay.*: {Regex.Escape(difference)}");
        result.Status.ShouldBe(1);
    }

    [Test]
    public void A_brake_command_that_is_not_recorded_shows()
    {
        var result = Tool.Run("replay", Rewritten(Record(Trip), record => record.Data, without: 3));

        result.Out.ShouldContain("only in the replay: emergency brake commanded");
        result.Out.ShouldContain("only in the replay: emergency brake released");
    }

    [Test]
    public void A_faulty_replaying_onboard_shows()
    {
        var fault = FaultCatalogue.All.Single(each => each.Name == "ignores-emergency-stop");
        var settings = Program.DefaultSettings with { CreateOnboard = () => fault.Into(new ReferenceOnboard()) };

        var result = Tool.Run(settings, "", ["replay", Record(EmergencyStop), "--json"], CancellationToken.None);

        result.Out.ShouldContain("\"what\":\"only in the recording: mode TR\"");
        result.Out.ShouldContain("\"what\":\"the DMI did not offer this: train trip acknowledged\"");
    }

    [Test]
    public void Balises_that_were_recorded_at_one_time_are_given_in_the_order_of_their_places()
    {
        var run = RecordedRun.Read(new(Record("esc-pl-05-l2/3.10.2")), default, CancellationToken.None);

        var pairs = new RecordedInputs(run).Cycles(Duration.Zero).Select(cycle => cycle.Input.Balises)
            .SelectMany(read => read.Zip(read.Skip(1))).ToList();

        pairs.ShouldNotBeEmpty();
        pairs.ShouldAllBe(pair => pair.First.Odometer < pair.Second.Odometer);
    }

    [Test]
    public void Another_program_can_replay() =>
        Tool.Run("replay", Record(EmergencyStop), "--onboard", Programs.Reference).Out.ShouldContain(Same);

    [Test]
    public void A_program_that_does_not_start_is_an_error() =>
        Tool.Run("replay", Record(Trip), "--onboard", folder.PathOf("missing")).Status.ShouldBe(2);

    /// <summary>On the bench both clocks begin together. A vehicle's has run for days, and here it wraps round too.</summary>
    [Test]
    public void Time_stamps_are_moved_to_the_clock_of_the_replay()
    {
        const uint Shift = uint.MaxValue - 1003;
        var file = Rewritten(Record(EmergencyStop), record => record is { Id: 9 or 10, Data: { } bits }
            ? TimeStamps.With(bits, unchecked(TimeStamps.Of(bits) + Shift), unchecked(TimeStamps.Answered(bits) + Shift))
            : record.Data);

        Tool.Run("replay", file).Out.ShouldContain(Same);
    }

    [Test]
    public void A_defect_is_named_and_is_no_pass()
    {
        var file = Record(Trip);
        File.WriteAllBytes(file, File.ReadAllBytes(file)[..^3]);

        var result = Tool.Run("replay", file);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("the file ends inside a record");
        result.Out.ShouldNotContain(Same);
    }

    [Test]
    public void A_file_of_another_baseline_is_no_pass()
    {
        var file = folder.Write("run.jru", RecordEncoder.Encode(15, [.. Worked.HeaderAt(version: 33), new("M_COLD_MVT", 2)]));

        Tool.Run("replay", file).Out.ShouldContain("the file looks like a later baseline");
    }

    [Test]
    public void A_gap_ends_the_replay()
    {
        var file = Record(Trip);
        var found = new Recording(file).Read().Cast<Found>().ToList();
        var (from, to) =
            (found.First(each => each.Record.Time?.Second >= 20), found.First(each => each.Record.Time?.Second >= 40));
        var bytes = File.ReadAllBytes(file);
        File.WriteAllBytes(file, [.. bytes[..(int)from.Place.Number], .. bytes[(int)to.Place.Number..]]);

        var result = Tool.Run("replay", file);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain($"{found.IndexOf(from)} records");
        result.Out.ShouldContain("or the clock jumps ahead; the replay ends here");
    }

    [Test]
    public void A_period_with_no_start_up_is_refused()
    {
        var result = Tool.Run("replay", Record(Trip), "--from", "00:00:10");

        result.Status.ShouldBe(2);
        result.Error.ShouldContain("there is no start-up (record 15) in this period");
    }

    internal static string Rewritten(string file, Func<JuridicalRecord, BitString?> data, int without = 0)
    {
        var records = new Recording(file).Read().Cast<Found>().Select(found => found.Record).ToList();
        File.WriteAllBytes(file, [.. records.Where(record => record.Id != without).SelectMany(record => RecordEncoder.Encode(
            record.Id, record.Header.Concat(record.Fields)
                .Select(field => new Ports.JruField(field.Variable.Name, (long)field.Raw)),
            data(record)))]);
        return file;
    }

    private string Record(string card, params string[] options)
    {
        Tool.Run([
            "run", Repository.PathOf($"features/en/{card.Split('/')[0]}"), "--card", card, "--out", folder.PathOf("reports"),
            "--record", folder.Root, .. options,
        ]).Status.ShouldBe(options.Contains("--fault") ? 1 : 0);
        return folder.PathOf($"{card}/en-s1-r1/train-5310.jru");
    }
}
