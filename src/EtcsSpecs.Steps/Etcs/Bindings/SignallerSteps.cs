using EtcsSpecs.Bench;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What the signaller (dyżurny ruchu) does, at the interlocking desk and at the RBC panel.</summary>
[Binding]
internal sealed class SignallerSteps(Scene scene, Examiner examiner)
{
    private int? picked;
    private TextMessage? typed;

    private Signaller Signaller => scene.Bench.Signaller;

    private Interlocking Interlocking => scene.Bench.Railway.Interlocking;

    [StepDefinition("dyżurny ruchu nastawia przebieg od semafora {string}")]
    [StepDefinition("the signaller sets the route from signal {string}")]
    public void SetRoute(string signal) => AtDesk(signal, Signaller.SetRouteFrom);

    [StepDefinition("dyżurny ruchu nastawia przebieg od semafora {string} ze wskaźnikiem {word}")]
    [StepDefinition("the signaller sets the route from signal {string} with indicator {word}")]
    public void SetRouteWithIndicator(string signal, string indicator) =>
        AtDesk(signal, from => Signaller.SetRouteFrom(from, indicator));

    [StepDefinition("dyżurny ruchu nastawia przebieg manewrowy od semafora {string}")]
    [StepDefinition("the signaller sets the shunting route from signal {string}")]
    public void SetShuntingRoute(string signal) => AtDesk(signal, Signaller.SetShuntingRouteFrom);

    [StepDefinition("dyżurny ruchu przestawia semafor {string} na Stój")]
    [StepDefinition("the signaller puts signal {string} to stop")]
    public void PutToStop(string signal) => AtDesk(signal, Interlocking.PutToStop);

    [StepDefinition("dyżurny ruchu podaje sygnał zastępczy na semaforze {string}")]
    [StepDefinition("the signaller gives the substitute signal at signal {string}")]
    public void GiveSubstitute(string signal) => AtDesk(signal, Interlocking.ShowSubstitute);

    [StepDefinition("dyżurny ruchu wydaje rozkaz pisemny na minięcie semafora {string}")]
    [StepDefinition("the signaller issues a written order to pass signal {string}")]
    public void OrderPast(string signal) => AtDesk(signal, scene.Train.Driver.AllowPast);

    /// <summary>Unlike a written order it cannot be handed over, so it needs the radio. ETCS sees neither.</summary>
    [StepDefinition("dyżurny ruchu wydaje polecenie ustne na minięcie semafora {string}")]
    [StepDefinition("the signaller gives a verbal order to pass signal {string}")]
    public void OrderPastByRadio(string signal) =>
        AtDesk(signal, passed =>
            scene.Train.Driver.AllowPast(
                scene.Bench.Network.HasFailed ? throw new RefusedException(new Bilingual(
                    "sieć radiowa uległa awarii",
                    "the radio network has failed")) : passed));

    [StepDefinition("dyżurny ruchu awaryjnie zatrzymuje pociąg {int}")]
    [StepDefinition("the signaller orders an emergency stop of train {int}")]
    public void OrderEmergencyStop(int train) => AtPanel(train, (panel, known) => panel.StopUnconditionally(known));

    [StepDefinition("dyżurny ruchu zatrzymuje warunkowo pociąg {int} {place}")]
    [StepDefinition("the signaller orders a conditional stop of train {int} {place}")]
    public void OrderConditionalStop(int train, Place place) =>
        AtPanel(train, (panel, known) => panel.StopConditionally(known, scene.Locate(place)));

    [StepDefinition("dyżurny ruchu odwołuje zatrzymanie awaryjne pociągu {int}")]
    [StepDefinition("the signaller revokes the emergency stop of train {int}")]
    public void RevokeEmergencyStop(int train) => AtPanel(train, (panel, known) => panel.RevokeEmergencyStops(known));

