using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>The controls of the cab, the inputs of the train interface, and movements that the driver does not make.</summary>
[Binding]
internal sealed class CabSteps(Scene scene, Examiner examiner, DmiChecks dmi)
{
    [StepDefinition("pojazd ma detektor ruchu przy wyłączonym zasilaniu")]
    [StepDefinition("the vehicle has a cold movement detector")]
    public void FitDetector() => scene.TrainType = scene.TrainType with { HasColdMovementDetector = true };

    [StepDefinition("pojazd zgłasza {vehicleSignal}")]
    [StepDefinition("the vehicle signals {vehicleSignal}")]
    public void Signal(VehicleSignal signal)
    {
        if (signal == VehicleSignal.ImpossibleSpeed)
        {
            // 4.6.3 [13] does not say which faults affect safety.
            scene.Needs.Reference(OwnWay.FaultDetection);
        }

        examiner.Act(() => signal.GiveOn(scene.Train));
    }

    [StepDefinition("maszynista {cabAction}")]
    [StepDefinition("the driver {cabAction}")]
    public void Handle(CabAction action) => examiner.Act(() => action.CarryOutOn(scene.Train));

    [StepDefinition("maszynista naciska nieaktywny przycisk {button}")]
    [StepDefinition("the driver presses the disabled button {button}")]
    public void PressDisabled(DmiButton button)
    {
        examiner.Check(new Timing.Now(), dmi.Offers(button, isOffered: false));
        examiner.Act(() => scene.Train.Desk.Give(new DriverInput.Press(button)));
    }

    [StepDefinition("pociąg zostaje przetoczony {shift}")]
    [StepDefinition("the train is moved {shift}")]
    public void Tow(Shift shift) =>
        examiner.Act(() => scene.Train.Journey.TowTo(shift.From(scene.Train).On(scene.Line, scene.Train.Direction)));

    [StepDefinition("{when}DMI udostępnia wyłącznie: {buttons}")]
    [StepDefinition("{when}the DMI offers only: {buttons}")]
    public void OffersOnly(Timing when, ButtonSet offered) => examiner.Check(when, dmi.OffersOnly(offered.Buttons));

    [StepDefinition("{when}DMI czeka na wprowadzenie: {button}")]
    [StepDefinition("{when}the DMI waits for the entry of: {button}")]
    public void Prompts(Timing when, DmiButton window) => examiner.Check(when, dmi.Prompts(window));

    [StepDefinition("{when}DMI nie czeka na żadne dane")]
    [StepDefinition("{when}the DMI waits for no entry")]
    public void PromptsForNothing(Timing when) => examiner.Check(when, dmi.Prompts(DmiButton.None));
}
