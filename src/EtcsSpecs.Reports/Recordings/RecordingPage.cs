using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Site;
using EtcsSpecs.Reports.Site.Cards;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Recordings;

/// <summary>
/// A recording as one page that needs no other file: its defects, its speed chart, and its timeline with the DMI.
/// </summary>
internal sealed class RecordingPage(Recording recording, Lang language, bool showsDriver)
{
    public const int MostRows = 3000;

    private const int MostDefects = 200;
    private const int MostDrivers = 50;

    private readonly Html rows = new(language);
    private readonly Html defects = new(language);
    private readonly Definitions parts = new("d");
    private readonly Definitions panels = new("p");
    private readonly SpeedChart chart = new();
    private readonly RecordedDmi dmi = new();
    private readonly RecordWords words = new();
    private readonly HashSet<string> drivers = [];
    private (Level, Mode, MonitoringType?, SupervisionStatus?)? last;
    private string state = "";
    private long rowCount;
    private long defectCount;

    /// <summary>Every record comes here, since one outside the period or of another kind may still change the DMI.</summary>
    public void Add(Found found, Contents contents, bool isInWindow, bool isWanted)
    {
        var record = found.Record;
        var clock = Duration.FromSeconds(record.Time?.TimeOfDay.TotalSeconds ?? 0);
        if (!found.IsDamaged)
        {
            dmi.See(record, clock);
        }

        if (!isInWindow || record.Message == JruMessage.ColdMovement)
        {
            chart.Break();
        }

        if (!isInWindow)
        {
            return;
        }

        var now = (record.Level, record.Mode, dmi.State.Monitoring, dmi.State.Status);
        var isNews = now != last || record.Message is not (JruMessage.General or JruMessage.SpeedAndDistanceMonitoring);
        (state, last) = (now == last ? state : RecordWords.State(record), now);
        if (record.Time is { } time)
        {
            chart.Add(time, state, record.Speed.Kmh, dmi.State.PermittedSpeed?.Kmh, dmi.State.InterventionSpeed?.Kmh);
        }

        if (showsDriver && drivers.Count < MostDrivers && record.DriverId is { } driver)
        {
            drivers.Add(driver);
        }

        if (isNews && isWanted && ++rowCount <= MostRows)
        {
            AddRow(found, contents.Of(record), clock);
        }
    }

    public void Add(Defect defect)
    {
        chart.Break();
        if (++defectCount <= MostDefects)
        {
            defects.Add($"<li>{Figures.Sentence(defect.Place.InWords.In(language))}: {defect.What}</li>\n");
            rows.Add($"""<tr><td>{defect.Place.Number}<td colspan="7" class="short">{defect.What}""").Add($"\n");
        }
    }

    public string Finish()
    {
        var page = new Page(language, "");
        var (html, tally, name) = (page.Html, recording.Tally, Path.GetFileName(recording.Path));
        Begin(html, name);
        page.Facts(
            ("SHA-256", page.Text(recording.Checksum())),
            ("NID_ENGINE", page.Text(Figures.Whole(tally.EngineId.GetValueOrDefault()))),
            (html.T("Maszynista", "Driver"), page.Text(string.Join(", ", drivers))),
            (html.T("Okres (UTC)", "Period (UTC)"),
                page.Text($"{RecordWords.Time(tally.First)} – {RecordWords.Time(tally.Last)}")),
            (html.T("Rekordy", "Records"), page.Text(Figures.Whole(tally.Records))),
            (html.T("Uszkodzenia", "Defects"), page.Text(Figures.Whole(tally.Defects))));
        if (tally.Suspicion is var (pl, en))
        {
            page.Note(pl, en, warning: true);
        }

        if (defectCount > 0)
        {
            html.Add($"""<h2>{html.T("Uszkodzenia", "Defects")}</h2><ul id="defects">{defects}</ul>""");
            NoteRest(page, defectCount, MostDefects);
        }

        if (!chart.IsEmpty)
        {
            chart.Draw(html.Each("h2", html.T("Prędkość", "Speed")));
        }

        AddTimeline(page);
        return html.Add($"</main>\n</body>\n</html>\n").ToString();
    }

