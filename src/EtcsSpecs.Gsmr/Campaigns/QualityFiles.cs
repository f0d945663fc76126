using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>quality.csv: the measurement reports of a radio in a call.</summary>
internal sealed class ReceptionQuality
{
    private static readonly Column Quality = Column.Named("rxqual", "rxqual");
    private static readonly Column Level = Column.Named("rxlev", "rxlev");

    public ReceptionQuality(Campaign campaign) => Origin = campaign.Read(Format, row =>
    {
        RxQual.Add(Vocabulary.Reading(row, Quality, highest: 7), row.Number);
        RxLev.Add(Vocabulary.Reading(row, Level, highest: 63), row.Number);
    });

    public static TableFormat Format { get; } = new(new("jakosc", "quality"), Quality, Level) { MaxRows = Vocabulary.MaxSamples };

    public Origin Origin { get; }

    public Series RxQual { get; } = new();

    public Series RxLev { get; } = new();
}

/// <summary>A file with a row for each attempt at something that takes time and may fail.</summary>
internal sealed class Attempts
{
    public Attempts(Campaign campaign, TableFormat format) => Origin = campaign.Read(format, row =>
    {
        var seconds = Read(row, format.Columns[0]);
        All.Add(seconds ?? Series.Never, row.Number);
        if (seconds is not null)
        {
            Succeeded.Add(seconds, row.Number);
        }
    });

    public static TableFormat Handovers { get; } = Of(new("handovery", "handovers"), "ms");

    public static TableFormat Reselections { get; } = Of(new("reselekcje", "reselections"), "ms");

    public static TableFormat Transfers { get; } = Of(new("ramki", "transfers"), "ms");

    public static TableFormat Registrations { get; } = Of(new("rejestracje", "registrations"), "s");

    public Origin Origin { get; }

    /// <summary>In seconds; a failed attempt never ends.</summary>
    public Series All { get; } = new();

    public Series Succeeded { get; } = new();

    /// <summary>The seconds that an attempt took, or null if it failed.</summary>
    public static double? Read(Row row, Column time)
    {
        var seconds = row.Seconds(time);
        var ending = row.Word(Vocabulary.Result, Vocabulary.Endings) ?? throw row.Empty(Vocabulary.Result);
        return ending == Ending.Ok ? seconds ?? throw row.Empty(time, ", although the attempt succeeded") : null;
    }

    private static TableFormat Of(Bilingual name, string unit) =>
        new(name, Column.Time("duration", "czas", unit, "time", "delay", "czas trwania", "opóźnienie"), Vocabulary.Result)
        {
            MaxRows = Vocabulary.MaxSamples,
        };
}

/// <summary>connections.csv: a row for each attempt at a data connection.</summary>
internal sealed class Connections
{
    private static readonly Column Setup = Column.Time("setup", "zestawianie", "s", "setup time", "czas zestawiania");
    private static readonly Column Connected = Column.Time("connected", "trwanie", "s", "czas trwania").Optional();
    private static readonly Column WasLost = Column.Named("lost", "utracone").Optional();

    public Connections(Campaign campaign) => Origin = campaign.Read(Format, Add);

    public static TableFormat Format { get; } =
        new(new("polaczenia", "connections"), Setup, Vocabulary.Result, Connected, WasLost) { MaxRows = Vocabulary.MaxSamples };

    public Origin Origin { get; }

    /// <summary>The seconds taken to set up each connection that came about.</summary>
    public Series Established { get; } = new();

    public int Failed { get; private set; }

    public int Lost { get; private set; }

    public decimal ConnectedSeconds { get; private set; }

    private void Add(Row row)
    {
        var (setup, connected, lost) = (Attempts.Read(row, Setup), row.Seconds(Connected), row.Word(WasLost, Vocabulary.YesNo));
        if (setup is null && (connected > 0 || lost == true))
        {
            throw row.Error(Vocabulary.Result, "a connection that was never set up cannot have lasted or been lost");
        }

        if (setup is null)
        {
            Failed++;
            return;
        }

        if (connected is not null && lost is null)
        {
            throw row.Empty(WasLost, ", although the connected time is given");
        }

        Established.Add(setup, row.Number);
        Lost += lost == true ? 1 : 0;
        ConnectedSeconds += (decimal)(connected ?? 0);
    }
}

/// <summary>interference.csv: periods of interference, and the error-free periods that follow them.</summary>
internal sealed class Interference
{
    private static readonly Column Disturbed = Column.Time("interference", "zaklocenie", "s", "ti", "okres ti");
    private static readonly Column Clear = Column.Time("error_free", "bez_bledow", "s", "ef", "okres ef");

    public Interference(Campaign campaign) => Origin = campaign.Read(Format, row =>
    {
        var (disturbed, clear) = (row.Seconds(Disturbed), row.Seconds(Clear));
        if (disturbed is null && clear is null)
        {
            throw row.Empty(Disturbed, ", and so is the error-free period");
        }

        // A run starts and ends in the middle of a period, so a row may give one of the two alone.
        if (disturbed is not null)
        {
            Periods.Add(disturbed, row.Number);
        }

        if (clear is not null)
        {
            ErrorFreePeriods.Add(clear, row.Number);
        }
    });

    public static TableFormat Format { get; } =
        new(new("zaklocenia", "interference"), Disturbed, Clear) { MaxRows = Vocabulary.MaxSamples };

    public Origin Origin { get; }

    public Series Periods { get; } = new();

    public Series ErrorFreePeriods { get; } = new();
}
