using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>Carries out and records what the driver does. An input that is not offered has no effect.</summary>
internal sealed class DriverSelections(
    Occurrences occurrences, DriverOffers offers, AcknowledgementQueue queue, DataEntry entry, StartSelection start,
    OverrideProcedure overriding, Shunting shunting, IntegrityStatus integrity, TrackAheadFree trackAheadFree, Display display,
    TrackConditionArea conditions, GeographicalPosition geography, SystemMessages messages, Recorder recorder)
{
    public void Take(DriverInput input)
    {
        if (input is DriverInput.Acknowledge)
        {
            queue.Acknowledge();
            return;
        }

        var button = input is DriverInput.Press press ? press.Button : DataEntry.ButtonOf(input);
        if (int.IsPow2((int)button) && (offers.Offered & button) != 0)
        {
            if (!DmiInputs.Toggles.HasFlag(button))
            {
                messages.OnSelection();
            }

            if (input is not DriverInput.Press)
            {
                entry.Take(input);
            }
            else if (Press(button) is { } action)
            {
                recorder.RecordDriverAction(action);
            }
        }
    }

    // Returns M_DRIVER_ACTION, or null for a button that does nothing without its data.
    private int? Press(DmiButton button)
    {
        switch (button)
        {
            case DmiButton.Start:
                start.Select();
                return DriverActions.Start;
            case DmiButton.Override:
                overriding.Select();
                return DriverActions.Override;
            case DmiButton.Shunting:
                shunting.Select();
                return DriverActions.Shunting;
            case DmiButton.ExitShunting:
                occurrences.Raise(Occurrence.ExitShuntingSelected);
                return DriverActions.ExitShunting;
            case DmiButton.MaintainShunting:
                shunting.ContinueOnDeskClosure = true;
                return DriverActions.ContinueShunting;
            case DmiButton.NonLeading:
                occurrences.Raise(Occurrence.NonLeadingSelected);
                return DriverActions.NonLeading;
            case DmiButton.TrainIntegrity:
                integrity.ConfirmByDriver();
                return DriverActions.TrainIntegrity;
            case DmiButton.TrackAheadFree:
                trackAheadFree.Confirm();
                return DriverActions.TrackAheadFree;
            case DmiButton.ToggleLimits:
                display.LimitsRequested ^= true;
                return display.LimitsRequested ? DriverActions.ShowLimits : DriverActions.HideLimits;
            case DmiButton.ToggleTunnelStoppingArea:
                conditions.ShowsTunnelStoppingArea ^= true;
                return conditions.ShowsTunnelStoppingArea
                    ? DriverActions.ShowTunnelStoppingArea
                    : DriverActions.HideTunnelStoppingArea;
            case DmiButton.ToggleGeographicalPosition:
                geography.IsRequested ^= true;
                return geography.IsRequested ? DriverActions.ShowGeographicalPosition : DriverActions.HideGeographicalPosition;
            default:
                return null;
        }
    }
}
