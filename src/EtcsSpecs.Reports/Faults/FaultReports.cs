using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Site;

namespace EtcsSpecs.Reports.Faults;

/// <summary>Adds the fault matrix to a site: its page in both languages, and faults.json.</summary>
internal sealed class FaultReports(ReportFolder folder, DateTimeOffset date)
{
    public const string FileName = "faults.json";

    private const int Format = 1;

    private readonly SiteFolder site = new(folder, date);

    /// <summary>The summary is written last, so a site that has it is whole.</summary>
    public bool HasSite => File.Exists(folder.PathOf(Summary.FileName));

    /// <summary>Takes away the last matrix, so that it cannot pass for the result of a run that does not finish.</summary>
    public void Withdraw()
    {
        folder.Discard(FileName);
        FaultsPage.WritePlaceholder(site, CardsOfSite());
    }

    public void Write(FaultMatrix matrix)
    {
        var cardsOfSite = CardsOfSite();
        site.Write(SitePaths.Faults, FaultsPage.Title, page => new MatrixPage(page, matrix, cardsOfSite).Fill());
        folder.Write(FileName, stream => WriteData(matrix, stream));
        folder.Complete();
    }

    private static void WriteData(FaultMatrix matrix, Stream stream) => Summary.WriteObject(stream, json =>
    {
        json.WriteNumber("format", Format);
        json.WriteString("verdict", matrix.Holds ? "passed" : "failed");
        json.WriteBoolean("whole", matrix.IsWhole);
        json.WriteString("onboard", matrix.Onboard);
        Summary.Texts(json, "uncaught", matrix.Uncaught.Select(fault => fault.Name));
        Summary.Objects(json, "cards", matrix.Cards, card =>
        {
            json.WriteString("id", card.Id);
            Summary.Texts(json, "functions", card.Functions.Select(function => function.Id));
            Summary.Texts(json, "blindTo", matrix.Blind.Where(gap => gap.Card == card).Select(gap => gap.Function.Id));
        });
        Summary.Objects(json, "faults", matrix.Faults, fault =>
        {
            json.WriteString("name", fault.Name);
            json.WriteString("function", fault.Function.Id);
            json.WriteString("pl", fault.Description.Pl);
            json.WriteString("en", fault.Description.En);
            var touched = matrix.Cards.Where(card => matrix[fault, card].Result != TrialResult.NoEffect);
            Summary.Objects(json, "cards", touched, card => WriteTrial(json, card, matrix[fault, card]));
        });
    });

    private static void WriteTrial(Utf8JsonWriter json, MatrixCard card, Trial trial)
    {
        json.WriteString("id", card.Id);
        json.WriteString("result", Spelling.Kebab(trial.Result));
        if (trial.Problem is { } problem)
        {
            json.WriteString("step", problem.Section);
            json.WriteNumber("scenario", trial.Scenario);
            json.WriteNumber("row", trial.Row);
            json.WriteNumber("line", problem.Line);
            json.WriteString("message", problem.Message);
        }
    }

    private List<string> CardsOfSite()
    {
        var path = folder.PathOf(Summary.FileName);
        try
        {
            using var summary = JsonDocument.Parse(File.ReadAllBytes(path));
            var cards = summary.RootElement.GetProperty("cards").EnumerateArray();
            return [.. cards.Select(card => card.GetProperty("id").ToString())];
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new InputException($"{path}: this is not the summary of a run; move it, or use --out", e);
        }
    }
}
