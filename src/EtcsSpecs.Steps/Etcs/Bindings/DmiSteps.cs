using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What the DMI shows and plays.</summary>
[Binding]
internal sealed class DmiSteps(Scene scene, Examiner examiner, DmiChecks dmi)
{
    [StepDefinition("{when}DMI pokazuje poziom {level} i tryb {mode}")]
    [StepDefinition("{when}the DMI shows level {level} and mode {mode}")]
    public void Shows(Timing when, LevelId level, Mode mode) => examiner.Check(when, dmi.Shows(level, mode));

    [StepDefinition("{when}DMI pokazuje tryb {mode}")]
    [StepDefinition("{when}the DMI shows mode {mode}")]
    public void ShowsMode(Timing when, Mode mode) => examiner.Check(when, dmi.ShowsMode(mode));

    [StepDefinition("{when}DMI jest wygaszone")]
    [StepDefinition("{when}the DMI is blank")]
    public void IsBlank(Timing when) => examiner.Check(when, dmi.IsBlank());

    [StepDefinition("{when}DMI zapowiada poziom {level}")]
    [StepDefinition("{when}the DMI announces level {level}")]
    public void Announces(Timing when, LevelId level) => examiner.Check(when, dmi.Announces(level));

    [StepDefinition("{when}DMI nie zapowiada zmiany poziomu")]
    [StepDefinition("{when}the DMI announces no level")]
    public void AnnouncesNothing(Timing when) => examiner.Check(when, dmi.Announces(null));

    [StepDefinition("{when}DMI żąda potwierdzenia {request}")]
    [StepDefinition("{when}the DMI asks to acknowledge {request}")]
    public void Asks(Timing when, AcknowledgementRequest request) => examiner.Check(when, dmi.Asks(request));

    [StepDefinition("{when}DMI nie żąda potwierdzenia {request}")]
    [StepDefinition("{when}the DMI does not ask to acknowledge {request}")]
    public void NeverAsks(Timing when, AcknowledgementRequest request) => examiner.Check(when, dmi.NeverAsks(request));

    [StepDefinition("{when}DMI nie żąda żadnego potwierdzenia")]
    [StepDefinition("{when}the DMI asks for no acknowledgement")]
    public void AsksNothing(Timing when) => examiner.Check(when, dmi.AsksNothing());

    [StepDefinition("{when}DMI pokazuje symbol {symbol}")]
    [StepDefinition("{when}the DMI shows the {symbol} symbol")]
    public void ShowsSymbol(Timing when, DmiSymbols symbol) => examiner.Check(when, dmi.Symbol(symbol, isShown: true));

    [StepDefinition("{when}DMI nie pokazuje symbolu {symbol}")]
    [StepDefinition("{when}the DMI shows no {symbol} symbol")]
    public void ShowsNoSymbol(Timing when, DmiSymbols symbol) => examiner.Check(when, dmi.Symbol(symbol, isShown: false));

    [StepDefinition("{when}DMI udostępnia funkcję {button}")]
    [StepDefinition("{when}the DMI offers {button}")]
    public void Offers(Timing when, DmiButton button) => examiner.Check(when, dmi.Offers(button, isOffered: true));

    [StepDefinition("{when}DMI nie udostępnia funkcji {button}")]
    [StepDefinition("{when}the DMI does not offer {button}")]
    public void DoesNotOffer(Timing when, DmiButton button) => examiner.Check(when, dmi.Offers(button, isOffered: false));

    [StepDefinition("{when}DMI pokazuje {aSpeed} {speeds}")]
    [StepDefinition("{when}the DMI shows {aSpeed} {speeds}")]
    public void ShowsSpeed(Timing when, SpeedKind kind, StatedRange speeds) =>
        examiner.Check(when, dmi.Speed(kind, scene.Figures.Of(speeds)));

    [StepDefinition("{when}DMI nie pokazuje {noSpeed}")]
    [StepDefinition("{when}the DMI shows no {noSpeed}")]
    public void ShowsNoSpeed(Timing when, SpeedKind kind) => examiner.Check(when, dmi.NoSpeed(kind));

    [StepDefinition("{when}DMI pokazuje odległość do celu, który leży {place}")]
    [StepDefinition("{when}the DMI shows the distance to a target {place}")]
    public void ShowsTarget(Timing when, Place place) => examiner.Check(when, dmi.TargetAt(place));

