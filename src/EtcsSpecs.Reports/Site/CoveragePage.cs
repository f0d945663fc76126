using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Coverage;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Review;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site;

/// <summary>What the runs covered: of the cards, of the SRS, of the levels and modes, and of the mode transitions.</summary>
internal sealed class CoveragePage(Page page, CoverageReport coverage)
{
    private static readonly Bilingual Title = new("Pokrycie", "Coverage");

    private readonly Html html = page.Html;

    public static void Write(SiteFolder site, CoverageReport coverage) =>
        site.Write(SitePaths.Coverage, Title, page => new CoveragePage(page, coverage).Write());

    public static Html LinkTo(Page page, string clause) =>
        page.Link($"{SitePaths.Coverage}#{SitePaths.ClauseAnchor(clause)}", clause);

    private void Write()
    {
        (string Id, Bilingual Name, Action Write)[] parts =
        [
            ("totals", new("Podsumowanie", "Totals"), Totals),
            ("sections", new("Wymagania według rozdziałów", "Requirements by section"), Sections),
            ("missing", new("Czego brakuje", "What is missing"), Missing),
            ("modes", new("Poziomy i tryby", "Levels and modes"), Pairs),
            ("transitions", new("Przejścia między trybami", "Mode transitions"), Transitions),
            ("cards", new("Od kart do punktów SRS", "From cards to SRS clauses"), Cards),
            ("clauses", new("Od punktów SRS do prób", "From SRS clauses to runs"), Clauses),
        ];
        html.Add($"<h1>{Title}</h1>\n<p>");
        foreach (var (id, name, _) in parts)
        {
            html.Add($"""<a href="#{id}">{name}</a> · """);
        }

        html.Add($"""<a href="{page.Root}{CoverageCsv.FileName}">{html.T("Arkusz CSV", "CSV sheet")}</a></p>""");
        foreach (var (id, name, write) in parts)
        {
            html.Add($"\n<h2 id=\"{id}\">{name}</h2>");
            write();
        }
    }

    private void Totals()
    {
        page.Table(
            "totals",
            html.T("Wykonane", "Run"),
            html.T("Karty", "Cards"),
            html.T("Kroki kart", "Printed steps"),
            html.T("Warianty", "Alternatives"),
            html.T("Stany początkowe i końcowe", "Start and end states"));
        foreach (var row in coverage.Totals)
        {
            html.Add($"<tr><th>{row.Document ?? html.T("Wszystkie dokumenty", "All documents")}</th>");
            html.Add($"{Cell(row.Cards)}{Cell(row.Steps)}{Cell(row.Alternatives)}{Cell(row.States)}</tr>\n");
        }

        page.EndTable();
        page.Table(
            "totals",
            "Subset-026",
            html.T("Wszystkie próby", "All runs"),
            html.T("Same karty z dokumentów", "Printed cards alone"));
        Both(
            html.T("Wymagania dla urządzeń pokładowych objęte próbami", "Requirements for the on-board exercised"),
            coverage.AllSections.Exercised,
            coverage.AllSections.Onboard.Count);
        Both(
            html.T("Przejścia wykonane, z tabeli 4.6.2", "Transitions taken, of table 4.6.2"),
            coverage.TransitionsTaken,
            ModeTransitions.All.Count);
        page.EndTable();

        void Both(string name, Func<bool, int> count, int all) =>
            html.Add($"<tr><th>{name}</th>")
                .Each("td", html.OutOf(count(false), all), html.OutOf(count(true), all))
                .Add($"</tr>\n");
    }

    private Html Cell(Tally tally)
    {
        var cell = new Html(page.Language).Add($"<td>{(tally.All == 0 ? "–" : html.OutOf(tally.Run, tally.All))}");
        return tally.Passed == tally.Run
            ? cell.Add($"</td>")
            : cell.Add($"""<small class="short">{html.T("zaliczone", "passed")}: {tally.Passed}</small></td>""");
    }

    private void Sections()
    {
        html.Add($"<p>{SectionCoverage.Meaning}</p>");
        if (string.Join(", ", coverage.UnknownClauses) is { Length: > 0 } unknown)
        {
            page.Note(
                $"Te znaczniki nie wskazują żadnego punktu SRS i nie są liczone: {unknown}.",
                $"These tags name no clause, and are not counted: {unknown}.",
                true);
        }

        page.Table(
            "totals sections",
            SectionCoverage.Columns.Select(column => column.In(page.Language)).Prepend(html.T("Rozdział", "Section")));
        foreach (var each in coverage.Sections.Append(coverage.AllSections))
        {
            html.Add($"<tr><th>{each.Number} {each.Section.Title}</th>")
                .Each("td", each.Counts.Select(count => Figures.Whole(count)))
                .Add($"</tr>\n");
        }

        page.EndTable();
    }

    private void Missing()
    {
        foreach (var each in coverage.Sections.Where(each => each.Exercised(false) < each.Section.Requirements.Count))
        {
            html.Add($"""<details id="section-{each.Number}"><summary>{each.Number} {each.Section.Title}: """);
            html.Add($"{html.OutOf(each.Missing.Count, each.Onboard.Count)}</summary>");
            page.Facts(
                Listed(SectionCoverage.MissingName, each.Missing),
                Listed(SectionCoverage.ForOthersName, each.ForOthers),
                Listed(SectionCoverage.OutOfScopeName, each.OutOfScope));
            html.Add($"</details>\n");
        }

        (string, Html) Listed(Bilingual name, IEnumerable<string> clauses) =>
            (name.In(page.Language), page.Text(string.Join(", ", clauses)));
    }

