using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What the signals, the interlocking desk and the RBC panel show.</summary>
[Binding]
internal sealed class DeskSteps(Examiner examiner, SignallerChecks desks)
{
    [StepDefinition("{when}semafor {string} wskazuje {aspect}")]
    [StepDefinition("{when}signal {string} shows {aspect}")]
    public void Shows(Timing when, string signal, ShownAspect aspect) => examiner.Check(when, desks.Shows(signal, aspect));

    [StepDefinition("{when}przy semaforze {string} świeci wskaźnik {word}")]
    [StepDefinition("{when}at signal {string} indicator {word} is lit")]
    public void ShowsIndicator(Timing when, string signal, string indicator) =>
        examiner.Check(when, desks.Indicator(signal, indicator));

    [StepDefinition("{when}tarcza przejazdu {string} wskazuje {aspect}")]
    [StepDefinition("{when}the Top signal of crossing {string} shows {aspect}")]
    public void TopShows(Timing when, string crossing, ShownAspect aspect) =>
        examiner.Check(when, desks.TopShows(crossing, aspect));

    [StepDefinition("{when}tarcza przejazdu {string} jest ciemna")]
    [StepDefinition("{when}the Top signal of crossing {string} is dark")]
    public void TopIsDark(Timing when, string crossing) => TopShows(when, crossing, new(Trackside.Signalling.Aspect.Dark));

    [StepDefinition("{when}przejazd {string} jest załączony")]
    [StepDefinition("{when}level crossing {string} is activated")]
    public void IsProtected(Timing when, string crossing) => examiner.Check(when, desks.Protected(crossing, isProtected: true));

    [StepDefinition("{when}przejazd {string} nie jest załączony")]
    [StepDefinition("{when}level crossing {string} is not activated")]
    public void IsNotProtected(Timing when, string crossing) =>
        examiner.Check(when, desks.Protected(crossing, isProtected: false));

    [StepDefinition("{when}pulpit nastawczy pokazuje przebieg od semafora {string}")]
    [StepDefinition("{when}the interlocking desk shows a route from signal {string}")]
    public void ShowsRoute(Timing when, string signal) => examiner.Check(when, desks.RouteFrom(signal, isSet: true));

    [StepDefinition("{when}pulpit nastawczy nie pokazuje przebiegu od semafora {string}")]
    [StepDefinition("{when}the interlocking desk shows no route from signal {string}")]
    public void ShowsNoRoute(Timing when, string signal) => examiner.Check(when, desks.RouteFrom(signal, isSet: false));

    [StepDefinition("{when}panel {rbc} pokazuje pociąg {int}{panelDetail}")]
    [StepDefinition("{when}the panel of {rbc} shows train {int}{panelDetail}")]
    public void ShowsTrain(Timing when, RbcName rbc, int train, PanelDetail detail) =>
        examiner.Check(when, desks.Train(rbc, train, detail));

    [StepDefinition("{when}panel {rbc} nie pokazuje pociągu {int}")]
    [StepDefinition("{when}the panel of {rbc} does not show train {int}")]
    public void ShowsNoTrain(Timing when, RbcName rbc, int train) => examiner.Check(when, desks.NoTrain(rbc, train));

    [StepDefinition("{when}panel {rbc} umieszcza pociąg {int} {place}")]
    [StepDefinition("{when}the panel of {rbc} places train {int} {place}")]
    public void PlacesTrain(Timing when, RbcName rbc, int train, Place place) =>
        examiner.Check(when, desks.TrainAt(rbc, train, place));

    [StepDefinition("{when}panel {rbc} pokazuje zezwolenie pociągu {int} kończące się {place}")]
    [StepDefinition("{when}the panel of {rbc} shows the MA of train {int} ending {place}")]
    public void ShowsAuthority(Timing when, RbcName rbc, int train, Place place) =>
        examiner.Check(when, desks.AuthorityEndsAt(rbc, train, place));

    [StepDefinition("{when}panel {rbc} pokazuje zezwolenie pociągu {int} skrócone do jego czoła")]
    [StepDefinition("{when}the panel of {rbc} shows the MA of train {int} cut to its front")]
    public void ShowsAuthorityAtFront(Timing when, RbcName rbc, int train) =>
        examiner.Check(when, desks.AuthorityEndsAtFront(rbc, train));

    [StepDefinition("{when}panel {rbc} pokazuje alarm {alarm}")]
    [StepDefinition("{when}the panel of {rbc} shows an alarm for {alarm}")]
    public void ShowsAlarm(Timing when, RbcName rbc, AlarmKind alarm) => examiner.Check(when, desks.Alarm(rbc, alarm));

    [StepDefinition("{when}panel {rbc} nie pokazuje żadnego alarmu")]
    [StepDefinition("{when}the panel of {rbc} shows no alarm")]
    public void ShowsNoAlarm(Timing when, RbcName rbc) => examiner.Check(when, desks.NoAlarm(rbc));

    [StepDefinition("{when}panel {rbc} pokazuje ograniczenie do {speed} {stretch}")]
    [StepDefinition("{when}the panel of {rbc} shows a restriction to {speed} {stretch}")]
    public void ShowsRestriction(Timing when, RbcName rbc, Speed speed, Span stretch) =>
        examiner.Check(when, desks.Restriction(rbc, speed, stretch));

    [StepDefinition("{when}panel {rbc} nie pokazuje żadnego ograniczenia")]
    [StepDefinition("{when}the panel of {rbc} shows no restriction")]
    public void ShowsNoRestriction(Timing when, RbcName rbc) => examiner.Check(when, desks.NoRestriction(rbc));
}
