using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Drivers;

/// <summary>The driver's hands: the desk, and the DMI, on which only what is offered can be pressed.</summary>
internal sealed class DriverDesk
{
    private const string DriverId = "1234";

    /// <summary>How long the driver waits for the DMI to offer something. It covers three attempts to call an RBC.</summary>
    private static readonly Duration Patience = Duration.FromSeconds(60);
    private static readonly Duration ReactionTime = Duration.FromSeconds(1);

    private readonly Train train;
    private readonly TestBench bench;
    private DriverInput? pending;
    private AcknowledgementRequest? request;
    private Duration answerAt;

    internal DriverDesk(Train train, TestBench bench) => (this.train, this.bench) = (train, bench);

    /// <summary>Whether the driver acknowledges every request unasked, as on the way to where a scenario begins.</summary>
    public bool AcknowledgesEverything { get; set; }

    /// <summary>When the driver last pressed the button that shows or hides the limits.</summary>
    public Duration? ToggledLimitsAt { get; private set; }

    /// <summary>Whether T_ACK is running: the DMI asks for the mode or level that is already in force (A.3.1).</summary>
    internal bool IsTimed => train.Dmi is { Request: { } asked, Mode: not (Mode.SB or Mode.TR) } dmi
        && ((asked.Mode is not null && asked.Mode == dmi.Mode) || (asked.Level is not null && asked.Level == dmi.Level));

    /// <summary>Lets the time go by that this driver takes before an action, unless the on-board is counting it.</summary>
    public void TakeTime() => bench.RunUntil(() => IsTimed, bench.DriverWait);

    /// <summary>Powers the on-board if need be, and opens the desk of a cab.</summary>
    public void Open(Cab cab)
    {
        // A picture that is left from before the desk was closed would mislead the driver.
        bench.RunUntil(() => train.Controls.ActiveCab != Cab.None || train.Dmi.Mode is null, Allowance.Lag);
        Set(train.Controls with { Powered = true, ActiveCab = cab, DirectionController = DirectionController.Forward });
    }

    public void Close() => Set(train.Controls with { ActiveCab = Cab.None, DirectionController = DirectionController.Neutral });

    /// <summary>Sets the train interface, and lets the on-board see it.</summary>
    public void Set(TrainInputs controls)
    {
        train.Controls = controls;
        bench.Cycle();
    }

    public void Press(DmiButton button) => Enter(button, new DriverInput.Press(button));

    /// <summary>Makes an input once the DMI offers it.</summary>
    public void Enter(DmiButton window, DriverInput input)
    {
        if (!bench.RunUntil(() => train.Dmi.Offered.HasFlag(window), Patience))
        {
            throw new NotReachedException(
                Bilingual.Of($"DMI nie udostępnia funkcji {window}", $"the DMI does not offer {window}"));
        }

        Give(input);
    }

    /// <summary>Makes an input whether or not it is offered, to try that the on-board ignores it.</summary>
    public void Give(DriverInput input)
    {
        pending = input;
        bench.Cycle();
    }

    /// <summary>Gives the data that one window asks for, as the driver of this train at this place would.</summary>
    public void EnterData(DmiButton window, LevelId level) =>
        Enter(
            window,
            window switch
            {
                DmiButton.DriverId => new DriverInput.EnterDriverId(DriverId),
                DmiButton.Level => new DriverInput.SelectLevel(level),
                DmiButton.TrainData => new DriverInput.EnterTrainData(train.Data),
                DmiButton.TrainRunningNumber => new DriverInput.EnterTrainRunningNumber(train.Number),
                DmiButton.RbcContact => RbcContact(),
                _ => throw new OnboardFaultException($"The DMI prompts for {window}, which is no data that a driver enters."),
            });

