using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Asks for the acknowledgement of an OS, LS or SH area before the mode is entered (5.7, 5.9, 5.19).</summary>
internal sealed class ModeProfileProcedure(
    Vehicle vehicle, OperatingState state, ModeProfile profile, NationalValueStore national, ModeAcknowledgement acknowledgement)
{
    public void Update()
    {
        if (acknowledgement.IsDemanded || acknowledgement.Pending is Mode.RV or Mode.TR)
        {
            return;
        }

        if (Wanted() is { } mode)
        {
            acknowledgement.Ask(mode);
        }
        else if (acknowledgement.Pending is Mode.OS or Mode.LS or Mode.SH)
        {
            acknowledgement.Withdraw();
        }
    }

    private Mode? Wanted()
    {
        if (!ActiveFunctions.MovementAuthority.Contains(state.Mode))
        {
            // 5.7.4.1, 5.9.5.1, 5.19.5.1
            return state.Mode is Mode.SB or Mode.PT ? profile.Inside?.Mode : null;
        }

        foreach (var area in profile.Areas)
        {
            if (area is { Approached: true, Reached: false } && area.Mode != state.Mode)
            {
                // 5.7.3.2, 5.9.3.2, 5.19.3.2; once shown, the request stays even if the train speeds up again (5.7.3.3).
                if (area.Requested)
                {
                    return area.Mode;
                }

                if (vehicle.Speed < area.Limit(national.Current))
                {
                    profile.NoteRequested(area);
                    return area.Mode;
                }
            }
        }

        return null;
    }
}
