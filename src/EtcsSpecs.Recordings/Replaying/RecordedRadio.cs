using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Running;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>
/// Gives an on-board the messages of a recording, at their times. Calls are not recorded, so one is answered when the next
/// message was exchanged with that RBC.
/// </summary>
internal sealed class RecordedRadio(Duration patience, OnboardIdentity onboard, Action<Duration, string> refused)
{
    private readonly Terminals terminals = new();
    private readonly Dictionary<(int, int), Dialogue> dialogues = [];

    public static (int Country, int Number) RbcOf(Timed timed) =>
        ((int)(timed.Record[Var.NID_C] ?? 0), (int)(timed.Record[Var.NID_RBC] ?? 0));

    /// <summary>Takes the records of a cycle, and gives what the on-board gets in it.</summary>
    public IReadOnlyList<RadioIndication> Indications(Duration now, IReadOnlyList<Timed> records, bool isPowered)
    {
        if (!isPowered)
        {
            terminals.LosePower();
            dialogues.Clear();
        }

        foreach (var timed in records)
        {
            if (timed.Record is { Message: JruMessage.MessageFromRbc or JruMessage.MessageToRbc, Data: { Length: > 0 } bits })
            {
                var dialogue = DialogueWith(RbcOf(timed));
                dialogue.LastExchange = now;
                if (timed.Record.Message == JruMessage.MessageToRbc)
                {
                    dialogue.Recorded.Note(timed.Time, bits);
                }
                else
                {
                    dialogue.Waiting.Enqueue((timed.Time, bits));
                }
            }
        }

        foreach (var (rbc, dialogue) in dialogues)
        {
            Serve(now, rbc, dialogue);
        }

        return terminals.TakeIndications();
    }

    public void Take(Duration now, IReadOnlyList<RadioRequest> requests, Conduct conduct)
    {
        foreach (var (rbc, bits) in terminals.Take(requests).Where(each => each.Bits.Length > 0))
        {
            DialogueWith(rbc).Replayed.Note(now, bits);
            conduct.NoteSent(now, rbc, bits);
        }
    }

    private Dialogue DialogueWith((int, int) rbc) => dialogues.TryGetValue(rbc, out var known) ? known : dialogues[rbc] = new();

    private void Serve(Duration now, (int Country, int Number) rbc, Dialogue dialogue)
    {
        // A call that is made after the last message of a session belongs to the next session.
        if (now - dialogue.LastExchange <= patience && (dialogue.Waiting.Count > 0 || dialogue.Recorded.LastId != 156))
        {
            terminals.Answer(rbc);
        }

        while (dialogue.Waiting.TryPeek(out var next))
        {
            // 3.5.3.10: an RBC that has called the train begins with message 38.
            if (next.Bits.Bytes[0] == 38 && onboard.Extensions.HasFlag(PortExtensions.IncomingCalls))
            {
                terminals.CallFrom(rbc, onboard.Radios);
            }

            var isOverdue = now - next.Time > patience;
            if (terminals.IsConnected(rbc) && (isOverdue || dialogue.IsReadyFor(next.Bits)))
            {
                terminals.Deliver(rbc, dialogue.Restamped(next.Bits));
            }
            else if (isOverdue)
            {
                refused(next.Time,
                    Invariant($"message {next.Bits.Bytes[0]} from RBC {rbc.Country}/{rbc.Number} found no connection"));
            }
            else
            {
                return;
            }

            dialogue.Waiting.Dequeue();
        }
    }

    /// <summary>The messages that one train has sent to an RBC.</summary>
    private sealed class Sender
    {
        private readonly Dictionary<int, (Duration Time, uint Stamp)> latest = [];

        /// <summary>Its clock at time zero.</summary>
        public uint? Clock { get; private set; }

        public int? LastId { get; private set; }

        public (Duration Time, uint Stamp)? Latest(int id) => latest.TryGetValue(id, out var known) ? known : null;

        public int? IdOf(uint stamp) =>
            latest.Where(each => each.Key is 129 or 130 && each.Value.Stamp == stamp).Select(each => (int?)each.Key)
                .FirstOrDefault();

        public void Note(Duration time, BitString bits)
        {
            LastId = bits.Bytes[0];
            latest[bits.Bytes[0]] = (time, TimeStamps.Of(bits));
            Clock ??= unchecked(TimeStamps.Of(bits) - TimeStamps.Ticks(time));
        }
    }

    private sealed class Dialogue
    {
        public Sender Recorded { get; } = new();

        public Sender Replayed { get; } = new();

        public Queue<(Duration Time, BitString Bits)> Waiting { get; } = [];

        public Duration LastExchange { get; set; } = -Duration.Infinite;

        /// <summary>An answer waits for an on-board that is a little later with its question than the recorded one was.</summary>
        public bool IsReadyFor(BitString message)
        {
            var question = message.Bytes[0] switch { 32 => 155, 8 => 129, 27 or 28 => 130, 39 => 156, _ => 0 };
            return Recorded.Latest(question) is not { } asked
                || Replayed.Latest(question)?.Time >= asked.Time - Duration.FromSeconds(5);
        }

        public BitString Restamped(BitString message)
        {
            var (stamp, answered) = (TimeStamps.Of(message), TimeStamps.Answered(message));
            var shift = unchecked((Replayed.Clock - Recorded.Clock).GetValueOrDefault());
            return TimeStamps.With(
                message,
                stamp == TimeStamps.Unknown ? stamp : unchecked(stamp + shift),
                answered is { } asked && Recorded.IdOf(asked) is { } id
                    ? Replayed.Latest(id)?.Stamp
                    : unchecked(answered + shift));
        }
    }
}
