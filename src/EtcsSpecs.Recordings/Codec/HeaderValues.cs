using System.Buffers.Binary;
using System.Text;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>The variables of the header for a time, a place, a speed and a driver (Subset-027 4.2.3).</summary>
internal static class HeaderValues
{
    private const int Unknown = 32767;
    private const int UnknownDirection = 2;

    public static JruField[] Of(DateTime time) =>
    [
        new("YEAR", time.Year % 100), new("MONTH", time.Month), new("DAY", time.Day), new("HOUR", time.Hour),
        new("MINUTES", time.Minute), new("SECONDS", time.Second), new("TTS", time.Millisecond / 50),
    ];

    /// <summary>In the finest scale that holds it. The doubts are rounded up.</summary>
    public static JruField[] Of(JruPosition? position)
    {
        if (position is not var (group, fromLrbg, over, under))
        {
            return
            [
                new("Q_SCALE", 1), new("NID_LRBG", BaliseGroupId.ToCode(null)), new("D_LRBG", Unknown),
                new("Q_DIRLRBG", UnknownDirection), new("Q_DLRBG", UnknownDirection), new("L_DOUBTOVER", Unknown),
                new("L_DOUBTUNDER", Unknown),
            ];
        }

        var (scale, step) = Distance.Max(fromLrbg.Abs(), Distance.Max(over, under)).Metres switch
        {
            < 3276 => (0, 0.1),
            < 32766 => (1, 1.0),
            _ => (2, 10.0),
        };
        var orientation = position.Value.Orientation;
        return
        [
            new("Q_SCALE", scale),
            new("NID_LRBG", BaliseGroupId.ToCode(group)),
            new("D_LRBG", Steps(Math.Round(fromLrbg.Abs().Metres / step))),
            new("Q_DIRLRBG", (long?)orientation ?? UnknownDirection),
            new("Q_DLRBG", orientation == LrbgOrientation.Unknown ? UnknownDirection : fromLrbg < Distance.Zero ? 0 : 1),
            new("L_DOUBTOVER", Steps(over.Metres / step)),
            new("L_DOUBTUNDER", Steps(under.Metres / step)),
        ];
    }

    public static JruField Of(Speed speed) =>
        new("V_TRAIN", speed == Speed.Zero ? 1023 : (long)Math.Clamp(Math.Round(speed.Kmh), 0, 600));

    /// <summary>A shorter identity is filled with spaces.</summary>
    public static JruField[] OfDriver(string? id)
    {
        var characters = Encoding.Latin1.GetBytes((id ?? new('?', 16)).PadRight(16));
        return
        [
            new(JruVar.DRIVER_ID.Name, BinaryPrimitives.ReadInt64BigEndian(characters)),
            new(JruVar.DRIVER_ID_REST.Name, BinaryPrimitives.ReadInt64BigEndian(characters.AsSpan(8))),
        ];
    }

    public static IEnumerable<JruField> OfText(string text) =>
        Encoding.Latin1.GetBytes(text).Select(code => new JruField("X_TEXT", code)).Prepend(new("L_TEXT", text.Length));

    private static long Steps(double exact) => (long)Math.Clamp(Math.Ceiling(exact - 1e-6), 0, Unknown);
}