    private static void Begin(Html html, string name)
    {
        using var sheet = new StreamReader(typeof(RecordingPage).Assembly.GetManifestResourceStream("site.css") ?? Stream.Null);
        var title = html.T("Zapis JRU ", "JRU recording ") + name;
        html.Add($$"""
            <!DOCTYPE html>
            <html lang="{{Spelling.Kebab(html.Language)}}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>{{title}} · EtcsSpecs</title>
            <link rel="icon" href="data:,">
            <style>{{new Raw(sheet.ReadToEnd())}}
            .facts dd { overflow-wrap: anywhere; }
            [popover] .cab svg { width: 100%; }
            .jru td:nth-child(7) { white-space: normal !important; }
            </style>
            </head>
            <body>
            <main>
            <h1>{{title}}</h1>
            """);
    }

    private static void NoteRest(Page page, long count, int most)
    {
        if (count > most)
        {
            var (pl, en) = Bilingual.Of(
                $"Pokazano pierwsze {most} z {count}. Polecenie bez --page wypisuje wszystko, a --from i --to zawężają okres.",
                $"The first {most} of {count} are shown. Without --page the command lists all, and --from and --to narrow it.");
            page.Note(pl, en, warning: true);
        }
    }

    private void AddTimeline(Page page)
    {
        var html = page.Html;
        html.Add($"""<h2>{html.T("Przebieg", "Timeline")}</h2><div class="part">""").Each("p", html.T(
            "Rekordy 1 i 20 pokazano tylko przy zmianie poziomu, trybu lub stanu nadzoru. Obraz DMI odtworzono z rekordów "
            + "do danego wiersza; zapis nie zawiera obszaru planowania ani przycisków.",
            "Records 1 and 20 are shown only where the level, the mode or the supervision changes. The DMI is drawn from the "
            + "records up to its row; a recording holds neither the planning area nor the buttons."));
        NoteRest(page, rowCount, MostRows);
        page.Table(
            "jru", html.T("Bajt lub wiersz", "Byte or line"), "UTC", html.T("Stan", "State"), "V, km/h",
            html.T("Od LRBG", "From the LRBG"), html.T("Rekord", "Record"), html.T("Treść", "Content"), "");
        html.Add($"{rows}");
        page.EndTable();
        foreach (var (id, markup) in panels.All)
        {
            html.Add($"""<div id="{id}" popover>{markup}</div>""").Add($"\n");
        }

        parts.AddDefs(html.Add($"""</div><svg class="definitions" aria-hidden="true">"""));
        html.Add($"</svg>\n");
    }

    private void AddRow(Found found, Content? content, Duration clock)
    {
        var record = found.Record;
        var summary = words.Summarise(new StringBuilder(), record, content).ToString();
        rows.Add($"""<tr id="at-{found.Place.Number}"><td>{found.Place.Number}<td>{RecordWords.Time(record.Time)}<td>{state}""");
        rows.Add($"""<td>{rows.Number(record.Speed.Kmh)}<td>{RecordWords.Position(record.Position)}""");
        rows.Add($"""<td>{record.Id} {record.Layout.Name}<td lang="en">""");
        if (content is not null && record.Data is { } bits)
        {
            var decoded = Contents.FlowOf(record) is { } flow
                ? DecodedMessage.OfRadio(bits, flow, content.Message?.Version ?? record.Version)
                : DecodedMessage.OfTelegram(bits);
            rows.Add($"""<button popovertarget="{panels.IdOf(decoded.Variables(language))}">{summary}</button>""");
        }
        else
        {
            rows.Add($"{summary}");
        }

        var picture = new Html(language).Add($"""<h4>DMI</h4><div class="cab"><svg viewBox="0 0 640 480" role="img">""");
        picture.Add($"{DmiPicture.Draw(dmi.At(record), clock, language, parts)}</svg></div>");
        rows.Add($"""<td><button popovertarget="{panels.IdOf(picture.ToRaw())}">DMI</button>""").Add($"\n");
    }
}
