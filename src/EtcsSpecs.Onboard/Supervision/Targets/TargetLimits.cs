using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>
/// The braking to target supervision limits for one speed (3.13.9.3). An EOA has no EBI, so its EBI is far ahead.
/// </summary>
internal readonly record struct TargetLimits(
    Location Ebi, Location Sbi, Location Warning, Location Permitted, Location Indication);

/// <summary>
/// Where a train that runs at the MRSP is told of a target, and where it meets the Indication limit (3.13.9.5).
/// </summary>
internal readonly record struct Approach(Location PreIndication, Location Indication)
{
    public static Approach Never => new(Location.FarAhead, Location.FarAhead);

    public static Approach Earliest(Approach a, Approach b) =>
        new(Location.Min(a.PreIndication, b.PreIndication), Location.Min(a.Indication, b.Indication));

    public static Approach At(Location indication, Speed speed) =>
        new(indication - speed * FixedValues.T_preindication, indication);
}
