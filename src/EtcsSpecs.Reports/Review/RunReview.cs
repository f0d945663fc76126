using EtcsSpecs.Files;

namespace EtcsSpecs.Reports.Review;

/// <summary>A source document with its cards.</summary>
internal sealed record ReviewedDocument(CardDocument Source, IReadOnlyList<ReviewedCard> Cards)
{
    public Standing Standing => Cards.Select(card => card.Standing).Together();

    /// <summary>Its short name: its ESC type, or else its id.</summary>
    public string Name => Source.EscType ?? Source.Id.ToUpperInvariant();
}

/// <summary>The results arranged as the reports present them: by document, card and run, with the findings.</summary>
internal sealed class RunReview
{
    private static readonly CardDocument Unlisted =
        new("", new("Scenariusze spoza katalogu kart", "Scenarios outside the catalogue"), null, null, null, null, false, []);

    private readonly Dictionary<string, ReviewedCard> byId;

    public RunReview(RunResults results, IReadOnlyList<Workspace> workspaces)
    {
        Results = results;
        Onboards = results.Onboards;
        Findings = [.. workspaces.SelectMany(workspace => workspace.Findings).DistinctBy(finding => finding.Id)];
        Documents =
        [
            .. results
                .Cards.GroupBy(card =>
                    workspaces.Select(each => each.Catalogue.DocumentOf(card.Id)).FirstOrDefault(each => each is not null))
                .Select(cards => (Source: cards.Key ?? Unlisted, Cards: cards))
                .Select(each => new ReviewedDocument(
                    each.Source, [.. each.Cards.Select(card => new ReviewedCard(card, each.Source))]))
                .OrderBy(document => !document.Source.Official),
        ];
        byId = Cards.ToDictionary(card => card.Id);
    }

    public RunResults Results { get; }

    public IReadOnlyList<string> Onboards { get; }

    /// <summary>The printed documents, then the collections of our own.</summary>
    public IReadOnlyList<ReviewedDocument> Documents { get; }

    public IEnumerable<ReviewedDocument> Official => Documents.Where(document => document.Source.Official);

    public IEnumerable<ReviewedCard> Cards => Documents.SelectMany(document => document.Cards);

    public IReadOnlyList<Finding> Findings { get; }

    public ReviewedCard? Card(string id) => byId.GetValueOrDefault(id);

    /// <summary>The findings that name the card or its document, or that one of its scenarios follows.</summary>
    public IEnumerable<Finding> FindingsOf(ReviewedCard card) => Findings.Where(finding =>
        finding.Places.Any(place => CardNotation.Covers(place.Card, card.Id))
        || card.Runs.Any(run => run.Findings.Contains(finding.Id)));
}
