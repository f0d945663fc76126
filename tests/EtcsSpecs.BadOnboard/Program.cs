using System.Diagnostics;
using System.Text;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol;

namespace EtcsSpecs.BadOnboard;

/// <summary>
/// Serves the reference on-board until the second cycle of its Nth scenario, and then breaks down. Arguments: how, N, and a
/// folder in which each process leaves its id.
/// </summary>
internal sealed class Program(string how, int scenario, string folder, Stream output) : IOnboard
{
    private readonly ReferenceOnboard onboard = new();
    private int resets;

    public OnboardIdentity Identity => onboard.Identity;

    public void Reset(OnboardConfiguration configuration)
    {
        resets++;
        onboard.Reset(configuration);
    }

    public OnboardOutput Cycle(OnboardInput input)
    {
        if (resets == scenario && input.Time.Milliseconds == 200)
        {
            BreakDown();
        }

        var outputs = onboard.Cycle(input);
        return how == "huge-answers" && resets == scenario
            ? outputs with { Dmi = outputs.Dmi with { Texts = [.. Enumerable.Repeat(LongText, 3000)] } }
            : outputs;
    }

    private static DmiText LongText => new(default, new string('x', 255), null, false, false);

    private static void Main(string[] args)
    {
        var output = Console.OpenStandardOutput();
        var program = new Program(
            args[0], int.Parse(args[1], System.Globalization.CultureInfo.InvariantCulture), args[2], output);
        program.Note(Environment.ProcessId);
        if (args[0] != "mute")
        {
            OnboardServer.Serve(program, Console.OpenStandardInput(), output);
        }

        // Whatever goes wrong with a test, nothing stays for long.
        Thread.Sleep(args[0] is "mute" or "linger" ? TimeSpan.FromMinutes(5) : TimeSpan.Zero);
    }

    private static void Repeat(Stream stream, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(text, 10_000)));
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalMinutes < 5;)
        {
            stream.Write(bytes);
        }
    }

    private void Note(int process) => File.WriteAllText(Path.Combine(folder, FormattableString.Invariant($"{process}.pid")), "");

    private void BreakDown()
    {
        Console.Error.WriteLine("last words");
        if (how is "hang" or "orphan" or "linger")
        {
            // It shares the pipes, and so keeps them open.
            using var child = Process.Start(
                Environment.ProcessPath ?? "", [typeof(Program).Assembly.Location, "mute", "0", folder]);
            Note(child.Id);
        }

        switch (how)
        {
            case "exit" or "orphan":
                Environment.Exit(3);
                break;
            case "hang":
                File.WriteAllText(Path.Combine(folder, "hanging"), "");
                Thread.Sleep(TimeSpan.FromMinutes(5));
                break;
            case "nonsense":
                output.Write("Segmentation fault\n"u8);
                Thread.Sleep(TimeSpan.FromMinutes(5));
                break;
            case "huge-line":
                Repeat(output, "xxxxxxxx");
                break;
            case "endless-lines":
                Repeat(output, "{\"type\":\"outputs\",\"timeMs\":200}\n");
                break;
            case "endless-errors":
                Repeat(Console.OpenStandardError(), "last words\n");
                break;
        }
    }
}
