using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Monitoring;

/// <summary>Gathers what the current mode supervises (4.5.2.1.34 to 4.5.2.1.50) as the inputs of 3.13.</summary>
internal sealed class SupervisionBuilder(
    Vehicle vehicle, OperatingState state, MissionData mission, NationalValueStore national, TrainPosition position,
    TrackData track, SignallingSpeed signalling, ModeProfile profile, ModeSpeeds modeSpeeds, StaffResponsible staffResponsible)
{
    /// <param name="authority">The MA on board, or one that is proposed.</param>
    /// <param name="areas">Its mode profile.</param>
    public SupervisionInputs Build(AuthorityData? authority, IEnumerable<ModeArea> areas)
    {
        var configuration = vehicle.Configuration;
        var inputs = new SupervisionInputs
        {
            Train = state.Mode == Mode.SH ? null : mission.Train.Valid,
            National = national.Current,
            Mrsp = [],

            // 4.4.18.1.6
            HasServiceBrakeCommand = configuration.HasServiceBrakeCommand && state.Mode != Mode.RV,
            HasTractionCutOffCommand = configuration.HasTractionCutOffCommand,
            DefaultGradientForTsr = track.Tsrs.DefaultGradient,
            ReducedAdhesion = [.. track.Adhesion.Reduced.Areas.Select(area => new AdhesionArea(area.From, area.To))],
            SlipperyRail = track.Adhesion.SlipperyByDriver,
            StaffResponsibleEnd = state.Mode == Mode.SR ? IfFinite(staffResponsible.End) : null,
        };
        inputs = inputs with { Mrsp = SpeedProfile(inputs) };
        return ActiveFunctions.MovementAuthority.Contains(state.Mode) ? WithAuthority(inputs, authority, areas) : inputs;
    }

    private static Location? IfFinite(Location location) => location.IsFinite ? location : null;

    private SupervisionInputs WithAuthority(SupervisionInputs inputs, AuthorityData? authority, IEnumerable<ModeArea> areas)
    {
        // 5.7.3.4, 5.9.3.5, 5.19.3.5; then 3.12.2.4 and 5.16.1.1
        var ahead = areas.Where(area => area.IsTemporaryEoaIn(state.Mode)).ToList();
        var lrbg = position.Lrbg;
        return inputs with
        {
            Authority = authority?.Target,
            TemporaryEoa = IfFinite(ahead.Select(area => area.Start).Append(track.Obstacle).Min()),
            TemporarySvl = IfFinite(ahead.Where(area => area.StartIsSvl).Select(area => area.Start).Append(track.Obstacle).Min()),
            Gradients = [.. track.Gradients.Steps.Select(step => new GradientStep(step.From, step.Value))],
            BrakeInhibitions = track.Conditions.BrakeInhibitions(),
            TripReference = new(
                lrbg is null ? position.Front.Estimated : new Waypoint(lrbg.Axis, vehicle.Orientation).Location,
                lrbg?.LocationAccuracy ?? national.Current.Q_NVLOCACC,
                state.Level == Level.One ? vehicle.ActiveAntennaToFront : Distance.Zero),
        };
    }

    private List<SpeedStep> SpeedProfile(SupervisionInputs inputs)
    {
        var mrsp = new Mrsp(modeSpeeds.Ceiling(profile), position.Length);
        if (ActiveFunctions.MovementAuthority.Contains(state.Mode))
        {
            mrsp.Add(track.StaticSpeeds, limit => limit);
            mrsp.Add(signalling.Profile, speed => new(speed, UntilRear: false));
            foreach (var area in track.AxleLoadSpeeds.Areas)
            {
                mrsp.Add(area);
            }

            foreach (var (from, to, order) in track.PermittedBraking.Areas)
            {
                var speed = inputs.Train is { } train
                    ? PermittedBrakingSpeed.Of(order, inputs, train, vehicle.ActiveAntennaToFront)
                    : Speed.Zero;
                mrsp.Add(new(from, to, new(speed, UntilRear: false)));
            }

            foreach (var crossing in track.Crossings.All)
            {
                if (crossing.RestrictedFrom is { } from)
                {
                    // 5.16.1.3
                    mrsp.Add(new(from, crossing.End, new(crossing.Speed, UntilRear: false)));
                }
            }
        }

        if (ActiveFunctions.TemporarySpeedRestrictions.Contains(state.Mode))
        {
            foreach (var (_, area, extraDoubt) in track.Tsrs.All)
            {
                // 3.6.4.7.1: the two confidence intervals grow alike, so moving the ends by their difference supervises the
                // other.
                var margin = extraDoubt ?? Distance.Zero;
                var to = area.To + margin + (area.Value.UntilRear ? position.Length : Distance.Zero);
                mrsp.Add(new(area.From - margin, to, area.Value with { UntilRear = false }), temporary: true);
            }
        }

        // 3.13.9.5.3: the MRSP starts with the stored track description. A faster element made up in rear of it would place
        // pre-indications for a speed that the train never had.
        var steps = mrsp.From(position.MinSafeRear - FixedValueData.KeptBehindTheTrain);
        var described = Location.Min(track.StaticSpeeds.Start + Tolerance.Rounding, position.Front.MaxSafe);
        while (steps is [var first, var second, ..] && second.From <= described && second.Speed < first.Speed)
        {
            steps.RemoveAt(0);
        }

        return steps;
    }
}
