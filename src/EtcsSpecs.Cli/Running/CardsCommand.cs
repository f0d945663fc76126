using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using static System.FormattableString;

namespace EtcsSpecs.Cli.Running;

internal sealed class CardsCommand : ToolCommand
{
    private readonly Option<string> esc = new("--esc") { Description = "Only the cards of this ESC type.", HelpName = "TYPE" };

    private readonly Option<string[]> passed = new("--passed")
    {
        Description = "An ESC type that the on-board has passed: show which cards may be recognised from it. May be repeated.",
        HelpName = "TYPE",
    };

    private readonly Option<Lang?> language = CommonOptions.Language("The language of the titles [default: en].");

    private readonly Option<string> site =
        SiteCards.Option("Show which cards fit this site and where, and propose places for the others.");

    private readonly RunSettings settings;

    public CardsCommand(Terminal terminal, RunSettings settings)
        : base(
            terminal,
            "cards",
            "List the cards, or those that an ESC type still needs.",
            "cards --esc ESC-PL-05-L2 --passed ESC-PL-04-L2",
            "cards --lang pl")
    {
        this.settings = settings;
        Add(site);
        Add(esc);
        Add(passed);
        Add(language);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var catalogue = Workspace.Of(Selection.DefaultPath()).Catalogue;
        var documents = catalogue.Documents;
        var titles = arguments.GetValue(language) ?? Lang.En;
        var types = arguments.GetValue(passed) ?? [];
        if (arguments.GetValue(site) is { } file)
        {
            return types.Length > 0
                ? throw new InputException("--passed cannot go with --site.")
                : ShowSite(new(file, settings, jobs: null, cancellation), arguments.GetValue(esc), titles);
        }

        if (arguments.GetValue(esc) is not { } type)
        {
            if (types.Length > 0)
            {
                throw new InputException("--passed needs --esc, the type to be shown.");
            }

            foreach (var each in documents)
            {
                Show(each, titles);
            }

            return ExitStatus.Success;
        }

        var document = DocumentOf(type, documents);
        if (types.Length == 0)
        {
            Show(document, titles);
            return ExitStatus.Success;
        }

        var known = catalogue.EscTypes;
        foreach (var other in types)
        {
            if (Same(other, type) || !known.Any(each => Same(each, other)))
            {
                throw new InputException(Spelling.Unknown("other ESC type", other, known.Where(each => !Same(each, type))));
            }
        }

        var recognised = document.Cards.ToLookup(card =>
            card.RecognisedFrom.Any(source => types.Any(other => Same(source, other))));
        Show($"May be recognised from {string.Join(", ", types).ToUpperInvariant()}", [.. recognised[true]], titles);
        Show($"Remain to run for {document.EscType}", [.. recognised[false]], titles);
        return ExitStatus.Success;
    }

    private static CardDocument DocumentOf(string type, IReadOnlyList<CardDocument> documents) =>
        documents.FirstOrDefault(each => Same(each.EscType, type))
        ?? throw new InputException(
            Spelling.Unknown("ESC type with cards", type, documents.Select(each => each.EscType).OfType<string>()));

    private ExitStatus ShowSite(SiteCards cards, string? type, Lang words)
    {
        var selection = new Selection([SiteCards.DefaultPath])
        {
            Cards = type is null ? [] : [DocumentOf(type, Workspace.BuiltIn().Catalogue.Documents).Id],
            Language = words,
        };
        return new SiteView(Terminal, cards, words).Show(cards.Chosen(selection.Load(), areNamed: false));
    }

    private static bool Same(string? a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private void Show(CardDocument document, Lang titles)
    {
        if (document.Cards.Count > 0)
        {
            Show($"{document.Id}: {document.Title.In(titles)}", document.Cards, titles);
        }
    }

    private void Show(string heading, IReadOnlyList<CardDefinition> cards, Lang titles)
    {
        Terminal.Out.WriteLine(Invariant($"{heading} ({cards.Count})"));
        var width = cards.Select(card => card.Id.Length).DefaultIfEmpty().Max();
        foreach (var card in cards)
        {
            Terminal.Out.WriteLine($"  {card.Id.PadRight(width)}  {card.Title.In(titles)}");
        }

        Terminal.Out.WriteLine();
    }
}
