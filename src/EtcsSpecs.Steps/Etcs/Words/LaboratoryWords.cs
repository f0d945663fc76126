using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>The variables of a packet or a message that a step gives literally, in bit order.</summary>
internal sealed record Literal(IReadOnlyList<WrittenValue> Values);

/// <summary>Who is given a packet: a balise group, or else the RBC, which may keep it for its next message.</summary>
internal sealed record Sender(string? Group, bool Keeps);

internal enum TraitKind
{
    Unlinked,
    Duplicated,
    Reversed,
    TripReaction,
    BrakeReaction,
    NoReaction,
    OrdersRegistration,
    OrdersSession,
    Country,
    Version,
    Withholds,
}

/// <summary>A property of a balise group. The number is a country, an M_VERSION or a packet.</summary>
internal sealed record GroupTrait(TraitKind Kind, int Number = 0)
{
    public BaliseGroup GiveTo(BaliseGroup group, Line line) =>
        Kind switch
        {
            TraitKind.Unlinked => group with { IsLinked = false },
            TraitKind.Duplicated => group with { IsDuplicated = true },
            TraitKind.Reversed => group.Signal is null
                ? group with
                {
                    Direction = group.Direction.Opposite(),
                }
                : throw new InputException($"Balise group \"{group.Id}\" must face the same way as its signal."),
            TraitKind.TripReaction => group with { Reaction = LinkingReaction.Trip },
            TraitKind.BrakeReaction => group with { Reaction = LinkingReaction.ServiceBrake },
            TraitKind.NoReaction => group with { Reaction = LinkingReaction.None },
            TraitKind.OrdersRegistration or TraitKind.OrdersSession when line.Rbcs.Count == 0 => throw new InputException(
                $"Line \"{line.Name}\" has no RBC."),
            TraitKind.OrdersRegistration => group with { OrdersRegistration = true },
            TraitKind.OrdersSession => group with { Calls = line.Rbcs.MinBy(rbc => rbc.Stretch.DistanceFrom(group.At))?.Id },
            TraitKind.Country => group with { Country = Number },
            TraitKind.Version => group with { Version = SystemVersion.FromCode(Number) },
            _ => group with { Withheld = [.. group.Withheld, Number] },
        };
}

/// <summary>How the DMI presents a track condition.</summary>
internal enum Presentation
{
    InForce,
    Announced,
    Ended,
    Absent,
}

internal sealed record Adhesion(bool IsSlippery);

/// <summary>The words of laboratory tests, which give packets literally.</summary>
[Binding]
internal static partial class LaboratoryWords
{
    private const string Assignment = "[A-Z][A-Z0-9_]* = (?:" + Quoted + @"|[^;\x22\x28\x29]+)";

    public const string ValueWords =
        "nieskończoność|infinite|teraz|now|koniec|end|narodowa|national|obliczana|calculated|nieznana|unknown|rezerwowa|spare";

    private const string Traits =
        "jest niepowiązana|is unlinked"
        + "|ma zdublowane balisy|has duplicated balises"
        + "|jest zwrócona w przeciwną stronę|faces the other way"
        + "|ma reakcję powiązania: tryb TR|has the linking reaction: train trip"
        + "|ma reakcję powiązania: hamowanie służbowe|has the linking reaction: service brake"
        + "|ma reakcję powiązania: brak|has the linking reaction: none"
        + "|poleca rejestrację w sieci|orders registration with the network"
        + "|poleca nawiązać sesję z RBC|orders a session with the RBC";

    private const string NumberedTraits =
        @"(?:należy do kraju|belongs to country) \d{1,4}"
        + @"|(?:ma wersję systemu|has system version) [0-7][.,]\d"
        + @"|(?:nie nadaje pakietu|sends no packet) \d{1,3}|";

    private const string Presentations = "pokazuje|shows|zapowiada|announces|odwołuje|calls off|pomija|leaves out";

