using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>The advance display of route related information, in FS (3.15.10).</summary>
internal sealed class PlanningArea(OperatingState state, TrainPosition position, SpeedSupervision supervision)
{
    private SupervisionInputs? builtFrom;
    private PlannedSpeed[] speeds = [];
    private PlannedGradient[] gradients = [];

    public Planning? Current()
    {
        if (state.Mode != Mode.FS || supervision.Inputs is not { Authority: { } authority } inputs)
        {
            return null;
        }

        if (!ReferenceEquals(inputs, builtFrom))
        {
            Build(inputs, authority);
        }

        return new(
            Place(position.Front.Estimated), speeds, gradients, supervision.IndicationLocation is { } at ? Place(at) : null);
    }

    private static Distance Place(Location location) => Distance.FromMetres(Math.Round(location.Metres));

    // 3.15.10.4
    private void Build(SupervisionInputs inputs, AuthorityEnd authority)
    {
        var (end, target) = inputs.TemporaryEoa is { } stop && stop <= authority.Location
            ? (stop, Speed.Zero)
            : (authority.Location, authority is LimitOfAuthority limit ? limit.Speed : Speed.Zero);
        builtFrom = inputs;
        speeds =
        [
            .. inputs.Mrsp.Where(step => step.From < end).Select(step => new PlannedSpeed(Place(step.From), step.Speed)),
            new(Place(end), target),
        ];
        gradients =
        [
            .. inputs.Gradients.Where(step => step.From < end && step.PerMille is not null)
                .Select(step => new PlannedGradient(Place(step.From), (int)(step.PerMille ?? 0))),
        ];
    }
}
