using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Drivers;
using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Writing;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Steps.Trials;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>The railway of one scenario: first its line and train as drawn up, then the bench that runs them.</summary>
internal sealed class Scene(CardRun run) : ICardSubject
{
    public const string UsualTrain = "emu";

    private static readonly Duration RunOut = Duration.FromSeconds(10);

    private readonly Moments moments = new(run);
    private readonly Camera camera = new(run);
    private readonly Breaches breaches = new(run);
    private readonly List<Action<TestBench>> atStart = [];
    private readonly List<Needs> needs = [];
    private OwnWay? reliedOn;
    private Line? line;
    private TestBench? bench;
    private Train? train;
    private Duration lastObserved;
    private Duration lastNoted;
    private Duration? leadInEnded;

    public Line Line => line ?? throw new InputException(new Bilingual(
        "Najpierw trzeba wskazać linię: próba odbywa się na linii \"…\".",
        "Name the line first: the test takes place on line \"…\".").In(run.Language));

    /// <summary>The bench, which starts with the first step that needs it. The line cannot be changed after that.</summary>
    public TestBench Bench => bench ?? Start();

    /// <summary>The train that the steps speak of: the last one placed, unless another is chosen.</summary>
    public Train Train => train ?? throw new InputException(new Bilingual(
        "Na linii nie ma jeszcze pociągu.", "There is no train on the line yet.").In(run.Language));

    public SecondLooks SecondLooks { get; } = new();

    /// <summary>Null unless the scenario is judged from a recording.</summary>
    public Hearing? Hearing => run.Hearing;

    /// <summary>On a recording, the last moment before the next action. The bench's driver waits for the checks.</summary>
    public Duration NextAction => Hearing?.NextAction ?? Duration.Infinite;

    public bool HasTrain => train is not null;

    /// <summary>The type of the next train to be placed.</summary>
    public TrainType TrainType
    {
        get => field ??= LoadTrain(UsualTrain);
        set;
    }

    /// <summary>Whether the scenario itself gives the number of radios. If not, an on-board that has fewer will do.</summary>
    public bool GivesRadios { get; set; }

    /// <summary>Where a step says what it needs of the train's on-board.</summary>
    public Needs Needs => needs.First(each => each.Train == Train);

    /// <summary>Why a step that is not met says nothing against the on-board; null while it does.</summary>
    public Bilingual? Excuse => needs.Find(each => each.Excuse is not null)?.Excuse;

    /// <summary>The direction of the next train to be placed.</summary>
    public Direction Direction { get; private set; } = Direction.Up;

    /// <summary>The track of the next train to be placed, where its place does not say.</summary>
    public string? Track { get; set; }

    /// <summary>Whether the scenario has worked or read the interlocking desk, which then belongs to its evidence.</summary>
    public bool UsesDesk { get; set; }

    public Duration Now => bench?.Now ?? Duration.Zero;

    /// <summary>For the train where it is now.</summary>
    public LineFigures Figures => new(Train.Line, Train.Type, Train.Front, Train.Direction);

    /// <summary>For the next train to be placed.</summary>
    public LineFigures FiguresAt(Place place) =>
        new(
            Bench.Railway.WayThrough(TrackOf(place), place.On(Line, Direction)).Line,
            TrainType,
            place.On(Line, Direction),
            Direction);

    public void UseLine(string name)
    {
        if (run.Placement is not { } placement)
        {
            Engineer(() => LineFile.Load(run.Workspace, name));
            return;
        }

        Engineer(() => placement is { Misfit: null, Line: { } own } ? own : throw run.NotRun(placement.Misfit ?? default));
        Face(Direction.Up);
    }

    /// <summary>Turns the next train to be placed. Up is that of the card's own line, which a site may lie against.</summary>
    public void Face(Direction direction) => Direction = run.Placement?.IsReversed == true ? direction.Opposite() : direction;

    public void UseTrain(string name) => TrainType = LoadTrain(name);

    /// <summary>From here on, only the reference on-board can answer the scenario.</summary>
    public void RelyOn(OwnWay way)
    {
        reliedOn = way;
        needs.ForEach(onboard => onboard.Reference(way));
    }

    /// <summary>Changes the line as drawn up.</summary>
    public void Engineer(Func<Line, Line> change) => Engineer(() => change(Line));

    public void EngineerGroup(string id, Func<BaliseGroup, BaliseGroup> change) =>
        Engineer(line => line with { Groups = Replaced(line.Groups, line.Group(id), change) });

    public void EngineerSignal(string id, Func<Signal, Signal> change) =>
        Engineer(line => line with { Signals = Replaced(line.Signals, line.Signal(id), change) });

    public void EngineerBorder(string id, Func<Border, Border> change) =>
        Engineer(line => line with { Borders = Replaced(line.Borders, line.Border(id), change) });

