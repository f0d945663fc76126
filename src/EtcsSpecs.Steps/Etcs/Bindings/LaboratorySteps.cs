using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What only a laboratory does: it gives packets literally, and rebuilds its track for one test.</summary>
[Binding]
internal sealed class LaboratorySteps(Scene scene, Examiner examiner, Laboratory laboratory, DmiChecks dmi)
{
    [StepDefinition("próba polega na tym, jak wzorcowe urządzenia pokładowe {ownWay}")]
    [StepDefinition("the test relies on how the reference on-board {ownWay}")]
    public void RelyOn(OwnWay way) => scene.RelyOn(way);

    [StepDefinition("{sender} pakiet {int}{variables}")]
    [StepDefinition("{sender} packet {int}{variables}")]
    [StepDefinition("{sender} pakiet {int}:")]
    [StepDefinition("{sender} packet {int}:")]
    public void GivePacket(Sender sender, int packet, Literal variables) => laboratory.Give(sender, packet, variables);

    [StepDefinition("RBC nadaje wiadomość {int}{variables}")]
    [StepDefinition("the RBC transmits message {int}{variables}")]
    public void Transmit(int message, Literal variables) => laboratory.Transmit(message, variables);

    [StepDefinition("RBC {string} nadaje wiadomość {int}{variables}")]
    [StepDefinition("RBC {string} transmits message {int}{variables}")]
    public void TransmitFrom(string rbc, int message, Literal variables) => laboratory.Transmit(message, variables, rbc);

    [StepDefinition("grupa balis {string} {groupTrait}")]
    [StepDefinition("balise group {string} {groupTrait}")]
    public void GiveTrait(string group, GroupTrait trait) => scene.EngineerGroup(group, old => trait.GiveTo(old, scene.Line));

    [StepDefinition("grupa balis {string} leży {place}")]
    [StepDefinition("balise group {string} lies {place}")]
    public void Lay(string group, Place place) => scene.Engineer(line => line.WithGroupAt(group, scene.Locate(place)));

    [StepDefinition("położenie grupy balis {string} jest podane z dokładnością {distance}")]
    [StepDefinition("the place of balise group {string} is given to within {distance}")]
    public void SetAccuracy(string group, Distance accuracy) => scene.EngineerGroup(group, old =>
        accuracy.Metres is >= 0 and <= 63 && double.IsInteger(accuracy.Metres)
            ? old with { Accuracy = accuracy }
            : throw new InputException("Q_LOCACC is a whole number of metres from 0 to 63."));

    [StepDefinition("{stretch} prędkość drogowa wynosi {speed}")]
    [StepDefinition("{stretch} the line speed is {speed}")]
    public void SetLineSpeed(Span stretch, Speed speed) => scene.Engineer(line => line.WithSpeed(scene.Locate(stretch), speed));

    [StepDefinition("{stretch} prędkość drogowa wynosi {speed}, a według kategorii pociągu {categorySpeeds}")]
    [StepDefinition("{stretch} the line speed is {speed}, and by train category {categorySpeeds}")]
    public void SetCategorySpeeds(Span stretch, Speed basic, SpeedsByCategory categories) =>
        scene.Engineer(line => line.WithSpeed(scene.Locate(stretch), basic, [.. categories.Speeds]));

    [StepDefinition("{stretch} pochylenie wynosi {int} ‰")]
    [StepDefinition("{stretch} the gradient is {int} ‰")]
    public void SetGradient(Span stretch, int perMille) =>
        scene.Engineer(line => line.WithGradient(scene.Locate(stretch), perMille));

    [StepDefinition("{when}DMI {presents} warunek na szlaku: {trackCondition}")]
    [StepDefinition("{when}the DMI {presents} the track condition: {trackCondition}")]
    public void Presents(Timing when, Presentation presentation, TrackCondition condition)
    {
        if (presentation == Presentation.Ended)
        {
            scene.Needs.Extension(PortExtensions.TrackConditionSymbols);
        }

        examiner.Check(when, dmi.Presents(condition, presentation));
    }

    [StepDefinition("maszynista ustawia przyczepność: {adhesion}")]
    [StepDefinition("the driver sets the adhesion: {adhesion}")]
    public void SetAdhesion(Adhesion adhesion) =>
        examiner.Act(() => scene.Train.Desk.Enter(DmiButton.Adhesion, new DriverInput.SetAdhesion(adhesion.IsSlippery)));
}
