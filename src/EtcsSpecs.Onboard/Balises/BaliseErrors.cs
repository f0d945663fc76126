using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>Records a balise group error, reports it (3.16.4) and applies its reaction (3.16.2.6).</summary>
internal sealed class BaliseErrors(
    Vehicle vehicle, OperatingState state, Occurrences occurrences, Shortening shortening, RbcSessions sessions,
    SystemMessages messages, Recorder recorder)
{
    public bool Braking { get; private set; }

    public void React(LinkingReaction reaction, ErrorCode error, BaliseGroupId? group)
    {
        var (country, number) = group ?? new(1023, Link.UnknownNumber);
        recorder.Record(
            JruMessage.BaliseGroupError, [new("NID_C", country), new("NID_ERRORBG", number), new("M_ERROR", (int)error)]);
        if (state.InLevel2Or3)
        {
            sessions.Supervising?.ReportError(error);
        }

        if (reaction == LinkingReaction.TrainTrip)
        {
            occurrences.Raise(Occurrence.LinkingTrip);
        }

        Braking |= reaction == LinkingReaction.ServiceBrake && ActiveFunctions.BaliseErrorBrake.Contains(state.Mode);
    }

    public void Update()
    {
        if (!Braking)
        {
            return;
        }

        // 3.16.2.4.4.3, 3.16.2.5.3, 3.16.2.6.1
        messages.Show(SystemText.BaliseReadError);
        if (vehicle.AtStandstill)
        {
            // 3.14.1.6, 3.16.2.4.4.2, 3.16.2.5.2, 3.16.2.6.2
            Braking = false;
            shortening.ToTrain();
        }
    }

    public void Reset() => Braking = false;
}
