using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>The sessions that an RBC initiates (3.5.3.10).</summary>
internal sealed class IncomingCalls(
    OperatingState state, MobileTerminals terminals, RbcSessions sessions, SessionOrders orders, Recorder recorder)
{
    private const int Initiation = 38;

    private readonly Dictionary<int, RbcId> callerOn = [];
    private readonly Dictionary<RbcId, (RbcContact Contact, SystemVersion Version)> known = [];

    private bool AcceptsInitiation =>
        LevelAcceptance.Rule(InformationKind.SessionInitiation, fromRbc: true, state.Level) == LevelRule.A
        && ModeAcceptance.Rule(InformationKind.SessionInitiation, state.Mode) == ModeRule.A;

    /// <summary>3.5.3.12: a calling RBC gives neither version nor number, so those of its last session hold.</summary>
    public void Remember(RbcContact contact, SystemVersion version) => known[contact.Id] = (contact, version);

    /// <summary>The terminal stays free until the RBC speaks, so a silent caller keeps the on-board from nothing.</summary>
    public void OnCalled(RadioIndication.Called call) => callerOn[call.Terminal] = new(call.Country, call.Rbc);

    /// <summary>A message on a terminal that carries no session. Any but an accepted initiation ends the call.</summary>
    public void Receive(RadioIndication.Received first)
    {
        if (!callerOn.Remove(first.Terminal, out var rbc))
        {
            return;
        }

        recorder.RecordMessage(JruMessage.MessageFromRbc, rbc, first.Message);
        var (contact, version) = known.GetValueOrDefault(rbc, (RbcContact.ByShortNumber(rbc), state.Version));
        if (RadioMessage.TryDecode(first.Message, Flow.ToTrain, version, out var message, out _) && message.Id == Initiation
            && AcceptsInitiation && sessions.With(rbc) is null && terminals.Seize(first.Terminal))
        {
            Establish(orders.Call(contact), first.Terminal, version, message);
        }
        else
        {
            terminals.Request(new RadioRequest.Disconnect(first.Terminal));
        }
    }

    // 3.5.3.10 c, 3.16.3.5.1
    private static void Establish(RbcSession session, int terminal, SystemVersion version, RadioMessage initiation)
    {
        session.Connection.Answer(terminal);
        session.Establish(version);
        session.Send(159);
        if (initiation.Flag(Var.M_ACK))
        {
            session.Send(146, new Values().Set(Part.Answered, new Values().Set(Var.T_TRAIN, initiation.Raw(Var.T_TRAIN))));
        }
    }
}
