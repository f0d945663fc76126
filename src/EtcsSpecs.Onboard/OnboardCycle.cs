using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard;

/// <summary>The order in which the functions run in one cycle.</summary>
internal sealed class OnboardCycle(Equipment equipment)
{
    public SupervisedLimits? Limits => equipment.Supervision.Limits;

    public OnboardOutput Run(in OnboardInput input)
    {
        equipment.Vehicle.Read(input);
        equipment.Position.Update();
        if (IsWorking && input.Train.Powered)
        {
            Receive(input);
            FollowTheTrain();
            equipment.MetalMasses.Update(input.BaliseAlarm);
        }

        equipment.Modes.Update();
        equipment.StateRecording.RecordState();
        if (IsWorking)
        {
            ActInTheMode();
        }

        Supervise();
        Transmit();
        var dmi = equipment.Display.Update();
        equipment.DisplayRecording.Record(dmi);
        equipment.Occurrences.Clear();
        return new(dmi, equipment.Brakes.Current, equipment.Terminals.TakeRequests(), equipment.Recorder.Take())
        {
            TrackConditions = equipment.ConditionOutputs.Current(),
        };
    }

    private bool IsWorking => equipment.State.Mode is not (Mode.NP or Mode.SF or Mode.IS);

    // The driver comes first, since he answers what the last cycle showed. A default input has no lists.
    private void Receive(in OnboardInput input)
    {
        for (var i = 0; i < input.Driver?.Count; i++)
        {
            equipment.Driver.Take(input.Driver[i]);
        }

        for (var i = 0; i < input.Balises?.Count; i++)
        {
            equipment.Balises.Receive(input.Balises[i]);
        }

        for (var i = 0; i < input.Radio?.Count; i++)
        {
            equipment.Radio.Receive(input.Radio[i]);
        }

        if (input.ExternalTrainData is { } change)
        {
            equipment.VehicleData.Receive(change);
        }
    }

    // A.3.5.2: what a message says takes precedence over what a location further on would bring about.
    private void FollowTheTrain()
    {
        equipment.Balises.Update();
        if (!equipment.Balises.IsInsideGroup)
        {
            equipment.LinkingSupervision.Update();
        }

        equipment.National.Update();
        equipment.Evaluator.PassBorders();
        equipment.Versions.Update();
        equipment.Timers.Update();
        equipment.BaliseErrors.Update();
        equipment.Contact.Update();
        equipment.Profile.Update();
        equipment.Track.Conditions.Update();
        equipment.Track.Adhesion.Update();
        equipment.Geography.Update();
    }

    private void ActInTheMode()
    {
        equipment.Override.Update();
        equipment.StartOfMission.Update();
        equipment.Start.Update();
        equipment.Trip.Update();
        equipment.Reversing.Update();
        equipment.ProfileProcedure.Update();
        equipment.TrackAheadFree.Update();
        equipment.Texts.Update();
        equipment.Runaway.Update();
        equipment.Backwards.Update();
        equipment.VehicleData.Update();
        equipment.Integrity.Update();
        equipment.Fault.Update();
    }

    private void Supervise()
    {
        equipment.Supervision.Update();
        equipment.Crossings.Update();
        equipment.Brakes.Update();
        equipment.StateRecording.RecordCommands(equipment.Brakes.Current);
    }

    private void Transmit()
    {
        if (equipment.Sessions.All.Count == 0)
        {
            equipment.MaRequests.Update();
            return;
        }

        if (equipment.State.Mode != Mode.NP)
        {
            equipment.Exits.Update();
            equipment.ReportTriggers.Update();
            equipment.Sessions.Update();
            equipment.Reports.Update();
            equipment.MaRequests.Update();
            equipment.Transmitter.Flush();
        }

        // The change to SF or IS has been reported by now (4.5.2.1.15).
        if (!IsWorking)
        {
            equipment.Sessions.Drop();
        }
    }
}
