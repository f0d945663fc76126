using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Supervision;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Curves;

/// <summary>The words and figures of a study.</summary>
internal static class CurveText
{
    public static string Target(StudyTarget target) => target switch
    {
        { Kind: StudyTargetKind.SpeedRestriction } => $"Speed restriction of {target.Speed} at {target.Location}",
        { Kind: StudyTargetKind.Svl } => $"SvL at {target.Location}",
        { Svl: { } svl } => $"EOA at {target.Location} with its SvL at {svl}",
        _ => $"EOA at {target.Location}",
    };

    public static string Train(BrakingStudy study)
    {
        var brakes = study.Train.BrakePercentage is { } lambda ? Invariant($"brake percentage {lambda}") : "gamma brakes";
        var service = study.HasServiceBrakeCommand && study.National.Q_NVSBTSMPERM ? "with" : "without";
        var position = Spelling.Kebab(study.Train.BrakePosition);
        return $"Train of {study.Train.Length}, {position}, {brakes}, {service} service brake command";
    }

    /// <summary>Rounded down, because the release speed must not be exceeded.</summary>
    public static string ReleaseSpeed(Speed speed) => Invariant($"{Math.Floor(speed.Kmh * 10) / 10:0.#} km/h");

    /// <summary>
    /// A row for each 5 km/h from 10 km/h up to the ceiling speed; a limit that does not exist is an empty cell.
    /// </summary>
    public static IEnumerable<string[]> Rows(BrakingCurves curves, IReadOnlyList<CurveColumn> columns)
    {
        for (var kmh = 10; kmh <= curves.CeilingSpeed.Kmh; kmh += 5)
        {
            var limits = curves.LimitsAt(Speed.FromKmh(kmh));
            yield return [Invariant($"{kmh}"), .. columns.Select(column => limits is null ? "" : Metres(column.Of(limits)))];
        }
    }

    // Adding zero turns the -0 of a rounded hair's breadth into 0.
    public static string Metres(Distance? distance) =>
        distance is { } known ? (Math.Round(known.Metres, 2) + 0.0).ToString("0.00", CultureInfo.InvariantCulture) : "";
}
