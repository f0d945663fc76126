using System.CommandLine;
using EtcsSpecs.Cli.Running;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Judging;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Cli.Gsmr;

internal sealed class GsmrCommand : ToolCommand
{
    private readonly RunSettings settings;
    private readonly Argument<string> folder = new("DIR") { Description = "The campaign: a folder of CSV or XLSX files." };
    private readonly Option<string[]> cards = CommonOptions.Card();

    private readonly Option<int?> level = new("--etcs-level")
    {
        Description = "The line's ETCS level, 0 to 3, which chooses the coverage limit [default: from campaign.yaml].",
        HelpName = "N",
    };

    private readonly Option<string> speed = new("--line-speed")
    {
        Description = "The line speed, which the coverage limit needs at levels 2 and 3 [default: from campaign.yaml].",
        HelpName = "KMH",
    };

    private readonly Option<Lang?> language =
        CommonOptions.Language("The language of the figures and errors printed; reports have both [default: en].");
    private readonly Option<string> output = CommonOptions.Out();

    public GsmrCommand(Terminal terminal, RunSettings settings)
        : base(
            terminal,
            "gsmr",
            "Judge a GSM-R measurement campaign by the cards utk/3.1 to utk/3.7.",
            "gsmr features/measurements/sample",
            "gsmr drive-test --card utk/3.1 --etcs-level 2 --line-speed 160")
    {
        this.settings = settings;
        Add(folder);
        foreach (var option in new Option[] { cards, level, speed, language, output })
        {
            Add(option);
        }
    }

    // In the campaign's own folder, coverage.csv holds measurements even if a report once had that name.
    public override void WithdrawResults(ParseResult arguments)
    {
        var campaigns = (arguments.GetResult(folder)?.Tokens ?? []).Select(token => token.Value).Where(Directory.Exists);
        var isCampaign = arguments.GetResult(output)?.Tokens is var given
            && (given is [var token, ..] ? token.Value : "reports") is { Length: > 0 } reports
            && campaigns.Any(path => string.Equals(RealPath(path), RealPath(reports), StringComparison.OrdinalIgnoreCase));
        CommonOptions.Withdraw(arguments, output, isCampaign ? ["coverage.csv"] : []);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        try
        {
            return Judge(arguments, cancellation);
        }
        catch (InputException e) when (arguments.GetValue(language) == Lang.Pl)
        {
            throw new InputException(e.Text.Pl, e);
        }
    }

    private ExitStatus Judge(ParseResult arguments, CancellationToken cancellation)
    {
        WithdrawResults(arguments);
        var (path, reports) = (arguments.GetRequiredValue(folder), arguments.GetRequiredValue(output));
        var campaign = new Campaign(path, Level(arguments.GetValue(level)), Speed(arguments.GetValue(speed)))
        {
            KnownChecks = Check.BuiltIn(Lang.En),
        };
        if (campaign.IsEmpty)
        {
            var names = Bilingual.Join(new(", ", ", "), Campaign.Formats.Select(format => format.Name));
            var lead = Bilingual.Of(
                $"{path}: nie ma tu pomiarów; kampania ma zapisy przejazdów albo pliki CSV lub XLSX o nazwach {names}",
                $"{path}: no measurements here; a campaign has drive-test logs, or CSV or XLSX files named {names}");
            var problems = campaign.Unused.Take(10).Select(file => file.Problem).Prepend(lead);
            throw new InputException(Bilingual.Join(new("\n", "\n"), problems));
        }

        if (reports.Length > 0 && string.Equals(RealPath(path), RealPath(reports), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(Bilingual.Of(
                $"{reports}: raport coverage.csv zastąpiłby plik kampanii; podaj inne --out",
                $"{reports}: the report coverage.csv would replace the campaign's own; give another --out"));
        }

        var view = new CampaignView(Terminal, arguments.GetValue(language) ?? Lang.En);
        var session = new CardSession(Terminal, settings with { Campaign = campaign }) { View = view.Show };
        return session.Run(Fitting(campaign, arguments.GetValue(cards) ?? [], cancellation), reports, jobs: null, cancellation);
    }

    private static int? Level(int? given) => given is < 0 or > CampaignSettings.HighestEtcsLevel
        ? throw new InputException(Bilingual.Of(
            $"--etcs-level przyjmuje liczbę od 0 do {CampaignSettings.HighestEtcsLevel}.",
            $"--etcs-level takes a number from 0 to {CampaignSettings.HighestEtcsLevel}."))
        : given;

    private static double? Speed(string? given)
    {
        const int Highest = CampaignSettings.HighestSpeed;
        return given is null ? null
            : Spelling.TryNumber(given, out var kmh) && kmh is >= 1 and <= Highest ? kmh
            : throw new InputException(Bilingual.Of(
                $"--line-speed przyjmuje prędkość od 1 do {Highest} km/h, a nie \"{given}\".",
                $"--line-speed takes a speed from 1 to {Highest} km/h, not \"{given}\"."));
    }

    private static string RealPath(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        var target = folder.LinkTarget is null ? null : folder.ResolveLinkTarget(returnFinalTarget: true);
        return target is not null ? RealPath(target.FullName)
            : folder.Parent is { } parent ? Path.Combine(RealPath(parent.FullName), folder.Name)
            : folder.FullName;
    }

    // The cards themselves say which lines and radios each alternative is for, and a rehearsal reads that out of them.
    private Selection Fitting(Campaign campaign, string[] chosen, CancellationToken cancellation)
    {
        var paths = Enum.GetValues<Lang>().SelectMany(Check.FeaturePaths).ToList();
        var ids = paths.Select(path => $"utk/{Path.GetFileName(path).Split('-')[0]}").Distinct().ToList();
        if (chosen.FirstOrDefault(card => !ids.Exists(id => CardNotation.Covers(card, id))) is { } other)
        {
            throw new InputException(Bilingual.Of(
                $"Nie ma karty GSM-R \"{other}\"; są to {string.Join(", ", ids)}.",
                $"No GSM-R card \"{other}\"; they are {string.Join(", ", ids)}."));
        }

        var selection = new Selection(paths) { Cards = chosen };
        using var rehearsal = new FeatureRunner(settings with { Rehearsal = true });
        var scenarios = rehearsal.Run((selection with { Language = Lang.En }).Load(), jobs: 1, cancellation: cancellation);
        var fits = scenarios.ToLookup(each => each.Calls.SelectMany(Alternatives).All(alternative => alternative.Fits(campaign)));
        if (scenarios.Select(CardOf).Except(fits[true].Select(CardOf)).FirstOrDefault() is { } orphan)
        {
            throw new InputException(Bilingual.Of(
                $"{orphan} nie ma wariantu dla tej kampanii.",
                $"{orphan} has no variant for this campaign."));
        }

        var unfit = fits[false].SelectMany(each => each.Scenario.TagValues("variant"))
            .Select(variant => $"not @variant:{variant}").ToList();
        return selection with { Tags = unfit.Count > 0 ? string.Join(" and ", unfit) : null };
    }

    private static string CardOf(FinishedScenario each) => each.Scenario.CardId;

    // A step with more arguments names radios without choosing one.
    private static IEnumerable<IAlternative> Alternatives(StepCall call) => call.Arguments is [IAlternative only] ? [only] : [];
}
