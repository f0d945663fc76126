using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>
/// The attempts of one kind at something that takes time and may fail. A file may mix kinds if it names the events.
/// </summary>
internal sealed class Attempts
{
    private static readonly Column Duration =
        Column.Time("duration", "czas", "ms", "time", "delay", "czas trwania", "opóźnienie");

    private readonly Kind kind;

    public Attempts(Campaign campaign, TableFormat format)
    {
        kind = Kinds.Single(each => each.Format == format);
        var files = campaign.FilesOf(format);
        var read = new List<Origin>();
        foreach (var file in files)
        {
            var events = file.Table?.Layouts(format) is [var layout, ..] ? layout.FirstCells(Vocabulary.Event) : [];
            var own = file.Named.Contains(format);
            var namesEvents = !own || events.Any(text => KindOf(text) == kind);
            var (before, others) = (All.Count, OtherEvents);
            var origin =
                file.Read(format, files.Count > 1, row => Add(row, namesEvents, refusesUnknown: own || file.Named.Count == 0));
            if (own || All.Count > before)
            {
                read.Add(origin);
            }
            else
            {
                OtherEvents = others;
            }
        }

        Origin = campaign.Together(format, read);
    }

    public static TableFormat Handovers { get; } = Of(new("handovery", "handovers"), Duration);

    public static TableFormat Reselections { get; } = Of(new("reselekcje", "reselections"), Duration);

    public static TableFormat Transfers { get; } = Of(new("ramki", "transfers"), Duration);

    public static TableFormat Registrations { get; } =
        Of(
            new("rejestracje", "registrations"),
            Column.Time("duration", "czas", "s", "time", "delay", "czas trwania", "opóźnienie"));

    public static IEnumerable<TableFormat> Formats => Kinds.Select(each => each.Format);

    public Origin Origin { get; }

    /// <summary>In seconds; a failed attempt never ends.</summary>
    public Series All { get; } = new();

    /// <summary>The times of those that did not fail.</summary>
    public Series NotFailed { get; } = new();

    /// <summary>How many have no result.</summary>
    public int Unsettled { get; private set; }

    /// <summary>How many rows belong to other events.</summary>
    public int OtherEvents { get; private set; }

    // A cell change or a frame takes a TDMA frame at the least, and the network's timers end either within seconds.
    private static IReadOnlyList<Kind> Kinds { get; } =
    [
        new(Handovers, new(new Bilingual("handover", "a handover"), Plausible.Frame, 30), ["handover", "ho"]),
        new(Reselections, new(new Bilingual(
            "reselekcja komórki",
            "a cell reselection"), Plausible.Frame, 100), ["reselec", "reselek"]),
        new(Transfers, new(new Bilingual("ramka", "a frame"), Plausible.Frame, 100), ["transfer", "frame", "ramk"]),
        new(Registrations, Vocabulary.Signalling(new Bilingual("rejestracja", "a registration")), ["regist", "rejestr"]),
    ];

    /// <summary>Whether a file's first rows say of which kinds they are.</summary>
    public static bool NamesKinds(Layout layout) => layout.FirstCells(Vocabulary.Event).Any(text => KindOf(text) is not null);

    private static Kind? KindOf(string name) => Words.Split(name) is var words
        ? Kinds.FirstOrDefault(each => each.Stems.Any(
            stem => words.Any(word => word == stem || (stem.Length > 2 && word.StartsWith(stem, StringComparison.Ordinal)))))
        : null;

    private static TableFormat Of(Bilingual name, Column duration) => new(name, duration, Vocabulary.Result)
    {
        Extras = [Vocabulary.Event, Vocabulary.When],
        MaxRows = Vocabulary.MaxSamples,
    };

    private void Add(Row row, bool namesEvents, bool refusesUnknown)
    {
        var (time, name) = (kind.Format.Columns[0], row.Text(Vocabulary.Event));
        var named = name is null ? null : KindOf(name);
        var blank = row.Text(time) is null && row.Text(Vocabulary.Result) is null;
        if (named != kind && (named is not null || namesEvents || (blank && name is not null)))
        {
            var failed = row.Text(Vocabulary.Result) is { } result && Vocabulary.Endings.Find(result) == Ending.Failed;
            OtherEvents += named is null && failed && refusesUnknown
                ? throw row.Error(
                    Vocabulary.Event, new Bilingual(
                        "ta próba się nie powiodła, ale nie jest handoverem, reselekcją, transmisją ani rejestracją",
                        "this attempt failed, but is no handover, reselection, transfer or registration"))
                : 1;
            return;
        }

        var ending = row.Word(Vocabulary.Result, Vocabulary.Endings);
        var seconds = row.Seconds(time, ending == Ending.Ok ? kind.Plausible : null);
        row.Dated(Vocabulary.When);
        if (ending is Ending.Failed or Ending.Rejected)
        {
            All.Add(Series.Never, row.Line);
            return;
        }

        All.Add(ending is null ? null : seconds, row.Line);
        NotFailed.Add(ending is null ? null : seconds, row.Line);
        Unsettled += ending is null ? 1 : 0;
    }

    private sealed record Kind(TableFormat Format, Plausible Plausible, string[] Stems);
}
