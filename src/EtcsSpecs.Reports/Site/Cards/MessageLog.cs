using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>The sequence diagram and the JRU log of a run. Each message opens its variables, which the page holds once.</summary>
internal sealed class MessageLog(
    Page page, Timeline timeline, RunRecord record, CardEvidence evidence, Definitions messages, bool withLeadIn)
{
    private const string Onboard = "OBU";

    private readonly Html html = page.Html;

    public void WriteSequence()
    {
        var exchanges = record.Exchanges.Where(each => withLeadIn || each.Time > timeline.TestBegan).ToList();
        if (
            !Open(
                html.T("Telegramy i wiadomości", "Telegrams and messages"),
                exchanges.Count,
                record.Exchanges.Count,
                opened: true))
        {
            return;
        }

        var balises = html.T("Balisy", "Balises");
        List<string> lanes =
        [
            balises,
            Onboard,
            .. exchanges
                .Where(each => each.Kind != ExchangeKind.Balise)
                .SelectMany(each => new[] { each.From, each.To })
                .Except([Onboard]),
        ];
        html.Add($"<p>{html.T(
            "Wybierz wiadomość, aby zobaczyć jej zmienne: nazwę, wartość i znaczenie (po angielsku, jak w SRS). Esc je zamyka.",
            "Choose a message to see its variables: name, value and meaning. Esc closes them.")}</p>");
        html.Add($"""<div class="wide"><div class="sequence" style="--gaps:{lanes.Count - 1}"><p class="lanes">""");
        html.Each(
                "b",
                lanes.Select(
                    (lane, at) =>
                        at switch
                        {
                            0 => lane,
                            1 => html.T("Pociąg", "Train"),
                            _ => $"RBC {lane}",
                        }))
            .Add($"</p>\n");
        foreach (var step in exchanges.GroupBy(each => timeline.StepAt(each.Time)))
        {
            var folded = step.First().Time <= timeline.TestBegan && step.Count() < exchanges.Count;
            html.Add(
                $"<details{new Raw(folded ? "" : " open")}>" +
                $"<summary>{step.Key} ({step.Count()})</summary><ol>\n");
            foreach (var exchange in step)
            {
                var isBalise = exchange.Kind == ExchangeKind.Balise;
                var (from, to) = (isBalise ? 0 : lanes.LastIndexOf(exchange.From), lanes.LastIndexOf(exchange.To));
                html.Add($"<li class=\"{(to > from ? "right" : "left")}\" style=\"--at:{Math.Min(from, to)}");
                html.Add($"{(Math.Abs(to - from) > 1 ? $";--span:{Figures.Whole(Math.Abs(to - from))}" : "")}\">");
                html.Add($"<i>{html.Seconds(exchange.Time)} s</i>");
                Arrow(exchange, isBalise ? $"{html.T("grupa", "group")} {exchange.From}, " : "");
                html.Add($"\n");
            }

            html.Add($"</ol></details>");
        }

        html.Add($"</div></div></details>\n");
    }

    public void WriteJru()
    {
        var records = record.Jru.Where(each => withLeadIn || each.Time > timeline.TestBegan).ToList();
        if (!Open(html.T("Zapis rejestratora prawnego JRU", "JRU log"), records.Count, record.Jru.Count, opened: false))
        {
            return;
        }

        // A record gives the version operated, which while a session opens need not be that of the message.
        var version = record.Exchanges is [var first, ..] ? first.Version : (SystemVersion?)null;
        page.Table(
            "jru",
            html.T("Czas, s", "Time, s"),
            html.T("Rekord", "Record"),
            html.T("Stan", "State"),
            "km/h",
            html.T("Od LRBG", "From the LRBG"),
            html.T("Treść", "Content"));
        foreach (var step in records.GroupBy(each => timeline.StepAt(each.Time)))
        {
            html.Add($"""<tr><th colspan="6">{step.Key}""");
            foreach (var each in step)
            {
                html.Add($"\n<tr><td>{html.Seconds(each.Time)}<td>{(int)each.Message} {JruWords.Of(each.Message)}");
                html.Add($"<td>{Timeline.Name(new(each.Time, each.Level, each.Mode))}<td>{html.Number(each.Speed.Kmh, "0")}");
                html.Add($"<td>{(each.Position is { } at ? $"{at.Lrbg}: {html.Number(at.FromLrbg.Metres, "0")} m" : "")}<td>");
                if (each.Bits is { } bits)
                {
                    Button(evidence.Decode(KindOf(each.Message), version ?? each.Version, bits), "");
                    continue;
                }

                html.Add($"{JruWords.Content(each, page.Language)}");
            }
        }

        page.EndTable();
        html.Add($"</details>\n");
    }

    private static ExchangeKind KindOf(JruMessage message) => message switch
    {
        JruMessage.MessageFromRbc => ExchangeKind.RadioToTrain,
        JruMessage.MessageToRbc => ExchangeKind.RadioToTrack,
        _ => ExchangeKind.Balise,
    };

    private bool Open(string title, int shown, int all, bool opened)
    {
        var leftOut =
            shown < all
                ? $"; {html.T("pominięte z przygotowania", "left out from the lead-in")}: {Figures.Whole(all - shown)}"
                : "";
        if (shown == 0)
        {
            html.Add($"<h3>{title} (0{leftOut})</h3>\n");
            return false;
        }

        html.Add(
            $"""<details class="part"{new Raw(opened ? " open" : "")}><summary><h3>{title} ({shown}{leftOut})</h3></summary>""");
        return true;
    }

    private void Arrow(Exchange exchange, string prefix)
    {
        if (exchange.Bits is { } bits)
        {
            Button(evidence.Decode(exchange.Kind, exchange.Version, bits), prefix);
            return;
        }

        var name = exchange.Name is { } kind
            ? MessageWords.BetweenRbcs(kind)
            : new("telegram nieczytelny", "unreadable telegram");
        html.Add($"<span>{prefix}{name}</span>");
    }

    private void Button(DecodedMessage message, string prefix) =>
        html.Add(
            $"""<button popovertarget="{messages.IdOf(message.Variables(page.Language))}">{prefix}{message.Label}</button>""");
}
