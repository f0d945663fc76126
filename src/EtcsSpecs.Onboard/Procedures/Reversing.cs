using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>The reversing area and its supervision information (3.15.4), and the way into RV (5.13).</summary>
internal sealed class Reversing(
    Vehicle vehicle, OperatingState state, TrainPosition position, ModeAcknowledgement acknowledgement, Revision revision)
{
    private readonly Watched<(Distance Distance, Speed Speed)?> supervision = new(revision, null);
    private (Location From, Location To)? area;
    private Location? reference;

    public Speed Speed => supervision.Value?.Speed ?? Speed.Zero;

    /// <summary>What is left of the distance to run backwards; negative once it is overpassed.</summary>
    public Distance Remaining => position.Front.Estimated - (reference - supervision.Value?.Distance) ?? Distance.Zero;

    /// <summary>3.15.4.4, 3.15.4.7.</summary>
    public bool IsPermitted => area is var (from, to) && supervision.Value is not null && vehicle.AtStandstill
        && position.Front.Estimated >= from && position.Front.Estimated <= to
        && ActiveFunctions.MovementAuthority.Contains(state.Mode);

    /// <summary>Packet 138. Its end is the reference of the distance, even if the area is shortened later (3.15.4.2).</summary>
    public void SetArea(Information information)
    {
        var from = information.Origin + information.Content.Distance(D_STARTREVERSE);
        area = (from, from + information.Content.Distance(L_REVERSEAREA));
        reference = area.Value.To;
    }

    /// <summary>Packet 139 (3.15.4.3).</summary>
    public void SetSupervision(Information information) =>
        supervision.Value = (information.Content.Distance(D_REVERSE), information.Content.Speed(V_REVERSE));

    /// <summary>5.13.1.4.</summary>
    public void Update()
    {
        if (IsPermitted && vehicle.Inputs.DirectionController == DirectionController.Backward && !acknowledgement.IsDemanded)
        {
            acknowledgement.Ask(Mode.RV);
        }
        else if (acknowledgement.Pending == Mode.RV)
        {
            acknowledgement.Withdraw();
        }
    }

    public void DeleteAreaBeyond(Location limit) =>
        area = area is var (from, to) && from <= limit ? (from, Location.Min(to, limit)) : null;

    public void DeleteArea() => (area, reference) = (null, null);

    public void DeleteSupervision() => supervision.Value = null;
}