    /// <summary>Does something to the bench now or, so that the line can still be changed, when it starts.</summary>
    public void OnceRunning(Action<TestBench> action)
    {
        if (bench is null)
        {
            atStart.Add(action);
        }
        else
        {
            action(bench);
        }
    }

    /// <summary>Changes the settings of every RBC, before or during the run.</summary>
    public void Configure(Func<RbcSettings, RbcSettings> change)
    {
        if (Line.Rbcs.Count == 0)
        {
            throw new InputException($"Line \"{Line.Name}\" has no RBC.");
        }

        if (bench is null)
        {
            Engineer(line => line with { Rbcs = [.. line.Rbcs.Select(rbc => rbc with { Settings = change(rbc.Settings) })] });
            return;
        }

        foreach (var rbc in bench.Railway.Rbcs)
        {
            rbc.Settings = change(rbc.Settings);
        }
    }

    /// <summary>The kilometrage of a place, as the train, or the next one to be placed, meets it.</summary>
    public Distance Locate(Place place) => place.Landmark.Kind switch
    {
        _ when train?.Playback is Playback { Places.IsKnown: false } => throw run.Inconclusive(new Bilingual(
            "w zapisie nie ma balis tej linii, więc nie wiadomo, gdzie był pociąg",
            "the recording has no balises of this line, so the train's place is not known")),
        LandmarkKind.LastAuthority => Train.Direction.Advance(Train.Front, ToLastAuthority() + place.Beyond),
        LandmarkKind.LastStop => Locate(new Place(
            place.Landmark with { Kind = LandmarkKind.Signal }, place.Beyond - Figures.EmergencyBrakingDistance(Train.Speed))),
        _ => place.On(Line, train?.Direction ?? Direction),
    };

    public Stretch Locate(Span span) => new(Locate(span.From), Locate(span.To));

    public Distance Locate(Landmark landmark) => Locate(new Place(landmark, Distance.Zero));

    public Train PlaceUnpowered(int number, Place place) => Put(number, (place.On(Line, Direction), TrackOf(place)));

    /// <summary>Places a train further back and drives it into the state in which the scenario wants it.</summary>
    public void DriveIn(int number, Speed speed, Place place, LevelId level, Mode mode)
    {
        var leadIn =
            new LeadIn(Bench, new StartingState(place.On(Line, Direction), Direction, speed, level, mode, TrackOf(place)));
        var placed = Put(number, leadIn.StartFor(TrainType), level);
        Needs.Functions(FunctionsUsed.By(mode));
        Needs.Buttons(leadIn.NeedsOverride ? DmiButton.Override : DmiButton.None);
        leadIn.Drive(placed);
        EndLeadIn();
    }

    public void EndLeadIn() => leadInEnded = lastObserved = Now;

    /// <summary>Puts a recorded train on the line.</summary>
    public void Play(int number, TrainType type, Playback playback)
    {
        train = Bench.Play(number, type, playback, playback.Places.CabA);
        needs.Add(new(playback, type, Line, run) { Train = train });
        (Track, run.Subject) = (null, this);
    }

    public void Watch(int number) => train = Bench.Trains.FirstOrDefault(other => other.Number == number)
        ?? throw new InputException(FormattableString.Invariant($"There is no train {number} on the line."));

    public Observation Observe()
    {
        var observation = Witness.Observe(Bench, Train, lastObserved, UsesDesk);
        lastObserved = Now;
        moments.EndStep(observation);
        camera.EndStep(Train, observation);
        return observation;
    }

    /// <summary>Notes the picture on which a check has just passed.</summary>
    public void NoteMoment()
    {
        if (train is not null && run.Marker is not null && lastNoted != Now)
        {
            lastNoted = Now;
            moments.Note(Witness.Observe(Bench, train, lastObserved, UsesDesk));
        }
    }

    /// <summary>Notes that a step begins, so that a breach of a standing rule can be put down to it.</summary>
    public void NoteStep() => breaches.NoteStep(Now);

    /// <summary>An action may change any state, so the checks that wait for a second look get it first.</summary>
    public void FinishChecks(Func<bool>? isHurried)
    {
        if (bench is not null)
        {
            SecondLooks.MakeWayForAction(bench, isHurried, NextAction);
        }
    }

    public void Await(IReadOnlyList<string> states) => Bench.RunUntil(() => states.Contains(Train.Recorder.State), Allowance.Lag);

    public IReadOnlyList<string> JudgeRules()
    {
        var applied = breaches.Judge(Bench, SecondLooks);

        // How much of the film is kept depends on the verdict, which is known only now.
        camera.Attach(Train);
        return applied;
    }

