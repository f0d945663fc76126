using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What crosses the parts of the ports that an on-board need not have (<see cref="PortExtensions"/>).</summary>
[Binding]
internal sealed class ExtensionSteps(Scene scene, Examiner examiner, ExtensionChecks checks)
{
    [StepDefinition("pojazd podaje ciśnienie w cylindrze hamulcowym")]
    [StepDefinition("the vehicle reports its brake pressure")]
    public void ReportPressure() => Act(PortExtensions.BrakePressure, () => scene.Train.ReportsBrakePressure = true);

    [StepDefinition("hamulec służbowy przestaje reagować na polecenia ETCS")]
    [StepDefinition("the service brake stops responding to ETCS")]
    public void FailServiceBrake() => Act(PortExtensions.BrakePressure, scene.Train.FailServiceBrake);

    [StepDefinition("pojazd zgłasza zmianę danych pociągu: {trainDatum}")]
    [StepDefinition("the vehicle reports a change of Train Data: {trainDatum}")]
    public void ChangeTrainData(TrainDatum datum) => Report(datum, needsValidation: false);

    [StepDefinition("pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: {trainDatum}")]
    [StepDefinition("the vehicle reports a change of Train Data for the driver to validate: {trainDatum}")]
    public void ProposeTrainData(TrainDatum datum) => Report(datum, needsValidation: true);

    [StepDefinition("{stretch} w torze leży duża masa metalu")]
    [StepDefinition("{stretch} a big metal mass lies in the track")]
    public void LayMetal(Span stretch) => scene.OnceRunning(bench => bench.MetalMasses.Add(scene.Locate(stretch)));

    [StepDefinition("{rbc} wywołuje pociąg")]
    [StepDefinition("{rbc} calls the train")]
    public void CallTrain(RbcName rbc) => Act(PortExtensions.IncomingCalls, () =>
    {
        scene.Needs.Rbc();
        var train = scene.Train;
        train.BeCalledBy(rbc.Among(scene.Bench.Railway).OrderBy(each => each.Area.Stretch.DistanceFrom(train.Front)).First());
    });

    [StepDefinition("{when}interfejs pojazdu {orders} funkcję: {trainFunction}{variables}")]
    [StepDefinition("{when}the train interface {orders} the function: {trainFunction}{variables}")]
    public void Orders(Timing when, OrderState state, TrainFunction function, Literal variables) =>
        examiner.Check(when, checks.Orders(function, state, variables));

    [StepDefinition("{when}interfejs pojazdu podaje, że {place} zaczyna się funkcja: {trainFunction}")]
    [StepDefinition("{when}the train interface gives a start {place} for the function: {trainFunction}")]
    public void GivesStart(Timing when, Place place, TrainFunction function) =>
        examiner.Check(when, checks.Starts(function, place));

    [StepDefinition("{when}DMI {presents} system zasilania: {voltage}")]
    [StepDefinition("{when}the DMI {presents} the traction system: {voltage}")]
    public void PresentsTraction(Timing when, Presentation presentation, Voltage voltage) =>
        examiner.Check(when, checks.Presents(voltage, presentation));

    [StepDefinition("{when}DMI pokazuje pozycję geograficzną {distance}")]
    [StepDefinition("{when}the DMI shows the geographical position {distance}")]
    public void ShowsPosition(Timing when, Distance kilometre) => examiner.Check(when, checks.Position(kilometre));

    [StepDefinition("{when}DMI nie pokazuje pozycji geograficznej")]
    [StepDefinition("{when}the DMI shows no geographical position")]
    public void ShowsNoPosition(Timing when) => examiner.Check(when, checks.NoPosition());

    private void Report(TrainDatum datum, bool needsValidation) =>
        Act(PortExtensions.ExternalTrainData, () => scene.Train.Report(new(datum.In(scene.Train.Data), needsValidation)));

    private void Act(PortExtensions needed, Action action)
    {
        scene.Needs.Extension(needed);
        examiner.Act(action);
    }
}
