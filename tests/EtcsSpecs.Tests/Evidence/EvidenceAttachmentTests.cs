using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Tests.Evidence;

internal sealed class EvidenceAttachmentTests
{
    private static readonly Duration Time = Duration.FromMilliseconds(41_300);

    [Test]
    public void An_observation_is_written_in_railway_units_and_read_back()
    {
        var dmi = new DmiState
        {
            Mode = Mode.FS,
            Level = new(Level.Ntc, 24),
            TargetSpeed = Speed.Zero,
            Symbols = DmiSymbols.BrakeApplied | DmiSymbols.OverrideActive,
            Texts = [new(Time, "<script> żółć", null, true, false)],
            Planning = new(Distance.Zero, [new(Distance.Infinite, Speed.FromKmh(40))], [new(Distance.Zero, -5)], null),
        };
        var panel = new PanelView("A", [new(5310, null, Speed.Zero, "L2", Mode.FS, null)], [new("RadioLost", 5310)]);
        var seen = new Observation(
            Time,
            Distance.FromKilometres(12.48),
            Speed.FromKmh(160),
            "NTC/FS",
            dmi,
            DmiSounds.Info,
            new(true, false, true),
            null,
            [panel]);

        var attachment = EvidenceAttachment.Of("3", seen);
        var read = attachment.AsObservation().ShouldNotBeNull();

        attachment.MediaType.ShouldBe("application/vnd.etcs-specs.observation+json");
        attachment.Body.ShouldStartWith("""{"time":41.3,"front":12480,"speed":160,"state":"NTC/FS",""");
        (read with { Dmi = dmi, Panels = seen.Panels }).ShouldBe(seen);
        (read.Dmi with { Texts = dmi.Texts, TrackConditions = dmi.TrackConditions, Planning = dmi.Planning }).ShouldBe(dmi);
        read.Dmi.Texts.ShouldBe(dmi.Texts);
        read.Dmi.Planning.ShouldNotBeNull().Speeds.Single().At.IsInfinite.ShouldBeTrue();
        read.Panels.Single().Trains.ShouldBe(panel.Trains);
        attachment.AsRunRecord().ShouldBeNull();
    }

    [Test]
    public void A_long_record_is_zipped_and_read_back()
    {
        var bits = new BitString([0xA0, 0xFF], 11);
        var trace = Enumerable
            .Range(0, 500)
            .Select(i => new TracePoint(
                Duration.FromSeconds(i), Distance.FromMetres(i * 12.5), Speed.FromKmh(45), Speed.Zero, null, null));
        var position = new JruPosition(new(336, 7), Distance.FromMetres(-3.5), Distance.Zero, Distance.Zero);
        var jru = new JruRecord(
            JruMessage.General, Time, null, Mode.FS, Speed.Zero, position, SystemVersion.V1_1, [new("M_X", 1L << 40)], bits);
        var exchange = new Exchange(Time, ExchangeKind.Balise, "A", "OBU", SystemVersion.V2_0, bits);
        var record = new RunRecord("x", Time, "E65", [], [.. trace], [exchange], [new(Time, Level.Zero, Mode.UN)], [jru]);

        var attachment = EvidenceAttachment.Of("end", record);
        var read = attachment.AsRunRecord().ShouldNotBeNull();

        attachment.MediaType.ShouldBe("application/vnd.etcs-specs.run+gzip");
        read.Trace.ShouldBe(record.Trace);
        read.Exchanges.ShouldBe(record.Exchanges);
        read.States.ShouldBe(record.States);
        read.Jru.Single().Fields.ShouldBe(jru.Fields);
        (read.Jru.Single() with { Fields = jru.Fields }).ShouldBe(jru);
    }
}
