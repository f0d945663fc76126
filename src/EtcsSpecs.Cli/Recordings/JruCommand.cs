using System.CommandLine;
using System.Globalization;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Reports.Recordings;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Recordings;

internal sealed class JruCommand : ToolCommand
{
    private static readonly Dictionary<string, int[]> Families = new()
    {
        ["balise"] = [6, 12],
        ["radio"] = [5, 8, 9, 10, 13],
        ["driver"] = [2, 11, 24, 25, 28, 29],
        ["brakes"] = [3, 4, 43],
        ["dmi"] = [16, 17, 18, 19, 20, 21, 22, 23, 44],
        ["errors"] = [12, 13, 27],
    };

    private readonly RecordingOptions source = new("Subset-027 records: a plain stream, or one a line in hexadecimal.");

    private readonly Option<string[]> kinds = new("--kind")
    {
        Description = $"Only these records: numbers of table 1, or {string.Join(", ", Families.Keys)}. May be repeated.",
        HelpName = "KIND,…",
    };

    private readonly Option<bool> full = new("--full") { Description = "Show every variable, also of telegrams and messages." };
    private readonly Option<bool> json = new("--json") { Description = "Print one object a line, for each record and defect." };
    private readonly Option<bool> driver = new("--show-driver") { Description = "Show the driver's identity and raw data." };

    private readonly Option<string> page = new("--page")
    {
        Description = "Write a page with the speed chart, the timeline and the DMI, instead of listing the records.",
        HelpName = "FILE.html",
    };

    private readonly Option<Lang?> language = CommonOptions.Language("The language of the page [default: en].");

    public JruCommand(Terminal terminal)
        : base(terminal, "jru", "Show a juridical recording.",
            "jru run.jru --from 08:15 --to 08:20 --kind radio,brakes",
            "jru export.xlsx --columns mapping.yaml --page run.html")
    {
        source.AddTo(this);
        Array.ForEach<Option>([kinds, full, json, driver, page, language], Add);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var (recording, window, wanted) = (source.Recording(arguments), source.Window(arguments), Kinds(arguments));
        var (isJson, showsDriver, target) = (arguments.GetValue(json), arguments.GetValue(driver), PagePath(arguments));
        var drawing = target is null ? null : new RecordingPage(recording, arguments.GetValue(language) ?? Lang.En, showsDriver);

        // The console's own writer would pass a long listing on in very small pieces.
        using var direct = Terminal.OpenBytes is { } open ? new StreamWriter(open().Out, bufferSize: 64 * 1024) : null;
        using Listing listing = isJson
            ? new JsonListing(direct ?? Terminal.Out, showsDriver)
            : new TextListing(direct ?? Terminal.Out, showsDriver, arguments.GetValue(full));
        var (contents, shown) = (new Contents(), 0L);
        foreach (var item in recording.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (item is Found { Record: var record } found)
            {
                var (isInWindow, isWanted) = (window.Holds(record.Time), wanted[record.Id]);
                contents.See(record);
                drawing?.Add(found, contents, isInWindow, isWanted);
                shown += isInWindow && isWanted ? 1 : 0;
                if (isInWindow && isWanted && drawing is null)
                {
                    listing.Add(found, contents.Of(record));
                }
            }
            else if (item is Defect defect)
            {
                // No filter hides a defect, since the time and the kind of what it has spoilt are not known.
                listing.Add(defect);
                drawing?.Add(defect);
            }
        }

        listing.Flush();
        Summarise(isJson ? Terminal.Error : Terminal.Out, recording.Tally, shown);
        if (target is not null && drawing is not null)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target)) ?? ".");
            File.WriteAllText(target, drawing.Finish());
            Terminal.Out.WriteLine($"Page: {target}");
        }

        return recording.Tally is { Defects: 0, Suspicion: null } ? ExitStatus.Success : ExitStatus.Failed;
    }

    private static void Summarise(TextWriter output, Tally tally, long shown)
    {
        var chosen = shown == tally.Records ? "" : Invariant($", {shown} of them chosen");
        output.WriteLine(
            Invariant($"{tally.Records} record{(tally.Records == 1 ? "" : "s")} of engine {tally.EngineId}{chosen}; ")
            + $"{RecordWords.Time(tally.First)} to {RecordWords.Time(tally.Last)} UTC; "
            + Invariant($"{tally.Defects} defect{(tally.Defects == 1 ? "" : "s")}."));
        if (tally.Suspicion is { } suspicion)
        {
            output.WriteLine(suspicion.En);
        }
    }

    private string? PagePath(ParseResult arguments) => arguments.GetValue(page) switch
    {
        null => arguments.GetValue(language) is null ? null : throw new InputException("--lang needs --page."),
        _ when arguments.GetValue(json) || arguments.GetValue(full) =>
            throw new InputException("--page lists no records, so it cannot go with --json or --full."),
        var path when Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM" => path,
        var path => throw new InputException($"--page: \"{path}\" must end in .html, so that no recording is written over."),
    };

    private bool[] Kinds(ParseResult arguments)
    {
        var named =
            (arguments.GetValue(kinds) ?? []).SelectMany(each => each.Split(',', StringSplitOptions.TrimEntries)).ToList();
        var numbers = named.SelectMany(name => Families.GetValueOrDefault(name)
            ?? (byte.TryParse(name, CultureInfo.InvariantCulture, out var id) && RecordLayout.Of(id).IsKnown
                ? [id]
                : throw new InputException(
                    $"--kind: \"{name}\" is not 1 to 44, 255 or one of {string.Join(", ", Families.Keys)}."))).ToHashSet();
        return [.. Enumerable.Range(0, 256).Select(id => named.Count == 0 || numbers.Contains(id))];
    }
}
