using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>A speed, or all those above or below one.</summary>
internal sealed record SpeedRange(Speed Speed, int Side)
{
    public static SpeedRange Standstill { get; } = Exactly(Speed.Zero);

    public static SpeedRange Exactly(Speed speed) => new(speed, 0);

    public bool Holds(Speed seen, Speed tolerance) =>
        Side == 0 ? Math.Abs((seen - Speed).Kmh) <= tolerance.Kmh : Math.Sign((seen - Speed).Kmh) == Side;
}

/// <summary>The speed of a mode profile; null for the national value.</summary>
internal sealed record ProfileSpeed(Speed? Speed);

/// <summary>A value as it was written, but with a decimal point in either language.</summary>
internal sealed record Figure(string Text);

/// <summary>Speeds, distances, times, levels and modes as steps write them.</summary>
[Binding]
internal static class Quantities
{
    private const string ProfileSpeeds = "według zmiennej narodowej|from the national value|" + Kmh;

    [StepArgumentTransformation(@"(\S+)", Name = "figure")]
    public static Figure ToFigure(string text) => new(text.Replace(',', '.'));

    [StepArgumentTransformation("(" + Kmh + ")", Name = "speed")]
    public static Speed ToSpeed(string text) => Speed.FromKmh(NumberIn(text));

    [StepArgumentTransformation("(" + ProfileSpeeds + ")", Name = "profileSpeed")]
    public static ProfileSpeed ToProfileSpeed(string text) =>
        !text.EndsWith("km/h", StringComparison.Ordinal) ? new(null)
        : NumberIn(text) % 5 == 0 && NumberIn(text) <= 600 ? new(ToSpeed(text))
        : throw new InputException($"ETCS sends speeds in steps of 5 km/h up to 600, which {text} is not.");

    [StepArgumentTransformation("(| (?:z prędkością|with the speed) (?:" + ProfileSpeeds + "))", Name = "areaSpeed")]
    public static ProfileSpeed ToAreaSpeed(string text) => ToProfileSpeed(text);

    [StepArgumentTransformation("(" + Metres + ")", Name = "distance")]
    public static Distance ToDistance(string text) =>
        text.EndsWith("km", StringComparison.Ordinal)
            ? Distance.FromKilometres(NumberIn(text))
            : Distance.FromMetres(NumberIn(text));

    [StepArgumentTransformation("(" + Seconds + ")", Name = "time")]
    public static Duration ToDuration(string text) =>
        Duration.FromMilliseconds(Math.Round(NumberIn(text) * (text.EndsWith("min", StringComparison.Ordinal) ? 60_000 : 1000)));

    [StepArgumentTransformation("(0|1|2|3|NTC)", Name = "level")]
    public static LevelId ToLevel(string text) =>
        text switch
        {
            "0" => new LevelId(Level.Zero),
            "1" => new LevelId(Level.One),
            "2" => new LevelId(Level.Two),
            "3" => new LevelId(Level.Three),
            _ => NationalSystems.Shp,
        };

    public const string Modes = "FS|OS|SR|SH|UN|SL|SB|TR|PT|SF|IS|NL|LS|SN|RV|PS|NP";

    [StepArgumentTransformation("(" + Modes + ")", Name = "mode")]
    public static Mode ToMode(string text) => Enum.Parse<Mode>(text);
}
