using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;

namespace EtcsSpecs.Protocol.Messages;

/// <summary>What the driver sees and hears.</summary>
internal static class Dmi
{
    /// <summary>L_TEXT has 8 bits.</summary>
    private const int LongestText = 255;

    public static void Write(LineWriter line, DmiState dmi)
    {
        line.Choice("mode", dmi.Mode);
        line.LevelId(dmi.Level);
        line.Object<LevelId?>("announcement", dmi.AnnouncedLevel, static (line, level) => line.LevelId(level));
        line.Object("request", dmi.Request, WriteRequest);
        line.Kmh("trainSpeedKmh", dmi.TrainSpeed);
        line.Kmh("permittedSpeedKmh", dmi.PermittedSpeed);
        line.Kmh("interventionSpeedKmh", dmi.InterventionSpeed);
        line.Kmh("targetSpeedKmh", dmi.TargetSpeed);
        line.Metres("targetDistanceMetres", dmi.TargetDistance);
        line.Kmh("releaseSpeedKmh", dmi.ReleaseSpeed);
        line.Kmh("lssmaKmh", dmi.Lssma);
        line.Choice("monitoring", dmi.Monitoring);
        line.Choice("status", dmi.Status);
        line.Set("symbols", dmi.Symbols);
        line.Set("sounds", dmi.Sounds);
        line.Objects("texts", dmi.Texts, WriteText);
        line.Set("offered", dmi.Offered);
        line.Choice<DmiButton>("prompt", dmi.Prompt);
        line.Objects("trackConditions", dmi.TrackConditions, static (line, symbol) =>
        {
            line.Choice<TrackCondition>("condition", symbol.Condition);
            line.Flag("announced", symbol.Announced);
            line.Flag("ended", symbol.Ended);
        });
        line.Object("traction", dmi.Traction, static (line, symbol) =>
        {
            line.Number("mVoltage", symbol.Voltage);
            line.Flag("announced", symbol.Announced);
        });
        line.Metres("geographicalPositionMetres", dmi.GeographicalPosition);
        if (dmi.Planning is { } planning)
        {
            line.Object("planning", planning, WritePlanning);
        }
    }

    public static DmiState Read(Member dmi) => new()
    {
        Mode = dmi["mode"].Optional?.Choice<Mode>(),
        Level = dmi["level"].IsAbsent ? null : dmi.LevelId(),
        AnnouncedLevel = dmi["announcement"].Optional?.LevelId(),
        Request = dmi["request"].Optional is { } request ? ReadRequest(request) : null,
        TrainSpeed = dmi["trainSpeedKmh"].Optional?.Kmh(),
        PermittedSpeed = dmi["permittedSpeedKmh"].Optional?.Kmh(),
        InterventionSpeed = dmi["interventionSpeedKmh"].Optional?.Kmh(),
        TargetSpeed = dmi["targetSpeedKmh"].Optional?.Kmh(),
        TargetDistance = dmi["targetDistanceMetres"].Optional?.Metres(),
        ReleaseSpeed = dmi["releaseSpeedKmh"].Optional?.Kmh(),
        Lssma = dmi["lssmaKmh"].Optional?.Kmh(),
        Monitoring = dmi["monitoring"].Optional?.Choice<MonitoringType>(),
        Status = dmi["status"].Optional?.Choice<SupervisionStatus>(),
        Symbols = dmi["symbols"].Set<DmiSymbols>(),
        Sounds = dmi["sounds"].Set<DmiSounds>(),
        Texts = dmi["texts"].List(ReadText),
        Offered = dmi["offered"].Set<DmiButton>(),
        Prompt = dmi["prompt"].Optional?.Choice<DmiButton>() ?? DmiButton.None,
        TrackConditions = dmi["trackConditions"].List(ReadCondition),
        Traction = dmi["traction"].Optional is { } traction
            ? new(traction["mVoltage"].Integer(0, 5), traction["announced"].Flag())
            : null,
        GeographicalPosition = dmi["geographicalPositionMetres"].Optional?.Metres(),
        Planning = dmi["planning"].Optional is { } planning ? ReadPlanning(planning) : null,
    };

    private static TrackConditionSymbol ReadCondition(Member symbol) =>
        new(symbol["condition"].Choice<TrackCondition>(), symbol["announced"].Flag()) { Ended = symbol["ended"].Flag() };

    private static void WriteRequest(LineWriter line, AcknowledgementRequest request)
    {
        line.Choice<AcknowledgementKind>("kind", request.Kind);
        line.Choice("mode", request.Mode);
        line.LevelId(request.Level);
    }

    private static AcknowledgementRequest ReadRequest(Member request) => request["kind"].Choice<AcknowledgementKind>() switch
    {
        AcknowledgementKind.Mode => new(AcknowledgementKind.Mode, Mode: request["mode"].Choice<Mode>()),
        AcknowledgementKind.Level => new(AcknowledgementKind.Level, Level: request.LevelId()),
        var kind => new(kind),
    };

    private static void WriteText(LineWriter line, DmiText text)
    {
        line.Number("sinceMs", text.Since.Milliseconds);
        line.Text("plain", text.Plain);
        line.Choice("system", text.System);
        line.Flag("important", text.Important);
        line.Flag("awaitsAcknowledgement", text.AwaitsAcknowledgement);
    }

    private static DmiText ReadText(Member text) => text["plain"].IsAbsent == text["system"].IsAbsent
        ? throw text.Unfit("a list of texts, each with either \"plain\" or \"system\"")
        : new(
            text["sinceMs"].Milliseconds(),
            text["plain"].Optional?.Text(LongestText),
            text["system"].Optional?.Choice<SystemText>(),
            text["important"].Flag(),
            text["awaitsAcknowledgement"].Flag());

    private static void WritePlanning(LineWriter line, Planning planning)
    {
        line.Metres("frontMetres", planning.Front);
        line.Objects("speeds", planning.Speeds, static (line, step) =>
        {
            line.Metres("atMetres", step.At);
            line.Kmh("speedKmh", step.Speed);
        });
        line.Objects("gradients", planning.Gradients, static (line, step) =>
        {
            line.Metres("atMetres", step.At);
            line.Number("perMille", step.PerMille);
        });
        line.Metres("indicationMetres", planning.Indication);
    }

    private static Planning ReadPlanning(Member planning) => new(
        planning["frontMetres"].Metres(),
        planning["speeds"].List(step => new PlannedSpeed(step["atMetres"].Metres(), step["speedKmh"].Kmh())),
        planning["gradients"].List(step => new PlannedGradient(step["atMetres"].Metres(), step["perMille"].Integer(-255, 255))),
        planning["indicationMetres"].Optional?.Metres());
}
