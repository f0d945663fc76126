using EtcsSpecs.Cli;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Recordings;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class RecordedRunTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase("utk/1.5")]
    [TestCase("utk/2.20")]
    public void A_recording_holds_what_the_onboard_recorded_and_showed(string card)
    {
        List<OnboardOutput> outputs = [];

        Run(card, output =>
        {
            outputs.Add(output);
            return output;
        }).Status.ShouldBe(0);

        var trial = folder.PathOf($"trials/{card}/en-s1-r1");
        File.ReadAllText($"{trial}/trial.yaml").ShouldContain($"card: \"{card}\"");
        var read = new Queue<Item>(new Recording($"{trial}/train-5310.jru").Read());
        var dmi = new RecordedDmi();
        foreach (var output in outputs.TakeWhile(_ => read.Count > 0))
        {
            foreach (var given in output.Jru)
            {
                var record = read.Dequeue().ShouldBeOfType<Found>().Record;
                var time =
                    Duration.FromMilliseconds((record.Time - new DateTime(2000, 1, 1)).GetValueOrDefault().TotalMilliseconds);
                Essence(record.AtPort(time)).ShouldBe(Essence(given));
                (record.Position?.FromLrbg.Metres ?? 0).ShouldBe(given.Position?.FromLrbg.Metres ?? 0, 0.5);
                dmi.See(record, time);
            }

            Essence(dmi.State).ShouldBe(Essence(output.Dmi));
        }

        read.ShouldBeEmpty();
    }

    [Test]
    public void A_record_without_its_variables_is_written_as_a_damaged_one()
    {
        var run = Run("utk/1.5", output => output with
        {
            Jru = [.. output.Jru.Select(each => each.Message == JruMessage.TrainData ? each with { Fields = [] } : each)],
        });

        run.Error.ShouldContain("Some records are written with their header alone: record 2 lacks V_MAXTRAIN.");
        Tool.Run("jru", folder.PathOf("trials/utk/1.5/en-s1-r1/train-5310.jru")).Out.ShouldContain("record 2 is damaged");
    }

    private static string Essence(JruRecord record) => string.Join(
        ' ', record.Message, record.Time, record.Level ?? Level.Zero, record.Mode, Math.Round(record.Speed.Kmh), record.Version,
        record.DriverId, record.EngineId, record.Position?.Lrbg, record.Position?.Orientation, record.Text,
        record.Bits?.ToHex().TrimEnd('0'), string.Join(' ', record.Fields.OrderBy(field => field.Name, StringComparer.Ordinal)));

    private static string Essence(DmiState dmi) => string.Join(
        ' ', dmi.Mode, dmi.Level, dmi.Request?.Mode, dmi.PermittedSpeed, dmi.TargetSpeed, dmi.TargetDistance, dmi.ReleaseSpeed,
        dmi.Symbols, string.Join(' ', dmi.Texts.Select(text => text.Plain + text.System).Order(StringComparer.Ordinal)));

    private ToolResult Run(string card, Func<OnboardOutput, OnboardOutput> tap) => Tool.Run(
        Program.DefaultSettings with { CreateOnboard = () => new Tapped(tap), Snapshots = SnapshotMode.Off },
        "",
        [
            "run", Repository.PathOf("features/en/utk"), "--card", card, "--jobs", "1", "--out", folder.PathOf("reports"),
            "--record", folder.PathOf("trials"),
        ],
        CancellationToken.None);

    private sealed class Tapped(Func<OnboardOutput, OnboardOutput> tap) : IOnboard
    {
        private readonly ReferenceOnboard inner = new();

        public OnboardIdentity Identity => inner.Identity;

        public void Reset(OnboardConfiguration configuration) => inner.Reset(configuration);

        public OnboardOutput Cycle(OnboardInput input) => tap(inner.Cycle(input));
    }
}
