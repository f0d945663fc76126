using EtcsSpecs.Files;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>Railway words for the conditions on a message that would otherwise be raw values and packet numbers.</summary>
internal static class NamedDetails
{
    public const string Pattern = Names + "|(?:" + Speeds + ") " + Kmh;

    private const string Speeds = "prędkość docelowa|target speed|prędkość maksymalna|permitted speed"
        + "|ograniczenie do|restriction to";

    private const string Names = "postój|standstill"
        + "|z żądaniem potwierdzenia|to be acknowledged"
        + "|pozycja ważna|position valid"
        + "|pozycja nieznana|position unknown"
        + "|kierunek nieznany|direction unknown"
        + "|zerowa odległość|zero distance"
        + "|błąd linkingu|linking error"
        + "|sygnał Stój|stop aspect"
        + "|zatrzymanie przyjęte|stop accepted"
        + "|potwierdzenie trybu SH|mode SH acknowledged"
        + "|wybór poziomu 2|level 2 selected"
        + "|koniec misji|End of Mission"
        + "|zakończenie sesji|termination of the session"
        + "|według jednej grupy balis|based on one balise group"
        + "|według dwóch grup balis|based on two balise groups"
        + "|zmienne narodowe|national values"
        + "|linking|linking"
        + "|profil pochylenia|gradient profile"
        + "|profil prędkości|speed profile"
        + "|lista balis|list of balises"
        + "|tymczasowe ograniczenie|temporary restriction"
        + "|profil trybu|mode profile"
        + "|bez profilu trybu|no mode profile"
        + "|polecenie zmiany RBC|RBC transition order"
        + "|prędkość docelowa powyżej 0 km/h|target speed above 0 km/h";

    private static readonly string[] Meanings =
    [
        "V_TRAIN = 0",
        "M_ACK = 1",
        "Q_STATUS = 1",
        "Q_STATUS = 2",
        "Q_DIRLRBG = 2",
        "D_SR = 0",
        "M_ERROR = 0",
        "V_MAIN = 0",
        "Q_EMERGENCYSTOP = 0",
        "M_DRIVER_ACTION = 1",
        "M_DRIVER_ACTION = 36",
        "NID_MESSAGE = 150",
        "NID_MESSAGE = 156",
        "packet 0",
        "packet 1",
        "packet 3",
        "packet 5",
        "packet 21",
        "packet 27",
        "packet 63",
        "packet 65",
        "packet 80",
        "no packet 80",
        "packet 131",
        "V_LOA > 0",
    ];

    /// <summary>The same condition by its variable or packet. Any other condition stays as it is.</summary>
    public static string Raw(string condition)
    {
        if (Names.Split('|').Contains(condition))
        {
            return Pick(Names, condition, Meanings);
        }

        if (Array.Find(Speeds.Split('|'), name => condition.StartsWith(name, StringComparison.Ordinal)) is not { } speed)
        {
            return condition;
        }

        // Subset-026 counts speeds in steps of 5 km/h, and Subset-027 in km/h.
        var (variable, step) = Pick(Speeds, speed, ("V_LOA", 5), ("V_PERM", 1), ("V_TSR", 5));
        return NumberIn(condition) % step == 0
            ? FormattableString.Invariant($"{variable} = {NumberIn(condition) / step:0}")
            : throw new InputException(FormattableString.Invariant($"{variable} goes in steps of {step} km/h: \"{condition}\"."));
    }

    /// <summary>Each name in brackets, after a bar.</summary>
    public static string Listed(Lang language) =>
        string.Concat(Names.Split('|').Chunk(2).Select(pair => $"|({pair[(int)language]})"));
}
