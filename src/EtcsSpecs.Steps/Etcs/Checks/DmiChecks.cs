using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Rules.Observed;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected of the driver's display.</summary>
internal sealed class DmiChecks(Scene scene)
{
    private const DmiButton Toggles =
        DmiButton.ToggleLimits | DmiButton.ToggleTunnelStoppingArea | DmiButton.ToggleGeographicalPosition;

    private Train Train => scene.Train;

    private DmiState Dmi => Train.Dmi;

    public static Bilingual Describe(AcknowledgementRequest? request) =>
        request switch
        {
            null => new("DMI nie żąda żadnego potwierdzenia", "the DMI asks for no acknowledgement"),
            _ => Say(
                $"DMI żąda potwierdzenia: {Requests.Name(request)}",
                $"the DMI asks to acknowledge {Requests.Name(request)}"),
        };

    public Expectation Shows(LevelId level, Mode mode) =>
        State(
            dmi => dmi.Level == level && dmi.Mode == mode,
            dmi =>
                Say(
                    $"DMI pokazuje: poziom {OrNothing(dmi.Level)}, tryb {OrNothing(dmi.Mode)}",
                    $"the DMI shows level {OrNothing(dmi.Level)}, mode {OrNothing(dmi.Mode)}"));

    public Expectation ShowsMode(Mode mode) => State(dmi => dmi.Mode == mode, dmi => Showing("tryb", "mode", dmi.Mode));

    public Expectation IsBlank() =>
        State(
            dmi => dmi is { Mode: null, Level: null, Request: null, TrainSpeed: null, Texts.Count: 0 },
            dmi => Showing("tryb", "mode", dmi.Mode));

    public Expectation Announces(LevelId? level) =>
        State(dmi => Announced(dmi) == level, dmi => Showing("zapowiedź", "announcement", Announced(dmi)));

    public Expectation Asks(AcknowledgementRequest request) => State(dmi => dmi.Request == request, dmi => Describe(dmi.Request));

    public Expectation AsksNothing() =>
        Expectation.Absence(
            since => Dmi.Request is not null || LastRequest(since, _ => true) is not null,
            since => Describe(Dmi.Request ?? LastRequest(since, _ => true)));

    public Expectation NeverAsks(AcknowledgementRequest request) =>
        Expectation.Absence(
            since => Dmi.Request == request || LastRequest(since, other => other == request) is not null,
            _ => Describe(request));

    public Expectation Symbol(DmiSymbols symbol, bool isShown) =>
        State(dmi => dmi.Symbols.HasFlag(symbol) == isShown, dmi => Showing("symbole", "symbols", dmi.Symbols));

    public Expectation Presents(TrackCondition condition, Presentation presentation) =>
        State(
            dmi =>
                presentation == Presentation.Absent
                    ? dmi.TrackConditions.All(symbol => symbol.Condition != condition)
                    : dmi.TrackConditions.Contains(
                        new(condition, presentation == Presentation.Announced) { Ended = presentation == Presentation.Ended }),
            dmi =>
                Showing(
                    "warunki na szlaku",
                    "track conditions",
                    List(
                        dmi.TrackConditions.Select(symbol =>
                            symbol.Announced ? Say($"zapowiedź {symbol.Condition}", $"{symbol.Condition} announced")
                            : symbol.Ended ? Say($"odwołanie {symbol.Condition}", $"{symbol.Condition} called off")
                            : OrNothing(symbol.Condition)))));

    public Expectation Offers(DmiButton button, bool isOffered) =>
        Offering(button, offered => offered.HasFlag(button) == isOffered);

    /// <summary>The inputs of table 4.7.2; a button that only shows or hides something counts only if it is named.</summary>
    public Expectation OffersOnly(DmiButton buttons) => Offering(buttons, offered => (offered & (buttons | ~Toggles)) == buttons);

    public Expectation Prompts(DmiButton window) =>
        State(dmi => dmi.Prompt == window, dmi => Showing("oczekiwane dane", "a prompt for", dmi.Prompt));

    public Expectation Speed(SpeedKind kind, SpeedRange range) =>
        State(
            dmi =>
                SpeedShown(dmi, kind) is { } speed
                && range.Holds(speed, kind == SpeedKind.Train ? Allowance.TrainSpeed : Language.Speed.Zero),
            dmi => Showing("wskazanie", "reading", SpeedShown(dmi, kind)));

    public Expectation NoSpeed(SpeedKind kind) =>
        State(dmi => SpeedShown(dmi, kind) is null, dmi => Showing("wskazanie", "reading", SpeedShown(dmi, kind)));

    public Expectation NoTarget() =>
        State(dmi => dmi.TargetDistance is null, dmi => Showing("odległość", "distance", dmi.TargetDistance));

    public Expectation TargetAt(Place place) => Ahead(place, frame => frame.Dmi.TargetDistance);

    public Expectation AuthorityEndsAt(Place place) =>
        Planned(place, planning => planning.Speeds is [.., var end] ? end.At : null);

