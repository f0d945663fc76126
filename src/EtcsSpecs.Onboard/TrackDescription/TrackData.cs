using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.SystemData;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>The track description on board (3.7.1.1 c), with the restrictions that come on their own (3.7.2.4).</summary>
internal sealed class TrackData(
    OperatingState state, MissionData mission, TrainPosition position, NationalValueStore national, Revision revision)
{
    public ContinuousProfile<SpeedLimit> StaticSpeeds { get; } = new(revision);

    public ContinuousProfile<double> Gradients { get; } = new(revision);

    public AreaProfile<SpeedLimit> AxleLoadSpeeds { get; } = new(revision);

    public AreaProfile<PermittedBraking> PermittedBraking { get; } = new(revision);

    public TemporarySpeedRestrictions Tsrs { get; } = new(revision);

    public LevelCrossings Crossings { get; } = new(position, revision);

    public RouteSuitability Suitability { get; } = new(mission, revision);

    public Adhesion Adhesion { get; } = new(national, position, revision);

    public TrackConditions Conditions { get; } = new(state, position, revision);

    public TrackEquipment Equipment { get; } = new(revision);

    public bool HasSpeedsAndGradients => StaticSpeeds.Exists && Gradients.Exists;

    /// <summary>From where both the SSP and the gradient are known.</summary>
    public Location KnownFrom => Location.Max(StaticSpeeds.Start, Gradients.Start);

    /// <summary>The nearest unsuitable route or unprotected crossing. Far ahead when there is none.</summary>
    public Location Obstacle => Location.Min(Suitability.Closest, Crossings.Next?.Start ?? Location.FarAhead);

    public void ReplaceStaticSpeeds(Information profile) => StaticSpeeds.Replace(SpeedsOf(profile));

    public void ReplaceGradients(Information profile) => Gradients.Replace(ProfilePackets.Gradients(profile));

    public void ReplaceAxleLoadSpeeds(Information profile) =>
        AxleLoadSpeeds.Replace(
            profile, D_AXLELOAD, L_AXLELOAD, element => ProfilePackets.AxleLoadSpeed(element, mission.Train.Valid));

    public void ReplacePermittedBraking(Information profile) =>
        PermittedBraking.Replace(profile, D_PBDSR, L_PBDSR, element =>
            [new(element.Distance(D_PBD), element.Flag(Q_PBDSR), ProfilePackets.Gradient(element, G_PBDSR))]);

    /// <summary>3.7.2.3: whether the SSP and the gradient, with those of a message, reach from the train to a location.</summary>
    public bool Covers(Location end, IReadOnlyList<Information> message)
    {
        var front = position.Front.Estimated;
        var speeds = message.LastOrDefault(information => information.Kind == InformationKind.StaticSpeeds);
        var gradients = message.LastOrDefault(information => information.Kind == InformationKind.Gradients);
        return StaticSpeeds.WouldCover(front, end, speeds is null ? [] : SpeedsOf(speeds))
            && Gradients.WouldCover(front, end, gradients is null ? [] : ProfilePackets.Gradients(gradients));
    }

    public bool ExtendsBeyond(Location limit) => StaticSpeeds.ExtendsBeyond(limit) || Gradients.ExtendsBeyond(limit);

    /// <summary>A.3.6.2.1.</summary>
    public void DropPassed()
    {
        var limit = position.MinSafeRear - FixedValueData.KeptBehindTheTrain;
        ForgetBefore(limit);
        Equipment.Platforms.DropBefore(limit);
        Tsrs.DropBefore(limit);
        Crossings.DropBefore(limit);
    }

    /// <summary>3.18.3.8.</summary>
    public void ForgetBefore(Location limit)
    {
        StaticSpeeds.DropBefore(limit);
        Gradients.DropBefore(limit);
        AxleLoadSpeeds.DropBefore(limit);
        PermittedBraking.DropBefore(limit);
        Adhesion.Reduced.DropBefore(limit);
    }

    private List<(Location From, SpeedLimit? Value)> SpeedsOf(Information profile) =>
        ProfilePackets.StaticSpeeds(profile, mission.Train.Valid);
}
