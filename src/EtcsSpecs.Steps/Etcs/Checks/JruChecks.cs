using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Etcs.Words;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected of the juridical recorder.</summary>
internal sealed class JruChecks(Scene scene)
{
    private const int MostListed = 12;

    private readonly Sequence sequence = new(Allowance.Lag);
    private readonly Dialogue dialogue = new();

    private Recorder Recorder => scene.Train.Recorder;

    public Expectation IsIn(LevelId level, Mode mode) =>
        Unjudged(ExpectationKind.State) ?? Expectation.State(
            () => Recorder.Level == level.Level && Recorder.Mode == mode,
            () => Say($"JRU podaje {Recorder.State}", $"the JRU gives {Recorder.State}"));

    public Expectation Records(JruMessage message, Details details) =>
        Unjudged(ExpectationKind.Event) ?? Expectation.Event(
            sequence.Next(Recorder.Jru, record => record.Time, message, record => Fits(record, message, details), TakesTurn),
            Recorded);

    public Expectation RecordsNo(JruMessage message, Details details) =>
        Unjudged(ExpectationKind.Absence)
        ?? sequence.None(Recorder.Jru, record => record.Time, message, record => Fits(record, message, details), Recorded);

    private Expectation? Unjudged(ExpectationKind kind) =>
        scene.Needs.WithoutJru() is { } reason ? new(kind, _ => true, _ => reason) { UnjudgedBecause = reason } : null;

    /// <summary>The order of the records is free, but not that of the radio messages in them.</summary>
    private bool TakesTurn(JruRecord record) =>
        record.Message is not (JruMessage.MessageFromRbc or JruMessage.MessageToRbc)
        || dialogue.TakesTurn(Recorder.Exchanges, exchange => exchange.Bits?.Equals(record.Bits) == true);

    private bool Fits(JruRecord record, JruMessage message, Details details) =>
        record.Message == message && details.Fit(Content.Of(record, scene.Line), scene);

    private Bilingual Recorded(Duration since)
    {
        var records = List(
            Recorder
                .Jru.Where(record => record.Time > since)
                .TakeLast(MostListed)
                .Select(record =>
                    Say(
                        $"{(int)record.Message} w {record.Time.Seconds:0.0} s",
                        $"{(int)record.Message} ({record.Message}) at {record.Time.Seconds:0.0} s")));
        return Say($"ostatnie zapisy JRU to: {records}", $"the last JRU records are: {records}");
    }
}