    public Expectation PlansSpeed(Speed speed, Place place) =>
        Planned(place, planning => planning.Speeds.Where(step => step.Speed == speed).Min(step => (Distance?)step.At));

    public Expectation PlansGradient(int perMille, Place place) =>
        Planned(place, planning => planning.Gradients.Where(step => step.PerMille == perMille).Min(step => (Distance?)step.At));

    public Expectation PlansIndication(Place place) => Planned(place, planning => planning.Indication);

    public Expectation Status(SupervisionStatus status) =>
        State(dmi => dmi.Status == status, dmi => Showing("stan", "status", dmi.Status));

    public Expectation Monitoring(MonitoringType type) =>
        State(dmi => dmi.Monitoring == type, dmi => Showing("nadzór", "monitoring", dmi.Monitoring));

    public Expectation Text(string text, bool isShown) =>
        State(dmi => dmi.Texts.Any(shown => shown.Plain == text) == isShown, Texts);

    public Expectation Text(SystemText text, bool isShown) =>
        State(dmi => dmi.Texts.Any(shown => shown.System == text) == isShown, Texts);

    public Expectation Plays(DmiSounds sound) => Expectation.Event(since => Played(since).HasFlag(sound), Heard);

    public Expectation PlaysNothing() => Expectation.Absence(since => Played(since) != DmiSounds.None, Heard);

    /// <summary>
    /// A distance that the on-board gives must lead to a place from where the train was when it was worked out, which may be
    /// the lag ago.
    /// </summary>
    public Expectation Ahead(Place place, Func<Frame, Distance?> distance)
    {
        var train = Train;
        _ = scene.Locate(place);
        Distance LeadsTo(Distance ahead, Frame frame) =>
            train.Direction.Advance(train.Front, ahead - ((train.History.Latest.Antenna - frame.Antenna) * frame.Facing));
        bool IsRight(Distance ahead, Frame frame) =>
            train.Direction.Between(scene.Locate(place), LeadsTo(ahead, frame)) is var excess
            && excess <= Tolerances.TooFar(train) && -excess <= Tolerances.TooNear(train);

        return Expectation.State(
            train.History,
            shown => distance(shown) is { } ahead && train.History.Between(shown.Time - Allowance.Lag, shown.Time)
                .Any(frame => IsRight(ahead, frame)),
            shown =>
                distance(shown) is { } ahead
                    ? Say(
                        $"odległość {ahead.Metres:0} m wskazuje {Km(LeadsTo(ahead, shown))}",
                        $"the distance of {ahead.Metres:0} m leads to {Km(LeadsTo(ahead, shown))}")
                    : new Bilingual("nie podano żadnej odległości", "no distance is given"));
    }

    /// <summary>A request to acknowledge the transition is the announcement in its yellow form.</summary>
    private static LevelId? Announced(DmiState dmi) =>
        dmi.AnnouncedLevel ?? (dmi.Request?.Level is { } level && level != dmi.Level ? level : null);

    private static Bilingual Showing(string pl, string en, object? value) =>
        Say($"na DMI {pl}: {OrNothing(value)}", $"the DMI has {en}: {OrNothing(value)}");

    private AcknowledgementRequest? LastRequest(Duration since, Func<AcknowledgementRequest, bool> isMeant) =>
        Train
            .Recorder.Requests.LastOrDefault(change => change.Time > since && change.Request is { } request && isMeant(request))
            .Request;

    private static Speed? SpeedShown(DmiState dmi, SpeedKind kind) =>
        kind switch
        {
            SpeedKind.Train => dmi.TrainSpeed,
            SpeedKind.Permitted => dmi.PermittedSpeed,
            SpeedKind.Target => dmi.TargetSpeed,
            SpeedKind.Release => dmi.ReleaseSpeed,
            SpeedKind.Intervention => dmi.InterventionSpeed,
            _ => dmi.Lssma,
        };

    private static Bilingual Texts(DmiState dmi)
    {
        var texts = List(dmi.Texts.Select(text => OrNothing(text.Plain is { } plain ? $"\"{plain}\"" : text.System)));
        return Say($"na DMI komunikaty: {texts}", $"the DMI has texts: {texts}");
    }

    private Expectation Offering(DmiButton named, Func<DmiButton, bool> holds)
    {
        scene.Needs.Buttons(named);
        return State(dmi => holds(dmi.Offered), dmi => Showing("dostępne funkcje", "offered", dmi.Offered));
    }

    private Expectation Planned(Place place, Func<Planning, Distance?> at) =>
        Ahead(place, frame => frame.Dmi.Planning is { } planning ? at(planning) - planning.Front : null);

    private Expectation State(Func<DmiState, bool> holds, Func<DmiState, Bilingual> seen) =>
        Expectation.State(Train.History, frame => holds(frame.Dmi), frame => seen(frame.Dmi));

    private DmiSounds Played(Duration since) =>
        Train
            .Recorder.Sounds.Where(played => played.Time > since)
            .Aggregate(DmiSounds.None, (all, played) => all | played.Sounds);

    private Bilingual Heard(Duration since) => Showing("dźwięki", "played sounds", Played(since));
}
