using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;
using static EtcsSpecs.Language.Mode;

namespace EtcsSpecs.Rules.Display;

internal sealed class InputsOffered() : Rule(
    "inputs-offered", "4.7.2.1, DMI 11.2.1.4",
    "Przycisk jest dostępny tylko w trybach, które go mają, a Start nie znika bez powodu",
    "A button is offered only in the modes that have it, and Start does not vanish with no cause")
{
    /// <summary>Table 4.7.2.1, which leaves the modes SF and IS open.</summary>
    private static readonly (DmiButton Button, Mode[] Modes)[] Table =
    [
        (DmiButton.TrainData, [SB, FS, LS, SR, OS, UN, SN]),
        (DmiButton.DriverId, [SB, SH, FS, LS, SR, OS, NL, UN, SN]),
        (DmiButton.TrainRunningNumber, [SB, FS, LS, SR, OS, NL, UN, SN]),
        (DmiButton.Level, [SB, FS, LS, SR, OS, NL, UN, SN]),
        (DmiButton.Adhesion, [SB, FS, LS, SR, OS, UN, SN]),
        (DmiButton.RbcContact, [SB, FS, LS, SR, OS, NL, PT]),
        (DmiButton.TrainIntegrity, [SB, FS, LS, SR, OS, PT]),
        (DmiButton.Start, [SB, SR, PT]),
        (DmiButton.Override, [SB, SH, FS, LS, SR, OS, UN, PT, SN]),
        (DmiButton.Shunting, [SB, FS, LS, SR, OS, UN, PT, SN]),
        (DmiButton.MaintainShunting, [SH]),
        (DmiButton.ExitShunting, [SH]),
        (DmiButton.NonLeading, [SB, SH, FS, LS, SR, OS]),
        (DmiButton.TrackAheadFree, [SB, LS, SR, OS, PT]),
        (DmiButton.StaffResponsibleData, [SR]),
        (DmiButton.ToggleGeographicalPosition, [SB, FS, LS, SR, OS, NL, UN, TR, PT]),
    ];

    private static readonly DmiButton[] BarredByMode =
    [
        .. Enum.GetValues<Mode>().Select(mode => Table
            .Where(row => !mode.IsOutOfService() && !row.Modes.Contains(mode))
            .Aggregate(DmiButton.None, (all, row) => all | row.Button)),
    ];

    public override void Judge(Moment moment)
    {
        var (now, offered) = (moment.Now, moment.Now.Dmi.Offered);
        if (offered != DmiButton.None && Fails((offered & Barred(now)) == DmiButton.None))
        {
            JudgeBarred(moment, offered);
        }

        if (!OffersStart(now) && OffersStart(moment.Previous)
            && Fails(!moment.After.Any(OffersStart) || moment.Around.AnyStep(MayWithdrawStart)))
        {
            Report(moment, $"przycisk Start na chwilę zniknął", $"Start vanished for a moment");
        }
    }

    private static DmiButton Barred(Frame frame) => BarredByMode[(int)(frame.Dmi.Mode ?? NP)];

    private static bool OffersStart(Frame frame) => (frame.Dmi.Offered & DmiButton.Start) != 0;

    private static bool MayWithdrawStart(Frame before, Frame frame) =>
        frame.HasOtherStateThan(before) || frame.IsAtStandstill != before.IsAtStandstill || frame.Connection != before.Connection
        || frame.Dmi.Request is not null || frame.Events.Driver.Count > 0 || frame.Events.Packets.Count > 0
        || frame.Events.Received.Any(received => !Transmission.IsSignOfLife(received.Message));

    private void JudgeBarred(Moment moment, DmiButton offered)
    {
        var barred = moment.Around.Frames.Aggregate(offered, static (buttons, frame) => buttons & Barred(frame));
        if (barred != DmiButton.None)
        {
            var mode = moment.Now.Dmi.Mode;
            Report(moment, $"w trybie {mode} dostępne jest: {barred}", $"mode {mode} offers {barred}");
        }
    }
}
