using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Gsmr;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Site.Cards;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site;

/// <summary>The test protocol of one document, for A4 paper: filled in from the run, or blank for use on the line.</summary>
internal sealed class ProtocolPage(Page page, RunReview review, ReviewedDocument document, bool blank)
{
    private readonly Html html = page.Html;

    // Radio measurements are accepted apart from the trials of ETCS, so their protocol has only the cards that were judged.
    private readonly bool isOfMeasurements = !blank
        && document.Cards.SelectMany(card => card.Result.Scenarios).ToList() is [_, ..] scenarios
        && scenarios.TrueForAll(scenario => CampaignProtocol.CampaignOf(scenario) is not null);

    private TestSiteProtocol TestSite => new(page, blank ? [] : Cards);

    private TrialProtocol Trials => new(page, blank ? [] : Cards);

    private bool IsReal => TrialProtocol.AreReal(Cards.SelectMany(card => card.Result.Scenarios));

    private IReadOnlyList<ReviewedCard> Cards => [.. document.Cards.Where(card => !isOfMeasurements || card.Runs.Count > 0)];

    public static void Write(SiteFolder site, RunReview review, ReviewedDocument document)
    {
        foreach (var blank in new[] { false, true })
        {
            site.Write(
                SitePaths.Protocol(document.Source.Id, blank),
                new($"Protokół z prób {document.Name}", $"Test protocol {document.Name}"),
                page => new ProtocolPage(page, review, document, blank).Write());
        }
    }

    private IEnumerable<string> Onboards() =>
        document.Cards.SelectMany(card => card.Result.Scenarios).Select(each => each.Outcome.Onboard).OfType<string>().Distinct();

    // The last part is an FNV-1a checksum of the on-boards, the measurements and the verdicts, so that others get another number.
    private string Number()
    {
        var results = document
            .Cards.SelectMany(card => card.Runs)
            .Select(run => $"{run.Card.Id} {run.Anchor} {run.Standing.Code()}");
        var sum = Encoding
            .UTF8.GetBytes(string.Join(
                '\n', Onboards().Concat(results).Concat(CampaignProtocol.Identity(document.Cards)).Concat(TestSite.Identity)
                    .Concat(Trials.Identity)))
            .Aggregate(2166136261, (hash, next) => unchecked((hash ^ next) * 16777619));
        return FormattableString.Invariant($"{document.Name}/{Figures.Date(review.Results.Started)}/{sum:X8}");
    }

    private void Write()
    {
        var (source, number) = (document.Source, blank ? null : Number());
        html.Add($"""<p class="screen">{html.T("Ta strona drukuje się na papierze A4.", "This page prints on A4 paper.")} """);
        var other = blank ? html.T("Protokół wypełniony", "The protocol filled in") : html.T("Czysty formularz", "A blank form");
        html.Add($"""{page.Link(SitePaths.Protocol(source.Id, !blank), other)}</p><article class="protocol">""");
        html.Add($"<h1>{html.T("Protokół z prób", "Test protocol")} {document.Name}</h1>");
        page.Facts(
        [
            (html.T("Nr protokołu", "Protocol number"), Filled(number)),
            (html.T("Data", "Date"), Filled(Figures.Date(review.Results.Started))),
            (html.T("Dokument", "Document"), page.Text(source.Title.In(page.Language))),
            (
                html.T("Wydawca i wersja", "Publisher and version"),
                page.Text(string.Join(", ", new[] { source.Publisher, source.Version }.OfType<string>()))),
            .. isOfMeasurements ? Scope() : Venue(),
            (html.T("Ocena", "Verdict"), blank ? Filled(null) : Badge().Add($" {Totals()}")),
        ]);
        if (isOfMeasurements)
        {
            page.Disclaimer = new("Ocena dotyczy tylko wymienionych plików.", "The verdict holds only for the files listed.");
            page.Note(
                "Program ocenił wymienione niżej pliki według wymagań kart. Za to, że pomiary wykonano zgodnie z dokumentami "
                + "obowiązującymi, odpowiadają podpisani.",
                "The program has judged the files listed below by the limits of the cards. Those who sign answer for the "
                + "measurements having followed the binding documents.");
        }
        else if (IsReal)
        {
            page.Note(TrialProtocol.Notice.Pl, TrialProtocol.Notice.En);
        }
        else
        {
            page.Note(
                "Próba wykonana w symulacji nie jest deklaracją ESC i nie zastępuje prób w miejscu, które wskazuje dokument.",
                "A simulated run is no ESC statement, and does not replace tests in the place that the document names.",
                warning: !blank);
        }

        var measured = new CampaignProtocol(page, blank ? [] : Cards);
        Overview();
        TestSite.Write();
        Trials.Write();
        measured.Campaigns();
        html.Add($"""<h2 class="sheet">{html.T("Karty prób", "Test cards")}</h2>""");
        if (!isOfMeasurements && Cards is [var first, ..])
        {
            new CardForm(page, first, []).Legend();
        }

        foreach (var card in Cards)
        {
            Record(card).Write();
            if (!blank)
            {
                measured.Figures(card);
            }
        }

        Signatures();
        html.Add($"</article>\n");
        if (number is not null)
        {
            page.Style.Add($"@page{{@bottom-left{{content:\"{new Raw(string.Concat(number.Where(IsPlain)))}\"}}}}");
        }

        static bool IsPlain(char letter) => char.IsLetterOrDigit(letter) || letter is '/' or '-' or '.';
    }

