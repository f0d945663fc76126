using EtcsSpecs.Files;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Site;
using static System.FormattableString;

namespace EtcsSpecs.Reports.Faults;

/// <summary>The fault matrix in one language: the verdict, then a grid for each function, then each card.</summary>
/// <param name="page">The page to fill.</param>
/// <param name="matrix">What to show.</param>
/// <param name="cardsOfSite">The cards that have a page, each of which links to its place here.</param>
internal sealed class MatrixPage(Page page, FaultMatrix matrix, IReadOnlyList<string> cardsOfSite)
{
    private Html Html => page.Html;

    public void Fill()
    {
        page.Style.Add($$"""
            .faults th:first-child { width: 340px; min-width: 260px; white-space: normal; font-weight: normal; }
            .faults td:last-child { min-width: 90px; }
            .faults summary { cursor: pointer; }
            """);
        Html.Add($"<h1>{FaultsPage.Title}</h1>\n<p>{FaultsPage.Purpose}</p>\n");
        Verdict();
        Gaps();

        Html.Add($"<h2>{Html.T("Usterki według funkcji", "Faults by function")}</h2>\n");
        page.Note(
            "W kolumnach są karty, które dotyczą danej funkcji. Zielone pole podaje krok, w którym karta wykrywa usterkę "
            + "(„koniec” to warunki końcowe). Nie liczą się: „przyg.” (karta zawodzi już w przygotowaniu), „nie” (usterka "
            + "działa, a karta przechodzi), „błąd” (brak werdyktu) i „–” (usterka niczego w tej karcie nie zmienia).",
            "The columns are the cards that are about the function. A green cell gives the step at which the card catches the "
            + "fault (“end” is its end conditions). These do not count: “set-up” (the card fails while setting up), “no” (the "
            + "fault acts and the card passes), “error” (no verdict) and “–” (the fault changes nothing in this card).");
        foreach (var faults in matrix.Faults.GroupBy(fault => fault.Function))
        {
            Grid(faults.Key, faults);
        }

        Html.Add($"<h2>{Html.T("Karty", "Cards")}</h2>\n");
        foreach (var card in matrix.Cards)
        {
            Card(card);
        }

        CardsOutside();
    }

    private static string Anchor(MatrixFault fault) => "fault-" + fault.Name;

    private void Verdict()
    {
        var standing = !matrix.Holds ? Standing.Failed : matrix.IsWhole ? Standing.Passed : Standing.Incomplete;
        page.Facts(
            (Html.T("Wynik", "Verdict"), page.Badge(standing)),
            (Html.T("Urządzenia pokładowe", "On-board"), page.Text(matrix.Onboard)),
            (Html.T("Usterki wykryte", "Faults caught"), Share(matrix.CaughtCount, matrix.Faults.Count)),
            (Html.T("Karty, które wykrywają usterkę swojej funkcji", "Cards that catch a fault of their function"),
                Share(matrix.KeenCount, matrix.Cards.Count)));
        page.Note(
            "Bez usterki urządzenia pokładowe przechodzą każdą z tych kart. Migawki DMI są wyłączone, więc liczą się tylko "
            + "oczekiwania zapisane w krokach. Wykonano scenariusze angielskie; polskie wywołują te same kroki.",
            "With no fault the on-board passes each of these cards. Snapshots are off, so only the expectations in the steps "
            + "count. The English scenarios were run; the Polish ones make the same calls.");
        if (!matrix.IsWhole)
        {
            page.Note("To tylko wybrana część macierzy.", "This is only a chosen part of the matrix.", warning: true);
        }
    }

    private void Gaps()
    {
        foreach (var fault in matrix.Uncaught)
        {
            Html.Add($"""<p class="problem">{Html.T("Żadna karta nie wykrywa usterki", "No card catches")} {Link(fault)}.</p>""");
        }

        foreach (var (card, function) in matrix.Blind)
        {
            var words = Html.T("nie wykrywa żadnej usterki funkcji", "catches no fault of the function");
            Html.Add($"""<p class="problem">{Link(card)} {words}: {function.Title}.</p>""");
        }

        foreach (var (fault, card) in matrix.Errors)
        {
            var words = Html.T("nie daje werdyktu przy usterce", "gives no verdict with");
            Html.Add($"""<p class="problem">{Link(card)} {words} {Link(fault)}: {Message(matrix[fault, card])}</p>""");
        }
    }