    /// <summary>
    /// Answers the prompts of Start of Mission (5.4) in the order that they come, until the DMI offers a button. Start also
    /// needs data that an on-board may only offer to take, with no prompt (5.4.3.2 S10).
    /// </summary>
    public void AnswerPromptsUntil(DmiButton offered, LevelId level) =>
        AnswerPrompts(
            () =>
                train.Dmi.Prompt is DmiButton.None or DmiButton.TrainData
                && train.Dmi.Offered.HasFlag(offered)
                && train.Dmi.Level == level
                && (offered != DmiButton.Start || train.Dmi.Prompt == DmiButton.None),
            level,
            offered == DmiButton.Start ? [DmiButton.TrainData, DmiButton.TrainRunningNumber] : []);

    /// <summary>Enters the driver's identity, the level and the RBC's number, as far as they are asked for.</summary>
    public void Identify(LevelId level) =>
        AnswerPrompts(
            () =>
                train.Dmi.Level == level
                && train.Dmi.Prompt is not (DmiButton.DriverId or DmiButton.Level or DmiButton.RbcContact),
            level,
            []);

    internal IReadOnlyList<DriverInput> TakeInputs(Duration now)
    {
        if (train.Dmi.Request != request)
        {
            request = train.Dmi.Request;
            answerAt = now + ReactionTime + (IsTimed ? Duration.Zero : bench.DriverWait);
        }

        if (pending is null && AcknowledgesEverything && request is not null && now >= answerAt)
        {
            // The DMI may go on showing a request for a moment after its acknowledgement.
            (pending, answerAt) = (new DriverInput.Acknowledge(), now + Allowance.Lag + ReactionTime);
        }

        ToggledLimitsAt = pending is DriverInput.Press { Button: DmiButton.ToggleLimits } ? now : ToggledLimitsAt;
        var input = pending;
        pending = null;
        return input is null ? Array.Empty<DriverInput>() : [input];
    }

    private void AnswerPrompts(Func<bool> isDone, LevelId level, List<DmiButton> unprompted)
    {
        var (deadline, idleSince) = (bench.Now + Patience, bench.Now);
        while (!isDone())
        {
            if (bench.Now >= deadline)
            {
                throw new NotReachedException(
                    new Bilingual(
                        $"procedura rozpoczęcia misji utknęła (DMI pyta o: {train.Dmi.Prompt})",
                        $"Start of Mission is stuck (the DMI asks for: {train.Dmi.Prompt})"));
            }

            var needsLevel =
                train.Dmi.Level != level && train.Dmi.Prompt != DmiButton.DriverId && train.Dmi.Offered.HasFlag(DmiButton.Level);
            var window = needsLevel ? DmiButton.Level : train.Dmi.Prompt;
            var mayTake = unprompted.Find(data => train.Dmi.Offered.HasFlag(data));
            idleSince = mayTake == DmiButton.None ? bench.Now : idleSince;
            window = window == DmiButton.None && bench.Now - idleSince > Allowance.Lag ? mayTake : window;
            if (window == DmiButton.None)
            {
                bench.Cycle();
                continue;
            }

            var before = (train.Dmi.Prompt, train.Dmi.Level, train.Dmi.Offered);
            EnterData(window, level);
            unprompted.Remove(window);
            bench.RunUntil(() => before != (train.Dmi.Prompt, train.Dmi.Level, train.Dmi.Offered), Allowance.Lag);
            bench.RunFor(bench.DriverWait);
            (deadline, idleSince) = (deadline + bench.DriverWait, bench.Now);
        }
    }

    private DriverInput.EnterRbcContact RbcContact() =>
        (bench.Railway.Rbcs.MinBy(rbc => rbc.Area.Stretch.DistanceFrom(train.Front)), bench.Line.Radio)
            is ({ Area: RbcArea area }, { } radio)
            ? new DriverInput.EnterRbcContact(radio.Network, bench.Line.Country, area.Number, area.PhoneNumber)
            : throw new InputException($"Line \"{bench.Line.Name}\" has no RBC whose number the driver could enter.");
}