    public string Whereabouts() => Seen.Whereabouts(Now, Train, Line).In(run.Language)
        + (Hearing is null ? "" : "\n" + Hearing.Whereabouts(Train.Number, Now).In(run.Language))
        + (Seen.Undecodable(Train) is { } unread ? "\n" + unread.In(run.Language) : "")
        + (Bench.Signaller.Find(Train.Number) is ({ } rbc, { Authority.Withheld.InWords: var why } known)
            ? "\n" + (known.EndOfAuthority is null
                ? Seen.Say($"RBC {rbc.Id} nie daje pociągowi MA: {why}", $"RBC {rbc.Id} gives the train no MA: {why}")
                : Seen.Say($"RBC {rbc.Id} nie wydłuża MA: {why}", $"RBC {rbc.Id} does not extend the MA: {why}")).In(run.Language)
            : "");

    public RunRecord Record()
    {
        var record = Witness.Record(Bench, Train) with { LeadInEnded = leadInEnded };

        // A real driver's identity stays out of the reports, and a supplier's own record may hold it.
        return Hearing is null ? record : record with
        {
            Jru = [.. record.Jru.Where(each => each.Message != JruMessage.Proprietary)
                .Select(each => each with { DriverId = null })],
        };
    }

    /// <summary>A recording shows nothing after its last record, so the trains run on until each has made a later one.</summary>
    public void RunOutRecorders()
    {
        var needed = Now + Allowance.Lag;
        try
        {
            Bench.RunUntil(() =>
                Bench.Trains.All(each => each.Recorder.Whole is not [.., var last] || last.Time > needed), RunOut);
        }
        catch (ScenarioStoppedException)
        {
            // What lies beyond its last step is no need of the scenario.
        }
    }

    public IReadOnlyList<BenchVehicle> Vehicles() =>
        [.. Bench.Trains.Select(each =>
            new BenchVehicle(each.Number, each.Onboard.Name, each.EngineId, each.Recorder.Whole ?? []))];

    private static List<T> Replaced<T>(IReadOnlyList<T> items, T item, Func<T, T> change)
        where T : class => [.. items.Select(other => ReferenceEquals(other, item) ? change(other) : other)];

    /// <summary>A place before or beyond a signal or a group is on the way through it, as the points lie.</summary>
    public string TrackOf(Place place) => Track ?? (place.Landmark.TrackOn(Line) is { } track
        ? Bench.Railway.WayThrough(track, place.Landmark.On(Line, Direction)).TrackAt(place.On(Line, Direction))
        : Line.Tracks[0].Id);

    private TrainType LoadTrain(string name) =>
        TrainFile.Load(run.Placement?.Workspace ?? run.Workspace, run.Placement?.Spot.Train ?? name);

    private Distance ToLastAuthority()
    {
        var (history, now) = (Train.History, Train.History.Latest);
        var end = history.Authorities.LastEnd(now.Facing)
            ?? throw run.Failure(new Bilingual("pociąg nie otrzymał żadnego MA", "the train has received no MA"));
        return (end - history.Front(now, now.Facing)) * now.Facing;
    }

    private TestBench Start()
    {
        var (wait, delay) = run.Settings.Conditions;
        line = delay is { } other && Line.Radio is { } radio ? Line with { Radio = radio with { Delay = other } } : Line;
        bench = new TestBench(line) { DriverWait = wait, Cycled = Cycled };
        bench.Watch.Fault = what => new ScenarioStoppedException(Verdict.Error, run.Describe(what.In(run.Language)));
        atStart.ForEach(OnceRunning);
        return bench;
    }

    private void Cycled()
    {
        SecondLooks.Take();
        if (train is not null)
        {
            camera.Look(Bench, train, UsesDesk);
        }
    }

    private Train Put(int number, (Distance Front, string Track) at, LevelId? level = null)
    {
        var onboard = new Needs(run.NewOnboard(), TrainType, Line, run);
        if (reliedOn is { } way)
        {
            onboard.Reference(way);
        }

        onboard.SystemVersion();
        onboard.Radios(GivesRadios ? TrainType.Radios : 0);
        if (level is { } first)
        {
            onboard.Level(first.Level);
        }

        train = onboard.Train = Bench.Place(number, onboard.Fitted, onboard, at.Front, Direction, at.Track);
        train.Recorder.Whole = run.Settings.Trials is null ? null : [];
        Track = null;
        needs.Add(onboard);
        run.Subject = this;
        return train;
    }

    private void Engineer(Func<Line> drawUp) => line = bench is null ? drawUp() : throw new InputException(new Bilingual(
        "Linię można zmieniać tylko przed pierwszym pociągiem, przebiegiem i usterką.",
        "The line can be changed only before the first train, route or fault.").In(run.Language));
}