    private (string, Html)[] Venue() =>
    [
        (html.T("Urządzenia pokładowe", "On-board"), Filled(FrontPage.Onboards(html, Onboards()))),
        (html.T("Pojazd i linia", "Vehicle and line"),
            Filled(IsReal ? Trials.VehiclesAndLines : Onboards().Any() ? Simulated() : null)),
        (html.T("Data jazdy", "Date of the run"), page.Text(Trials.Days)),
        (html.T("Wymagane miejsce prób", "Place of testing required"), page.Text(document.Source.Venue?.In(page.Language))),
    ];

    private string Simulated() => TestSite.Names is { } site
        ? html.T($"symulowane według danych miejsca prób {site}", $"simulated from the data of the site {site}")
        : html.T("symulowane", "simulated");

    private (string, Html)[] Scope()
    {
        var numbers = string.Join(", ", Cards.Select(card => card.Number));
        var scope = html.T(
            $"Pomiary GSM-R, karty: {numbers}. Protokół nie obejmuje pozostałych kart dokumentu.",
            $"GSM-R measurements, cards: {numbers}. The document's other cards are no part of this protocol.");
        return [(html.T("Zakres", "Scope"), page.Text(scope))];
    }

    private Html Filled(string? text) => blank ? new Html(page.Language).Add($"{CardRecord.Gap}") : page.Text(text);

    private Html Badge()
    {
        var standing = Cards.Select(card => card.Standing).Together();
        return isOfMeasurements && Cards.FirstOrDefault(card => card.Synthetic) is { } madeUp
            ? page.Badge(standing, madeUp)
            : page.Badge(standing);
    }

    private string Totals() => "(" + string.Join(
        ", ",
        Cards.CountBy(card => card.Standing).OrderBy(each => each.Key)
            .Select(each => $"{each.Key.Name().In(page.Language)}: {Figures.Whole(each.Value)}")) + ")";

    private void Overview()
    {
        html.Add($"<h2>{html.T("Zestawienie", "Summary")}</h2>");
        page.Table("overview", html.T("Nr", "No."), html.T("Karta", "Card"), "OK?");
        foreach (var card in Cards)
        {
            var mark = Record(card).Mark(card.Standing);
            html.Add($"<tr><td>{card.Number}</td><td>{card.TitleIn(page.Language)}</td><td>{mark}</td></tr>\n");
        }

        page.EndTable();
    }

    private CardRecord Record(ReviewedCard card) => new(page, card, [.. review.FindingsOf(card)], blank, isOfMeasurements);

    private void Signatures()
    {
        html.Add($"""<div class="signatures"><h2>{html.T("Podpisy", "Signatures")}</h2>""");
        page.Table(
            "signatures",
            html.T("Rola", "Role"),
            html.T("Imię i nazwisko, instytucja", "Name and organisation"),
            html.T("Data", "Date"),
            html.T("Podpis", "Signature"));
        foreach (
            var role in new Bilingual[]
            {
                new("Wykonał(a)", "Carried out by"),
                new("Sprawdził(a)", "Checked by"),
                new("Zatwierdził(a)", "Approved by"),
            })
        {
            html.Add($"<tr><th>{role}</th><td></td><td></td><td></td></tr>");
        }

        page.EndTable();
        html.Add($"</div>\n");
    }
}
