using System.Collections;
using System.Text;
using Spectre.Console;

namespace EtcsSpecs.Cli;

/// <summary>
/// The streams of a command. Commands never touch <see cref="System.Console"/>, so tests can run them in process.
/// </summary>
internal sealed class Terminal(TextReader input, TextWriter output, TextWriter error, bool interactive = false)
{
    private const int PlainWidth = 200;

    private readonly Lazy<IAnsiConsole> console = new(() => CreateConsole(output, interactive));

    public TextReader In => input;

    /// <summary>For data, and for any text that must not be wrapped.</summary>
    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>Standard input and output as bytes, for a protocol. Only the terminal of a process has them.</summary>
    public Func<(Stream In, Stream Out)>? OpenBytes { get; init; }

    /// <summary>False when the output is redirected or NO_COLOR is set: then there is no colour and no animation.</summary>
    public bool Interactive => interactive;

    /// <summary>
    /// For tables, colour and progress, on <see cref="Out"/>. Escape any text from a file before it goes into markup.
    /// </summary>
    public IAnsiConsole Console => console.Value;

    /// <summary>The environment variables. A test has none but those that it gives.</summary>
    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        System.Console.OutputEncoding = utf8;
        var plain = System.Console.IsOutputRedirected || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        var input = System.Console.IsInputRedirected
            ? new StreamReader(System.Console.OpenStandardInput(), utf8)
            : System.Console.In;
        return new(input, System.Console.Out, System.Console.Error, interactive: !plain)
        {
            OpenBytes = () => (System.Console.OpenStandardInput(), System.Console.OpenStandardOutput()),
            Variables = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
                .ToDictionary(each => (string)each.Key, each => each.Value as string ?? ""),
        };
    }

    private static IAnsiConsole CreateConsole(TextWriter output, bool interactive)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = interactive ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = interactive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = interactive ? InteractionSupport.Yes : InteractionSupport.No,

            // The enrichers would turn colour back on under a CI service.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!interactive)
        {
            console.Profile.Width = PlainWidth;
        }

        return console;
    }
}
