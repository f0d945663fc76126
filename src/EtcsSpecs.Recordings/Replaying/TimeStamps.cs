using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>
/// T_TRAIN in the bits of a message (8.4.4.6, 8.4.4.7). An RBC stamps by the clock of the train that it speaks to, so a message
/// has to be stamped anew for another on-board. Nothing else is touched, so a faulty message stays faulty.
/// </summary>
internal static class TimeStamps
{
    public const uint Unknown = uint.MaxValue;

    private const int OwnBit = 18;
    private const int AnsweredBit = 75;
    private const int Length = 32;

    public static uint Ticks(Duration time) => unchecked((uint)(long)Math.Round(time.Milliseconds / 10));

    public static uint Of(BitString message) => (uint)Bits.Get(message.Bytes, OwnBit, Length);

    /// <summary>In messages 8, 27 and 28, the stamp of the train's message that they answer.</summary>
    public static uint? Answered(BitString message) =>
        message is { Bytes: [8 or 27 or 28, ..], Length: >= AnsweredBit + Length }
            ? (uint)Bits.Get(message.Bytes, AnsweredBit, Length)
            : null;

    public static BitString With(BitString message, uint stamp, uint? answered = null)
    {
        var bytes = message.Bytes.ToArray();
        if (message.Length >= OwnBit + Length)
        {
            Bits.Set(bytes, OwnBit, Length, stamp);
        }

        if (answered is { } earlier && Answered(message) is not null)
        {
            Bits.Set(bytes, AnsweredBit, Length, earlier);
        }

        return new(bytes, message.Length);
    }
}
