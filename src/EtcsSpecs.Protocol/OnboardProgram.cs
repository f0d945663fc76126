using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Processes;

namespace EtcsSpecs.Protocol;

/// <summary>
/// An on-board that is a program of its own, for one run. It starts a process for each train that is on a bench at the same
/// time, and uses it again for later scenarios. The first to break down ends them all, so a run waits for a hang only once.
/// </summary>
internal sealed class OnboardProgram : IDisposable
{
    /// <summary>How the error begins of each scenario that is cut short or left out once the program has been stopped.</summary>
    public const string StoppedEarlier = "The on-board program was stopped, as ";

    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(2);

    private readonly IReadOnlyList<string> command;
    private readonly TimeSpan patience;
    private readonly PosixSignalRegistration[] signals;
    private readonly Lock guard = new();
    private readonly List<ProcessLink> links = [];
    private readonly Stack<RemoteOnboard> idle = [];
    private string? stoppedBecause;

    /// <param name="command">The program and its arguments, with quotes around any that hold a space.</param>
    /// <param name="patience">How long an answer may take by the wall clock.</param>
    /// <exception cref="FormatException">The command cannot be split into words.</exception>
    public OnboardProgram(string command, TimeSpan patience)
    {
        (this.command, this.patience) = (CommandLine.Split(command), patience);

        // The processes may be in groups of their own, which a signal from the terminal does not reach.
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        signals = [.. endings.Select(signal => PosixSignalRegistration.Create(signal, _ => Interrupt()))];
        AppDomain.CurrentDomain.ProcessExit += OnExit;
    }

    public static TimeSpan UsualPatience { get; } = TimeSpan.FromSeconds(15);

    /// <summary>What stopped the program before the end of the run, in full; null while all is well.</summary>
    public string? Failure { get; private set; }

    /// <summary>An on-board for one train. Disposing of it frees its process for another.</summary>
    /// <exception cref="OnboardFaultException">The program broke down, now or earlier. The on-board throws it too.</exception>
    public IOnboard Lend()
    {
        ProcessLink link;
        try
        {
            lock (guard)
            {
                if (stoppedBecause is not null)
                {
                    throw Stopped();
                }

                if (idle.TryPop(out var onboard))
                {
                    return new Loan(this, onboard);
                }

                link = new(new ChildProcess(command), patience, Fail);
                links.Add(link);
            }
        }
        catch (Win32Exception e)
        {
            throw Fail($"could not be started: {e.Message}", "");
        }

        return new Loan(this, new RemoteOnboard(link));
    }

    /// <summary>Kills every process now. Scenarios that have not finished end in an error.</summary>
    public void Interrupt() => Stop("the run was interrupted", "Interrupted.");

    public void Dispose()
    {
        ProcessLink[] all;
        lock (guard)
        {
            stoppedBecause ??= "the run was over";
            all = [.. links];
        }

        Array.ForEach(all, link => link.CloseInput());
        var clock = Stopwatch.StartNew();
        foreach (var link in all)
        {
            link.AwaitExit(TimeToExit - clock.Elapsed);
            link.Dispose();
        }

        lock (guard)
        {
            links.Clear();
        }

        Array.ForEach(signals, signal => signal.Dispose());
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
    }

    private void OnExit(object? sender, EventArgs e) => Interrupt();

    private OnboardFaultException Stopped() => new($"{StoppedEarlier}{stoppedBecause}.");

    private OnboardFaultException Fail(string reason, string details)
    {
        var message = $"The on-board program {reason}.\n{details}".TrimEnd();
        return Stop($"it {reason}", message) ? new(message) : Stopped();
    }

    /// <summary>Whether this was the first reason to stop.</summary>
    private bool Stop(string because, string failure)
    {
        lock (guard)
        {
            var isFirst = stoppedBecause is null;
            if (isFirst)
            {
                (stoppedBecause, Failure) = (because, failure);
            }

            links.ForEach(link => link.Kill());
            return isFirst;
        }
    }

    private sealed class Loan(OnboardProgram program, RemoteOnboard onboard) : IOnboard, IDisposable
    {
        private bool isReturned;

        public OnboardIdentity Identity => onboard.Identity;

        private RemoteOnboard Lent => isReturned ? throw new ObjectDisposedException(nameof(Loan)) : onboard;

        public void Reset(OnboardConfiguration configuration) => Lent.Reset(configuration);

        public OnboardOutput Cycle(OnboardInput input) => Lent.Cycle(input);

        public void Dispose()
        {
            lock (program.guard)
            {
                if (!isReturned)
                {
                    isReturned = true;
                    program.idle.Push(onboard);
                }
            }
        }
    }
}
