using System.Text;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Recordings;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class BadRecordingTests : IDisposable
{
    private static readonly string[] Sound =
        [Worked.General, Worked.Lambda, Worked.ToRbc, Worked.Monitoring, Worked.Text, Worked.General];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase(1, "there are 1 bytes")]
    [TestCase(20, "there are 20 bytes")]
    [TestCase(45, "L_MESSAGE says 46 bytes, but there are 45")]
    public void A_file_cut_short_is_named_and_its_records_are_shown(int kept, string why)
    {
        var result = Show([.. Worked.GeneralAt(0, 1), .. Convert.FromHexString(Worked.Monitoring)[..kept]]);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain($"DEFECT at byte 78: the file ends inside a record: {why}");
        result.Out.ShouldContain("39  2026-03-31 08:15:03.35  L2/OS    123  426/352 -1234 m      1 general message");
    }

    [Test]
    public void A_file_cut_anywhere_but_between_records_has_a_defect()
    {
        var (bytes, starts) = SoundFile();
        for (var length = starts[1]; length < bytes.Length; length++)
        {
            Read(bytes[..length]).OfType<Defect>().Select(defect => (defect.Place.Number, defect.Kind))
                .ShouldBe(starts.Contains(length) ? [] : [(starts.Last(start => start < length), DefectKind.CutShort)]);
        }
    }

    [Test]
    public void Bytes_lost_or_added_anywhere_are_noticed_and_cost_no_other_record()
    {
        var (bytes, starts) = SoundFile();
        for (var at = starts[1] + 1; at < starts[^1] - 3; at++)
        {
            var spoilt = starts.Count(start => start > at && start < at + 3) + 1;
            byte[][] files = [[.. bytes[..at], .. bytes[(at + 3)..]], [.. bytes[..at], 9, 9, 9, .. bytes[at..]]];
            foreach (var file in files)
            {
                var items = Read(file);

                items.OfType<Defect>().ShouldNotBeEmpty($"at {at}");
                items.OfType<Found>().Count(found => !found.IsDamaged)
                    .ShouldBeGreaterThanOrEqualTo(Sound.Length - spoilt, $"at {at}");
            }
        }
    }

    [Test]
    public void A_wrong_length_swallows_no_later_record()
    {
        var (bytes, starts) = SoundFile();
        bytes[starts[2] + 1] += 7;

        var result = Show(bytes);

        result.Out.ShouldContain($"DEFECT at byte {starts[2]}: record 10 is damaged: L_MESSAGE says 108 bytes, but there are 52");
        result.Out.ShouldContain("6 records of engine 4711");
    }

    [Test]
    public void A_spare_value_damages_its_record_and_none_of_its_variables_is_shown()
    {
        var result = Show([.. Worked.GeneralAt(0), .. RecordEncoder.Encode(44, [.. Worked.HeaderAt(), new("V_LSSMA", 700)])]);

        result.Out.ShouldContain("DEFECT at byte 39: record 44 is damaged: V_LSSMA = 700 is not a valid value");
        result.Out.ShouldContain("44 LSSMA (damaged)\n");
    }

    [TestCase(new[] { 0, 5, 15.0 }, "DEFECT at byte 78: nothing is recorded for 10 s, or the clock jumps ahead")]
    [TestCase(new[] { 0, 5, -3600.0 }, "DEFECT at byte 78: the clock goes back 3605 s")]
    [TestCase(new[] { 0, 9.95, 5 }, "0 defects")]
    public void Time_may_step_only_as_far_as_the_period_and_the_delay_of_records_allow(double[] seconds, string expected) =>
        Show(Worked.GeneralAt(seconds), "--kind", "driver").Out.ShouldContain(expected);

    [TestCase(4, 0)]
    [TestCase(6, 1)]
    public void Silence_before_a_start_up_is_no_gap(int secondsToStartUp, int status) =>
        Show([
            .. Worked.GeneralAt(0, 600),
            .. RecordEncoder.Encode(15, [.. Worked.HeaderAt(600 + secondsToStartUp), new("M_COLD_MVT", 0)]),
        ]).Status.ShouldBe(status);

    [Test]
    public void An_unknown_record_an_unknown_time_and_another_engine_are_named()
    {
        var result = Show([
            .. Worked.GeneralAt(0), .. RecordEncoder.Encode(52, Worked.HeaderAt(), new([1, 2], 16)),
            .. RecordEncoder.Encode(1, [new("YEAR", 127), .. Worked.HeaderAt()]),
            .. RecordEncoder.Encode(1, Worked.HeaderAt(engine: 5)),
        ]);

        result.Out.ShouldContain("DEFECT at byte 39: table 1 has no record 52");
        result.Out.ShouldContain("DEFECT at byte 80: from here the time is unknown");
        result.Out.ShouldContain("DEFECT at byte 119: NID_ENGINE changes from 4711 to 5");
        result.Out.ShouldContain("4 records");
    }

    [Test]
    public void Records_wrapped_in_other_bytes_are_shown_as_a_container()
    {
        var result = Show([.. Sound.SelectMany(hex => Convert.FromHexString($"7E7E0001{hex}C3A5"))]);

        result.Status.ShouldBe(1);
        result.Out.ShouldContain("looks like a supplier's container");
        result.Out.ShouldContain("V_PERM 120 km/h");
    }

    [Test]
    public void Records_that_are_always_a_byte_longer_look_like_another_baseline() =>
        Show(
            [.. Enumerable.Repeat(Worked.General + "1405E" + Worked.Monitoring[5..] + "00", 3).SelectMany(Convert.FromHexString)])
            .Out.ShouldContain("Records 20 keep not fitting Subset-027 3.1.0: the file looks like another baseline.");

    [Test]
    public void A_later_system_version_looks_like_a_later_baseline()
    {
        var result = Show(RecordEncoder.Encode(1, Worked.HeaderAt(version: 33)));

        (result.Status, result.Out.Contains("system version 2.1: the file looks like a later baseline", StringComparison.Ordinal))
            .ShouldBe((1, true));
    }

    [TestCase("", "the file is empty")]
    [TestCase("PK\u0003\u0004 and so on", "this is a ZIP archive or a workbook")]
    [TestCase("time;speed\n08:15;120\n", "A supplier's table needs --columns")]
    public void What_is_no_recording_is_refused(string content, string message)
    {
        var result = Show(Encoding.Latin1.GetBytes(content));

        result.Status.ShouldBe(2);
        result.Error.ShouldContain(message);
    }

    [Test]
    public void Noise_gives_no_record()
    {
        var noise = new byte[900_000];
        new Random(5).NextBytes(noise);

        Show(noise).Error.ShouldContain("holds no record of Subset-027 3.1.0. It may be of another baseline, or a supplier's");
    }

    [Test]
    public void A_file_over_the_limit_is_refused()
    {
        using (var file = File.Create(folder.PathOf("huge.jru")))
        {
            file.SetLength((Recording.MaxMegabytes * 1024L * 1024) + 1);
        }

        Tool.Run("jru", folder.PathOf("huge.jru")).Error.ShouldContain("larger than the limit of 512 MB");
    }

    private static (byte[] Bytes, int[] Starts) SoundFile() => (
        Convert.FromHexString(string.Concat(Sound)),
        [.. Sound.Select((_, index) => Sound[..index].Sum(hex => hex.Length / 2))]);

    private List<Item> Read(byte[] bytes) => [.. new Recording(folder.Write("run.jru", bytes)).Read()];

    private ToolResult Show(byte[] bytes, params string[] options) =>
        Tool.Run(["jru", folder.Write("run.jru", bytes), .. options]);
}
