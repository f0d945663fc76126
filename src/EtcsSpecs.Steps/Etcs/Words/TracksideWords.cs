using EtcsSpecs.Files;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Balises;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>An aspect; null for any that lets a train proceed normally.</summary>
internal sealed record ShownAspect(Aspect? Aspect)
{
    public bool Is(Aspect shown) => Aspect is { } one ? shown == one : shown.IsProceed();

    /// <summary>Whether a signal can show both.</summary>
    public bool Overlaps(ShownAspect other) => Enum.GetValues<Aspect>().Any(shown => Is(shown) && other.Is(shown));
}

/// <summary>The RBC that a step names; with no name, any RBC of the line.</summary>
internal sealed record RbcName(string? Id)
{
    public IReadOnlyList<RadioBlockCentre> Among(Railway railway) =>
        Id is not null ? [railway.Rbc(Id)]
        : railway.Rbcs.Count > 0 ? railway.Rbcs
        : throw new InputException($"Line \"{railway.Line.Name}\" has no RBC.");
}

/// <summary>The position report on which an accepting RBC takes a train over.</summary>
internal enum Takeover
{
    OnBorderGroup,
    BeforeBorderGroup,
}

internal enum PanelDetail
{
    Plain,
    WithAuthority,
    WithoutAuthority,
    WithoutPosition,
    OutOfContact,
    WithEmergencyStop,
    WithoutEmergencyStop,
    HeldBySignal,
    HeldByTrain,
}

/// <summary>The names of trackside things and their states.</summary>
[Binding]
internal static class TracksideWords
{
    private const string Aspects =
        "sygnał zezwalający|a proceed aspect"
        + "|sygnał S1 Stój|S1 Stop"
        + "|sygnał zastępczy Sz|the substitute signal Sz"
        + "|sygnał Ms2|Ms2"
        + "|sygnał Osp1|Osp1"
        + "|sygnał Osp2|Osp2"
        + "|brak świateł|no lights";

    private const string ProceedAspect = "S(?:[2-9]|1[0-3]a?)";

    private const string BaliseFaults =
        "jest sprawna|is in order"
        + "|nie odpowiada|is silent"
        + "|nadaje nieczytelny telegram|sends an unreadable telegram"
        + "|nadaje telegram z innym licznikiem|sends a telegram with another message counter"
        + "|nadaje telegram domyślny|sends its default telegram"
        + "|nadaje telegram pasujący do każdej wiadomości|sends a telegram that fits every message"
        + "|nadaje telegram niepasujący do żadnej wiadomości|sends a telegram that fits no message";

    private const string CrossingFaults =
        "jest sprawny|is in order"
        + "|jest niesprawny, z sygnałem Osp1|is faulty, with Osp1 shown"
        + "|jest niesprawny, z ciemną tarczą|is faulty, with its Top signal dark";

    private const string PanelDetails =
        "||"
        + " z zezwoleniem na jazdę| with an MA"
        + "| bez zezwolenia na jazdę| with no MA"
        + "| bez pozycji| with no position"
        + "| jako niedostępny| as out of contact"
        + "| z zatrzymaniem awaryjnym| with an emergency stop"
        + "| bez zatrzymania awaryjnego| with no emergency stop"
        + "| wstrzymany przez semafor| as held by a signal"
        + "| wstrzymany przez inny pociąg| as held by another train";

    private const string Alarms =
        "awarii RBC|RBC failure|utraty łączności|loss of radio contact|błędu balis|a balise error|błędu radiowego|a radio error";

    public const string Confirmations =
        "bez potwierdzenia|with no acknowledgement"
        + "|do potwierdzenia|to be acknowledged"
        + "|do potwierdzenia pod rygorem hamowania służbowego|to be acknowledged on pain of the service brake"
        + "|do potwierdzenia pod rygorem hamowania awaryjnego|to be acknowledged on pain of the emergency brake";

    private const string HandoverMessages =
        "przedzawiadomienie|the pre-announcement"
        + "|żądanie informacji o przebiegu|the request for route information"
        + "|informację o przebiegu|the route information"
        + "|zawiadomienie|the announcement"
        + "|przekazanie odpowiedzialności|the taking over of responsibility"
        + "|odwołanie przekazania|the cancellation";

    private const string Takeovers = "na podstawie raportu, w którym LRBG jest grupa graniczna"
        + "|on a report whose LRBG is the border group"
        + "|na podstawie raportu sprzed odczytu grupy granicznej|on a report from before the border group was read";

    private const string Text =
        Quoted + " (?:" + Confirmations + ")(?:, (?:na czas|for) " + Seconds + "|, (?:na drodze|over) " + Metres + ")?";

    [StepArgumentTransformation("(" + Aspects + "|(?:sygnał )?" + ProceedAspect + ")", Name = "aspect")]
    public static ShownAspect ToAspect(string text) =>
        Enum.TryParse<Aspect>(text.Split(' ')[^1], out var named) && named.IsProceed()
            ? new(named)
            : new(Pick<Aspect?>(Aspects, text, null, Aspect.S1, Aspect.Sz, Aspect.Ms2, Aspect.Osp1, Aspect.Osp2, Aspect.Dark));

    [StepArgumentTransformation("(" + BaliseFaults + ")", Name = "baliseFault")]
    public static BaliseFault ToBaliseFault(string text) => Pick<BaliseFault>(BaliseFaults, text);

    [StepArgumentTransformation("(" + CrossingFaults + ")", Name = "crossingFault")]
    public static CrossingFault ToCrossingFault(string text) => Pick<CrossingFault>(CrossingFaults, text);

    [StepArgumentTransformation("((?:the )?RBC(?: " + Quoted + ")?)", Name = "rbc")]
    public static RbcName ToRbc(string text) => new(NameIn(text));

    [StepArgumentTransformation("(" + PanelDetails + ")", Name = "panelDetail")]
    public static PanelDetail ToPanelDetail(string text) => Pick<PanelDetail>(PanelDetails, text);

    [StepArgumentTransformation("(" + Alarms + ")", Name = "alarm")]
    public static AlarmKind ToAlarm(string text) => Pick<AlarmKind>(Alarms, text);

    [StepArgumentTransformation("(" + HandoverMessages + ")", Name = "handoverMessage")]
    public static HandoverMessageKind ToHandoverMessage(string text) => Pick<HandoverMessageKind>(HandoverMessages, text);

    [StepArgumentTransformation("(" + Takeovers + ")", Name = "takeover")]
    public static Takeover ToTakeover(string text) => Pick<Takeover>(Takeovers, text);

    [StepArgumentTransformation("(" + Text + ")", Name = "text")]
    public static TextMessage ToText(string words)
    {
        var text = NameIn(words) ?? "";
        var parts = words[(text.Length + 3)..].Split(", ");
        var limit = parts.ElementAtOrDefault(1);
        return TextMessage.ProblemWith(text) is { } problem
            ? throw new InputException($"\"{text}\": {problem}.")
            : new TextMessage(
                text,
                Pick<TextConfirmation>(Confirmations, parts[0]),
                limit is not null && Says(limit, "czas", "for") ? Quantities.ToDuration(limit) : null,
                limit is not null && Says(limit, "drodze", "over") ? Quantities.ToDistance(limit) : null);
    }
}
