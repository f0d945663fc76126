using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Bindings;

/// <summary>What the juridical recorder holds, and the limits that are supervised, shown or not.</summary>
[Binding]
internal sealed class JruSteps(Examiner examiner, JruChecks jru, LimitChecks limits)
{
    [StepDefinition("{when}według JRU urządzenia pokładowe są w poziomie {level}, w trybie {mode}")]
    [StepDefinition("{when}by the JRU the on-board is in level {level}, in mode {mode}")]
    public void IsIn(Timing when, LevelId level, Mode mode) => examiner.Check(when, jru.IsIn(level, mode));

    [StepDefinition("{when}urządzenia pokładowe nadzorują {aSpeed} {speeds}")]
    [StepDefinition("{when}the on-board supervises {aSpeed} {speeds}")]
    public void Supervises(Timing when, SpeedKind kind, StatedRange speeds) => limits.Supervises(when, kind, speeds);

    [StepDefinition("{when}urządzenia pokładowe nadzorują cel, który leży {place}")]
    [StepDefinition("{when}the on-board supervises a target {place}")]
    public void SupervisesTarget(Timing when, Place place) => limits.SupervisesTargetAt(when, place);

    [StepDefinition("{when}JRU zapisuje {record}{details}")]
    [StepDefinition("{when}the JRU records {record}{details}")]
    public void Records(Timing when, JruMessage record, Details details) => examiner.Check(when, jru.Records(record, details));

    [StepDefinition("{when}JRU nie zapisuje {noRecord}{details}")]
    [StepDefinition("{when}the JRU does not record {noRecord}{details}")]
    public void RecordsNo(Timing when, JruMessage record, Details details) =>
        examiner.Check(when, jru.RecordsNo(record, details));
}
