using System.CommandLine;
using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Cli;

internal sealed class DecodeCommand : ToolCommand
{
    private const string Balise = "balise";
    private const string ToTrain = "radio-to-train";
    private const string ToTrack = "radio-to-track";

    private static readonly SystemVersion[] Versions = [SystemVersion.V1_0, SystemVersion.V1_1, SystemVersion.V2_0];

    private readonly Option<string> kind = new("--kind") { Description = "What the bits are.", Required = true };

    private readonly Option<string> systemVersion = new("--system-version")
    {
        Description = "The version of a radio session. A balise telegram gives its own.",
        DefaultValueFactory = _ => SystemVersion.V2_0.ToString(),
    };

    private readonly Option<bool> json = new("--json") { Description = """Print one {"fields":[["NAME",raw],…]} a line.""" };

    private readonly Argument<string[]> hex = new("HEX")
    {
        Description = "The bits in hexadecimal, or - for one telegram or message a line from standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    public DecodeCommand(Terminal terminal)
        : base(terminal, "decode", "Show the variables of a balise telegram or a radio message.",
            "decode --kind balise A0007F82003262500C3FC0",
            "decode --kind radio-to-train --system-version 1.0 --json - < messages.txt")
    {
        Add(kind.AcceptOnlyFromAmong(Balise, ToTrain, ToTrack));
        Add(systemVersion.AcceptOnlyFromAmong([.. Versions.Select(version => version.ToString())]));
        Add(json);
        Add(hex);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var words = arguments.GetRequiredValue(hex);
        if (words is ["-"])
        {
            return ShowEachLine(arguments, cancellation);
        }

        if (Array.Find(words, word => word.StartsWith('-')) is { } stray)
        {
            throw new InputException($"\"{stray}\" is neither an option nor hexadecimal. See \"etcs-specs decode --help\".");
        }

        Show(string.Join(' ', words), arguments);
        return ExitStatus.Success;
    }

    private static IReadOnlyList<FieldRow> DecodeTelegram(BitString bits) =>
        Telegram.TryDecode(bits, out var telegram, out var error) ? telegram.Describe() : throw new InputException($"{error}.");

    private static IReadOnlyList<FieldRow> DecodeMessage(BitString bits, Flow flow, SystemVersion version)
    {
        if (RadioMessage.TryDecode(bits, flow, version, out var message, out var error))
        {
            return message.Describe();
        }

        var other = version.X == 1 ? SystemVersion.V2_0 : SystemVersion.V1_1;
        var hint = RadioMessage.TryDecode(bits, flow, other, out _, out _) ? $" It reads with --system-version {other}." : "";
        throw new InputException($"{error}.{hint}");
    }

    /// <summary>A bad line does not stop the rest, and in JSON it keeps its place in the output.</summary>
    private ExitStatus ShowEachLine(ParseResult arguments, CancellationToken cancellation)
    {
        var (status, shown) = (ExitStatus.Success, 0);
        for (var number = 1; Terminal.In.ReadLine() is { } line; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            if (shown++ > 0 && !arguments.GetValue(json))
            {
                Terminal.Out.WriteLine();
            }

            try
            {
                Show(line, arguments);
            }
            catch (InputException e)
            {
                status = ExitStatus.Error;
                Terminal.Error.WriteLine(InputException.At("stdin", number, e.Message).Message);
                if (arguments.GetValue(json))
                {
                    Terminal.Out.WriteLine(JsonSerializer.Serialize(new { error = e.Message }));
                }
            }
        }

        return shown > 0 ? status : throw new InputException("Standard input holds nothing to decode.");
    }

    private void Show(string text, ParseResult arguments)
    {
        var bits = Hex.Parse(text);
        var version = Versions.Single(each => each.ToString() == arguments.GetValue(systemVersion));
        var rows = arguments.GetValue(kind) switch
        {
            Balise => DecodeTelegram(bits),
            ToTrain => DecodeMessage(bits, Flow.ToTrain, version),
            _ => DecodeMessage(bits, Flow.ToTrack, version),
        };

        if (arguments.GetValue(json))
        {
            var fields = rows.Select(row => new object[] { row.Name, row.Raw });
            Terminal.Out.WriteLine(JsonSerializer.Serialize(new { fields }));
        }
        else
        {
            ShowTable(rows);
        }
    }

    private void ShowTable(IReadOnlyList<FieldRow> rows)
    {
        const string Indent = "  ";
        var nameWidth = rows.Max(row => row.Name.Length) + Indent.Length;
        var rawWidth = rows.Max(row => $"{row.Raw}".Length);
        var inPacket = false;
        foreach (var (name, raw, meaning) in rows)
        {
            var startsPacket = name == Var.NID_PACKET.Name;
            var label = inPacket && !startsPacket ? Indent + name : name;
            inPacket |= startsPacket;
            Terminal.Out.WriteLine($"{label.PadRight(nameWidth)}  {$"{raw}".PadLeft(rawWidth)}  {meaning}".TrimEnd());
        }
    }
}
