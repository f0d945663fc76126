using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Running;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>
/// Gives an on-board what a recorded one was given, and compares what the two did. The train moves as it was recorded, whatever
/// this on-board commands.
/// </summary>
internal sealed class RecordingReplay(RecordedRun run, IOnboard onboard, Duration tolerance)
{
    private readonly RecordedInputs inputs = new(run);
    private readonly Conduct recorded = new();
    private readonly Conduct replayed = new();
    private readonly List<Deed> differences = [];

    public ReplayResult Run(CancellationToken cancellation)
    {
        var identity = onboard.Identity;
        var hands = new Hands(inputs.Driver.Known, tolerance, Refused);
        var radio = new RecordedRadio(tolerance, identity, Refused);
        var dmi = DmiState.Blank;
        onboard.Reset(inputs.Installation with
        {
            DefaultRadioNetwork = Terminals.AnyNetwork,
            Radios = Math.Min(inputs.Installation.Radios, identity.Radios),
            CabBAntenna = identity.HasAntennaForEachCab ? inputs.Installation.CabBAntenna : null,
        });
        foreach (var (given, acts, records) in inputs.Cycles(runOn: tolerance + RecordedInputs.CycleTime))
        {
            cancellation.ThrowIfCancellationRequested();
            var (now, isPowered) = (given.Time, given.Train.Powered);
            var output = onboard.Cycle(given with
            {
                Time = now + RecordedInputs.CycleTime,
                Driver = hands.Inputs(now, acts, dmi),
                Radio = radio.Indications(now, records, isPowered),
                ExternalTrainData =
                    identity.Extensions.HasFlag(PortExtensions.ExternalTrainData) ? given.ExternalTrainData : null,
            });
            dmi = output.Dmi;
            replayed.NoteOutputs(now, output, identity.HasJru, isPowered);
            radio.Take(now, output.Radio, replayed);
            NoteRecorded(now, records, isPowered);
        }

        Compare(run.Records[^1].Time);
        var (first, last) = (run.Records[0].Record, run.Records[^1].Record);
        return new(
            Invariant($"{run.Records.Count} records, {RecordWords.Time(first.Time)} to {RecordWords.Time(last.Time)} UTC"),
            [.. FilledIn(hands)],
            [],
            [.. differences.OrderBy(each => each.Time).Select(each => new Remark(run.InWords(each.Time), each.What))],
            [
                .. run.Defects.Select(defect =>
                    new Remark(defect.Place.InWords.En, defect.What.En + (defect == run.Break ? "; the replay ends here" : ""))),
                .. run.Suspicion is { } suspicion ? [new Remark("the file", suspicion.En)] : (Remark[])[],
            ]);
    }

    private void Refused(Duration time, string what) => differences.Add(new(time, what));

    private void NoteRecorded(Duration now, IReadOnlyList<Timed> records, bool isPowered)
    {
        if (!isPowered)
        {
            recorded.NoteState(now, null, Mode.NP);
        }

        foreach (var timed in records)
        {
            var (time, _, record) = timed;
            var isOn = record[JruVar.M_BRAKE_COMMAND_STATE] == 1;
            recorded.NoteState(time, record.Level, record.Mode);
            recorded.NoteBrakes(
                time,
                record.Message == JruMessage.ServiceBrakeCommand ? isOn : null,
                record.Message == JruMessage.EmergencyBrakeCommand ? isOn : null);
            if (record is { Message: JruMessage.MessageToRbc, Data: { } bits })
            {
                recorded.NoteSent(time, RecordedRadio.RbcOf(timed), bits);
            }
        }
    }

    /// <summary>Pairs each deed with the same one within the tolerance.</summary>
    private void Compare(Duration end)
    {
        var others = replayed.Deeds.GroupBy(deed => deed.What).ToDictionary(same => same.Key, same => new Queue<Deed>(same));
        foreach (var deed in recorded.Deeds)
        {
            var same = others.GetValueOrDefault(deed.What) ?? [];
            while (same.TryPeek(out var early) && early.Time < deed.Time - tolerance)
            {
                Add(same.Dequeue(), "only in the replay");
            }

            if (same.TryPeek(out var twin) && twin.Time <= deed.Time + tolerance)
            {
                same.Dequeue();
            }
            else
            {
                Add(deed, "only in the recording");
            }
        }

        foreach (var deed in others.Values.SelectMany(same => same).Where(deed => deed.Time <= end))
        {
            Add(deed,
                end - deed.Time < tolerance ? "only in the replay, but just before the recording ends" : "only in the replay");
        }

        void Add(Deed deed, string where) => differences.Add(deed with { What = $"{where}: {deed.What}" });
    }

    private IEnumerable<string> FilledIn(Hands hands)
    {
        if (run.Skipped > 0)
        {
            yield return Invariant($"The {run.Skipped} records before the first start-up are left out.");
        }

        yield return "The on-board starts with its radios registered, and no position, level, national values or RBC stored.";
        yield return Invariant(
            $"The movement between records is interpolated. Its inaccuracy, {inputs.Movement.Inaccuracy * 100:0.0} %, and the ")
            + Invariant(
                $"antenna, {inputs.Installation.AntennaToCabA.Metres:0.0} m behind cab A, are estimated from the headers.");
        if (run.Records.Any(each => each.Record.Message == JruMessage.MessageFromRbc))
        {
            yield return "Calls are answered when the next message was exchanged, and are never lost. Time stamps are moved to "
                + "this on-board's clock.";
        }

        if (hands.Reentered.Count > 0)
        {
            yield return "These windows were answered with the data last entered: "
                + $"{string.Join(", ", hands.Reentered.Select(Spelling.Kebab))}.";
        }

        if (run.Records.Any(each => each.Record[JruVar.N_BRAKE_CONF] > 0))
        {
            yield return "Of the brake configurations in the Train Data, the first is taken.";
        }

        var unused = run.Records.Select(each => each.Record.Id).Where(id => id is 7 or 8 or 14 or 28 or 29 or (>= 33 and <= 37));
        if (string.Join(", ", unused.Distinct().Order()) is not "" and var numbers)
        {
            yield return $"The ports have no input for records {numbers}, which are left out.";
        }

        yield return Invariant($"Times may differ by {tolerance.Seconds:0.#} s.");
    }
}
