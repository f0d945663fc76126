using System.Text;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;
using static System.FormattableString;

namespace EtcsSpecs.Protocol.Processes;

/// <summary>
/// The link to one process. The thread of the scenario reads and writes the pipes itself, as a hand-over to another would
/// cost more than the cycle does; a watchdog frees it by killing a program that keeps it waiting.
/// </summary>
internal sealed class ProcessLink : ILink, IDisposable
{
    private const int TickMilliseconds = 100;
    private const int ExitMilliseconds = 1000;
    private const int LongestQuote = 1500;
    private const int MostErrorMebibytes = 64;
    private const int SpareBytes = 16 << 20;
    private const int BytesPerAnswer = 16 << 10;

    private readonly ChildProcess child;
    private readonly TimeSpan patience;
    private readonly Func<string, string, OnboardFaultException> fail;
    private readonly LineReader reader;
    private readonly ErrorTail error;
    private readonly Thread watchdog;
    private ReadOnlyMemory<byte> sent;
    private long allowance = SpareBytes;

    /// <summary>Goes up as each exchange begins and ends, so it is odd while an answer is awaited.</summary>
    private long turn;
    private volatile string? killedBecause;

    /// <param name="child">The program, which the link now owns.</param>
    /// <param name="patience">How long an answer may take.</param>
    /// <param name="fail">Makes the exception from a reason and the details.</param>
    public ProcessLink(ChildProcess child, TimeSpan patience, Func<string, string, OnboardFaultException> fail)
    {
        (this.child, this.patience, this.fail) = (child, patience, fail);
        reader = new(buffer => child.Read(child.Output, buffer.Span));
        error = new(child);
        watchdog = new(Watch) { IsBackground = true, Name = "On-board watchdog" };
        watchdog.Start();
    }

    public bool HasFailed { get; private set; }

    public ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> line, bool startsScenario)
    {
        if (startsScenario)
        {
            allowance = SpareBytes;
            error.CountAnew();
        }

        sent = line;
        Interlocked.Increment(ref turn);
        Send(line.Span);
        var answer = reader.Next() ?? throw Fail(WhySilent());
        Interlocked.Increment(ref turn);

        // The bench keeps what an on-board records and sends, so even well-formed answers must not go on being huge.
        allowance += BytesPerAnswer - answer.Length;
        return reader.HasMore ? throw Fail("broke the protocol: it answered with more than one line")
            : allowance < 0 ? throw Fail(Invariant($"flooded the bench: its answers average over {BytesPerAnswer >> 10} KiB"))
            : answer;
    }

    public OnboardFaultException Fail(string reason)
    {
        HasFailed = true;
        child.Kill();
        var errors = error.Finish().TrimEnd().ReplaceLineEndings("\n").Split('\n').Select(Printable);
        return fail(Printable(reason), string.Join(
            '\n',
            $"last sent: {Quote(sent.Span)}",
            $"last received: {Quote(reader.Latest)}",
            $"standard error: {(string.Join("\n  ", errors) is { Length: > 0 } text ? text : "(nothing)")}"));
    }

    public void Kill() => child.Kill();

    /// <summary>Tells the program that the run is over.</summary>
    public void CloseInput()
    {
        try
        {
            child.Input.Dispose();
        }
        catch (IOException)
        {
            // It has gone already.
        }
    }

    public void AwaitExit(TimeSpan limit) => child.ExitsWithin((int)Math.Max(0, limit.TotalMilliseconds));

    public void Dispose()
    {
        child.Kill();
        watchdog.Join(ExitMilliseconds);
        error.Finish();
        child.Dispose();
    }

    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private static string Quote(ReadOnlySpan<byte> bytes) => bytes.Length switch
    {
        0 => "(nothing)",
        <= LongestQuote => Printable(Encoding.UTF8.GetString(bytes)).TrimEnd(),
        _ => Quote(bytes[..LongestQuote]) + "…",
    };

    private void Send(ReadOnlySpan<byte> line)
    {
        try
        {
            child.Input.Write(line);
            child.Input.Flush();
        }
        catch (IOException)
        {
            // The program no longer reads. What it wrote before, or how it ended, tells why.
        }
    }

    private string WhySilent() => child.ExitsWithin(ExitMilliseconds)
        ? killedBecause ?? Invariant($"exited with status {child.ExitStatus}")
        : killedBecause ?? "closed its standard output";

    // Ticks are counted instead of reading a clock, so that time for which the run was suspended is not held against it.
    private void Watch()
    {
        var (watched, ticks) = (0L, 0L);
        while (killedBecause is null && !child.ExitsWithin(TickMilliseconds))
        {
            var now = Interlocked.Read(ref turn);
            (watched, ticks) = (now, now == watched && long.IsOddInteger(now) ? ticks + 1 : 0);
            if (ticks * TickMilliseconds >= patience.TotalMilliseconds)
            {
                killedBecause = Invariant($"did not answer within {patience.TotalSeconds} s");
            }
            else if (error.Count > (long)MostErrorMebibytes << 20)
            {
                killedBecause = Invariant($"flooded its standard error with over {MostErrorMebibytes} MiB in one scenario");
            }
        }

        child.Kill();
    }
}
