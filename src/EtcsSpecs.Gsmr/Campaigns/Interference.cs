using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>interference.csv: periods of interference, and the error-free periods that follow them.</summary>
internal sealed class Interference
{
    // An error-free period with no interference beside it ended because the call did, and a test call lasts minutes.
    private const int ShortestCall = 60;

    private static readonly Column Disturbed = Column.Time("interference", "zaklocenie", "s", "ti", "okres ti");
    private static readonly Column Clear = Column.Time("error_free", "bez_bledow", "s", "ef", "okres ef");
    private static readonly Plausible Disturbing = new(new Bilingual(
        "zakłócenie",
        "an interference"), Plausible.Frame, Vocabulary.LongestSession);
    private static readonly Plausible Lasting = new(new Bilingual(
        "okres bez błędów",
        "an error-free period"), 0, Vocabulary.LongestSession);

    private decimal seconds;
    private int calls;

    public Interference(Campaign campaign) => Origin = campaign.Read(Format, Add);

    public static TableFormat Format { get; } =
        new(new("zaklocenia", "interference"), Disturbed, Clear) { Extras = [Vocabulary.When], MaxRows = Vocabulary.MaxSamples };

    public Origin Origin { get; }

    public Series Periods { get; } = new();

    public Series ErrorFreePeriods { get; } = new();

    /// <summary>
    /// How long the link was watched. Null where the error-free periods are too many to be whole calls, so that the
    /// interference between them must be missing from the file.
    /// </summary>
    public decimal? Hours => calls * ShortestCall <= seconds ? seconds / 3600 : null;

    private void Add(Row row)
    {
        // Zero says that there was no interference. As a period it would outvote the real ones.
        var none = row.Value(Disturbed) == 0;
        var (disturbed, clear) = (none ? null : row.Seconds(Disturbed, Disturbing), row.Seconds(Clear, Lasting));
        var blank = !none && disturbed is null && clear is null;
        row.Dated(Vocabulary.When);

        // A run starts and ends in the middle of a period, so a row may give one of the two alone.
        if (disturbed is not null || blank)
        {
            Periods.Add(disturbed, row.Line);
        }

        if (clear is not null || blank)
        {
            ErrorFreePeriods.Add(clear, row.Line);
        }

        seconds += (decimal)(disturbed ?? 0) + (decimal)(clear ?? 0);
        calls += !none && disturbed is null ? 1 : 0;
    }
}
