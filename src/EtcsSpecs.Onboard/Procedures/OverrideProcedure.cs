using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Override (5.8).</summary>
internal sealed class OverrideProcedure(
    Vehicle vehicle, OperatingState state, Occurrences occurrences, TrainPosition position, NationalValueStore national,
    MovementAuthority authority, TrackData track, ModeProfile profile, StaffResponsible staffResponsible, Revision revision)
{
    private readonly Watched<bool> active = new(revision, false);
    private Duration selectedAt;
    private Distance selectedFrom;
    private Location formerSrEnd;
    private bool ending;

    public bool IsActive { get => active.Value; private set => active.Value = value; }

    /// <summary>Far ahead when there is none.</summary>
    public Location FormerEoa { get; private set; } = Location.FarAhead;

    /// <summary>5.8.2.1 a.</summary>
    public bool SpeedAllowsIt => vehicle.Speed <= national.Current.V_NVALLOWOVTRP;

    public void Select()
    {
        // 5.8.3.1.1, 5.8.3.1.2. A temporary EOA replaces that of the MA (3.12.2.4, 5.7.3.4, 5.9.3.5, 5.16.1.1, 5.19.3.5).
        FormerEoa = state.Mode switch
        {
            Mode.FS or Mode.LS or Mode.OS => Location.Min(authority.End, Location.Min(track.Obstacle, profile.TemporaryEoa)),
            Mode.SB or Mode.PT => position.Front.Estimated,
            _ => FormerEoa,
        };
        formerSrEnd = state.Mode == Mode.SR ? staffResponsible.End : Location.FarAhead;

        // 4.4.11.1.6.5, 5.8.3.9
        staffResponsible.Set(null, null);
        (IsActive, ending, selectedAt, selectedFrom) = (true, false, vehicle.Now, vehicle.Odometry.Reading);
        occurrences.Raise(Occurrence.OverrideSelected);
    }

    /// <summary>5.8.4.1 d to g: what ends the Override is itself still covered by it. Not in UN and SN (5.8.4.1.1).</summary>
    public void EndAfterThisCycle() => ending |= state.Mode is Mode.SR or Mode.SH;

    /// <summary>5.8.4.1 e and f.</summary>
    public void OnAuthorityAccepted(Information information)
    {
        if (!SignallingSpeed.IsTripOrder(information))
        {
            EndAfterThisCycle();
        }
    }

    /// <summary>5.8.3.1.3.</summary>
    public void DeleteFormerEoa() => FormerEoa = Location.FarAhead;

    /// <summary>5.8.4.1, after the mode transition of the cycle.</summary>
    public void Update()
    {
        if (!IsActive)
        {
            return;
        }

        if (position.MinSafeAntenna > FormerEoa)
        {
            DeleteFormerEoa();
            ending = true;
        }

        if (ending
            || vehicle.Now - selectedAt >= national.Current.T_NVOVTRP
            || (vehicle.Odometry.Reading - selectedFrom).Abs() > national.Current.D_NVOVTRP
            || (state.Mode == Mode.SR && position.Front.Estimated > formerSrEnd))
        {
            IsActive = false;
        }
    }

    /// <summary>5.8.3.1.3 b, 5.8.4.1 i.</summary>
    public void OnModeChanged(ModeChange change)
    {
        if (change.To != Mode.SR)
        {
            DeleteFormerEoa();
        }

        IsActive &= ActiveFunctions.Override.Contains(change.To) && change.To != Mode.SH;
    }
}
