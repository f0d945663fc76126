using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>
/// What follows Start in SB (5.4.3.2 S20 to S24, 5.4.5.3 h), in PT (5.11.2.2 S140 to S160) and in SR (4.4.11.1.6).
/// </summary>
internal sealed class StartSelection(
    Vehicle vehicle, OperatingState state, RbcSessions sessions, MaRequests requests, ModeAcknowledgement acknowledgement)
{
    /// <summary>S21 and S150.</summary>
    public bool AwaitsRbc => requests.StartIsPending && state.Mode != Mode.SR;

    public void Select()
    {
        if (state.InLevel2Or3 && sessions.IsSupervised)
        {
            requests.OnStartSelected();
        }
        else if (state.Mode != Mode.SR)
        {
            acknowledgement.Ask(state.Level switch { Level.Zero => Mode.UN, Level.Ntc => Mode.SN, _ => Mode.SR });
        }
    }

    public void OnSrAuthorised()
    {
        if (AwaitsRbc)
        {
            acknowledgement.Ask(Mode.SR);
        }

        requests.CancelStart();
    }

    /// <summary>5.4.3.2.1: what Start proposed ends with the procedure.</summary>
    public void Update()
    {
        if (state.Mode == Mode.SB && !vehicle.DeskOpen)
        {
            acknowledgement.Withdraw();
        }
    }
}
