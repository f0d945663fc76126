using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Ports.MonitoringType;
using static EtcsSpecs.Ports.SupervisionStatus;

namespace EtcsSpecs.Tests.Reports;

/// <summary>A DMI for each mode that lights it, and for each status of each kind of monitoring.</summary>
internal static class DmiSamples
{
    public static IReadOnlyDictionary<string, DmiState> All { get; } =
        new Dictionary<string, DmiState>
        {
            ["fs-csm-normal"] = Full(CeilingSpeed, Normal, 118),
            ["fs-csm-overspeed"] = Full(CeilingSpeed, Overspeed, 122),
            ["fs-csm-warning"] = Full(CeilingSpeed, Warning, 126),
            ["fs-csm-intervention"] = Full(CeilingSpeed, Intervention, 131),
            ["fs-pim-normal"] = Full(PreIndication, Normal, 110),
            ["fs-pim-overspeed"] = Full(PreIndication, Overspeed, 122),
            ["fs-pim-warning"] = Full(PreIndication, Warning, 126),
            ["fs-pim-intervention"] = Full(PreIndication, Intervention, 131),
            ["fs-tsm-normal"] = Full(TargetSpeed, Normal, 80),
            ["fs-tsm-indication"] = Full(TargetSpeed, Indication, 110),
            ["fs-tsm-overspeed"] = Full(TargetSpeed, Overspeed, 122),
            ["fs-tsm-warning"] = Full(TargetSpeed, Warning, 126),
            ["fs-tsm-intervention"] = Full(TargetSpeed, Intervention, 131),
            ["fs-tsm-release-speed"] = Approach(TargetSpeed, Indication, 62, 75, 420),
            ["fs-rsm-indication"] = Approach(ReleaseSpeed, Indication, 18, 25, 60),
            ["fs-rsm-intervention"] = Approach(ReleaseSpeed, Intervention, 44, 25, 60),
            ["fs-high-speed"] = Full(CeilingSpeed, Normal, 280) with { PermittedSpeed = Kmh(300), Planning = null },
            ["fs-track-conditions"] = Full(CeilingSpeed, Normal, 90) with
            {
                Symbols = DmiSymbols.LevelCrossingNotProtected | DmiSymbols.SlipperyRail | DmiSymbols.RadioConnectionLost,
                TrackConditions = [new(TrackCondition.LowerPantograph, Announced: true), new(TrackCondition.SoundHorn, false)],
                AnnouncedLevel = new(Level.Ntc, 26),
                Texts = [Says(SystemText.LevelCrossingNotProtected), new(Duration.Zero, "W24 tor lewy", null, false, false)],
            },
            ["os"] = In(Mode.OS, 18) with
            {
                Monitoring = TargetSpeed,
                Status = Normal,
                PermittedSpeed = Kmh(40),
                TargetSpeed = Kmh(0),
                TargetDistance = Distance.FromMetres(346),
                ReleaseSpeed = Kmh(20),
                Request = new(AcknowledgementKind.Mode, Mode.OS),
                Symbols = DmiSymbols.TrackAheadFreeRequest,
            },
            ["sr"] = In(Mode.SR, 15) with { PermittedSpeed = Kmh(20), Symbols = DmiSymbols.OverrideActive },
            ["ls"] = In(Mode.LS, 95) with { Lssma = Kmh(60), Request = new(AcknowledgementKind.Mode, Mode.LS) },
            ["sh"] = In(Mode.SH, 20) with { PermittedSpeed = Kmh(25), Request = new(AcknowledgementKind.Mode, Mode.SH) },
            ["rv"] = In(Mode.RV, 22) with
            {
                Monitoring = CeilingSpeed,
                PermittedSpeed = Kmh(30),
                TargetDistance = Distance.FromMetres(500),
                Symbols = DmiSymbols.ReversingPermitted,
            },
            ["un"] = In(Mode.UN, 100) with
            {
                Level = new(Level.Zero),
                Request = new(AcknowledgementKind.Level, Level: new(Level.Two)),
            },
            ["sn"] = new()
            {
                Mode = Mode.SN,
                Level = new(Level.Ntc, 26),
                AnnouncedLevel = new(Level.One),
            },
            ["tr"] = In(Mode.TR, 0) with
            {
                Symbols = DmiSymbols.BrakeApplied,
                Request = new(AcknowledgementKind.Mode, Mode.TR),
                Texts = [Says(SystemText.UnauthorizedPassingOfEoa)],
            },
            ["pt"] = In(Mode.PT, 0) with
            {
                Symbols = DmiSymbols.BrakeApplied,
                Request = new(AcknowledgementKind.BrakeRelease),
                Texts = [Says(SystemText.RunawayMovement)],
            },
            ["sb"] = In(Mode.SB, 0) with { Level = null, Prompt = DmiButton.DriverId },
            ["nl"] = In(Mode.NL, 60) with
            {
                Level = new(Level.Three),
                Request = new(AcknowledgementKind.Text),
                Texts =
                [
                    new(Duration.Zero, "Uwaga: roboty torowe w km 12,4 do 13,1", null, true, true),
                    Says(SystemText.EmergencyStop),
                ],
            },
            ["sf"] = new() { Mode = Mode.SF },
            ["dark"] = DmiState.Blank,
        };

    public static Speed Kmh(double kmh) => Speed.FromKmh(kmh);

    private static DmiText Says(SystemText text) => new(Duration.FromSeconds(75), null, text, true, false);

    private static DmiState In(Mode mode, int kmh) => new() { Mode = mode, Level = new(Level.One), TrainSpeed = Kmh(kmh) };

    private static DmiState Full(MonitoringType monitoring, SupervisionStatus status, int kmh) => In(Mode.FS, kmh) with
    {
        Level = new(Level.Two),
        Monitoring = monitoring,
        Status = status,
        PermittedSpeed = Kmh(120),
        InterventionSpeed = Kmh(129),
        TargetSpeed = Kmh(60),
        TargetDistance = Distance.FromMetres(846),
        Symbols = DmiSymbols.RadioConnectionUp | (status == Intervention ? DmiSymbols.BrakeApplied : DmiSymbols.None),
        Planning = Plan(monitoring == TargetSpeed ? null : 180, (0, 120), (846, 60), (1500, 100), (3000, 0)),
    };

    private static DmiState Approach(MonitoringType monitoring, SupervisionStatus status, int kmh, int permitted, int metres) =>
        Full(monitoring, status, kmh) with
        {
            PermittedSpeed = Kmh(permitted),
            TargetSpeed = Speed.Zero,
            TargetDistance = Distance.FromMetres(metres),
            ReleaseSpeed = Kmh(40),
            Planning = Plan(null, (0, 120), (metres, 0)),
        };

    private static Planning Plan(int? indication, params (int Metres, int Kmh)[] speeds) => new(
        Distance.Zero,
        [.. speeds.Select(speed => new PlannedSpeed(Distance.FromMetres(speed.Metres), Kmh(speed.Kmh)))],
        [new(Distance.Zero, 5), new(Distance.FromMetres(250), -12), new(Distance.FromMetres(1100), 0)],
        indication is { } at ? Distance.FromMetres(at) : null);
}
