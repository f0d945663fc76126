using System.ComponentModel;
using System.Diagnostics;

namespace EtcsSpecs.Protocol.Processes;

/// <summary>A program on three pipes, which can be ended together with all that it has started.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int PollMilliseconds = 100;
    private const int DyingMilliseconds = 1000;

    private readonly Process process;
    private readonly bool leadsGroup;
    private readonly Lock killing = new();
    private volatile bool isKilled;

    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    public ChildProcess(IReadOnlyList<string> command)
    {
        var program = CommandLine.Find(command[0]) ?? throw new Win32Exception(
            $"there is no executable file \"{command[0]}\"{(Path.GetFileName(command[0]) == command[0] ? " on the PATH" : "")}");

        // setsid becomes the program, at the head of a process group in which even its orphans can be found.
        var setsid = OperatingSystem.IsLinux() ? CommandLine.Find("setsid") : null;
        leadsGroup = setsid is not null;
        var start = new ProcessStartInfo(setsid ?? program, leadsGroup ? [program, .. command.Skip(1)] : command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        process = Process.Start(start) ?? throw new Win32Exception("no process was made");
        (Input, Output, Error) =
            (process.StandardInput.BaseStream, process.StandardOutput.BaseStream, process.StandardError.BaseStream);
    }

    public Stream Input { get; }

    public Stream Output { get; }

    public Stream Error { get; }

    public int ExitStatus => process.ExitCode;

    public bool ExitsWithin(int milliseconds) => process.WaitForExit(milliseconds);

    /// <summary>Gives 0 once the program is killed, even if a process that got away still holds the pipe.</summary>
    public int Read(Stream pipe, Span<byte> buffer)
    {
        while (!Posix.IsReadable(pipe, PollMilliseconds))
        {
            if (isKilled)
            {
                return 0;
            }
        }

        return pipe.Read(buffer);
    }

    /// <summary>Acts only once, since the number of a process that has gone may be given to another.</summary>
    public void Kill()
    {
        lock (killing)
        {
            if (isKilled)
            {
                return;
            }

            try
            {
                process.Kill(entireProcessTree: true);
            }
            catch (Exception e) when (e is AggregateException or Win32Exception or InvalidOperationException)
            {
                // Part of the tree had gone already, or belongs to another user.
            }

            if (leadsGroup)
            {
                Posix.KillGroup(process.Id);
            }

            process.WaitForExit(DyingMilliseconds);
            isKilled = true;
        }
    }

    public void Dispose()
    {
        Kill();
        Output.Dispose();
        Error.Dispose();
        process.Dispose();
    }
}
