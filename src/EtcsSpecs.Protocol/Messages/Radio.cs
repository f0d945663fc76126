using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;

namespace EtcsSpecs.Protocol.Messages;

/// <summary>What passes between the on-board and its mobile terminals.</summary>
internal static class Radio
{
    private const int NetworkDigits = 6;
    private const int NumberDigits = 16;

    public static void WriteNetwork(LineWriter line, int network) => line.Bcd("nidMn", (ulong)network, NetworkDigits);

    public static int ReadNetwork(Member owner) => (int)owner["nidMn"].Bcd(NetworkDigits);

    public static void WriteRbc(LineWriter line, int country, int rbc, ulong number)
    {
        line.Number("nidC", country);
        line.Number("nidRbc", rbc);
        line.Bcd("nidRadio", number, NumberDigits);
    }

    public static (int Country, int Rbc, ulong Number) ReadRbc(Member owner) =>
        (owner["nidC"].Integer(0, 1023), owner["nidRbc"].Integer(0, 16383), owner["nidRadio"].Bcd(NumberDigits));

    public static void WriteRequest(LineWriter line, RadioRequest request)
    {
        line.Number("terminal", request.Terminal);
        switch (request)
        {
            case RadioRequest.Register register:
                line.Text("kind", "register");
                WriteNetwork(line, register.Network);
                break;
            case RadioRequest.Connect connect:
                line.Text("kind", "connect");
                WriteRbc(line, connect.Country, connect.Rbc, connect.PhoneNumber);
                break;
            case RadioRequest.Send send:
                line.Text("kind", "send");
                line.Bits("message", send.Message);
                break;
            case RadioRequest.Disconnect:
                line.Text("kind", "disconnect");
                break;
        }
    }

    public static RadioRequest ReadRequest(Member request) => request["kind"].Text() switch
    {
        "register" => new RadioRequest.Register(Terminal(request), ReadNetwork(request)),
        "connect" when ReadRbc(request) is var (country, rbc, number) =>
            new RadioRequest.Connect(Terminal(request), country, rbc, number),
        "send" => new RadioRequest.Send(Terminal(request), request["message"].Bits()),
        "disconnect" => new RadioRequest.Disconnect(Terminal(request)),
        _ => throw request["kind"].Unfit("one of register, connect, send, disconnect"),
    };

    public static void WriteIndication(LineWriter line, RadioIndication indication)
    {
        line.Number("terminal", indication.Terminal);
        switch (indication)
        {
            case RadioIndication.Registered registered:
                line.Text("kind", "registered");
                WriteNetwork(line, registered.Network);
                break;
            case RadioIndication.Connected:
                line.Text("kind", "connected");
                break;
            case RadioIndication.Called call:
                line.Text("kind", "called");
                line.Number("nidC", call.Country);
                line.Number("nidRbc", call.Rbc);
                break;
            case RadioIndication.Received received:
                line.Text("kind", "received");
                line.Bits("message", received.Message);
                break;
            case RadioIndication.Disconnected:
                line.Text("kind", "disconnected");
                break;
        }
    }

    public static RadioIndication ReadIndication(Member indication) => indication["kind"].Text() switch
    {
        "registered" => new RadioIndication.Registered(Terminal(indication), ReadNetwork(indication)),
        "connected" => new RadioIndication.Connected(Terminal(indication)),
        "called" => new RadioIndication.Called(
            Terminal(indication), indication["nidC"].Integer(0, 1023), indication["nidRbc"].Integer(0, 16383)),
        "received" => new RadioIndication.Received(Terminal(indication), indication["message"].Bits()),
        "disconnected" => new RadioIndication.Disconnected(Terminal(indication)),
        _ => throw indication["kind"].Unfit("one of registered, connected, called, received, disconnected"),
    };

    private static int Terminal(Member owner) => owner["terminal"].Integer(0, 255);
}
