using System.Text;

namespace EtcsSpecs.Protocol.Processes;

/// <summary>Keeps emptying the standard error of a program, so that it never blocks there, and holds on to the end.</summary>
internal sealed class ErrorTail
{
    private const int Kept = 4096;
    private const int DrainingMilliseconds = 500;

    private readonly Lock guard = new();
    private readonly Thread thread;
    private byte[] tail = [];
    private long count;

    public ErrorTail(ChildProcess child)
    {
        thread = new(() => Drain(child)) { IsBackground = true, Name = "On-board standard error" };
        thread.Start();
    }

    /// <summary>The bytes written since counting began.</summary>
    public long Count => Interlocked.Read(ref count);

    public void CountAnew() => Interlocked.Exchange(ref count, 0);

    /// <summary>The end of what a program wrote that has now been killed.</summary>
    public string Finish()
    {
        thread.Join(DrainingMilliseconds);
        lock (guard)
        {
            return Encoding.UTF8.GetString(tail);
        }
    }

    private void Drain(ChildProcess child)
    {
        var block = new byte[64 * 1024];
        try
        {
            while (child.Read(child.Error, block) is > 0 and var read)
            {
                Interlocked.Add(ref count, read);
                var fresh = block.AsSpan(Math.Max(0, read - Kept)..read);
                lock (guard)
                {
                    tail = [.. tail.AsSpan(Math.Max(0, tail.Length + fresh.Length - Kept)), .. fresh];
                }
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            // The pipe was closed under a process that got away.
        }
    }
}
