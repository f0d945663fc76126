using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>The request to acknowledge a mode or a train trip. There is at most one at a time.</summary>
internal sealed class ModeAcknowledgement(Vehicle vehicle, AcknowledgementQueue queue, Occurrences occurrences)
{
    private Acknowledgeable? request;
    private Duration? deadline;

    public Mode? Pending => request?.Request.Mode;

    /// <summary>Whether the request is for a mode that has already been entered.</summary>
    public bool IsDemanded => deadline is not null;

    /// <summary>
    /// 5.7.2.4, 5.7.3.7, 5.9.2.4, 5.9.3.8, 5.19.2.4, 5.19.3.8: the service brake is commanded until it is answered.
    /// </summary>
    public bool IsOverdue => vehicle.Now >= deadline;

    public void Ask(Mode mode)
    {
        if (Pending != mode)
        {
            Withdraw();
            request = new(
                new(AcknowledgementKind.Mode, mode), DriverActions.Acknowledging(mode), DmiInputs.Acknowledging(mode), Answer);
            queue.Add(request);
        }
    }

    public void Withdraw()
    {
        queue.Remove(request);
        (request, deadline) = (null, null);
    }

    public void OnModeChanged(ModeChange change)
    {
        var enteredByProfile = change.Condition is 34 or 40 or 51 or 61 or 71 or 72 or 73 or 74;
        var keepsAuthority = ActiveFunctions.MovementAuthority.Contains(change.From)
            && ActiveFunctions.MovementAuthority.Contains(change.To);
        if (enteredByProfile && occurrences.Acknowledged != change.To)
        {
            // The request for the new mode takes over the time limit of one that is still unanswered.
            var earlier = deadline;
            Ask(change.To);
            deadline = earlier ?? vehicle.Now + FixedValueData.AcknowledgementTime;
        }
        else if (!keepsAuthority || Pending == change.To)
        {
            // 5.7.3.3, 5.9.2.3, 5.9.3.4, 5.19.2.3, 5.19.3.4: a request outlasts a change among FS, LS and OS.
            Withdraw();
        }
    }

    private void Answer()
    {
        // The area of a demanded request may lie behind the train by now, and its mode is not entered again.
        occurrences.Acknowledged = IsDemanded ? null : Pending;
        Withdraw();
    }
}
