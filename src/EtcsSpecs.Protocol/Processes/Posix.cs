using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace EtcsSpecs.Protocol.Processes;

/// <summary>The two system calls that .NET does not offer.</summary>
internal static class Posix
{
    private const int Sigkill = 9;
    private const short Pollin = 1;

    public static void KillGroup(int leader) => _ = Kill(-leader, Sigkill);

    /// <summary>Whether a read would return without waiting. Where that cannot be asked, it is taken to be so.</summary>
    public static bool IsReadable(Stream stream, int withinMilliseconds)
    {
        if (OperatingSystem.IsWindows() || stream is not PipeStream pipe)
        {
            return true;
        }

        var request = new PollRequest((int)pipe.SafePipeHandle.DangerousGetHandle(), Pollin, 0);
        return Poll(ref request, 1, withinMilliseconds) > 0;
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Events, short Returned);
}
