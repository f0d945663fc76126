using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Trials;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>
/// Has the driver call up the limits that SH, SR and OS hide, and hide them again (DMI 8.2.2.4). The one button does both, so
/// it is never pressed while the DMI may still be answering an earlier press.
/// </summary>
internal sealed class LimitDisplay(Scene scene)
{
    private Duration? ownPress;

    /// <summary>The mode in which the driver has called the limits up for the check in progress.</summary>
    private Mode? calledUpIn;

    private DmiState Dmi => scene.Train.Dmi;

    /// <summary>Every mode of DMI table 15 shows the permitted speed on request, whatever else it does.</summary>
    private bool AreShown => Dmi.PermittedSpeed is not null;

    private bool IsOffered => Dmi.Offered.HasFlag(DmiButton.ToggleLimits);

    private bool AreHidden => Dmi.Mode is Mode.SH or Mode.SR or Mode.OS && !AreShown;

    /// <summary>Says whether the driver has had the means to see the limits, if this mode hides them.</summary>
    public bool CallUp()
    {
        if (scene.Hearing is { } hearing)
        {
            var isPressed = AreHidden && calledUpIn != Dmi.Mode && hearing.ToggleLimits(Hearing.Patience);
            scene.Bench.RunUntil(() => !AreHidden, isPressed ? Allowance.Lag : Duration.Zero);
            calledUpIn = isPressed ? Dmi.Mode : calledUpIn;
            return !AreHidden;
        }

        if (scene.Train.Desk.ToggledLimitsAt is { } pressed && pressed != ownPress)
        {
            scene.Bench.RunUntil(() => !AreHidden, pressed + Allowance.Lag - scene.Now);
        }

        // DMI 8.2.2.4.5: entering a mode hides them anew. Within one mode, a DMI that ignores the press is not asked twice.
        calledUpIn = AreHidden && Dmi.Mode != calledUpIn ? null : calledUpIn;
        if (AreHidden && calledUpIn is null && IsOffered)
        {
            Press(until: () => AreShown);
            calledUpIn = Dmi.Mode;
        }

        return !AreHidden || calledUpIn is not null;
    }

    /// <summary>Leaves the DMI as it would be had nothing been called up.</summary>
    public void PutBack()
    {
        var mode = calledUpIn;
        calledUpIn = null;
        if (mode is not null && scene.Hearing?.ToggleLimits(Allowance.Lag) == true)
        {
            scene.Bench.RunUntil(() => !AreShown, Allowance.Lag);
        }

        if (mode != Dmi.Mode || !AreShown || !IsOffered)
        {
            return;
        }

        Press(until: () => !AreShown);
        if (Dmi.Mode != mode)
        {
            // The press may have met the next mode, which a late DMI did not show yet, and called its limits up.
            scene.Bench.RunTo(ownPress.GetValueOrDefault() + Allowance.Lag);
            if (AreShown && IsOffered)
            {
                Press(until: () => !AreShown);
            }
        }
    }

    private void Press(Func<bool> until)
    {
        scene.Train.Desk.Press(DmiButton.ToggleLimits);
        ownPress = scene.Now;
        scene.Bench.RunUntil(until, Allowance.Lag);
    }
}
