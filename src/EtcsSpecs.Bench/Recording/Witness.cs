using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;

namespace EtcsSpecs.Bench.Recording;

/// <summary>Turns the state of the bench into evidence: the two desks, the DMI, and the record of a whole run.</summary>
internal static class Witness
{
    public static Observation Observe(TestBench bench, Train train, Duration soundsAfter, bool showDesk) =>
        new(
            bench.Now,
            train.Front,
            train.Speed,
            train.Recorder.State,
            train.Dmi,
            train
                .Recorder.Sounds.Where(played => played.Time > soundsAfter)
                .Aggregate(DmiSounds.None, (all, played) => all | played.Sounds),
            train.Commands,
            showDesk ? DeskOf(bench) : null,
            bench.IsPlayback ? [] : [.. bench.Railway.Rbcs.Select(PanelOf)])
        {
            Layout = !bench.IsPlayback && (showDesk || bench.Trains.Count > 1 || bench.Line.Tracks.Count > 1)
                ? LayoutWitness.Of(bench, train)
                : null,
        };

    public static PanelView PanelOf(RadioBlockCentre rbc) =>
        new(
            rbc.Id,
            [
                .. rbc
                    .Trains.Where(train => train.IsListed)
                    .Select(train => new PanelTrain(
                        train.Number,
                        train.Place,
                        train.Reports.Speed,
                        train.Reports.Level is { } level ? new LevelId(level).ToString() : null,
                        train.Mode,
                        train.EndOfAuthority)
                    {
                        IsOutOfContact = train.IsOutOfContact,
                        HasEmergencyStop = train.HasEmergencyStop,
                        Withheld = train.Authority.Withheld is { InWords: var words } reason
                            ? new PanelReason(reason.Reason.ToString(), words.Pl, words.En)
                            : null,
                    }),
            ],
            [.. rbc.Alarms.Select(alarm => new PanelAlarm(alarm.Kind.ToString(), alarm.Train))])
        {
            Restrictions =
            [
                .. rbc.Restrictions.Select(tsr => new PanelRestriction(tsr.Stretch.Low, tsr.Stretch.High, tsr.Speed)),
            ],
        };

    public static RunRecord Record(TestBench bench, Train train) =>
        new(
            train.Onboard.Name,
            bench.Now,
            bench.Line.Name,
            [.. TrackOf(train.Line).OrderBy(item => item.At)],
            TraceThinning.Thin(train.Recorder.Trace),
            [.. train.Recorder.Exchanges.Concat(BetweenRbcs(bench)).OrderBy(exchange => exchange.Time)],
            train.Recorder.States,
            [.. train.Recorder.Jru.Where(record => !IsPeriodic(record, train.Recorder))]);

    private static DeskView DeskOf(TestBench bench)
    {
        var (line, interlocking) = (bench.Line, bench.Railway.Interlocking);
        var signals = line.Signals.Select(signal =>
            (
                signal.At,
                View: new DeskSignal(signal.Id, interlocking.AspectOf(signal).ToString(), interlocking.IndicatorOf(signal))));
        var tops = line.Crossings.Select(crossing =>
            (
                At: crossing.WarningSignalAt,
                View: new DeskSignal("Top " + crossing.Id, bench.Railway.Crossings.AspectOf(crossing).ToString(), null)));
        return new DeskView(
            [.. signals.Concat(tops).OrderBy(signal => signal.At).Select(signal => signal.View)],
            [.. interlocking.RoutesSet.Select(route => route.Id)],
            [
                .. line
                    .Signals.Where(signal =>
                        signal.Direction == interlocking.BlockDirectionAt(signal) && !interlocking.IsClearBeyond(signal))
                    .Select(signal => signal.Id),
            ]);
    }

    private static IEnumerable<TrackItem> TrackOf(Line line) =>
        [
            .. line.Groups.Select(group => new TrackItem(TrackItemKind.BaliseGroup, group.Id, group.At)),
            .. line.Signals.Select(signal => new TrackItem(TrackItemKind.Signal, signal.Id, signal.At)),
            .. line.Crossings.Select(crossing => new TrackItem(TrackItemKind.LevelCrossing, crossing.Id, crossing.Road.Low)),
            .. line.Borders.Select(border => new TrackItem(TrackItemKind.Border, border.Id, border.At)),
        ];

    private static IEnumerable<Exchange> BetweenRbcs(TestBench bench) =>
        bench.Railway.RbcLink.Sent.Select(message => new Exchange(
            message.Time,
            ExchangeKind.RbcToRbc,
            message.From.Id,
            message.To.Id,
            bench.Line.Version,
            null,
            message.Kind + (message.IsAcknowledgement ? "Acknowledgement" : "")));

    private static bool IsPeriodic(JruRecord record, Recorder recorder) =>
        record.Message == JruMessage.General && recorder.States.All(change => change.Time != record.Time);
}