    private void Grid(MatrixFunction function, IEnumerable<MatrixFault> faults)
    {
        var cards = matrix.Cards.Where(card => card.Functions.Contains(function)).ToList();
        var names = cards.Select(card => card.Id.Replace('/', ' '));
        Html.Add($"<h3>{function.Title}</h3>\n");
        page.Table("matrix faults", [Html.T("Usterka", "Fault"), .. names, Html.T("Inne karty", "Other cards")]);
        foreach (var fault in faults)
        {
            Html.Add($"""<tr id="{Anchor(fault)}"><th><code>{fault.Name}</code><br>{fault.Description}</th>""");
            foreach (var trial in cards.Select(card => matrix[fault, card]))
            {
                var kind = trial.Result switch { TrialResult.Caught => "taken", TrialResult.Error => "irregular", _ => "" };
                Html.Add($"""<td class="{kind}">{Cell(trial)}</td>""");
            }

            var others = matrix.CardsThatCatch(fault).Except(cards).Select(card => At(Link(card), matrix[fault, card])).ToList();
            Html.Add($"""<td class="{(others.Count > 0 ? "taken" : "")}">{Folded("", others)}</td></tr>""").Add($"\n");
        }

        page.EndTable();
    }

    private void Card(MatrixCard card)
    {
        var name = cardsOfSite.Contains(card.Id) ? page.Link(SitePaths.Card(card.Id), card.Id) : page.Text(card.Id);
        var caught = matrix.FaultsCaughtBy(card).ToLookup(fault => card.Functions.Contains(fault.Function));
        Html.Add($"""<h3 id="{SitePaths.CardAnchor(card.Id)}">{name} {card.Title}</h3>""");
        var functions = card.Functions.Select(function => page.Text(function.Title.In(page.Language)));
        Html.Add($"\n<p>{Html.T("Dotyczy", "About")}: {page.Joined(functions, "; ")}</p>\n");
        if (caught.Contains(true))
        {
            page.Table(
                "trace", Html.T("Usterka", "Fault"), Html.T("Krok", "Step"), Html.T("Opis (po angielsku)", "What it says"));
            foreach (var fault in caught[true])
            {
                var trial = matrix[fault, card];
                Html.Add($"<tr><td>{Link(fault)}</td><td>{StepName(trial)}</td><td>{Message(trial)}</td></tr>\n");
            }

            page.EndTable();
        }

        if (caught.Contains(false))
        {
            var others = caught[false].Select(fault => At(Link(fault), matrix[fault, card])).ToList();
            Html.Add($"{Folded(Html.T("Wykryte usterki innych funkcji: ", "Faults of other functions caught: "), others)}\n");
        }
    }

    private void CardsOutside()
    {
        var outside = cardsOfSite.Except(matrix.Cards.Select(card => card.Id))
            .Select(id => new Html(page.Language)
                .Add($"""<span id="{SitePaths.CardAnchor(id)}">{page.Link(SitePaths.Card(id), id)}</span>"""))
            .ToList();
        if (outside.Count > 0)
        {
            Html.Add($"<h2>{Html.T("Poza macierzą", "Outside the matrix")}</h2>\n<p>{Html.T(
                "Macierz obejmuje oficjalne karty ETCS. Tych kart nie sprawdzano z usterkami:",
                "The matrix is for the official ETCS cards. These cards were not tried with faults:")}");
            Html.Add($" {page.Joined(outside)}.</p>\n");
        }
    }

    private string Cell(Trial trial) => trial.Result switch
    {
        TrialResult.NoEffect => "–",
        TrialResult.Missed => Html.T("nie", "no"),
        TrialResult.FailedInSetUp => Html.T("przyg.", "set-up"),
        TrialResult.Error => Html.T("błąd", "error"),
        _ => trial.Problem is { Section: not CardNotation.EndConditions and var step } ? step : Html.T("koniec", "end"),
    };

    private Html Folded(string label, List<Html> items)
    {
        var html = new Html(page.Language);
        if (items.Count == 0)
        {
            return html.Add($"0");
        }

        html.Add($"<details><summary>{label}{items.Count}</summary>");
        items.ForEach(item => html.Add($"{item}<br>"));
        return html.Add($"</details>");
    }

    private Html Share(int part, int whole) => page.Text(Invariant($"{part} {Html.T("z", "of")} {whole}"));

    private Html At(Html link, Trial trial) => link.Add($", {StepName(trial)}");

    private string StepName(Trial trial) =>
        trial.Problem is { } problem ? CardNotation.SectionName(problem.Section).In(page.Language) : "";

    /// <summary>The first line, without the card and the step that head it.</summary>
    private Html Message(Trial trial) =>
        new Html(page.Language).Add($"""<span lang="en">{trial.Problem?.Message.Split('\n')[0].Split(": ", 2)[^1]}</span>""");

    private Html Link(MatrixFault fault) => page.Link($"{SitePaths.Faults}#{Anchor(fault)}", fault.Name);

    private Html Link(MatrixCard card) => page.Link($"{SitePaths.Faults}#{SitePaths.CardAnchor(card.Id)}", card.Id);
}
