using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Checks;
using EtcsSpecs.Steps.Etcs.Words;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>Builds the packets and messages that a scenario gives literally, and hands them to the trackside.</summary>
internal sealed class Laboratory(Scene scene, Examiner examiner)
{
    private const int MovementAuthority = 3;
    private const int GeneralMessage = 24;
    private const int NoMode = 15;
    private const int NoLevel = 5;

    /// <summary>What may be left out: the nominal direction, metres, an EOA, no shift, and a text with no end.</summary>
    private static readonly (Variable Variable, ulong Raw)[] Plain =
    [
        (Q_DIR, 1),
        (Q_SCALE, 1),
        (V_LOA, 0),
        (T_LOA, 1023),
        (D_REF, 0),
        (M_ACK, 0),
        (Q_TEXTCLASS, 0),
        (Q_TEXTDISPLAY, 0),
        (D_TEXTDISPLAY, 32767),
        (L_TEXTDISPLAY, 32767),
        (T_TEXTDISPLAY, 1023),
        (M_MODETEXTDISPLAY, NoMode),
        (M_LEVELTEXTDISPLAY, NoLevel),
        (Q_TEXTCONFIRM, 0),
    ];

    private static readonly Variable[] BeforeStartEvents = [Q_DIR, Q_SCALE, Q_TEXTCLASS, Q_TEXTDISPLAY];
    private static readonly Variable[] StartEvents = [D_TEXTDISPLAY, M_MODETEXTDISPLAY, M_LEVELTEXTDISPLAY];
    private static readonly Variable?[] OfGroups = [NID_LRBG, NID_BG, NID_C];
    private static readonly WrittenValue AtTheReference = new(D_TEXTDISPLAY.Name, "0");

    private readonly List<Packet> prepared = [];

    public void Give(Sender sender, int id, Literal literal)
    {
        if (sender.Group is { } name)
        {
            var packet = Build(id, literal, scene.Line.Group(name).Version ?? scene.Line.Version, () => AtTheReference);
            examiner.Proceed(() => scene.OnceRunning(bench => bench.Railway.Balises.Send(bench.Line.Group(name), packet)));
            return;
        }

        prepared.Add(Build(id, literal, scene.Line.Version, StartByRadio));
        if (!sender.Keeps)
        {
            Transmit(prepared.Exists(packet => packet.Id == 15) ? MovementAuthority : GeneralMessage, new Literal([]));
        }
    }

    /// <summary>Sends a message with the packets that have been prepared.</summary>
    public void Transmit(int id, Literal literal, string? rbc = null) =>
        examiner.Act(() => scene.Bench.Signaller.Command(scene.Train, rbc, (panel, train) =>
            {
                if (literal.Values.Any(value => value.Name == T_TRAIN.Name))
                {
                    throw new InputException("The RBC stamps the message itself, so leave T_TRAIN out.");
                }

                var usual = Usual();
                usual[NID_LRBG] =
                    (ulong)BaliseGroupId.ToCode(train.Reports.Lrbg is { } group ? scene.Line.IdentityOf(group) : null);
                usual[T_TRAIN] = StampAnsweredBy(id);
                var message = Checked(() => RadioMessage.FromWritten(id, Numbered(literal), usual, prepared, scene.Line.Version));
                panel.Send(
                    train,
                    message.Flow == Flow.ToTrain ? message : throw new InputException($"Only a train sends {message}."));
                prepared.Clear();
            }));

    private static T Checked<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (LanguageException problem)
        {
            throw new InputException(problem.Message, problem);
        }
    }

    private static bool LacksStartEvent(Packet packet) =>
        packet.Id is 72 or 76
        && packet[Part.Start] is var start
        && start.IsSpecial(D_TEXTDISPLAY)
        && start[M_MODETEXTDISPLAY] == NoMode
        && start[M_LEVELTEXTDISPLAY] == NoLevel;

    /// <summary>A level needs no LRBG. A text for another level may wait in the transition buffer, so it gets a place.</summary>
    private WrittenValue StartByRadio() =>
        scene.Now > Duration.Zero && scene.Bench.Trains.Count > 0
        && scene.Train.Recorder.Level is { } level and (Level.Two or Level.Three)
            ? new(M_LEVELTEXTDISPLAY.Name, FormattableString.Invariant($"{(int)level}"))
            : AtTheReference;

    /// <summary>3.12.3.4.3.1 does not say when a text with no start event appears, so one that is left out is supplied.</summary>
    private Packet Build(int id, Literal literal, SystemVersion version, Func<WrittenValue> startEvent)
    {
        var packet = Build(id, literal, version);
        var before = literal.Values.TakeWhile(value => BeforeStartEvents.Any(each => each.Name == value.Name)).ToList();
        var rest = literal.Values.Skip(before.Count).ToList();
        return LacksStartEvent(packet) && !StartEvents.Any(each => each.Name == rest.FirstOrDefault()?.Name)
            ? Build(id, new Literal([.. before, startEvent(), .. rest]), version)
            : packet;
    }

    /// <summary>A group that claims an unsupported version is given packets in the form of version 2.0.</summary>
    private Packet Build(int id, Literal literal, SystemVersion version) =>
        Checked(() => Packet.FromWritten(id, Numbered(literal), Usual(), version.X is 1 or 2 ? version : SystemVersion.V2_0));

    private List<WrittenValue> Numbered(Literal literal) => [.. literal.Values.Select(Numbered)];

    /// <summary>A variable that identifies a balise group may give the group's name, in quotes.</summary>
    private WrittenValue Numbered(WrittenValue written)
    {
        if (written.Value is not ['"', .. var name, '"'] || !OfGroups.Contains(Var.Find(written.Name)))
        {
            return written;
        }

        var group = scene.Line.IdentityOf(scene.Line.Group(name));
        var raw = written.Name == NID_C.Name ? group.Country
            : written.Name == NID_BG.Name ? group.Number
            : BaliseGroupId.ToCode(group);
        return written with { Value = FormattableString.Invariant($"{raw}") };
    }

    /// <summary>National values that are left out are those of the line.</summary>
    private Dictionary<Variable, ulong> Usual() => Plain.Concat(scene.Line.NationalValues.Codes).ToDictionary();

    /// <summary>Message 8 quotes the time stamp of the Train Data, and 27 and 28 that of the request for shunting.</summary>
    private ulong StampAnsweredBy(int id) =>
        scene
            .Train.Recorder.Exchanges.Select(exchange => RadioChecks.Read(exchange, Flow.ToTrack))
            .LastOrDefault(message => message?.Id == (id == 8 ? 129 : 130))
            ?.Raw(T_TRAIN)
        ?? 0;
}
