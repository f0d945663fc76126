using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>
/// Our own drawings of the symbols of ERA_ERTMS_015560, chapter 13, each about its centre. Most take the current colour, so
/// that one drawing is both the grey symbol and its yellow twin.
/// </summary>
internal static class Symbols
{
    public const string Brake =
        $"""<path d="M-26-10.5h52v21h-52z" fill="{Colour.Red}"/>""" +
        $"""{Line}M-22-8v16M22-8v16M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0{Thick}""";

    public const string SlipperyRail =
        $"{Line}M-4-5a4 4 0 1 0 8 0a4 4 0 1 0-8 0M-24 9h48M-14 3h28M-10 0l-4 3 4 3M10 0l4 3-4 3{Thin}";

    public const string RadioUp = $"{Line}M-20-9q10 9 0 18M-15 0h33M19-9v18{Thick}";

    public const string RadioLost =
        $"""<path d="M-26-10.5h52v21h-52z" fill="{Colour.Grey}"/>""" +
        $"{Line}M-20-8q10 8 0 16M-15 0h11M7 0h11M19-8v16M-6 5l4-10M5 5l4-10{Thick}";

    public const string Override =
        $"{Solid}{Signal}{End}{Line}M-16 0h8M8 0h7M11-4l4 4-4 4{Thin}";

    public const string ReversingPermitted =
        $"{Solid}M-15 14V1H4q9 2 11 13zM2 4v4h8q-2-3-8-4z{End}{Line}M-5-14H6a5 5 0 0 1 0 10H-11M-7-8l-5 4 5 4{Thin}";

    public const string LevelCrossing = $"{Line}M-14-14L14 2M14-14L-14 2M0-6v22{Thick}";

    public const string TrackAheadFree =
        $"{Line}M-40 20l14-40M-2 20l-14-40M-38 13h34M-34 2h26M-31-7h20M-28-15h14" +
        $"M14-9a9 9 0 1 1 14 7q-5 3-5 10M23 13v4{Thick}";

    public const string Lssma =
        $"{Line}M-24-24h48v48h-48z{Thin}{Solid}M-20-20h5v5h-5zM15-20h5v5h-5zM-20 15h5v5h-5zM15 15h5v5h-5z{End}";

    public const string Spanner = $"{Line}M-8 8L7-7M8-14a5 5 0 1 0 6 6M-14 8a5 5 0 1 1 6 6{Stroke}4\"/>";

    public const string ScrollUp = $"{Solid}M0-10l11 20h-22z{End}";

    public const string ScrollDown = $"{Solid}M0 10l11-20h-22z{End}";

    public const string SpeedIncrease = $"{Line}M-10 0h20{Thin}{Solid}M5-9l5 7H0z{End}";

    public const string SpeedDecrease = $"{Line}M-10 0h20{Thin}{Solid}M5 9l5-7H0z{End}";

    public const string Announcement = $"{Line}M-22-4h13M-13-8l4 4-4 4{Thin}";

    private const string Line = "<path d=\"";
    private const string Solid = Line;
    private const string Stroke = "\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"";
    private const string Thin = Stroke + "2\"/>";
    private const string Thick = Stroke + "3\"/>";
    private const string End = "\" fill=\"currentColor\" fill-rule=\"evenodd\"/>";

    private const string Square = "M-15-15h30v30h-30z";
    private const string Lens = "M-14 0q14-17 28 0q-14 17-28 0z";
    private const string Plate = $"""<path d="M-16-16h32v32h-32z" fill="{Colour.Grey}"/>""";
    private const string Lamp = "a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0";
    private const string Signal =
        $"M-6-9a6 6 0 0 1 12 0V5a6 6 0 0 1-4.5 5.8V15h-3v-4.2A6 6 0 0 1-6 5zM-2.6-9{Lamp}M-2.6-2{Lamp}M-2.6 5{Lamp}";

