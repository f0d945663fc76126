using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

/// <summary>
/// The radio network and the bare minimum of any number of RBCs: they register, connect, give their version, and acknowledge
/// Train Data and terminations. Everything else is sent by the test.
/// </summary>
internal sealed class RadioRig(Rig rig)
{
    private readonly Dictionary<int, int> rbcOfTerminal = [];
    private readonly Dictionary<int, int> lrbgOfRbc = [];
    private List<RadioIndication> indications = [];
    private long stamp;

    public SystemVersion Version { get; set; } = SystemVersion.V2_0;

    /// <summary>For tests that may damage the version that the on-board is told.</summary>
    public bool ReadsBothVersions { get; set; }

    public bool Reachable { get; set; } = true;

    public bool Registers { get; set; } = true;

    /// <summary>The messages that the RBCs do not answer by themselves.</summary>
    public HashSet<int> Unanswered { get; } = [];

    public List<RadioRequest> Requests { get; } = [];

    public List<(int Rbc, RadioMessage Message)> Sent { get; } = [];

    public IEnumerable<int> Connected => rbcOfTerminal.Values.Order();

    /// <summary>The position report of the last message that had one.</summary>
    public Packet Position => Sent.SelectMany(sent => sent.Message.Packets).Last(packet => packet.Id < 2);

    private SystemVersion Language => Version.X == 1 ? Version : SystemVersion.V2_0;

    public static Values Answering(RadioMessage request) =>
        new Values().Set(Part.Answered, new Values().Set(T_TRAIN, request.Raw(T_TRAIN)));

    public IEnumerable<int> Ids(int rbc = 1) => Sent.Where(sent => sent.Rbc == rbc).Select(sent => sent.Message.Id);

    public RadioMessage Last(int id) => Sent.Last(sent => sent.Message.Id == id).Message;

    public int Count(int id) => Sent.Count(sent => sent.Message.Id == id);

    public Rig Send(int id, params Packet[] packets) => Send(id, new Values(), packets);

    public Rig Send(int id, Values values, params Packet[] packets) => SendFrom(1, id, values, packets);

    public Rig SendFrom(int rbc, int id, Values values, params Packet[] packets) => Deliver(Make(rbc, id, values, packets), rbc);

    public Rig Deliver(RadioMessage message, int rbc = 1) => Deliver(message.Encode(), rbc);

    public Rig Deliver(BitString bits, int rbc = 1)
    {
        Queue(bits, rbc);
        return rig.Step();
    }

    /// <summary>A message stamped now, which refers to the LRBG last reported to that RBC.</summary>
    public RadioMessage Make(int rbc, int id, Values values, params Packet[] packets)
    {
        stamp = Math.Max(stamp + 1, (long)(rig.Now.Milliseconds / 10));
        values.Set(T_TRAIN, stamp).Set(M_ACK, false).Set(NID_LRBG, lrbgOfRbc.GetValueOrDefault(rbc, BaliseGroupId.ToCode(null)));
        return Translation.ToTrain(RadioMessage.Create(id, values, packets), Language);
    }

    /// <summary>An RBC sets up a connection, and sends its first message.</summary>
    public Rig Call(int terminal, BitString first, int rbc = 1)
    {
        rbcOfTerminal[terminal] = rbc;
        indications.Add(new RadioIndication.Called(terminal, Country, rbc));
        return Deliver(first, rbc);
    }

    public Rig LoseConnection()
    {
        indications.AddRange(rbcOfTerminal.Keys.Select(terminal => new RadioIndication.Disconnected(terminal)));
        rbcOfTerminal.Clear();
        Reachable = false;
        return rig.Step();
    }

    public List<RadioIndication> TakeIndications()
    {
        (var taken, indications) = (indications, []);
        return taken;
    }

    public void Answer(IReadOnlyList<RadioRequest> requests)
    {
        Requests.AddRange(requests);
        foreach (var request in requests)
        {
            switch (request)
            {
                case RadioRequest.Register register when Registers:
                    indications.Add(new RadioIndication.Registered(register.Terminal, register.Network));
                    break;
                case RadioRequest.Connect connect when Reachable:
                    rbcOfTerminal[connect.Terminal] = connect.Rbc;
                    indications.Add(new RadioIndication.Connected(connect.Terminal));
                    break;
                case RadioRequest.Connect connect:
                    indications.Add(new RadioIndication.Disconnected(connect.Terminal));
                    break;
                case RadioRequest.Disconnect:
                    rbcOfTerminal.Remove(request.Terminal);
                    break;
                case RadioRequest.Send send:
                    Read(rbcOfTerminal[send.Terminal], send.Message);
                    break;
            }
        }
    }

    private void Read(int rbc, BitString bits)
    {
        var other = Version.X == 1 ? SystemVersion.V2_0 : SystemVersion.V1_1;
        if (!RadioMessage.TryDecode(bits, Flow.ToTrack, Language, out var message, out var error)
            && !(ReadsBothVersions && RadioMessage.TryDecode(bits, Flow.ToTrack, other, out message, out _)))
        {
            throw new InvalidDataException($"The on-board sent a bad message: {error}");
        }

        Sent.Add((rbc, message));
        if ((message.Find(0) ?? message.Find(1)) is { } position)
        {
            lrbgOfRbc[rbc] = position[NID_LRBG];
        }

        var answer = Unanswered.Contains(message.Id) ? null : message.Id switch
        {
            155 => Make(rbc, 32, new Values().Set(M_VERSION, Version.Code)),
            129 => Make(rbc, 8, Answering(message)),
            156 => Make(rbc, 39, new Values()),
            _ => null,
        };
        if (answer is not null)
        {
            Queue(answer.Encode(), rbc);
        }
    }

    private void Queue(BitString bits, int rbc) => indications.AddRange(
        rbcOfTerminal.Where(link => link.Value == rbc).Select(link => new RadioIndication.Received(link.Key, bits)));
}
