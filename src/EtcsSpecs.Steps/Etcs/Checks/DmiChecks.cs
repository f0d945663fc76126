using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected of the driver's display.</summary>
internal sealed class DmiChecks(Scene scene)
{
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
        Expectation.State(
            () => Dmi.Level == level && Dmi.Mode == mode,
            () =>
                Say(
                    $"DMI pokazuje: poziom {OrNothing(Dmi.Level)}, tryb {OrNothing(Dmi.Mode)}",
                    $"the DMI shows level {OrNothing(Dmi.Level)}, mode {OrNothing(Dmi.Mode)}"));

    public Expectation ShowsMode(Mode mode) => Expectation.State(() => Dmi.Mode == mode, () => Showing("tryb", "mode", Dmi.Mode));

    public Expectation IsBlank() =>
        Expectation.State(
            () => Dmi is { Mode: null, Level: null, Request: null, TrainSpeed: null, Texts.Count: 0 },
            () => Showing("tryb", "mode", Dmi.Mode));

    /// <summary>A request to acknowledge the transition is the announcement in its yellow form.</summary>
    public Expectation Announces(LevelId? level) =>
        Expectation.State(() => Announced == level, () => Showing("zapowiedź", "announcement", Announced));

    public Expectation Asks(AcknowledgementRequest request) =>
        Expectation.State(() => Dmi.Request == request, () => Describe(Dmi.Request));

    public Expectation AsksNothing() =>
        Expectation.Absence(
            since => Dmi.Request is not null || LastRequest(since, _ => true) is not null,
            since => Describe(Dmi.Request ?? LastRequest(since, _ => true)));

    public Expectation NeverAsks(AcknowledgementRequest request) =>
        Expectation.Absence(
            since => Dmi.Request == request || LastRequest(since, other => other == request) is not null,
            _ => Describe(request));

    public Expectation Symbol(DmiSymbols symbol, bool isShown) =>
        Expectation.State(() => Dmi.Symbols.HasFlag(symbol) == isShown, () => Showing("symbole", "symbols", Dmi.Symbols));

    public Expectation Presents(TrackCondition condition, Presentation presentation) =>
        Expectation.State(
            () =>
                presentation == Presentation.Absent
                    ? Dmi.TrackConditions.All(symbol => symbol.Condition != condition)
                    : Dmi.TrackConditions.Contains(
                        new(condition, presentation == Presentation.Announced) { Ended = presentation == Presentation.Ended }),
            () =>
                Showing(
                    "warunki na szlaku",
                    "track conditions",
                    List(
                        Dmi.TrackConditions.Select(symbol =>
                            symbol.Announced ? Say($"zapowiedź {symbol.Condition}", $"{symbol.Condition} announced")
                            : symbol.Ended ? Say($"odwołanie {symbol.Condition}", $"{symbol.Condition} called off")
                            : OrNothing(symbol.Condition)))));

    public Expectation Offers(DmiButton button, bool isOffered) =>
        Expectation.State(
            () => Dmi.Offered.HasFlag(button) == isOffered,
            () => Showing("dostępne funkcje", "offered", Dmi.Offered));

    /// <summary>The inputs of table 4.7.2; a button that only shows or hides something counts only if it is named.</summary>
    public Expectation OffersOnly(DmiButton buttons) =>
        Expectation.State(
            () => (Dmi.Offered & (buttons | ~(DmiButton.ToggleLimits | DmiButton.ToggleTunnelStoppingArea))) == buttons,
            () => Showing("dostępne funkcje", "offered", Dmi.Offered));

    public Expectation Prompts(DmiButton window) =>
        Expectation.State(() => Dmi.Prompt == window, () => Showing("oczekiwane dane", "a prompt for", Dmi.Prompt));

    public Expectation Speed(SpeedKind kind, SpeedRange range) =>
        Expectation.State(
            () =>
                SpeedShown(kind) is { } speed
                && range.Holds(speed, kind == SpeedKind.Train ? Tolerances.TrainSpeed : Language.Speed.Zero),
            () => Showing("wskazanie", "reading", SpeedShown(kind)));