    private const string TrackConditions =
        "zakaz zatrzymania|non-stopping area"
        + "|miejsce zatrzymania w tunelu|tunnel stopping area"
        + "|sygnał dźwiękowy|sound horn"
        + "|opuszczenie pantografu|lower pantograph"
        + "|brak zasięgu radiowego|radio hole"
        + "|szczelność|air tightness"
        + "|zakaz hamowania odzyskowego|no regenerative brake"
        + "|zakaz służbowego hamowania wiroprądowego|no eddy current service brake"
        + "|zakaz hamowania magnetycznego|no magnetic shoe brake"
        + "|wyłączenie wyłącznika głównego|main power switch off"
        + "|zakaz awaryjnego hamowania wiroprądowego|no eddy current emergency brake";

    private const string Adhesions = "śliska szyna|slippery rail|szyna nieśliska|non-slippery rail";

    [StepArgumentTransformation(@"(| \x28" + Assignment + "(?:; " + Assignment + @")*\x29)", Name = "variables")]
    public static Literal ToLiteral(string text) =>
        new([
            .. AssignmentPattern()
                .Matches(text)
                .Select(match => match.Value.Split(" = ", 2))
                .Select(pair => Written(pair[0], pair[1])),
        ]);

    /// <summary>Either a variable and its value in each row, or variables in the header and their values row after row.</summary>
    [StepArgumentTransformation]
    public static Literal ToLiteral(DataTable table) =>
        table.Header.ToList() switch
        {
            ["zmienna", "wartość"] or ["variable", "value"] => new([.. table.Rows.Select(row => Written(row[0], row[1]))]),
            var names when names.Find(name => Var.Find(name) is null) is { } unknown => throw new InputException(
                $"\"{unknown}\" is no ETCS variable. Head the table with \"variable\" and \"value\", or with variables in bit order."
            ),
            var names => new([
                .. table
                    .Rows.SelectMany(row => names.Select((name, column) => Written(name, row[column])))
                    .Where(cell => cell.Value != ""),
            ]),
        };

    [StepArgumentTransformation(
        "((?:grupa balis|balise group) " + Quoted + " (?:nadaje|sends)|(?:the )?RBC (?:nadaje|transmits|przygotowuje|prepares))",
        Name = "sender"
    )]
    public static Sender ToSender(string text) => new(NameIn(text), Says(text, "przygotowuje", "prepares"));

    [StepArgumentTransformation("(" + NumberedTraits + Traits + ")", Name = "groupTrait")]
    public static GroupTrait ToTrait(string text) =>
        !char.IsAsciiDigit(text[^1]) ? new(Pick<TraitKind>(Traits, text))
        : Says(text, "wersję", "version") ? new(TraitKind.Version, new SystemVersion(text[^3] - '0', text[^1] - '0').Code)
        : Says(text, "pakietu", "packet") ? new(TraitKind.Withholds, (int)NumberIn(text))
        : NumberIn(text) <= 1023 ? new(TraitKind.Country, (int)NumberIn(text))
        : throw new InputException("NID_C runs from 0 to 1023.");

    [StepArgumentTransformation("(" + Presentations + ")", Name = "presents")]
    public static Presentation ToPresentation(string text) => Pick<Presentation>(Presentations, text);

    [StepArgumentTransformation("(" + TrackConditions + ")", Name = "trackCondition")]
    public static TrackCondition ToTrackCondition(string text) => Pick<TrackCondition>(TrackConditions, text);

    [StepArgumentTransformation("(" + Adhesions + ")", Name = "adhesion")]
    public static Adhesion ToAdhesion(string text) => new(Pick(Adhesions, text, true, false));

    /// <summary>Puts a value into its English form, so that twins give equal arguments.</summary>
    private static WrittenValue Written(string name, string value) =>
        new(
            name,
            value.StartsWith('"')
                ? value
                : string.Join(' ', value.Replace(',', '.').Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(InEnglish)));

    private static string InEnglish(string word) =>
        ValueWords.Split('|') is var words && Array.IndexOf(words, word) is >= 0 and var index ? words[index | 1] : word;

    [GeneratedRegex(Assignment)]
    private static partial Regex AssignmentPattern();
}
