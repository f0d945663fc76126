using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Processes;
using EtcsSpecs.Protocol.Traffic;
using static System.FormattableString;

namespace EtcsSpecs.Protocol;

/// <summary>
/// An on-board that is a program of its own, for one run. It starts a process for each train that is on a bench at the same
/// time, and uses it again for later scenarios. One that breaks down is replaced, until too many have.
/// </summary>
internal sealed class OnboardProgram : IDisposable
{
    /// <summary>How the error begins of each scenario that is cut short or left out once the program has been stopped.</summary>
    public const string StoppedEarlier = "The on-board program was stopped, as ";

    public const int UsualBreakdowns = 10;

    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(2);

    private readonly IReadOnlyList<string> command;
    private readonly TimeSpan patience;
    private readonly PosixSignalRegistration[] signals;
    private readonly Lock guard = new();
    private readonly List<ProcessLink> links = [];
    private readonly Stack<(TappedLink Link, RemoteOnboard Onboard)> idle = [];
    private string? firstFailure;
    private int breakdowns;
    private bool hasSaidHello;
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

    /// <summary>At which breakdown the program is given up.</summary>
    public int MostBreakdowns { get; init; } = UsualBreakdowns;

    /// <summary>The first breakdown in full, or what else stopped the program; null while all is well.</summary>
    public string? Failure =>
        breakdowns <= 1 ? firstFailure
        : breakdowns >= MostBreakdowns ? Invariant($"{firstFailure}\nIt was given up after {breakdowns} breakdowns.")
        : Invariant($"{firstFailure}\nIt broke down {breakdowns} times in all.");

    /// <summary>An on-board for one train. Disposing of it frees its process for another.</summary>
    /// <exception cref="OnboardFaultException">The program broke down, now or earlier. The on-board throws it too.</exception>
    public IOnboard Lend() => Lend(log: null);

    /// <summary>The same, with its traffic written to a log, which the on-board owns.</summary>
    public IOnboard Lend(TrafficWriter? log)
    {
        try
        {
            lock (guard)
            {
                if (stoppedBecause is null && idle.TryPop(out var used))
                {
                    used.Link.Log = log;
                    return new Loan(this, used.Link, used.Onboard);
                }
            }

            var link = new TappedLink(Connect()) { Log = log };
            var loan = new Loan(this, link, new RemoteOnboard(link));
            hasSaidHello = true;
            return loan;
        }
        catch (OnboardFaultException e)
        {
            log?.Note(e.Message);
            log?.Dispose();
            throw;
        }
    }

    /// <summary>Starts a process to which nothing has been said yet.</summary>
    public ProcessLink Connect()
    {
        try
        {
            lock (guard)
            {
                links.Add(stoppedBecause is null ? new(new ChildProcess(command), patience, Fail) : throw Stopped());
                return links[^1];
            }
        }
        catch (Win32Exception e)
        {
            throw Fail($"could not be started: {e.Message}", "");
        }
    }

    /// <summary>Kills every process now. Scenarios that have not finished end in an error.</summary>
    public void Interrupt()
    {
        lock (guard)
        {
            firstFailure = stoppedBecause is null ? "Interrupted." : firstFailure;
            Stop("the run was interrupted");
        }
    }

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
        lock (guard)
        {
            if (stoppedBecause is not null)
            {
                return Stopped();
            }

            var message = $"The on-board program {reason}.\n{details}".TrimEnd();
            firstFailure ??= message;
            breakdowns++;

            // A program that has never got as far as its hello will do no better the next time.
            if (!hasSaidHello || breakdowns >= MostBreakdowns)
            {
                Stop(breakdowns == 1 ? $"it {reason}" : Invariant($"it broke down {breakdowns} times"));
            }

            return new(message);
        }
    }

    private void Stop(string because)
    {
        stoppedBecause ??= because;
        links.ForEach(link => link.Kill());
    }

    private void Return(TappedLink link, RemoteOnboard onboard)
    {
        lock (guard)
        {
            if (!link.Process.HasFailed)
            {
                idle.Push((link, onboard));
                return;
            }

            links.Remove(link.Process);
        }

        link.Process.Dispose();
    }

    private sealed class Loan(OnboardProgram program, TappedLink link, RemoteOnboard onboard) : IOnboard, IDisposable
    {
        private bool isReturned;

        public OnboardIdentity Identity => onboard.Identity;

        private RemoteOnboard Lent =>
            isReturned ? throw new ObjectDisposedException(nameof(Loan))
            : link.Process.HasFailed ? throw new OnboardFaultException("The on-board program has broken down.")
            : onboard;

        public void Reset(OnboardConfiguration configuration) => Lent.Reset(configuration);

        public OnboardOutput Cycle(OnboardInput input) => Lent.Cycle(input);

        public void Dispose()
        {
            if (!isReturned)
            {
                using var log = link.Log;
                (isReturned, link.Log) = (true, null);
                program.Return(link, onboard);
            }
        }
    }
}
