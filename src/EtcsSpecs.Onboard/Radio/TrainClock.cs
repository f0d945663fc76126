using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>T_TRAIN: the on-board's time in steps of 10 ms, on 32 bits (3.16.3.2).</summary>
internal static class TrainClock
{
    private const double Step = 10;

    public static long Ticks(Duration time) => (long)Math.Min(time.Milliseconds / Step, long.MaxValue / 2);

    /// <summary>The value with all bits set means "unknown", so the clock skips it.</summary>
    public static uint Stamp(long ticks) => unchecked((uint)ticks) is var stamp and not uint.MaxValue ? stamp : 0;

    /// <summary>3.16.3.2.3: the subtraction wraps round with the clock.</summary>
    public static bool IsLater(uint stamp, uint than) => unchecked((int)(stamp - than)) > 0;

    /// <summary>The time that a stamp stands for. One that lies in the future counts as now.</summary>
    public static Duration TimeOf(uint stamp, Duration now) =>
        now - Duration.FromMilliseconds(Math.Max(0, unchecked((int)((uint)Ticks(now) - stamp))) * Step);
}
