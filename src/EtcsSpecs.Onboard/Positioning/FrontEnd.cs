using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>
/// Where the train's front end is (3.6.4). It is not itself a location: whoever compares it has to name the end that the
/// clause names, and the safe ends can only be derived from the estimate.
/// </summary>
internal readonly record struct FrontEnd
{
    /// <param name="estimated">The estimated front end.</param>
    /// <param name="underReading">How far ahead of the estimate the front end may be.</param>
    /// <param name="overReading">How far behind the estimate the front end may be.</param>
    public FrontEnd(Location estimated, Distance underReading, Distance overReading)
    {
        Estimated = estimated;
        MaxSafe = estimated + underReading;
        MinSafe = estimated - overReading;
    }

    public Location Estimated { get; }

    public Location MaxSafe { get; }

    public Location MinSafe { get; }

    public Distance ConfidenceInterval => MaxSafe - MinSafe;

    public static FrontEnd Exactly(Location location) => new(location, Distance.Zero, Distance.Zero);
}
