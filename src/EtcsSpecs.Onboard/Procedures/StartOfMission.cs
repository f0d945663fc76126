using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>The steps of 5.4.3.2 at which the procedure waits.</summary>
internal enum SomStep
{
    /// <summary>S0: not engaged.</summary>
    None,

    /// <summary>S1.</summary>
    DriverId,

    /// <summary>S2.</summary>
    Level,

    /// <summary>S3.</summary>
    RbcContact,

    /// <summary>A31.</summary>
    OpeningSession,

    /// <summary>D33.</summary>
    PositionReported,

    /// <summary>S10 and everything after it, which the status of the data tells apart.</summary>
    Main,
}

/// <summary>Start of Mission (5.4), up to the selection of Start.</summary>
internal sealed class StartOfMission(
    Vehicle vehicle, OperatingState state, MissionData mission, TrainPosition position, MobileTerminals terminals,
    RbcSessions sessions, SessionReports reports, SystemMessages messages, StoredInformation stored)
{
    // The SRS sets no limit to a registration that the driver has ordered; without one the desk would stay locked.
    private static readonly Duration RegistrationTime = Duration.FromSeconds(40);

    private RbcSession? opening;
    private Duration since;

    public SomStep Step { get; private set; }

    /// <summary>What the driver is asked to enter.</summary>
    public DmiButton Prompt => Step switch
    {
        SomStep.DriverId => DmiButton.DriverId,
        SomStep.Level => DmiButton.Level,
        SomStep.RbcContact => DmiButton.RbcContact,
        SomStep.Main when !mission.Train.IsValid => DmiButton.TrainData,
        SomStep.Main when !mission.RunningNumber.IsValid => DmiButton.TrainRunningNumber,
        _ => DmiButton.None,
    };

    /// <summary>What the procedure lets the driver select at its current step (5.4.3.2, 5.4.5.3).</summary>
    public DmiButton Allows => Step switch
    {
        SomStep.DriverId => DmiButton.DriverId | DmiButton.TrainRunningNumber,
        SomStep.Level => DmiButton.Level,
        SomStep.RbcContact => DmiButton.RbcContact | DmiButton.Level,
        SomStep.Main when Prompt == DmiButton.TrainRunningNumber => DmiButton.TrainRunningNumber,
        SomStep.Main when !AwaitsTrainDataAcknowledgement => ~DmiButton.RbcContact,
        _ => DmiButton.None,
    };

    // S11
    private bool AwaitsTrainDataAcknowledgement => mission.Train.IsValid && state.InLevel2Or3
        && sessions.Supervising is { IsEstablished: true, TrainData: not Delivery.Acknowledged };

    public void Update()
    {
        if (state.Mode != Mode.SB || !vehicle.DeskOpen)
        {
            End();
        }
        else if (Step == SomStep.None)
        {
            Engage();
        }
        else if (Step == SomStep.OpeningSession)
        {
            AwaitSession();
        }
        else if (Step == SomStep.PositionReported && opening is not { IsEstablished: true })
        {
            // 5.4.5.1
            Step = SomStep.Main;
        }
    }

    public void OnDriverIdEntered()
    {
        if (Step != SomStep.DriverId)
        {
            return;
        }

        // D2, D3, D7
        if (position.Status != DataStatus.Valid || !state.LevelIsValid)
        {
            state.InvalidateLevel();
            mission.Rbc.Invalidate();
            Step = SomStep.Level;
        }
        else if (!state.InLevel2Or3)
        {
            Step = SomStep.Main;
        }
        else if (!terminals.AnyRegistered)
        {
            FailRegistration();
        }
        else
        {
            OpenSession();
        }
    }

    /// <summary>S2, also by way of 5.4.5.3 e (Entry 5.4.3.3.24).</summary>
    public void OnLevelEntered()
    {
        mission.Rbc.Invalidate();
        Step = state.InLevel2Or3 ? SomStep.RbcContact : SomStep.Main;
    }

    /// <summary>A31, or S3 when no RBC is known.</summary>
    public void OpenSession()
    {
        opening = mission.Rbc.Valid is { } contact ? sessions.Open(contact, forStartOfMission: true) : null;
        (Step, since) = (opening is null ? SomStep.RbcContact : SomStep.OpeningSession, vehicle.Now);
    }

    /// <summary>Messages 43 (A35), 41 (A24) and 40 (A39, A40).</summary>
    public void OnAnswer(Information answer)
    {
        if (answer.Kind == InformationKind.PositionConfirmed)
        {
            position.Revalidate();
        }
        else
        {
            position.DeleteIfInvalid();
        }

        if (answer.Kind == InformationKind.TrainRejected)
        {
            answer.Source.Rbc?.Terminate();
            messages.ShowUntilNextSelection(SystemText.TrainRejected);
        }

        Step = Step == SomStep.PositionReported ? SomStep.Main : Step;
    }

    /// <summary>Entries 5.4.3.3.18 and 5.4.3.3.19.</summary>
    public void OnModeChanged(ModeChange change)
    {
        if (change is { From: Mode.SB, To: Mode.SH or Mode.NL or Mode.SN or Mode.UN or Mode.SR })
        {
            position.DeleteIfInvalid();
        }

        End();
    }

    // S0
    private void Engage()
    {
        if (sessions.All.Count == 0)
        {
            Step = SomStep.DriverId;
        }
        else if (vehicle.Now - since > FixedValueData.RepetitionWait)
        {
            // A session that only reported the mode is the RBC's to end. One that it leaves open must not lock the desk for ever.
            sessions.TerminateIdle();
        }
    }

    // 5.4.3.2.1
    private void End()
    {
        if (Step != SomStep.None)
        {
            sessions.SetUpFailed = false;
            if (state.Mode == Mode.SB)
            {
                // 3.5.5.1 d, A.3.4.1.2 k
                sessions.TerminateAll();
                stored.OnDeskClosedDuringStartOfMission();
            }
        }

        (Step, since) = (SomStep.None, vehicle.Now);
    }

    // D31, D32
    private void AwaitSession()
    {
        if (opening is { IsEstablished: true })
        {
            reports.SendStartOfMission(opening, position.Status);
            Step = position.Status == DataStatus.Valid ? SomStep.Main : SomStep.PositionReported;
        }
        else if (opening is not { State: SessionState.Opening })
        {
            // A32
            Step = SomStep.Main;
        }
        else if (!terminals.AnyRegistered && vehicle.Now - since > RegistrationTime)
        {
            opening.Terminate();
            FailRegistration();
        }
    }

    // A29
    private void FailRegistration()
    {
        messages.ShowUntilNextSelection(SystemText.RadioNetworkRegistrationFailed);
        Step = SomStep.Main;
    }
}
