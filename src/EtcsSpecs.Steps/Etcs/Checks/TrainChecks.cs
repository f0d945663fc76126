using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected of the train interface, and of where the train really is.</summary>
internal sealed class TrainChecks(Scene scene)
{
    private Train Train => scene.Train;

    public Expectation Commanded(Command command, bool isOn) =>
        Expectation.State(Train.History, frame => IsOn(command, frame.Commands) == isOn, frame => Describe(frame.Commands));

    /// <summary>Neither now nor at any moment since.</summary>
    public Expectation NeverCommanded(params Command[] commands)
    {
        bool IsAnyOn(TrainCommands given) => Array.Exists(commands, command => IsOn(command, given));
        (Duration Time, TrainCommands Commands) Last(Duration since) =>
            Train.Recorder.Commands.LastOrDefault(change => change.Time > since && IsAnyOn(change.Commands));

        return Expectation.Absence(
            since => IsAnyOn(Train.Commands) || IsAnyOn(Last(since).Commands),
            since =>
                IsAnyOn(Train.Commands)
                    ? Describe(Train.Commands)
                    : Say(
                        $"w {Last(since).Time.Seconds:0.0} s {Describe(Last(since).Commands)}",
                        $"at {Last(since).Time.Seconds:0.0} s {Describe(Last(since).Commands)}"));
    }

    public Expectation Runs(SpeedRange range) =>
        Expectation.State(
            () => range == SpeedRange.Standstill ? Train.IsAtStandstill : range.Holds(Train.Speedometer, Allowance.TrainSpeed),
            () =>
                Say(
                    $"prędkość pociągu wynosi {Train.Speedometer.Kmh:0.0} km/h",
                    $"the train's speed is {Train.Speedometer.Kmh:0.0} km/h")).SeenAt(Source.Train);

    public Expectation Front(Landmark landmark, bool isPast) => Lies(() => Train.Front, scene.Locate(landmark), isPast);

    public Expectation Rear(Landmark landmark, bool isPast) => Lies(() => Train.Rear, scene.Locate(landmark), isPast);

    /// <summary>The state in which a lead-in must leave the train, by the on-board's own report.</summary>
    public Expectation IsIn(Speed speed, LevelId level, Mode mode) =>
        Expectation.State(
            () =>
                Train.Recorder.Level == level.Level
                && Train.Recorder.Mode == mode
                && SpeedRange.Exactly(speed).Holds(Train.Speedometer, Allowance.TrainSpeed),
            () =>
                Say(
                    $"po dojeździe pociąg jest w {Train.Recorder.State} przy {Train.Speedometer.Kmh:0} km/h",
                    $"the train arrived in {Train.Recorder.State} at {Train.Speedometer.Kmh:0} km/h"));

    private Expectation Lies(Func<Distance> end, Distance place, bool isPast) =>
        Expectation.State(
            () => Train.Direction.IsAhead(end(), place) == isPast,
            () => Say($"jest na {Km(end())}, a to miejsce na {Km(place)}", $"it is at {Km(end())}, and that place at {Km(place)}")
        ).SeenAt(Source.Train);

    private static bool IsOn(Command command, TrainCommands commands) =>
        command switch
        {
            Command.ServiceBrake => commands.ServiceBrake,
            Command.EmergencyBrake => commands.EmergencyBrake,
            Command.AnyBrake => commands.ServiceBrake || commands.EmergencyBrake,
            _ => commands.TractionCutOff,
        };

    private static Bilingual Describe(TrainCommands commands) =>
        commands switch
        {
            { EmergencyBrake: true, ServiceBrake: true } => new(
                "wdrożone jest hamowanie awaryjne i służbowe",
                "both brakes are commanded"),
            { EmergencyBrake: true } => new("wdrożone jest hamowanie awaryjne", "the emergency brake is commanded"),
            { ServiceBrake: true } => new("wdrożone jest hamowanie służbowe", "the service brake is commanded"),
            { TractionCutOff: true } => new("wdrożone jest tylko odcięcie trakcji", "only the traction cut-off is commanded"),
            _ => new("żadne hamowanie nie jest wdrożone", "no brake is commanded"),
        };
}
