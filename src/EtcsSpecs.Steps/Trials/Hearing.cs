using System.Globalization;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Judging;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Recordings.Writing;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Sites;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Trials;

/// <summary>A trial, with the calls that its scenario makes and the entry, if any, for each question by its line.</summary>
internal sealed record PreparedTrial(
    Trial Trial, IReadOnlyList<StepCall> Calls, IReadOnlyDictionary<int, (Question Question, Testimony? Entry)> Questions);

/// <summary>The evidence of one trial as it is heard: the recordings on one clock, and what each step has rested on.</summary>
internal sealed class Hearing(PreparedTrial prepared, CardRun run)
{
    /// <summary>How long a real trackside may take to answer: the time after which the DMI calls a connection lost.</summary>
    public static readonly Duration Patience = Duration.FromSeconds(45);

    private readonly List<StepNote> notes = [];
    private readonly Dictionary<int, RecordedCourse> courses = [];
    private DateTime origin;

    public PreparedTrial Prepared => prepared;

    public Trial Trial => prepared.Trial;

    /// <summary>The last moment before the next action takes effect. A real driver does not wait for the checks.</summary>
    public Duration NextAction { get; set; } = Duration.Infinite;

    /// <summary>Gives the time of an answer from the trackside that a check may still wait for.</summary>
    public Func<bool, Duration?> LateAnswer { get; set; } = _ => null;

    /// <summary>Has the limits shown or hidden, if the driver did so next, and says whether.</summary>
    public Func<Duration, bool> ToggleLimits { get; set; } = _ => false;

    /// <summary>Why a check that is not met says nothing against the equipment; null while it does.</summary>
    public Bilingual? Doubt { get; set; }

    public Duration? Began { get; set; }

    public string? Line { get; set; }

    public RecordedCourse CourseOf(int train)
    {
        if (courses.Count == 0)
        {
            var runs = Trial.Vehicles.Where(each => each.Recording is not null).ToDictionary(each => each.Train, Read);
            origin = runs.Count > 0 ? runs.Values.Min(each => each.Began).AddSeconds(-1) : default;
            foreach (var (number, recorded) in runs)
            {
                recorded.CountFrom(origin);
                courses[number] = new(recorded);
            }
        }

        return courses.GetValueOrDefault(train) ?? throw run.Inconclusive(
            Say($"trial.yaml nie podaje zapisu pociągu {train}", $"trial.yaml gives no recording of train {train}"));
    }

    /// <summary>The name on the site of a group that the card names.</summary>
    public string OwnName(string group) => run.Placement?.Spot.StandIn(new(PartKind.BaliseGroups, group)).Id ?? group;

    public Duration TimeOf(TimeBound time) =>
        Duration.FromMilliseconds(Math.Round((time.On(origin.AddSeconds(1)) - origin).TotalMilliseconds / 100) * 100);

    public string Clock(Duration time) =>
        origin.AddMilliseconds(time.Milliseconds).ToString("yyyy-MM-dd HH:mm:ss.f", CultureInfo.InvariantCulture);

    /// <summary>The time, and the place in the file of the last record up to it.</summary>
    public Bilingual Whereabouts(int train, Duration time) => CourseOf(train).Run.Before(time).Place.InWords is var place
        ? Say($"{Clock(time)} UTC, {place}", $"{Clock(time)} UTC, {place}")
        : default;

    public void Note(StepPlace place, Basis basis, Bilingual text) =>
        notes.Add(new(place.Section, place.Line, basis, text.In(run.Language)));

    /// <summary>A check was not met. An added one gives a remark, and a doubt leaves a printed one open.</summary>
    public void Miss(StepPlace place, bool isAdded, Bilingual what)
    {
        if (isAdded)
        {
            Note(place, Basis.Remark, what);
            return;
        }

        run.Flag(Doubt is null ? Verdict.Failed : Verdict.Inconclusive, place, Doubt is { } why ? Despite(what, why) : what);
    }

    public static Bilingual Despite(Bilingual what, Bilingual why) =>
        Say($"{what}\nnie jest to niezaliczenie, bo {why}", $"{what}\nthis is no failure, since {why}");

    public TrialNote Conclude() => new(
        Trial.Simulated, Line, Began is { } began ? Clock(began) : null,
        [
            .. from vehicle in Trial.Vehicles
               let file = vehicle.Recording
               where file is not null && courses.ContainsKey(vehicle.Train)
               let engine = FormattableString.Invariant($"NID_ENGINE {courses[vehicle.Train].Inputs.Installation.EngineId}")
               select new VehicleNote(
                   vehicle.Name is { } name ? $"{name} ({engine})" : engine, Path.GetFileName(file.Path), file.Checksum()),
        ],
        notes);

    /// <summary>From the last start-up before the window, since the rules must see all that the on-board was given.</summary>
    private RecordedRun Read(TrialVehicle vehicle)
    {
        var (file, window) = (vehicle.Recording ?? throw new InvalidOperationException(), Trial.Window);
        var startUp = window.From is not { } from ? null : file.Read().OfType<Found>()
            .Where(each => each.Record is { Message: Ports.JruMessage.ColdMovement, Time: { } time } && time <= from.On(time))
            .Select(each => each.Record.Time - Continuity.Delay).LastOrDefault();
        var recorded = RecordedRun.Read(
            file, window with { From = startUp is { } at ? new(at.Date, at.TimeOfDay) : null }, CancellationToken.None);
        var engine = recorded.Records[0].Record.EngineId;
        return recorded.Suspicion is { } suspicion ? throw run.Inconclusive(suspicion)
            : (vehicle.Engine ?? engine) == engine ? recorded
            : throw new InputException(
                FormattableString.Invariant($"{file.Path}: this is engine {engine}, not {vehicle.Engine}."));
    }
}