    /// <summary>
    /// The symbol of a mode; null for one that has none. TR and SF stand on a grey plate, except to acknowledge.
    /// </summary>
    public static string? Of(Mode mode, bool onPlate) =>
        mode switch
        {
            Mode.FS => $"{Line}{Square}{Lens}{Thin}",
            Mode.SR => $"{Line}{Square}{Lens}M-15-15l30 30M15-15l-30 30{Thin}",
            Mode.LS =>
                $"{Line}{Square}{Thin}{Solid}M-12-12h4v4h-4zM8-12h4v4h-4zM-12 8h4v4h-4zM8 8h4v4h-4zM-12 0q12-14 24 0q-12 14-24 0z"
                    + $"M-1-7h2v4h-2zM-1-2h2v4h-2zM-1 3h2v4h-2zM-1-13h2v4h-2zM-1 9h2v4h-2z{End}",
            Mode.OS => $"{Line}M13-13L-14 0l27 13{Thick}{Solid}M7-10q11 10 0 20q-9-10 0-20z{End}",
            Mode.SH => $"{Solid}M-16 8V-5H3v-8h11v8h2V8h-3a3.5 4 0 0 1-7 0H-6a3.5 4 0 0 1-7 0zM6-10v4h5v-4z"
                + $"M-13 1.5l5-4.5v3h6v3h-6v3zM13 1.5L8-3v3H2v3h6v3z{End}",
            Mode.TR when onPlate => $"{Plate}{Solid}{Signal}{End}",
            Mode.TR or Mode.PT => $"{Solid}{Signal}{End}",
            Mode.NL =>
                $"{Solid}M-16-9h5q8 3 9 14v3h-14zM-13-6v5h7q-2-4-7-5z" +
                $"M16-9h-5q-8 3-9 14v3h14zM13-6v5h-7q2-4 7-5zM-2 4h4v3h-4z{End}",
            Mode.SB => $"{Line}M-6-9a12 12 0 1 0 12 0M0-15V1{Thick}",
            Mode.RV => $"{Solid}M-15 14V-1H2q11 2 13 15zM0 2v5h9q-2-4-9-5z{End}{Line}M13-9h-25M-7-14l-6 5 6 5{Thick}",
            Mode.UN => $"{Line}M-15 11L7-15M3 15L14-15M-14 7L7 11M-8 0L9 3M-2-6l13 2M2-11l12 1{Thin}",
            Mode.SF => $"{Plate}{Solid}M0-14l15 27h-30zM-1.5-5v10h3V-5zM-1.5 7v3h3V7z{End}",
            Mode.SN => $"{Solid}M-2-15h4l13 13v4L2 15h-4L-15 2v-4zM0-9l-9 9 9 9 9-9z{End}",
            _ => null,
        };

    /// <summary>The bar under the digit of a level; null for level NTC, which has a name instead.</summary>
    public static string? Bar(Level level) => level switch
    {
        Level.Zero => $"{Line}M-24 4h48v5h-48z{Stroke}1.5\"/>",
        Level.One => $"{Solid}M-25 3h9v7h-9zM-11.5 3h9v7h-9zM2.5 3h9v7h-9zM16 3h9v7h-9z{End}",
        Level.Ntc => null,
        _ => $"{Solid}M-25 3h50v7h-50z{End}",
    };

    /// <summary>The frame round <see cref="Voltage"/>.</summary>
    public static string TractionSystem => Line + Square + Thin;

    /// <summary>By M_VOLTAGE.</summary>
    public static string Voltage(int code) =>
        code switch { 1 => "25kV", 2 => "15kV", 3 => "3kV", 4 => "1500", 5 => "750", _ => "0V" };

    /// <summary>The order after an area: a raised pantograph, a closed switch or an open intake.</summary>
    public static string After(TrackCondition condition) => Line + Square + condition switch
    {
        TrackCondition.LowerPantograph => "M-9-9h18M0-9l7 9-7 10M-7 10h14",
        TrackCondition.MainPowerSwitchOff => "M-11 4h22M-6 1v6M6 1v6",
        _ => "M-11-6h22M-11 0h22M-11 6h22",
    } + Thin;

    public static string Of(TrackCondition condition) => Line + Square + condition switch
    {
        TrackCondition.NonStoppingArea => "M-7-9h14v18h-14zM-11 11l22-22",
        TrackCondition.TunnelStoppingArea => "M-9 10V0a9 9 0 0 1 18 0v10M-3 10V3h6v7",
        TrackCondition.SoundHorn => "M-11-2v4h9l11 7v-18l-11 7z",
        TrackCondition.LowerPantograph => "M-10-9h20M-9 0h18M0 0l7 5-7 5M-7 10h14",
        TrackCondition.RadioHole => "M0 11V-3M-6-8q-4 5 0 10M6-8q4 5 0 10M-11 11l22-22",
        TrackCondition.AirTightness => "M-11-6h13M-11 0h13M-11 6h13M7-11v22",
        TrackCondition.RegenerativeBrakeOff => "M7 4A8 8 0 1 1 7-4M8-10v7h-7M-11 11l22-22",
        TrackCondition.MagneticShoeBrakeOff => "M-7 8V-2a7 7 0 0 1 14 0V8M-11 11l22-22",
        TrackCondition.MainPowerSwitchOff => "M-11 4h5L5-6M6 4h5",
        TrackCondition.EddyCurrentServiceBrakeOff => "M-10 0q3-12 6.7 0t6.7 0t6.7 0M-11 11l22-22",
        _ => "M-10-2q3-12 7 0t6 0t7 0M-2 9h12M-11 11l22-22",
    } + Thin;
}
