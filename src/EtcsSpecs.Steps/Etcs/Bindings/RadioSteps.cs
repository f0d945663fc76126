using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Rbc;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What passes between the train and an RBC, and between two RBCs.</summary>
[Binding]
internal sealed class RadioSteps(Examiner examiner, RadioChecks radio)
{
    [StepDefinition("{when}urządzenia pokładowe żądają rejestracji w sieci GSM-R")]
    [StepDefinition("{when}the on-board asks to register with the GSM-R network")]
    public void Registers(Timing when) => Check(when, radio.Registers());

    [StepDefinition("{when}urządzenia pokładowe próbują połączyć się z RBC")]
    [StepDefinition("{when}the on-board tries to call an RBC")]
    public void Calls(Timing when) => Check(when, radio.Calls());

    [StepDefinition("{when}urządzenia pokładowe nie próbują połączyć się z RBC")]
    [StepDefinition("{when}the on-board does not try to call an RBC")]
    public void DoesNotCall(Timing when) => Check(when, radio.DoesNotCall());

    [StepDefinition("{when}pociąg ma sesję z {rbc}")]
    [StepDefinition("{when}the train has a session with {rbc}")]
    public void HasSession(Timing when, RbcName rbc) => Check(when, radio.HasSession(rbc, hasOne: true));

    [StepDefinition("{when}pociąg nie ma sesji z {rbc}")]
    [StepDefinition("{when}the train has no session with {rbc}")]
    public void HasNoSession(Timing when, RbcName rbc) => Check(when, radio.HasSession(rbc, hasOne: false));

    [StepDefinition("{when}pociąg wysyła do {rbc} {trainMessage}{details}")]
    [StepDefinition("{when}the train sends {rbc} {trainMessage}{details}")]
    public void TrainSends(Timing when, RbcName rbc, MessageName message, Details details) =>
        Check(when, radio.Sent(rbc, message, details));

    [StepDefinition("{when}pociąg nie wysyła do {rbc} {noTrainMessage}{details}")]
    [StepDefinition("{when}the train does not send {rbc} {noTrainMessage}{details}")]
    public void TrainDoesNotSend(Timing when, RbcName rbc, MessageName message, Details details) =>
        Check(when, radio.NotSent(rbc, message, details));

    [StepDefinition("{when}{rbc} wysyła do pociągu {rbcMessage}{details}")]
    [StepDefinition("{when}{rbc} sends the train {rbcMessage}{details}")]
    public void RbcSends(Timing when, RbcName rbc, RbcMessageName message, Details details) =>
        Check(when, radio.Sent(rbc, message.Name, details));

    [StepDefinition("{when}{rbc} nie wysyła do pociągu {noRbcMessage}{details}")]
    [StepDefinition("{when}{rbc} does not send the train {noRbcMessage}{details}")]
    public void RbcDoesNotSend(Timing when, RbcName rbc, RbcMessageName message, Details details) =>
        Check(when, radio.NotSent(rbc, message.Name, details));

    [StepDefinition("{when}RBC {string} wysyła do sąsiedniego RBC {handoverMessage}")]
    [StepDefinition("{when}RBC {string} sends its neighbour {handoverMessage}")]
    public void SendsToNeighbour(Timing when, string rbc, HandoverMessageKind kind) =>
        Check(when, radio.BetweenRbcs(rbc, kind, isAcknowledgement: false));

    [StepDefinition("{when}RBC {string} potwierdza sąsiedniemu RBC {handoverMessage}")]
    [StepDefinition("{when}RBC {string} acknowledges {handoverMessage} to its neighbour")]
    public void AcknowledgesToNeighbour(Timing when, string rbc, HandoverMessageKind kind) =>
        Check(when, radio.BetweenRbcs(rbc, kind, isAcknowledgement: true));

    [StepDefinition("{when}RBC {string} przejmuje pociąg {takeover}")]
    [StepDefinition("{when}RBC {string} takes the train over {takeover}")]
    public void TakesOver(Timing when, string rbc, Takeover takeover) => Check(when, radio.TookOver(rbc, takeover));

    private void Check(Timing when, Expectation expectation) => examiner.Check(when, expectation with { IsOfRadio = true });
}