    [StepDefinition("{when}DMI nie pokazuje odległości do celu")]
    [StepDefinition("{when}the DMI shows no target distance")]
    public void ShowsNoTarget(Timing when) => examiner.Check(when, dmi.NoTarget());

    [StepDefinition("{when}DMI pokazuje zezwolenie na jazdę kończące się {place}")]
    [StepDefinition("{when}the DMI shows an MA that ends {place}")]
    public void ShowsAuthority(Timing when, Place place) => examiner.Check(when, dmi.AuthorityEndsAt(place));

    [StepDefinition("{when}obszar planowania pokazuje prędkość {speed}, która zaczyna się {place}")]
    [StepDefinition("{when}the planning area shows the speed {speed} starting {place}")]
    public void PlansSpeed(Timing when, Speed speed, Place place) => examiner.Check(when, dmi.PlansSpeed(speed, place));

    [StepDefinition("{when}obszar planowania pokazuje pochylenie {int} ‰, które zaczyna się {place}")]
    [StepDefinition("{when}the planning area shows the gradient {int} ‰ starting {place}")]
    public void PlansGradient(Timing when, int perMille, Place place) => examiner.Check(when, dmi.PlansGradient(perMille, place));

    [StepDefinition("{when}obszar planowania pokazuje znacznik wskazania {place}")]
    [StepDefinition("{when}the planning area shows the indication marker {place}")]
    public void PlansIndication(Timing when, Place place) => examiner.Check(when, dmi.PlansIndication(place));

    [StepDefinition("{when}DMI pokazuje stan {status}")]
    [StepDefinition("{when}the DMI shows the {status} status")]
    public void ShowsStatus(Timing when, SupervisionStatus status) => examiner.Check(when, dmi.Status(status));

    [StepDefinition("{when}DMI pokazuje nadzór {monitoring}")]
    [StepDefinition("{when}the DMI shows {monitoring} monitoring")]
    public void ShowsMonitoring(Timing when, MonitoringType type) => examiner.Check(when, dmi.Monitoring(type));

    [StepDefinition("{when}DMI pokazuje komunikat {string}")]
    [StepDefinition("{when}the DMI shows the text {string}")]
    public void ShowsText(Timing when, string text) => examiner.Check(when, dmi.Text(text, isShown: true));

    [StepDefinition("{when}DMI nie pokazuje komunikatu {string}")]
    [StepDefinition("{when}the DMI does not show the text {string}")]
    public void ShowsNoText(Timing when, string text) => examiner.Check(when, dmi.Text(text, isShown: false));

    [StepDefinition("{when}DMI pokazuje komunikat o usterce przejazdu {string}")]
    [StepDefinition("{when}the DMI shows the fault text of level crossing {string}")]
    public void ShowsFaultText(Timing when, string crossing) => ShowsText(when, scene.Line.Crossing(crossing).FaultText);

    [StepDefinition("{when}DMI nie pokazuje komunikatu o usterce przejazdu {string}")]
    [StepDefinition("{when}the DMI does not show the fault text of level crossing {string}")]
    public void ShowsNoFaultText(Timing when, string crossing) => ShowsNoText(when, scene.Line.Crossing(crossing).FaultText);

    [StepDefinition("{when}DMI pokazuje komunikat systemowy: {systemText}")]
    [StepDefinition("{when}the DMI shows the system message: {systemText}")]
    public void ShowsSystemText(Timing when, SystemText text) => examiner.Check(when, dmi.Text(text, isShown: true));

    [StepDefinition("{when}DMI nie pokazuje komunikatu systemowego: {systemText}")]
    [StepDefinition("{when}the DMI does not show the system message: {systemText}")]
    public void ShowsNoSystemText(Timing when, SystemText text) => examiner.Check(when, dmi.Text(text, isShown: false));

    [StepDefinition("{when}DMI odtwarza dźwięk {sound}")]
    [StepDefinition("{when}the DMI plays the {sound} sound")]
    public void Plays(Timing when, DmiSounds sound) => examiner.Check(when, dmi.Plays(sound));

    [StepDefinition("{when}DMI nie odtwarza żadnego dźwięku")]
    [StepDefinition("{when}the DMI plays no sound")]
    public void PlaysNothing(Timing when) => examiner.Check(when, dmi.PlaysNothing());
}
