using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected of the signaller's two desks: the interlocking's and the RBC's.</summary>
internal sealed class SignallerChecks(Scene scene)
{
    /// <summary>V_TRAIN has steps of 5 km/h, and the true run is known once a second.</summary>
    private static readonly Speed ReportedSpeed = Speed.FromKmh(10);

    private static readonly Distance Exactly = Distance.FromMetres(1);

    private Railway Railway => scene.Bench.Railway;

    /// <summary>The panel lives on position reports, which are at most 10 s apart and take their time to come.</summary>
    private Duration OldestReport => Duration.FromSeconds(10) + Allowance.Lag + (scene.Line.Radio?.Delay ?? Duration.Zero);

    private Interlocking Desk
    {
        get
        {
            scene.UsesDesk = true;
            return Railway.Interlocking;
        }
    }

    public Expectation Shows(string id, ShownAspect aspect)
    {
        var signal = scene.Line.Signal(id);
        return State(() => aspect.Is(Desk.AspectOf(signal)), () => Showing(Desk.AspectOf(signal)));
    }

    public Expectation TopShows(string id, ShownAspect aspect)
    {
        var crossing = scene.Line.Crossing(id);
        scene.UsesDesk = true;
        return State(
            () => aspect.Is(Railway.Crossings.AspectOf(crossing)),
            () => Showing(Railway.Crossings.AspectOf(crossing)));
    }

    public Expectation Indicator(string id, string indicator)
    {
        var signal = scene.Line.Signal(id);
        return State(() => Desk.IndicatorOf(signal) == indicator, () => Showing(Desk.IndicatorOf(signal)));
    }

    public Expectation RouteFrom(string id, bool isSet)
    {
        var signal = scene.Line.Signal(id);
        return State(() => Desk.RouteFrom(signal) is not null == isSet, () => Showing(Desk.RouteFrom(signal)?.Id));
    }

    public Expectation Protected(string id, bool isProtected)
    {
        var crossing = scene.Line.Crossing(id);
        return State(
            () => Railway.Crossings.IsProtected(crossing) == isProtected,
            () => Showing(Railway.Crossings.AspectOf(crossing)));
    }

    /// <summary>The row of a train, whose number, place, speed and mode must be those of the real train.</summary>
    public Expectation Train(RbcName rbc, int number, PanelDetail detail) => Row(rbc, number, row => detail switch
            {
                PanelDetail.WithAuthority => IsTrue(row) && row.EndOfAuthority is not null,
                PanelDetail.WithoutAuthority => IsTrue(row) && row.EndOfAuthority is null,
                PanelDetail.WithoutPosition => row.Position is null,
                PanelDetail.OutOfContact => row.IsOutOfContact,
                PanelDetail.WithEmergencyStop => IsTrue(row) && row.HasEmergencyStop,
                PanelDetail.WithoutEmergencyStop => IsTrue(row) && !row.HasEmergencyStop,
                PanelDetail.HeldBySignal => IsTrue(row) && row.Withheld?.Kind == nameof(WithholdingReason.SignalAtStop),
                PanelDetail.HeldByTrain => IsTrue(row) && row.Withheld?.Kind == nameof(WithholdingReason.OtherTrain),
                _ => IsTrue(row),
            });

    public Expectation NoTrain(RbcName rbc, int number) =>
        Panels(rbc, panels => panels.All(panel => panel.Trains.All(row => row.Number != number)));

    public Expectation TrainAt(RbcName rbc, int number, Place place) =>
        Row(rbc, number, row => row.Position is { } shown && (shown - scene.Locate(place)).Abs() <= Exactly);

    public Expectation AuthorityEndsAt(RbcName rbc, int number, Place place) =>
        Row(rbc, number, row => row.EndOfAuthority is { } end && (end - scene.Locate(place)).Abs() <= Exactly);

    public Expectation AuthorityEndsAtFront(RbcName rbc, int number) =>
        Row(rbc, number, row =>
            row is { EndOfAuthority: { } end, Position: { } front } && (end - front).Abs() <= Tolerances.Position(scene.Train));

    public Expectation Alarm(RbcName rbc, AlarmKind kind) =>
        Panels(rbc, panels => panels.Any(panel => panel.Alarms.Any(alarm => alarm.Kind == kind.ToString())));

    public Expectation NoAlarm(RbcName rbc) => Panels(rbc, panels => panels.All(panel => panel.Alarms.Count == 0));

