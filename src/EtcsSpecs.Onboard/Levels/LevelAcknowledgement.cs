using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Levels;

/// <summary>Asks the driver to acknowledge a level transition, once for each transition (5.10.4).</summary>
internal sealed class LevelAcknowledgement(Vehicle vehicle, OperatingState state, AcknowledgementQueue queue)
{
    // Table 5.10.4.4.1, with rows (from) and columns (to) in the order of M_LEVEL: 0, NTC, 1, 2, 3.
    private static readonly bool[][] Required =
    [
        [false, true, false, false, false],
        [true, true, true, true, true],
        [true, true, false, false, false],
        [true, true, false, false, false],
        [true, true, false, false, false],
    ];

    private Acknowledgeable? request;
    private Duration? deadline;
    private bool asked;

    /// <summary>5.10.4.2, 5.10.4.3. The brake is not commanded in a mode in which the driver could not release it.</summary>
    public bool IsOverdue => vehicle.Now >= deadline && DmiInputs.LevelAcknowledgement.Contains(state.Mode);

    public void Ask(LevelId level)
    {
        // 5.10.4.1.1
        if (asked || state.LevelId is not { } from || !Required[(int)from.Level][(int)level.Level]
            || state.Mode is Mode.NL or Mode.SL)
        {
            return;
        }

        asked = true;
        queue.Remove(request);
        request = new(
            new(AcknowledgementKind.Level, Level: level), DriverActions.Acknowledging(level.Level),
            DmiInputs.LevelAcknowledgement, Withdraw);
        queue.Add(request);
    }

    public void OnOrderExecuted()
    {
        if (asked && request is not null)
        {
            deadline ??= vehicle.Now + FixedValueData.AcknowledgementTime;
        }

        asked = false;
    }

    public void OnOrderDeleted()
    {
        if (deadline is null)
        {
            Withdraw();
        }

        asked = false;
    }

    public void OnModeChanged(ModeChange change)
    {
        if (change.To is Mode.NP or Mode.SB or Mode.SH or Mode.NL or Mode.SL)
        {
            Withdraw();
        }
    }

    private void Withdraw()
    {
        queue.Remove(request);
        (request, deadline) = (null, null);
    }
}
