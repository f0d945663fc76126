using System.Text.Json;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;
using EtcsSpecs.Protocol.Messages;

namespace EtcsSpecs.Protocol;

/// <summary>The on-board's end of the protocol of docs/onboard-protocol.md.</summary>
internal static class OnboardServer
{
    /// <summary>Answers each line until the input ends.</summary>
    /// <exception cref="InvalidDataException">A line broke the protocol. It has been answered with an error.</exception>
    public static void Serve(IOnboard onboard, Stream input, Stream output)
    {
        var reader = new LineReader(buffer => input.Read(buffer.Span));
        using var writer = new LineWriter();
        using var responder = new Responder(onboard);
        var number = 1L;
        try
        {
            for (; reader.Next() is { } line; number++)
            {
                Send(responder.Answer(line));
            }

            if (reader.HasMore)
            {
                throw new JsonException("the input ends within a line");
            }
        }
        catch (JsonException e)
        {
            Send(writer.Line("error", e.Message, static (line, message) => line.Text("message", message)));
            throw new InvalidDataException(FormattableString.Invariant($"line {number}: {e.Message}"), e);
        }

        void Send(ReadOnlyMemory<byte> line)
        {
            output.Write(line.Span);
            output.Flush();
        }
    }
}

/// <summary>Turns a line from the bench into a call of the on-board, and the result into the answer.</summary>
internal sealed class Responder(IOnboard onboard) : IDisposable
{
    private readonly LineWriter writer = new();

    /// <summary>The time of the last cycle, or null before the first reset.</summary>
    private Language.Duration? time;

    public ReadOnlyMemory<byte> Answer(ReadOnlyMemory<byte> line)
    {
        using var document = LineReader.Parse(line);
        var message = new Member("message", document.RootElement);
        return message["type"].Text() switch
        {
            "cycle" => Cycle(message),
            "reset" => Reset(message),
            "hello" when message["protocol"].Integer(1, int.MaxValue) >= Setup.Version =>
                writer.Line("hello", onboard.Identity, Setup.WriteIdentity),
            _ => throw message["type"].Unfit("one of hello, reset, cycle"),
        };
    }

    public void Dispose() => writer.Dispose();

    private ReadOnlyMemory<byte> Reset(Member message)
    {
        try
        {
            onboard.Reset(Setup.ReadConfiguration(message));
        }
        catch (ArgumentException e)
        {
            throw new JsonException(e.Message, e);
        }

        time = Language.Duration.Zero;
        return writer.Line("ready", 0, static (_, _) => { });
    }

    private ReadOnlyMemory<byte> Cycle(Member message)
    {
        var last = time ?? throw new JsonException("a reset must come before the first cycle");
        var input = Inputs.Read(message);
        time = input.Time >= last ? input.Time : throw message["timeMs"].Unfit("no earlier than that of the last cycle");
        return writer.Line("outputs", (input.Time, onboard.Cycle(input)), Outputs.Write);
    }
}