    public Expectation Restriction(RbcName rbc, Speed speed, Span span) =>
        Panels(rbc, panels =>
            scene.Locate(span) is var stretch
            && panels.Any(panel => panel.Restrictions.Contains(new PanelRestriction(stretch.Low, stretch.High, speed))));

    public Expectation NoRestriction(RbcName rbc) => Panels(rbc, panels => panels.All(panel => panel.Restrictions.Count == 0));

    private static Expectation State(Func<bool> holds, Func<Bilingual> seen) =>
        Expectation.State(holds, seen).SeenAt(Source.Trackside);

    private static Bilingual Showing(object? what) =>
        Say($"pulpit pokazuje: {OrNothing(what)}", $"the desk shows: {OrNothing(what)}");

    private static Bilingual Describe(PanelView panel)
    {
        var rows = List(
            panel.Trains.Select(row =>
                Say(
                    $"{row.Number}, {Km(row.Position)}, {row.Speed}, {row.Level}/{row.Mode}, koniec MA: {Km(row.EndOfAuthority)}",
                    $"{row.Number}, {Km(row.Position)}, {row.Speed}, {row.Level}/{row.Mode}, end of MA: {Km(row.EndOfAuthority)}"))
        );
        var alarms = List(panel.Alarms.Select(alarm => OrNothing(Enum.Parse<AlarmKind>(alarm.Kind))));
        return Say(
            $"panel RBC {panel.Rbc} ma pociągi: {rows}; alarmy: {alarms}; ograniczeń: {panel.Restrictions.Count}",
            $"the panel of RBC {panel.Rbc} has trains: {rows}; alarms: {alarms}; restrictions: {panel.Restrictions.Count}");
    }

    private Expectation Row(RbcName rbc, int number, Func<PanelTrain, bool> fits)
    {
        scene.Needs.Rbc();
        var shown = Panels(rbc, panels => panels.Any(panel => panel.Trains.Any(row => row.Number == number && fits(row))));
        return shown with { Seen = since => Explained(shown.Seen(since), rbc, number) };
    }

    /// <summary>A train may be listed and yet not count as shown, which the list alone would leave a puzzle.</summary>
    private Bilingual Explained(Bilingual panels, RbcName rbc, int number)
    {
        var rows = rbc.Among(Railway).SelectMany(each => Witness.PanelOf(each).Trains).Where(row => row.Number == number);
        return rows.Select(Untruth).ToList() is [{ } why, ..] all && all.TrueForAll(each => each is not null)
            ? Say($"{panels}; pociąg {number} {why}", $"{panels}; train {number} {why}")
            : panels;
    }

    private Expectation Panels(RbcName name, Func<IEnumerable<PanelView>, bool> fit)
    {
        var rbcs = name.Among(Railway);
        var shown = State(() => fit(rbcs.Select(Witness.PanelOf)), () => List(rbcs.Select(Witness.PanelOf).Select(Describe)));
        return shown with { IsOfRadio = true };
    }

    private bool IsTrue(PanelTrain row) => Untruth(row) is null;

    /// <summary>
    /// Null if the train is in that mode, and really was at about that place and speed a moment ago. One that has met no balise
    /// group yet can have no place.
    /// </summary>
    private Bilingual? Untruth(PanelTrain row) => scene.Bench.Trains.FirstOrDefault(train => train.Number == row.Number) switch
    {
        null => new("nie jest na linii", "is not on the line"),
        _ when row.IsOutOfContact => new("jest pokazany jako niedostępny", "is shown as out of contact"),
        var real when row.Mode != real.Recorder.Mode =>
            Say($"jest naprawdę w trybie {real.Recorder.Mode}", $"is really in mode {real.Recorder.Mode}"),
        var real when row.Position is null => real.History.Groups.IsEmpty ? (Bilingual?)null : new(
            "nie ma pozycji, choć minął grupę balis; jeśli tak ma być, dopisz „bez pozycji”",
            "has no position, though it has passed a balise group; if that is meant, add “with no position”"),
        var real when WasThere(real, row) => null,
        _ => new("nie był ostatnio w tym miejscu z tą prędkością", "has not lately been at that place at that speed"),
    };

    private bool WasThere(Bench.Trains.Train real, PanelTrain row) => row is { Position: { } place, Speed: { } speed }
        && real.Recorder.Trace.Where(point => scene.Now - point.Time <= OldestReport)
            .Any(point =>
                (point.Front - place).Abs() <= Tolerances.Position(real) + (point.Speed * Duration.FromSeconds(1))
                && Math.Abs((point.Speed - speed).Kmh) <= ReportedSpeed.Kmh);
}
