using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Recording;

/// <summary>An adapter need not give the variables of a record, so only those that it gives are judged.</summary>
internal sealed class IdentitiesRecorded() : RuleOfRecords(
    "identities-recorded", "Subset-027 4.2.3.7, Subset-027 4.2.3.8, Subset-027 4.2.4.9, Subset-027 4.2.4.10, Subset-027 4.2.4.12",
    "Zapis podaje właściwy pojazd, maszynistę i RBC, a zapis błędu grupę balis, którą odczytano lub zapowiedziano",
    "A record names the right engine, driver and RBC, and that of a balise error a group that was read or announced")
{
    private const int UnknownGroup = 16383;

    protected override void Judge(Moment moment, JruRecord record)
    {
        JudgeHeader(moment, record);
        if (record.Message is JruMessage.MessageFromRbc or JruMessage.MessageToRbc)
        {
            JudgeMessage(moment, record);
        }
        else if (record.Message == JruMessage.BaliseGroupError)
        {
            JudgeError(moment, record);
        }
    }

    private static bool Carries(Frame frame, (JruRecord Record, (long, long)? Rbc) claim)
    {
        var messages = claim.Record.Message == JruMessage.MessageToRbc ? frame.Events.Sent : frame.Events.Received;
        for (var i = 0; i < messages.Count; i++)
        {
            if (messages[i].Bits.Equals(claim.Record.Bits) && (claim.Rbc is null || claim.Rbc == messages[i].Session.Rbc))
            {
                return true;
            }
        }

        return false;
    }

    private void JudgeHeader(Moment moment, JruRecord record)
    {
        var (id, installed) = ((int)record.Message, moment.History.Installation.EngineId);
        if (record.EngineId is { } engine && Fails(engine == installed))
        {
            Report(
                moment,
                $"zapis {id} podaje NID_ENGINE {engine}, a pojazd ma {installed}",
                $"record {id} gives NID_ENGINE {engine}, and the engine is {installed}");
        }

        if (record.DriverId is { } driver && Fails(moment.History.Given.HasDriver(driver)))
        {
            Report(
                moment,
                $"zapis {id} podaje identyfikator maszynisty, którego nie wprowadzono",
                $"record {id} gives a driver ID that was not entered");
        }
    }

    private void JudgeMessage(Moment moment, JruRecord record)
    {
        if (record.Value("NID_C") is not { } country || record.Value("NID_RBC") is not { } rbc)
        {
            return;
        }

        (JruRecord, (long, long)?) named = (record, (country, rbc)), withAny = (record, null);
        if (Fails(Carries(moment.Now, named) || moment.Around.Any(named, Carries) || !moment.Around.Any(withAny, Carries)))
        {
            Report(
                moment,
                $"zapis {(int)record.Message} podaje RBC {country}/{rbc}, a wiadomość wymieniono z innym",
                $"record {(int)record.Message} names RBC {country}/{rbc}, and the message was exchanged with another");
        }
    }

    private void JudgeError(Moment moment, JruRecord record)
    {
        var (groups, given) = (moment.History.Groups, moment.History.Given);
        if (record.Value("NID_C") is { } country && record.Value("NID_ERRORBG") is { } number and not UnknownGroup
            && !groups.HasUndecoded
            && Fails(groups.Of(new((int)country, (int)number)).Count > 0 || given.MayHaveLinked(country, number)))
        {
            Report(
                moment,
                $"zapis 12 podaje grupę {country}/{number}, której nie odczytano ani nie zapowiedziano",
                $"record 12 names group {country}/{number}, which was neither read nor announced");
        }
    }
}
