using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>connections.csv: a row for each attempt at a data connection.</summary>
internal sealed class Connections
{
    private static readonly Column Setup = Column.Time("setup", "zestawianie", "s", "setup time", "czas zestawiania");
    private static readonly Column Connected = Column.Time("connected", "trwanie", "s", "czas trwania").Optional();
    private static readonly Column WasLost = Column.Named("lost", "utracone").Optional();
    private static readonly Plausible SettingUp = Vocabulary.Signalling(new Bilingual(
        "zestawianie połączenia",
        "setting up a connection"));
    private static readonly Plausible Lasting = new(new Bilingual("połączenie", "a connection"), 0, Vocabulary.LongestSession);

    public Connections(Campaign campaign) => Origin = campaign.Read(Format, Add);

    public static TableFormat Format { get; } =
        new(new("polaczenia", "connections"), Setup, Vocabulary.Result, Connected, WasLost)
        {
            Extras = [Vocabulary.When],
            MaxRows = Vocabulary.MaxSamples,
        };

    public Origin Origin { get; }

    /// <summary>The seconds taken to set up each connection that came about.</summary>
    public Series Established { get; } = new();

    public int Failed { get; private set; }

    public int Lost { get; private set; }

    public decimal ConnectedSeconds { get; private set; }

    private void Add(Row row)
    {
        var ok = (row.Word(Vocabulary.Result, Vocabulary.Endings) ?? throw row.Empty(Vocabulary.Result)) == Ending.Ok;
        var setup = row.Seconds(Setup, ok ? SettingUp : null);
        var (connected, lost) = (row.Seconds(Connected, Lasting), row.Word(WasLost, Vocabulary.YesNo));
        row.Dated(Vocabulary.When);
        if (!ok)
        {
            Failed += connected > 0 || lost == true
                ? throw row.Error(Vocabulary.Result, new Bilingual(
                    "połączenie, którego nie zestawiono, nie mogło trwać ani zostać utracone",
                    "a connection that was never set up cannot have lasted or been lost"))
                : 1;
            return;
        }

        if (connected is not null && lost is null)
        {
            throw row.Empty(WasLost, new Bilingual(", choć podano czas trwania", ", although the connected time is given"));
        }

        Established.Add(setup, row.Line);
        Lost += lost == true ? 1 : 0;
        ConnectedSeconds += (decimal)(connected ?? 0);
    }
}
