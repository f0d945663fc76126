using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>Who answers a short code between two places, given in centimetres.</summary>
internal sealed record Area(string Code, int From, int To, string Subscriber)
{
    public bool Holds(int place) => place >= From && place <= To;
}

/// <summary>One cell of the access matrix.</summary>
internal sealed record AccessRule(string Caller, string Called, bool Allowed);

/// <summary>areas.csv and access-matrix.csv: how the network is meant to route and bar calls.</summary>
internal sealed class NetworkPlan
{
    private static readonly Column Code = Column.Named("short_code", "numer_skrocony");
    private static readonly Column From = Column.Named("from_km", "od_km");
    private static readonly Column To = Column.Named("to_km", "do_km");
    private static readonly Column Subscriber = Column.Named("subscriber", "abonent");
    private static readonly Column Caller = Column.Named("caller_role", "rola_wywolujacego");
    private static readonly Column Called = Column.Named("called_role", "rola_wywolywanego");
    private static readonly Column Allowed = Column.Named("allowed", "dozwolone");

    private readonly List<Area> areas = [];
    private readonly OrderedDictionary<(string, string), AccessRule> rules = [];

    public NetworkPlan(Campaign campaign)
    {
        AreaOrigin = campaign.Read(AreaFormat, AddArea);
        AccessOrigin = campaign.Read(AccessFormat, AddRule);
        Areas = areas.ToLookup(area => area.Code);
    }

    public static TableFormat AreaFormat { get; } = new(new("obszary", "areas"), Code, From, To, Subscriber) { MaxRows = 5000 };

    public static TableFormat AccessFormat { get; } = new(new("tablica-dostepu", "access-matrix"), Caller, Called, Allowed);

    public Origin AreaOrigin { get; }

    public Origin AccessOrigin { get; }

    /// <summary>By short code.</summary>
    public ILookup<string, Area> Areas { get; }

    public IReadOnlyList<AccessRule> Rules => rules.Values;

    public AccessRule? RuleFor(string caller, string called) => rules.GetValueOrDefault((Words.Key(caller), Words.Key(called)));

    private void AddArea(Row row)
    {
        var (from, to) = (row.Centimetres(From) ?? throw row.Empty(From), row.Centimetres(To) ?? throw row.Empty(To));
        var area = new Area(
            row.Digits(Code) ?? throw row.Empty(Code),
            Math.Min(from, to),
            Math.Max(from, to),
            row.Digits(Subscriber) ?? throw row.Empty(Subscriber));
        areas.Add(areas.Exists(other => other.Code == area.Code && other.From < area.To && area.From < other.To)
            ? throw row.Error(From, Bilingual.Of(
                $"ten obszar nachodzi na wcześniejszy o numerze skróconym {area.Code}",
                $"this area overlaps an earlier one of short code {area.Code}"))
            : area);
    }

    private void AddRule(Row row)
    {
        var rule = new AccessRule(
            row.Text(Caller) ?? throw row.Empty(Caller),
            row.Text(Called) ?? throw row.Empty(Called),
            row.Word(Allowed, Vocabulary.YesNo) ?? throw row.Empty(Allowed));
        if (!rules.TryAdd((Words.Key(rule.Caller), Words.Key(rule.Called)), rule))
        {
            throw row.Error(Called, new Bilingual(
                "wcześniejszy wiersz podaje tę samą parę ról",
                "an earlier row gives the same pair of roles"));
        }
    }
}
