using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>The MRDT as the driver sees it, to whom the EOA and the SvL are one target.</summary>
internal readonly record struct DisplayedTarget(Location Location, Speed Speed, Distance Distance, Distance ConfidenceInterval)
{
    // 3.13.10.4.7 and 3.13.10.4.8.
    public static DisplayedTarget Of(Target mrdt, StoppingPoint? stop, in FrontEnd front)
    {
        var (location, distance) = mrdt is EbdTarget { IsEoaOrSvl: false } ebd
            ? (ebd.Location, ebd.DisplayedLocation - front.MaxSafe)
            : (stop?.Eoa.Location ?? mrdt.Location, stop?.DistanceFrom(front) ?? Distance.Zero);
        return new(location, mrdt.Speed, Distance.Max(distance, Distance.Zero), front.ConfidenceInterval);
    }

    /// <summary>A relocation moves a target by no more than the confidence interval, and is no change of target.</summary>
    public bool Continues(DisplayedTarget? earlier) =>
        earlier is { } before && before.Speed == Speed && (before.Location - Location).Abs() <= before.ConfidenceInterval;
}
