using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Drivers;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What the driver does.</summary>
[Binding]
internal sealed class DriverSteps(Scene scene, Examiner examiner)
{
    private Driver Driver => scene.Train.Driver;

    private DriverDesk Desk => scene.Train.Desk;

    [StepDefinition("maszynista otwiera pulpit")]
    [StepDefinition("the driver opens the desk")]
    public void OpenDesk() => Act(() => Desk.Open(scene.Train.FrontCab));

    [StepDefinition("maszynista otwiera pulpit w drugiej kabinie")]
    [StepDefinition("the driver opens the desk in the other cab")]
    public void OpenOtherDesk() => Act(() => Desk.Open(scene.Train.FrontCab == Cab.A ? Cab.B : Cab.A));

    [StepDefinition("maszynista zamyka pulpit")]
    [StepDefinition("the driver closes the desk")]
    public void CloseDesk() => Act(Desk.Close);

    [StepDefinition("maszynista wyłącza urządzenia ETCS")]
    [StepDefinition("the driver switches ETCS off")]
    public void SwitchOff() => Act(() => Desk.Set(scene.Train.Controls with { Powered = false, ActiveCab = Cab.None }));

    [StepDefinition("maszynista wprowadza {data}")]
    [StepDefinition("the driver enters {data}")]
    public void Enter(DataWindow data) => Act(() => Desk.EnterData(data.Window, default));

    [StepDefinition("maszynista zmienia dane pociągu: {trainDatum}")]
    [StepDefinition("the driver changes the Train Data: {trainDatum}")]
    public void Change(TrainDatum datum) =>
        Act(() => Desk.Enter(DmiButton.TrainData, new DriverInput.EnterTrainData(datum.In(scene.Train.Data))));

    [StepDefinition("maszynista wybiera poziom {level}")]
    [StepDefinition("the driver selects level {level}")]
    public void SelectLevel(LevelId level) => Act(() => Desk.EnterData(DmiButton.Level, level));

    [StepDefinition("maszynista zgłasza się w poziomie {level}")]
    [StepDefinition("the driver signs on in level {level}")]
    public void SignOn(LevelId level) => Act(() => Desk.Identify(level));

    [StepDefinition("maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie {level}")]
    [StepDefinition("the driver enters all the data for a mission in level {level}")]
    public void EnterAllData(LevelId level) => Act(() => Desk.AnswerPromptsUntil(DmiButton.Start, level));

    [StepDefinition("maszynista wybiera funkcję {button}")]
    [StepDefinition("the driver selects {button}")]
    public void Press(DmiButton button)
    {
        scene.Needs.Buttons(button);
        Act(() => Desk.Press(button));
    }

    [StepDefinition("maszynista wywołuje ograniczenia na DMI, jeśli są ukryte")]
    [StepDefinition("the driver calls up the limits on the DMI, if they are hidden")]
    public void ShowLimits() =>
        Act(() =>
        {
            if (scene.Train.Dmi.PermittedSpeed is null)
            {
                Desk.Press(DmiButton.ToggleLimits);
            }
        });

    [StepDefinition("maszynista wprowadza dla trybu SR prędkość {speed} i odległość {distance}")]
    [StepDefinition("the driver enters the SR speed {speed} and distance {distance}")]
    public void EnterStaffResponsibleData(Speed speed, Distance distance) =>
        Act(() =>
            Desk.Enter(DmiButton.StaffResponsibleData, new DriverInput.EnterStaffResponsibleData(speed, distance)));

    /// <summary>The driver gives whole tens of metres.</summary>
    [StepDefinition("maszynista wprowadza dla trybu SR prędkość {speed} i odległość do miejsca {place}")]
    [StepDefinition("the driver enters the SR speed {speed} and the distance to a place {place}")]
    public void EnterStaffResponsibleDataTo(Speed speed, Place place) => EnterStaffResponsibleData(
        speed, Distance.FromMetres(Math.Round((scene.Locate(place) - scene.Train.Front).Abs().Metres / 10) * 10));

    /// <summary>Requests come one at a time, a second apart, so the driver waits a moment for this one.</summary>
    [StepDefinition("maszynista potwierdza {request}")]
    [StepDefinition("the driver acknowledges {request}")]
    public void Acknowledge(AcknowledgementRequest request) =>
        Act(
            () => Desk.Give(
                scene.Bench.RunUntil(() => scene.Train.Dmi.Request == request, Allowance.Lag * 2)
                    ? new DriverInput.Acknowledge()
                    : throw new NotReachedException(DmiChecks.Describe(scene.Train.Dmi.Request))),
            () => Desk.IsTimed);

    [StepDefinition("maszynista jedzie z prędkością do {pace}")]
    [StepDefinition("the driver drives at up to {pace}")]
    public void DriveAt(StatedSpeed speed) => examiner.Proceed(MovingOff(speed, kmh => Driver.DriveAt(kmh)));

    [StepDefinition("maszynista doprowadza prędkość do {pace}")]
    [StepDefinition("the driver brings the speed to {pace}")]
    public void ReachSpeed(StatedSpeed speed) => examiner.Travel(MovingOff(speed, kmh => scene.Train.Journey.ReachSpeed(kmh)));

    [StepDefinition("maszynista zatrzymuje pociąg")]
    [StepDefinition("the driver stops the train")]
    public void Stop() => ReachSpeed(new(Speed.Zero));

    [StepDefinition("maszynista zatrzymuje pociąg {place}")]
    [StepDefinition("the driver stops the train {place}")]
    public void StopAt(Place place) => examiner.Travel(() => scene.Train.Journey.StopAt(scene.Locate(place)));

    [StepDefinition("maszynista nie zważa na ograniczenia prędkości")]
    [StepDefinition("the driver pays no heed to speed limits")]
    public void IgnoreLimits() => examiner.Proceed(() => Driver.IgnoresLimits = true);

    [StepDefinition("maszynista nie zważa na sygnały")]
    [StepDefinition("the driver pays no heed to signals")]
    public void IgnoreSignals() => examiner.Proceed(() => Driver.IgnoresSignals = true);

    [StepDefinition("maszynista znów przestrzega ograniczeń i sygnałów")]
    [StepDefinition("the driver heeds limits and signals again")]
    public void Obey() => examiner.Proceed(() => (Driver.IgnoresLimits, Driver.IgnoresSignals) = (false, false));

    [StepDefinition("maszynista podaje sygnał Baczność przed semaforem odstępowym {string}")]
    [StepDefinition("the driver sounds the horn in front of block signal {string}")]
    public void SoundHorn(string signal) =>
        examiner.Proceed(() =>
            Driver.AllowPast(
                scene.Line.Signal(signal) is { Kind: Trackside.Layout.SignalKind.Block } block && scene.Train.IsAtStandstill
                    ? block
                    : throw new NotReachedException(
                        new Bilingual(
                            "tak wolno minąć tylko semafor odstępowy i tylko po zatrzymaniu",
                            "only a block signal may be passed so, and only after stopping"))));

    private void Act(Action action, Func<bool>? isHurried = null) => examiner.Act(
        () =>
        {
            Desk.TakeTime();
            action();
        },
        isHurried);

    /// <summary>A change of speed on the move is tied to its place, but when to move off is the driver's choice.</summary>
    private Action MovingOff(StatedSpeed stated, Action<Speed> action) => () =>
    {
        var speed = scene.Figures.Of(stated);
        if (scene.Train.IsAtStandstill && speed > Speed.Zero)
        {
            Desk.TakeTime();
        }

        action(speed);
    };
}
