using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Words;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>Finds the latest event of a kind from which a step counts a timer.</summary>
internal static class Anchors
{
    /// <summary>Whether the JRU has caught up with a change that the DMI shows; either may come first.</summary>
    public static bool IsRecorded(Anchor anchor, Train train) =>
        (anchor, train.Dmi) switch
        {
            (Anchor.ModeChange, { Mode: { } mode }) => mode == train.Recorder.Mode,
            (Anchor.LevelChange, { Level: { } level }) => level.Level == train.Recorder.Level,
            _ => true,
        };

    public static Duration? TimeOf(Anchor anchor, Recorder recorder) =>
        anchor switch
        {
            Anchor.ModeChange => LastChange(recorder, (before, after) => before.Mode != after.Mode),
            Anchor.LevelChange => LastChange(recorder, (before, after) => before.Level != after.Level),
            Anchor.TextAppeared => recorder.TextAppeared,
            Anchor.MessageFromRbc => recorder
                .Exchanges.LastOrDefault(exchange => exchange.Kind == ExchangeKind.RadioToTrain)
                ?.Time,
            Anchor.MessageFromTrain => recorder
                .Exchanges.LastOrDefault(exchange => exchange.Kind == ExchangeKind.RadioToTrack)
                ?.Time,
            _ => recorder.Exchanges.LastOrDefault(exchange => exchange.Kind == ExchangeKind.Balise)?.Time,
        };

    private static Duration? LastChange(Recorder recorder, Func<StateChange, StateChange, bool> differs) =>
        recorder
            .States.Zip(recorder.States.Skip(1))
            .Where(pair => differs(pair.First, pair.Second))
            .Select(pair => pair.Second)
            .LastOrDefault()
            ?.Time;
}
