using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>The train: how it is fitted, where it begins, and how far it runs.</summary>
[Binding]
internal sealed class TrainSteps(Scene scene, Examiner examiner, TrainChecks train)
{
    [StepDefinition("pociąg jest typu {string}")]
    [StepDefinition("the train is of type {string}")]
    public void UseType(string name) => scene.UseTrain(name);

    [StepDefinition("pojazd ma SHP")]
    [StepDefinition("the vehicle has SHP")]
    public void FitShp() => scene.TrainType = scene.TrainType with { NationalSystems = [NationalSystems.ShpNumber] };

    [StepDefinition("pojazd nie ma SHP")]
    [StepDefinition("the vehicle has no SHP")]
    public void RemoveShp() => scene.TrainType = scene.TrainType with { NationalSystems = [] };

    [StepDefinition("liczba terminali radiowych ETCS w pojeździe wynosi {int}")]
    [StepDefinition("the number of ETCS radios in the vehicle is {int}")]
    public void FitRadios(int count) => (scene.TrainType, scene.GivesRadios) = count is >= 0 and <= 2
        ? (scene.TrainType with { Radios = count }, true)
        : throw new InputException("A vehicle has 0 to 2 radios.");

    [StepDefinition("pociąg jest zwrócony ku malejącemu kilometrażowi")]
    [StepDefinition("the train faces falling kilometrage")]
    public void FaceDown() => scene.Face(Direction.Down);

    [StepDefinition("pociąg jest zwrócony ku rosnącemu kilometrażowi")]
    [StepDefinition("the train faces rising kilometrage")]
    public void FaceUp() => scene.Face(Direction.Up);

    [StepDefinition("pociąg {int} {moves} {place}, w poziomie {level}, w trybie {mode}")]
    [StepDefinition("train {int} {moves} {place}, in level {level}, in mode {mode}")]
    public void Begin(int number, Movement movement, Place place, LevelId level, Mode mode)
    {
        var speed = scene.FiguresAt(place).Of(movement.Speed);
        examiner.Proceed(() => scene.DriveIn(number, speed, place, level, mode));
        examiner.Check(new Timing.Now(), train.IsIn(speed, level, mode));
        examiner.BeginTest();
    }

    [StepDefinition("pociąg {int} stoi {place} z wyłączonymi urządzeniami ETCS")]
    [StepDefinition("train {int} stands {place} with its ETCS switched off")]
    public void PlaceUnpowered(int number, Place place) => examiner.Proceed(() =>
    {
        scene.PlaceUnpowered(number, place);
        scene.Bench.Cycle();
    });

    [StepDefinition("dalsze kroki dotyczą pociągu {int}")]
    [StepDefinition("from here on the train is {int}")]
    public void Watch(int number) => scene.Watch(number);

    [StepDefinition("pociąg mija {landmark}")]
    [StepDefinition("the train passes {landmark}")]
    public void Pass(Landmark landmark) => examiner.Travel(() =>
    {
        if (landmark.Kind == LandmarkKind.BaliseGroup)
        {
            scene.Train.Journey.PassOver(scene.Line.Group(landmark.Id));
        }
        else
        {
            scene.Train.Journey.Reach(scene.Locate(landmark));
        }
    });

    [StepDefinition("koniec pociągu mija {landmark}")]
    [StepDefinition("the rear of the train passes {landmark}")]
    public void PassWithRear(Landmark landmark) =>
        examiner.Travel(() => scene.Train.Journey.PassWithRear(scene.Locate(landmark)));

    [StepDefinition("pociąg jedzie, aż znajdzie się {place}")]
    [StepDefinition("the train runs until it is {place}")]
    public void RunTo(Place place) => examiner.Proceed(() => scene.Train.Journey.Reach(scene.Locate(place)));

    [StepDefinition("pociąg zatrzymuje się")]
    [StepDefinition("the train comes to a stand")]
    public void ComeToStand() => examiner.Travel(() => scene.Train.Journey.ComeToStand());

    [StepDefinition("upływa {time}")]
    [StepDefinition("{time} go by")]
    public void Wait(Duration time) => examiner.Proceed(() => scene.Bench.RunFor(time));

    [StepDefinition("{when}pociąg stoi")]
    [StepDefinition("{when}the train is at a stand")]
    public void Stands(Timing when) => examiner.Check(when, train.Runs(SpeedRange.Standstill));

    [StepDefinition("{when}prędkość pociągu wynosi {speeds}")]
    [StepDefinition("{when}the speed of the train is {speeds}")]
    public void Runs(Timing when, StatedRange speeds) => examiner.Check(when, train.Runs(scene.Figures.Of(speeds)));

    [StepDefinition("{when}czoło pociągu jest przed {landmark}")]
    [StepDefinition("{when}the front of the train is short of {landmark}")]
    public void IsShortOf(Timing when, Landmark landmark) => examiner.Check(when, train.Front(landmark, isPast: false));

    [StepDefinition("{when}czoło pociągu jest za {landmark}")]
    [StepDefinition("{when}the front of the train is past {landmark}")]
    public void IsPast(Timing when, Landmark landmark) => examiner.Check(when, train.Front(landmark, isPast: true));

    [StepDefinition("{when}koniec pociągu jest przed {landmark}")]
    [StepDefinition("{when}the rear of the train is short of {landmark}")]
    public void RearIsShortOf(Timing when, Landmark landmark) => examiner.Check(when, train.Rear(landmark, isPast: false));

    [StepDefinition("{when}koniec pociągu jest za {landmark}")]
    [StepDefinition("{when}the rear of the train is past {landmark}")]
    public void RearIsPast(Timing when, Landmark landmark) => examiner.Check(when, train.Rear(landmark, isPast: true));

    [StepDefinition("{when}{command} jest wdrożone")]
    [StepDefinition("{when}{command} is commanded")]
    public void IsCommanded(Timing when, Command command) => examiner.Check(when, train.Commanded(command, isOn: true));

    [StepDefinition("{when}{command} jest zwolnione")]
    [StepDefinition("{when}{command} is released")]
    public void IsReleased(Timing when, Command command) => examiner.Check(when, train.Commanded(command, isOn: false));

    [StepDefinition("{when}{command} nie zostaje wdrożone")]
    [StepDefinition("{when}{command} is not commanded")]
    public void IsNeverCommanded(Timing when, Command command) => examiner.Check(when, train.NeverCommanded(command));

    [StepDefinition("{when}żadne hamowanie nie zostaje wdrożone")]
    [StepDefinition("{when}no brake is commanded")]
    public void NoBrake(Timing when) => examiner.Check(when, train.NeverCommanded(Command.ServiceBrake, Command.EmergencyBrake));
}
