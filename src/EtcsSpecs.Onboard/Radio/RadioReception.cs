using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>Checks each radio message (3.16.3), runs the session with it, and passes its information on.</summary>
internal sealed class RadioReception(
    Vehicle vehicle, OperatingState state, TrainPosition position, MobileTerminals terminals, RbcSessions sessions,
    IncomingCalls calls, InformationEvaluator evaluator, SystemMessages messages, Recorder recorder)
{
    /// <summary>An MA has come, whatever 4.8 then makes of it.</summary>
    public event Action? AuthorityReceived;

    public void Receive(RadioIndication indication)
    {
        var session = sessions.All.Find(candidate => candidate.Connection.Terminal == indication.Terminal);
        switch (indication)
        {
            case RadioIndication.Registered registered:
                terminals.OnRegistered(registered);
                break;
            case RadioIndication.Connected:
                session?.OnConnected();
                break;
            case RadioIndication.Disconnected:
                session?.Connection.OnDisconnected();
                break;
            case RadioIndication.Called call:
                calls.OnCalled(call);
                break;
            case RadioIndication.Received first when session is null:
                calls.Receive(first);
                break;
            case RadioIndication.Received received when session is { Connection.IsUp: true }:
                Check(session, received.Message);
                break;
        }
    }

    private void Check(RbcSession session, BitString bits)
    {
        recorder.RecordMessage(JruMessage.MessageFromRbc, session.Contact.Id, bits);
        var version = session.Version ?? SystemVersion.V2_0;
        if (!RadioMessage.TryDecode(bits, Flow.ToTrain, version, out var message, out var error))
        {
            if (error.IsConsistencyError)
            {
                Reject(session, ErrorCode.RadioMessage);
            }

            return;
        }

        var (stamp, unknown) = ((uint)message.Raw(T_TRAIN), message.IsSpecial(T_TRAIN));
        if (!IsInSequence(session, unknown ? null : stamp))
        {
            Reject(session, ErrorCode.RadioSequence);
            return;
        }

        var time = unknown ? vehicle.Now : TrainClock.TimeOf(stamp, vehicle.Now);
        session.LastReceived = unknown ? session.LastReceived : (stamp, time);
        Use(session, Translation.Received(message, version), new(position.Here, time, [])
        {
            Rbc = session,
            Stamp = stamp,
            MinSafeFront = position.Front.MinSafe,
        });
    }

    // 3.16.3.3.3, 3.16.3.3.4: the time stamp may be unknown only while the session is being opened.
    private static bool IsInSequence(RbcSession session, uint? stamp)
    {
        if (stamp is not { } known)
        {
            return session.State == SessionState.Opening;
        }

        return session.LastReceived is not { } last || TrainClock.IsLater(known, last.Stamp);
    }

    // 3.16.3.1.1.1, 3.16.3.1.1.2
    private void Reject(RbcSession session, ErrorCode error)
    {
        recorder.RecordRadioError(session.Contact.Id, error);
        session.ReportError(error);
    }

    private void Use(RbcSession session, RadioMessage message, Source source)
    {
        if (message.Id == 32 && session.State == SessionState.Opening)
        {
            Establish(session, SystemVersion.FromCode(message[M_VERSION]));
        }
        else if (message.Id == 39 && session.State == SessionState.Terminating)
        {
            // 3.5.5.2 c
            session.Close();
        }

        // 3.16.3.5.1
        if (message.Flag(M_ACK))
        {
            session.Send(146, source.Answer());
        }

        // 3.5.5.6; message 37 is for radio infill units only.
        if (session.IsEstablished && message.Id != 37)
        {
            evaluator.Evaluate(InformationOf(message, source));
        }

        if (message.Id is 3 or 33)
        {
            AuthorityReceived?.Invoke();
        }
    }

    // 3.5.3.8
    private void Establish(RbcSession session, SystemVersion version)
    {
        if (SystemVersionControl.IsSupported(version))
        {
            session.Establish(version);
            calls.Remember(session.Contact, version);
            session.Send(159, null, TrainPackets.TelephoneNumbers(vehicle.Configuration));
            return;
        }

        session.Establish(null);
        session.Send(154);
        session.Terminate();
        messages.Show(SystemText.TracksideNotCompatible);
    }

    // 3.6.2.2, 3.6.3.1
    private IEnumerable<Information> InformationOf(RadioMessage message, Source source)
    {
        var named = BaliseGroupId.FromCode(message[NID_LRBG]);
        var lrbg = named is { } id ? position.Reported(id) : null;
        bool? facesNominal = null;
        if (lrbg is not null)
        {
            var heading = ValidityDirection.Of(state.Mode, vehicle.Orientation, lrbg.Crossed);
            facesNominal = lrbg.Nominal is null ? null : lrbg.Nominal == heading;

            // 3.6.3.2.5: D_REF counts in the LRBG's nominal direction.
            var shift = message.Has(D_REF) ? message.Distance(D_REF) : Distance.Zero;
            source = source with { Reference = new Waypoint(lrbg.Axis, heading) + (facesNominal == false ? -shift : shift) };
            lrbg = facesNominal is null && shift != Distance.Zero ? null : lrbg;
        }

        // 3.16.1.1 c: packets that refer to a group that was not reported cannot be placed.
        var stranger = named is not null && lrbg is null;
        source = source with
        {
            Group = named,
            Packets = stranger ? [] : [.. message.Packets.Where(packet => ValidityDirection.Holds(packet, facesNominal))],
            Undecided = [.. message.Packets.Where(packet => stranger || ValidityDirection.IsUndecided(packet, facesNominal))],
        };
        return InformationKinds.In(source, message)
            .Where(information => ValidityDirection.Holds(information.Content, facesNominal))
            .Where(information => !stranger || information.Kind != InformationKind.TrackAheadFreeRequest)
            .Where(information => lrbg is not null || !InformationKinds.NeedsLrbg(information.Kind));
    }
}