    [StepDefinition("dyżurny ruchu prosi pociąg {int} o zgodę na skrócenie MA do semafora {string}")]
    [StepDefinition("the signaller asks train {int} to give up its MA beyond signal {string}")]
    public void RequestShortening(int train, string signal) =>
        AtPanel(train, (panel, known) => panel.RequestShortening(known, scene.Line.Signal(signal)));

    [StepDefinition("dyżurny ruchu wysyła do pociągu {int} komunikat {text}")]
    [StepDefinition("the signaller sends train {int} the text {text}")]
    public void SendText(int train, TextMessage text) => AtPanel(train, (panel, known) => panel.SendText(known, text));

    [StepDefinition("dyżurny ruchu wybiera na panelu RBC pociąg {int}")]
    [StepDefinition("the signaller picks train {int} on the RBC panel")]
    public void Pick(int train) => AtPanel(train, (_, _) => picked = train);

    [StepDefinition("dyżurny ruchu wpisuje komunikat {text}")]
    [StepDefinition("the signaller types the text {text}")]
    public void TypeText(TextMessage text) => examiner.Act(() => typed = text);

    [StepDefinition("dyżurny ruchu wysyła wpisany komunikat do wybranego pociągu")]
    [StepDefinition("the signaller sends the typed text to the train picked")]
    public void SendTypedText() => examiner.Act(() =>
    {
        var (train, text) = (picked, typed) is ({ } number, { } message)
            ? (number, message)
            : throw new NotReachedException(
                new Bilingual("najpierw trzeba wybrać pociąg i wpisać komunikat", "first pick a train and type a text"));
        Signaller.Command(train, (panel, known) => panel.SendText(known, text));
    });

    [StepDefinition("dyżurny ruchu przypisuje pociągowi {int} przybliżoną pozycję przed semaforem {string}")]
    [StepDefinition("the signaller gives train {int} an approximate position in front of signal {string}")]
    public void PlaceTrain(int train, string signal) =>
        AtPanel(train, (panel, known) => panel.PlaceAt(known, scene.Line.Signal(signal)));

    [StepDefinition("dyżurny ruchu zezwala pociągowi {int} na dalszą jazdę")]
    [StepDefinition("the signaller allows train {int} to go on")]
    public void Release(int train) => AtPanel(train, (panel, known) => panel.Release(known));

    [StepDefinition("dyżurny ruchu kończy sesję RBC z pociągiem {int}")]
    [StepDefinition("the signaller ends the RBC's session with train {int}")]
    public void Terminate(int train) => AtPanel(train, (panel, known) => panel.Terminate(known));

    [StepDefinition("dyżurny ruchu wprowadza tymczasowe ograniczenie do {speed} {stretch}")]
    [StepDefinition("the signaller enters a temporary restriction to {speed} {stretch}")]
    public void ProposeRestriction(Speed speed, Span stretch) =>
        examiner.Act(() => Signaller.ProposeRestriction(scene.Locate(stretch), speed));

    [StepDefinition("dyżurny ruchu zatwierdza tymczasowe ograniczenie")]
    [StepDefinition("the signaller confirms the temporary restriction")]
    public void ConfirmRestriction() => examiner.Act(Signaller.ConfirmRestriction);

    [StepDefinition("dyżurny ruchu odwołuje tymczasowe ograniczenia")]
    [StepDefinition("the signaller revokes the temporary restrictions")]
    public void RevokeRestrictions() =>
        examiner.Act(() =>
        {
            foreach (var rbc in new RbcName(null).Among(scene.Bench.Railway))
            {
                rbc.Operator.RevokeRestrictions();
            }
        });

    private void AtDesk(string signal, Action<Signal> command) =>
        examiner.Act(() =>
        {
            scene.UsesDesk = true;
            command(scene.Line.Signal(signal));
        });

    private void AtPanel(int train, Action<RbcOperator, KnownTrain> command) =>
        examiner.Act(() => Signaller.Command(train, command));
}
