using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Evidence;

/// <summary>What the bench recorded over a whole scenario.</summary>
/// <param name="Onboard">The name that the on-board under test gave.</param>
/// <param name="SimulatedTime">How long the scenario took in simulated time.</param>
/// <param name="Line">The name of the line.</param>
/// <param name="Track">The things beside and on the track, in order of kilometrage.</param>
/// <param name="Trace">The run, thinned to the points that a chart needs.</param>
/// <param name="Exchanges">Every telegram and message, in order of time.</param>
/// <param name="States">Each level and mode that the on-board reported, in order.</param>
/// <param name="Jru">The juridical records, without those that only repeat the passing of time or distance.</param>
internal sealed record RunRecord(
    string Onboard,
    Duration SimulatedTime,
    string Line,
    IReadOnlyList<TrackItem> Track,
    IReadOnlyList<TracePoint> Trace,
    IReadOnlyList<Exchange> Exchanges,
    IReadOnlyList<StateChange> States,
    IReadOnlyList<JruRecord> Jru)
{
    /// <summary>When the train had been driven into the state in which the scenario wanted it, if it had to be.</summary>
    public Duration? LeadInEnded { get; init; }
}

internal sealed record TrackItem(TrackItemKind Kind, string Id, Distance At);

internal enum TrackItemKind
{
    BaliseGroup,
    Signal,
    LevelCrossing,
    Border,
}

/// <summary>The true place and speed of the front, the limits that the on-board recorded, and the end of the last MA sent.</summary>
internal readonly record struct TracePoint(
    Duration Time,
    Distance Front,
    Speed Speed,
    Speed? Permitted,
    Speed? Intervention,
    Distance? EndOfAuthority);

/// <summary>A telegram or message between two parties, which are named as the line names them; the on-board is "OBU".</summary>
/// <param name="Time">When it was sent.</param>
/// <param name="Kind">The interface that it crossed.</param>
/// <param name="From">The sender.</param>
/// <param name="To">The receiver.</param>
/// <param name="Version">The system version needed to read the bits.</param>
/// <param name="Bits">The content; messages between RBCs have none.</param>
/// <param name="Name">For a message between RBCs, its kind, such as PreAnnouncement.</param>
internal sealed record Exchange(
    Duration Time,
    ExchangeKind Kind,
    string From,
    string To,
    SystemVersion Version,
    BitString? Bits,
    string? Name = null);

internal enum ExchangeKind
{
    Balise,
    RadioToTrain,
    RadioToTrack,
    RbcToRbc,
}

internal sealed record StateChange(Duration Time, Level? Level, Mode Mode);
