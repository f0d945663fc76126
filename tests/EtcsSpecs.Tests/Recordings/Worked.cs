using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Tests.Recordings;

/// <summary>
/// Records worked out from the tables of Subset-027 by a calculation that shares nothing with the codec. All have one header:
/// 2026-03-31 08:15:02.35, 1234 m on the reverse side of group 426/352, 123 km/h, KOWALSKI 77, engine 4711, version 2.0, L2/OS.
/// </summary>
internal static class Worked
{
    public const string General = "0104E" + Header + "0";
    public const string Monitoring = "1405C" + Header + "88F03F0000D4BFF";
    public const string Symbols = "15064" + Header + "40000000000100004000100";
    public const string Text = "12058" + Header + "045374F36A0";
    public const string Additional = "18072" + Header + "93004FCD5000E00902468ADFFFFFEA621FFFE";
    public const string ToRbc = "0A068" + Header + "6A80079B02800000FA000499C00";
    public const string Stm = "0E056" + Header + "1A83C008E";
    public const string Lambda = "0207A" + Header + "406001032025880064B0808080C8060C0411FCE011A00";
    public const string Gamma = "0208E" + Header + "406001032025846268281E1001E2939460F7358B8028200190505F03060200080";

    private const string Header = "68FE83C23AD502C01349000880131ED2D3D5D05314D2D2480DCDC808080808000499D031";

    public static DateTime Time { get; } = new(2026, 3, 31, 8, 15, 2, 350, DateTimeKind.Utc);

    /// <summary>That header's values, some seconds later.</summary>
    public static JruField[] HeaderAt(double seconds = 0, int engine = 4711, int version = 32) =>
    [
        .. HeaderValues.Of(Time.AddSeconds(seconds)), new("Q_SCALE", 1), new("NID_LRBG", (426 << 14) | 352), new("D_LRBG", 1234),
        new("Q_DIRLRBG", 1), new("Q_DLRBG", 0), new("L_DOUBTOVER", 17), new("L_DOUBTUNDER", 19),
        HeaderValues.Of(Speed.FromKmh(123)), .. HeaderValues.OfDriver("KOWALSKI 77"), new("NID_ENGINE", engine),
        new("M_VERSION", version), new("M_LEVEL", 3), new("M_MODE", 1),
    ];

    /// <summary>General messages of 39 bytes each.</summary>
    public static byte[] GeneralAt(params double[] seconds) =>
        [.. seconds.SelectMany(each => RecordEncoder.Encode(1, HeaderAt(each)))];
}