    private void Pairs()
    {
        html.Add($"<p>{html.T(
            "Liczba prób, w których urządzenia pokładowe zgłosiły dany poziom i tryb. Każda liczba prowadzi do pierwszej z nich.",
            "The number of runs in which the on-board reported each level and mode. Each leads to the first such run.")}</p>");
        Matrix(html.T("Poziom", "Level"));
        foreach (var level in CoverageReport.Levels)
        {
            html.Add($"<tr><th>{new LevelId(level).ToString()}</th>");
            foreach (var mode in ModeTransitions.Modes)
            {
                Count(coverage.Pairs[(level, mode)], "taken", required: false);
            }

            html.Add($"</tr>\n");
        }

        page.EndTable();
    }

    private void Transitions()
    {
        html.Add($"<p>{html.T(
            "Z trybu w wierszu do trybu w kolumnie. Zero oznacza przejście z tabeli 4.6.2, którego żadna próba nie wykonała.",
            "From the mode of the row to that of the column. A zero is a transition of table 4.6.2 that no run took.")}</p>");
        if (string.Join(", ", coverage.Irregular.Select(change => $"{change.From} → {change.To}")) is { Length: > 0 } irregular)
        {
            page.Note(
                $"Zgłoszone, choć nie ma ich w tabeli 4.6.2: {irregular}.",
                $"Reported, but not in table 4.6.2: {irregular}.",
                true);
        }

        Matrix(html.T("Z trybu", "From"));
        foreach (var from in ModeTransitions.Modes)
        {
            html.Add($"<tr><th>{from.ToString()} <small>{DmiWords.Of(from)}</small></th>");
            foreach (var to in ModeTransitions.Modes)
            {
                var listed = ModeTransitions.All.Contains((from, to));
                Count(coverage.Transitions[(from, to)], listed ? "taken" : "irregular", listed);
            }

            html.Add($"</tr>\n");
        }

        page.EndTable();
    }

    private void Matrix(string corner) =>
        page.Table("matrix", ModeTransitions.Modes.Select(mode => mode.ToString()).Prepend(corner));

    private void Count(IEnumerable<ReviewedRun> runs, string kind, bool required)
    {
        if (runs.FirstOrDefault() is { } first)
        {
            html.Add($"""<td class="{kind}">{page.Link(SitePaths.Run(first), Figures.Whole(runs.Count()))}</td>""");
            return;
        }

        html.Add($"{new Raw(required ? """<td class="untaken">0</td>""" : "<td></td>")}");
    }

    private void Cards()
    {
        foreach (var document in coverage.Cards.GroupBy(each => each.Card.Document))
        {
            html.Add($"<h3>{document.Key.Title}</h3>");
            page.Table(
                "trace counted",
                html.T("Karta", "Card"),
                html.T("Ocena", "Verdict"),
                html.T("Kroki", "Steps"),
                html.T("Warianty", "Alternatives"),
                html.T("Punkty SRS", "SRS clauses"));
            foreach (var each in document)
            {
                html.Add($"<tr><td>{page.Link(SitePaths.Card(each.Card.Id), each.Card.Id)}</td><td>{page.Badge(each.Card)}</td>");
                html.Add($"{Cell(Tally.Of(each.Steps))}{Cell(Tally.Of(each.Alternatives))}");
                html.Add($"<td>{page.Joined(each.Clauses.Select(clause => LinkTo(page, clause)))}");
                if (
                    each.Card.Runs.Count > 0
                    && string.Join(", ", each.Gaps.Select(gap => gap.Name.In(page.Language))) is { Length: > 0 } gaps)
                {
                    html.Add($"""<small class="short">{html.T("Nie zaliczono", "Not passed")}: {gaps}</small>""");
                }

                html.Add($"</td></tr>\n");
            }

            page.EndTable();
        }
    }

    private void Clauses()
    {
        html.Add($"<p>{html.T(
            "Próba przywołuje punkt SRS, gdy sprawdza jego wymaganie. Liczby po nazwie karty to numery jej prób.",
            "A run cites a clause when it checks what the clause requires. The numbers after a card are its runs.")}</p>");
        page.Table(
            "trace",
            html.T("Punkt SRS", "SRS clause"),
            html.T("Ocena", "Verdict"),
            html.T("Karty z dokumentów", "Printed cards"),
            html.T("Scenariusze własne", "Our own scenarios"));
        foreach (var clause in coverage.Clauses)
        {
            html.Add(
                $"""<tr id="{SitePaths.ClauseAnchor(clause.Id)}"><td>{clause.Id}</td><td>{page.Badge(clause.Standing)}</td>""");
            html.Add($"<td>{Runs(clause, official: true)}</td><td>{Runs(clause, official: false)}</td></tr>\n");
        }

        page.EndTable();
    }

    private Html Runs(ClauseCoverage clause, bool official) =>
        page.Joined(
            clause
                .Runs.Where(run => run.Card.Document.Official == official)
                .GroupBy(run => run.Card)
                .Select(runs =>
                    page.Text($"{runs.Key.Id}: ")
                        .Add($"{page.Joined(runs.Select(run => page.Link(SitePaths.Run(run), Figures.Whole(run.Number))))}")),
            " · ");
}
