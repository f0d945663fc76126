using System.ComponentModel;
using System.Diagnostics;

namespace EtcsSpecs.Benchmarks;

/// <summary>What one run of etcs-specs cost in a process of its own, its start included.</summary>
/// <param name="Seconds">By the wall clock.</param>
/// <param name="ProcessorSeconds">Over all threads; other work on the machine changes this less.</param>
/// <param name="PeakMegabytes">The highest working set.</param>
internal sealed record ToolProcess(double Seconds, double ProcessorSeconds, double PeakMegabytes)
{
    private const int PollMilliseconds = 10;

    /// <summary>Throws unless the tool ends with that status and prints that text: a fast wrong answer is no figure.</summary>
    public static ToolProcess Run(int status, string expected, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "etcs-specs.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start) ?? throw new InvalidOperationException("The tool did not start.");
        var printed = Task.WhenAll(Task.Run(() => EndOf(process.StandardOutput)), process.StandardError.ReadToEndAsync());

        // The system keeps the peak, but only while the process lives.
        var (peak, processor) = (0L, TimeSpan.Zero);
        while (!process.WaitForExit(PollMilliseconds))
        {
            try
            {
                process.Refresh();
                (peak, processor) = (Math.Max(peak, process.PeakWorkingSet64), process.TotalProcessorTime);
            }
            catch (Exception e) when (e is InvalidOperationException or Win32Exception)
            {
                process.WaitForExit();
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        var text = string.Concat(printed.GetAwaiter().GetResult());
        return process.ExitCode == status && text.Contains(expected, StringComparison.Ordinal)
            ? new(seconds, processor.TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException(
                $"Expected status {status} and \"{expected}\", but got {process.ExitCode} and:\n{text}");
    }

    /// <summary>The last megabyte or so, since a listing may run to hundreds.</summary>
    private static string EndOf(StreamReader output)
    {
        var (last, block, lastLength) = (new char[1 << 20], new char[1 << 20], 0);
        int length;
        while ((length = output.ReadBlock(block)) == block.Length)
        {
            (last, block, lastLength) = (block, last, length);
        }

        return string.Concat(last.AsSpan(0, lastLength), block.AsSpan(0, length));
    }
}
