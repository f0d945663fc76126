using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>Everything that the conditions of 4.6.3 look at.</summary>
internal sealed record ModeSituation(
    Vehicle Train,
    OperatingState State,
    Occurrences Occurrences,
    MissionData Mission,
    TrainPosition Position,
    MovementAuthority Authority,
    TrackData Track,
    ModeProfile Profile,
    OverrideProcedure Override,
    Shunting Shunting,
    StaffResponsible StaffResponsible)
{
    public bool HasValidTrainData => Mission.Train.IsValid;

    public bool HasAuthorityAndTrackDescription => Authority.Exists && Track.HasSpeedsAndGradients;

    public bool SwitchedToLevel1To3 => Has(Occurrence.LevelSwitched) && !State.InLevel0OrNtc;

    /// <summary>The EOA or LOA, or an unsuitable route or unprotected crossing in its place (3.12.2.8, 5.16.1.1).</summary>
    public Location EndOfAuthority => Location.Min(Authority.End, Track.Obstacle);

    public bool Has(Occurrence occurrence) => Occurrences.Has(occurrence);

    public bool Acknowledged(Mode mode) => Occurrences.Acknowledged == mode;
}