    public Expectation NoSpeed(SpeedKind kind) =>
        Expectation.State(() => SpeedShown(kind) is null, () => Showing("wskazanie", "reading", SpeedShown(kind)));

    public Expectation NoTarget() =>
        Expectation.State(() => Dmi.TargetDistance is null, () => Showing("odległość", "distance", Dmi.TargetDistance));

    public Expectation TargetAt(Place place) => Ahead(place, () => Dmi.TargetDistance);

    public Expectation AuthorityEndsAt(Place place) =>
        Ahead(place, () => Dmi.Planning is { Speeds: [.., var end] } planning ? end.At - planning.Front : null);

    public Expectation Status(SupervisionStatus status) =>
        Expectation.State(() => Dmi.Status == status, () => Showing("stan", "status", Dmi.Status));

    public Expectation Monitoring(MonitoringType type) =>
        Expectation.State(() => Dmi.Monitoring == type, () => Showing("nadzór", "monitoring", Dmi.Monitoring));

    public Expectation Text(string text, bool isShown) =>
        Expectation.State(() => Dmi.Texts.Any(shown => shown.Plain == text) == isShown, Texts);

    public Expectation Text(SystemText text, bool isShown) =>
        Expectation.State(() => Dmi.Texts.Any(shown => shown.System == text) == isShown, Texts);

    public Expectation Plays(DmiSounds sound) => Expectation.Event(since => Played(since).HasFlag(sound), Heard);

    public Expectation PlaysNothing() => Expectation.Absence(since => Played(since) != DmiSounds.None, Heard);

    /// <summary>A distance that the on-board gives must lead to a place, as nearly as its odometry can know.</summary>
    public Expectation Ahead(Place place, Func<Distance?> distance)
    {
        var at = scene.Locate(place);
        return Expectation.State(
            () =>
                distance() is { } ahead && (Train.Direction.Advance(Train.Front, ahead) - at).Abs() <= Tolerances.Position(Train),
            () =>
                distance() is { } ahead
                    ? Say(
                        $"odległość {ahead.Metres:0} m wskazuje {Km(Train.Direction.Advance(Train.Front, ahead))}",
                        $"the distance of {ahead.Metres:0} m leads to {Km(Train.Direction.Advance(Train.Front, ahead))}")
                    : new Bilingual("nie podano żadnej odległości", "no distance is given"));
    }

    private LevelId? Announced => Dmi.AnnouncedLevel ?? (Dmi.Request?.Level is { } level && level != Dmi.Level ? level : null);

    private static Bilingual Showing(string pl, string en, object? value) =>
        Say($"na DMI {pl}: {OrNothing(value)}", $"the DMI has {en}: {OrNothing(value)}");

    private AcknowledgementRequest? LastRequest(Duration since, Func<AcknowledgementRequest, bool> isMeant) =>
        Train
            .Recorder.Requests.LastOrDefault(change => change.Time > since && change.Request is { } request && isMeant(request))
            .Request;

    private Speed? SpeedShown(SpeedKind kind) =>
        kind switch
        {
            SpeedKind.Train => Dmi.TrainSpeed,
            SpeedKind.Permitted => Dmi.PermittedSpeed,
            SpeedKind.Target => Dmi.TargetSpeed,
            SpeedKind.Release => Dmi.ReleaseSpeed,
            SpeedKind.Intervention => Dmi.InterventionSpeed,
            _ => Dmi.Lssma,
        };

    private Bilingual Texts()
    {
        var texts = List(Dmi.Texts.Select(text => OrNothing(text.Plain is { } plain ? $"\"{plain}\"" : text.System)));
        return Say($"na DMI komunikaty: {texts}", $"the DMI has texts: {texts}");
    }

    private DmiSounds Played(Duration since) =>
        Train
            .Recorder.Sounds.Where(played => played.Time > since)
            .Aggregate(DmiSounds.None, (all, played) => all | played.Sounds);

    private Bilingual Heard(Duration since) => Showing("dźwięki", "played sounds", Played(since));
}
