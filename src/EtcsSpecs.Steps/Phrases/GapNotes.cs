using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Judging;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Steps.Etcs.Words;

namespace EtcsSpecs.Steps.Phrases;

/// <summary>How a gap is explained to someone who does not read its pattern.</summary>
/// <param name="Name">What the list of phrases calls it.</param>
/// <param name="Meaning">What to write there; null when the forms are all that there is.</param>
/// <param name="Forms">Things that it accepts, between bars; null when its pattern is a plain list.</param>
/// <param name="AndChoices">Whether the plain choices of its pattern follow those forms.</param>
internal sealed record GapNote(Bilingual Name, Bilingual? Meaning = null, Bilingual? Forms = null, bool AndChoices = false);

/// <summary>The note of each gap. One whose pattern is a plain list needs only its Polish name, and works without.</summary>
internal static class GapNotes
{
    public static IReadOnlyDictionary<string, GapNote> All { get; } =
        new Dictionary<string, GapNote>
        {
            ["string"] = new(
                new("nazwa", "name"),
                new("Nazwa z pliku linii albo tekst, w cudzysłowie", "A name from the line's file, or a text, in quotes"),
                Both("\"A\"")),
            ["int"] = new(new("liczba", "number"), new("Liczba całkowita", "A whole number"), Both("2")),
            ["double"] = new(
                new("ułamek", "decimal"),
                new("Liczba, także z przecinkiem", "A number, with or without decimals"),
                new("99,5", "99.5")),
            ["word"] = new(
                new("słowo", "word"),
                new("Jedno słowo lub liczba, bez cudzysłowu", "One word or number, with no quotes"),
                Both("W24|V_NVSHUNT")),
            ["categorySpeeds"] = new(
                new("prędkości kategorii", "category speeds"),
                new(
                    "Prędkości po przecinku, każda z niedoborem przechyłki albo rodzajem pociągu w nawiasie",
                    "Speeds between commas, each with a cant deficiency or a kind of train in brackets"),
                new(
                    "160 km/h (150 mm)|140 km/h (pasażerski)|100 km/h (towarowy P), 80 km/h (towarowy G)",
                    "160 km/h (150 mm)|140 km/h (passenger)|100 km/h (freight P), 80 km/h (freight G)")),
            ["label"] = new(
                new("numer", "label"),
                new("Numer kroku lub punktu, jak na karcie", "The number of a step or a check, as on the card"),
                Both("1|8b")),
            ["remark"] = new(
                new("uwaga", "remark"),
                new("Dwukropek i dowolny opis dla czytelnika", "A colon, and any words for the reader"),
                new(": odjazd", ": departure")),
            ["when"] = new(
                new("kiedy", "when"),
                new(
                    "Kiedy oczekiwanie ma być spełnione. Bez tych słów: 1,5 s po ostatniej czynności",
                    "When the expectation must hold. Without these words: 1.5 s after the last action"),
                Joined(
                    new("w ciągu 5 s|przez 2 min", "within 5 s|for 2 min"),
                    new(
                        "dopóki pociąg nie znajdzie się na km 12,5,"
                            + "|dopóki koniec pociągu nie znajdzie się przy semaforze \"A\",",
                        "until the train is at km 12.5,|until the rear of the train is at signal \"A\","),
                    new(
                        "zanim pociąg znajdzie się na km 12,5,|zanim koniec pociągu znajdzie się przy semaforze \"A\",",
                        "before the train is at km 12.5,|before the rear of the train is at signal \"A\","),
                    new("dopóki pociąg się nie zatrzyma,", "until the train stands,"),
                    Each(Timings.Anchors, new("5 s po ", "5 s after "))),
                AndChoices: true),
            ["speed"] = new(new("prędkość", "speed"), new("Prędkość w km/h", "A speed in km/h"), Both("40 km/h")),
            ["pace"] = new(
                new("prędkość jazdy", "running speed"),
                new(
                    "Liczba albo wartość z danych linii i pociągu, także z poprawką lub górną granicą",
                    "A figure, or a value from the data of the line and the train, which may be adjusted or capped"),
                new(
                    "40 km/h|wartości według linii|wartości według linii + 3 km/h|wartości według linii (najwyżej 120 km/h)"
                        + "|wartości według zmiennej narodowej trybu UN|wartości według zmiennej narodowej trybu SH"
                        + "|wartości według zmiennej narodowej trybu SR|wartości według zmiennej narodowej trybu OS"
                        + "|wartości według danych semafora|wartości ze środka zakresu ostrzeżenia"
                        + "|wartości ze środka zakresu hamowania służbowego",
                    "40 km/h|the line speed|the line speed + 3 km/h|the line speed (at most 120 km/h)"
                        + "|the national value for mode UN|the national value for mode SH"
                        + "|the national value for mode SR|the national value for mode OS"
                        + "|the value for the signal|the middle of the warning range|the middle of the service brake range")),
            ["speeds"] = new(
                new("zakres prędkości", "speed range"),
                new("Prędkość jazdy albo każda powyżej lub poniżej niej", "A running speed, or any above or below one"),
                new(
                    "40 km/h|powyżej 40 km/h|poniżej 40 km/h|według linii",
                    "40 km/h|above 40 km/h|below 40 km/h|equal to the line speed")),
            ["profileSpeed"] = new(
                new("prędkość trybu", "mode speed"),
                new("Wielokrotność 5 km/h", "A multiple of 5 km/h"),
                Both("40 km/h"),
                AndChoices: true),
            ["areaSpeed"] = new(
                new("prędkość obszaru", "area speed"),
                new(
                    "Wielokrotność 5 km/h; bez niej obowiązuje zmienna narodowa",
                    "A multiple of 5 km/h; without it, the national value"),
                new(
                    "z prędkością 40 km/h|z prędkością według zmiennej narodowej",
                    "with the speed 40 km/h|with the speed from the national value")),
            ["moves"] = new(
                new("ruch", "moves"),
                new("Jak pociąg zaczyna próbę", "How the train begins the test"),
                new("jedzie z prędkością 80 km/h|jedzie z prędkością według linii", "runs at 80 km/h|runs at the line speed"),
                AndChoices: true),
            ["distance"] = new(
                new("odległość", "distance"),
                new("W m lub km", "In m or km"),
                new("300 m|1,5 km", "300 m|1.5 km")),
            ["time"] = new(new("czas", "time"), new("W s lub min", "In s or min"), Both("10 s|2 min")),
            ["level"] = new(new("poziom", "level"), Forms: Both("0|1|2|3|NTC")),
            ["mode"] = new(new("tryb", "mode"), Forms: Both(Quantities.Modes)),
            ["landmark"] = new(
                new("obiekt", "landmark"),
                new(
                    "Kilometr albo obiekt z pliku linii, w przypadku, którego wymaga zdanie",
                    "A kilometrage, or something in the line's file"),
                new(
                    "km 12,5|semafor \"A\"|grupę balis \"A\"|granicę \"WE\""
                        + "|przejazd \"P1\"|czujnik przejazdu \"P1\"|tarczę przejazdu \"P1\""
                        + "|koniec przejazdu \"P1\"|styk semafora \"A\"|obszar potwierdzenia granicy \"WE\""
                        + "|zasięg RBC do semafora \"K\"|wzrost prędkości po semaforze \"A\""
                        + "|drogę hamowania awaryjnego do semafora \"K\"|koniec ostatniego otrzymanego MA",
                    "km 12.5|signal \"A\"|balise group \"A\"|border \"WE\""
                        + "|level crossing \"P1\"|the sensor of crossing \"P1\"|the Top signal of crossing \"P1\""
                        + "|the end of level crossing \"P1\"|the joint of signal \"A\"|the acknowledgement area of border \"WE\""
                        + "|the RBC's reach to signal \"K\"|the speed rise after signal \"A\""
                        + "|the emergency braking distance to signal \"K\"|the end of the last MA received")),
            ["place"] = new(
                new("miejsce", "place"),
                new(
                    "Kilometr albo miejsce przy, przed lub za dowolnym obiektem, w kierunku jazdy",
                    "A kilometrage, or a place at, before or beyond any landmark, as the train meets it"),
                new(
                    "na km 12,5|przy semaforze \"A\"|200 m przed grupą balis \"A\"|50 m za granicą \"WE\"",
                    "at km 12.5|at signal \"A\"|200 m before balise group \"A\"|50 m beyond border \"WE\"")),
            ["stretch"] = new(
                new("odcinek", "stretch"),
                new("Między dwoma kilometrami lub miejscami", "Between two kilometrages or places"),
                new(
                    "od km 1,5 do km 1,7|od semafora \"A\" do 500 m za semaforem \"A\"",
                    "from km 1.5 to km 1.7|from signal \"A\" to 500 m beyond signal \"A\"")),
            ["aspect"] = new(
                new("sygnał", "aspect"),
                new("Sygnał zezwalający można też nazwać: od S2 do S13a", "A proceed aspect may also be named: S2 to S13a"),
                new("sygnał S13", "S13"),
                AndChoices: true),
            ["destination"] = new(
                new("dokąd", "destination"),
                new("Semafor albo tor, na którym przebieg się kończy", "The signal or the track at which the route ends"),
                new("do semafora \"C\"|na tor \"2\"", "to signal \"C\"|onto track \"2\"")),
            ["rbc"] = new(
                new("RBC", "RBC"),
                new("Którekolwiek RBC linii albo wskazane", "Any RBC of the line, or the one named"),
                new("RBC|RBC \"A\"", "the RBC|RBC \"A\"")),
            ["request"] = new(
                new("żądanie", "request"),
                new(
                    "Dowolny tryb lub poziom, komunikat albo hamulec; także w dopełniaczu",
                    "Any mode or level, a text or the brake"),
                new(
                    "tryb OS|przejście do poziomu 2|komunikat|zwolnienie hamulca",
                    "mode OS|the transition to level 2|the text|the brake release")),
            ["text"] = new(
                new("komunikat", "text"),
                new(
                    "Tekst, sposób potwierdzenia i ewentualnie czas lub droga wyświetlania",
                    "A text, how it is acknowledged and, if need be, how long it is shown"),
                Joined(
                    Each(TracksideWords.Confirmations, Both("\"W24\" ")),
                    new(
                        "\"W24\" bez potwierdzenia, na czas 30 s|\"W24\" bez potwierdzenia, na drodze 300 m",
                        "\"W24\" with no acknowledgement, for 30 s|\"W24\" with no acknowledgement, over 300 m"))),
            ["details"] = new(
                new("szczegóły", "details"),
                new(
                    "Warunki na treść, w nawiasie, rozdzielone średnikiem. Zmienne z Subset-026 lub -027 mają wartości surowe",
                    "Conditions on the content, in brackets, with semicolons between. "
                        + "Variables of Subset-026 or -027 take raw values"),
                new(
                    "(Q_STATUS = 1)|(poziom 2; tryb FS)|(pakiet 15)|(bez pakietu 80)|(grupa \"A\")"
                + "|(LRBG \"A\")|(LRBG nieznana)|(tekst \"W24\")|(wersja systemu 1)"
                + "|(minimalny bezpieczny koniec za granicą \"WY\")|(maksymalne bezpieczne czoło za km 12,5)"
                + "|(prędkość docelowa 120 km/h)|(prędkość maksymalna 0 km/h)|(ograniczenie do 40 km/h)"
                + "|(na czas 20 s)|(na drodze 400 m)" + NamedDetails.Listed(Lang.Pl),
                "(Q_STATUS = 1)|(level 2; mode FS)|(packet 15)|(no packet 80)|(group \"A\")"
                + "|(LRBG \"A\")|(LRBG unknown)|(text \"W24\")|(system version 1)"
                + "|(min safe rear end past border \"WY\")|(max safe front end past km 12.5)"
                + "|(target speed 120 km/h)|(permitted speed 0 km/h)|(restriction to 40 km/h)"
                + "|(for 20 s)|(over 400 m)" + NamedDetails.Listed(Lang.En))),
            ["variables"] = new(
                new("zmienne", "variables"),
                new(
                    "Zmienne w kolejności bitów, bez nagłówka, N_ITER i znaczników bloków opcjonalnych. "
                        + $"Wartość jest surowa, ma jednostkę albo jest słowem: {ValueWords(Lang.Pl)}",
                    "Variables in bit order, without the header, N_ITER and the flags of optional blocks. "
                        + $"A value is raw, has a unit or is a word: {ValueWords(Lang.En)}"),
                Both("(NID_TSR = 1)|(V_MAIN = 100 km/h; L_ENDSECTION = 500 m)")),
            ["sender"] = new(
                new("nadawca", "sender"),
                new(
                    "Pakiet przygotowany czeka na następną wiadomość RBC",
                    "A packet that is prepared waits for the RBC's next message"),
                new(
                    "grupa balis \"A\" nadaje|RBC nadaje|RBC przygotowuje",
                    "balise group \"A\" sends|the RBC transmits|the RBC prepares")),
            ["groupTrait"] = new(
                new("cecha grupy", "group trait"),
                new("Liczby są przykładowe", "The numbers are samples"),
                new(
                    "należy do kraju 5|ma wersję systemu 1.1|nie nadaje pakietu 5",
                    "belongs to country 5|has system version 1.1|sends no packet 5"),
                AndChoices: true),
            ["trainMessage"] = ByNumberOrName(new("wiadomość pociągu", "train message"), new("wiadomość 136", "message 136")),
            ["rbcMessage"] = ByNumberOrName(new("wiadomość RBC", "RBC message"), new("wiadomość 24", "message 24")),
            ["record"] = ByNumberOrName(new("zapis", "record"), new("rekord 20", "record 20")),
            ["noTrainMessage"] = ByNumberOrName(
                new("wiadomości pociągu", "unsent train message"),
                new("wiadomości 136", "message 136")),
            ["noRbcMessage"] = ByNumberOrName(new("wiadomości RBC", "unsent RBC message"), new("wiadomości 24", "message 24")),
            ["noRecord"] = ByNumberOrName(new("zapisu", "absent record"), new("rekordu 20", "record 20")),
            ["figure"] = new(
                new("wartość", "value"),
                new("Liczba w jednostkach pliku zmiennych narodowych", "A number in the units of a file of national values"),
                new("25|0,3|infinite", "25|0.3|infinite")),
            ["shift"] = new(
                new("dokąd", "where"),
                new("Kilometr albo odległość i kierunek", "A kilometrage, or a distance and a direction"),
                new("na km 12,5|o 5 m do przodu|o 5 m do tyłu", "to km 12.5|5 m forwards|5 m backwards")),
            ["buttons"] = new(
                new("funkcje", "buttons"),
                new("Funkcje rozdzielone przecinkami", "Buttons with commas between them"),
                new("Start, Jazda manewrowa", "Start, Shunting")),
            ["vehicleSignal"] = new(new("sygnał pojazdu", "vehicle signal")),
            ["shpState"] = new(new("stan SHP", "SHP state")),
            ["cabAction"] = new(new("czynność w kabinie", "cab action")),
            ["aSpeed"] = new(new("rodzaj prędkości", "which speed")),
            ["noSpeed"] = new(new("jakiej prędkości", "kind of speed")),
            ["symbol"] = new(new("symbol", "symbol")),
            ["button"] = new(new("funkcja", "button")),
            ["data"] = new(new("dane", "data")),
            ["status"] = new(new("stan", "status")),
            ["monitoring"] = new(new("nadzór", "monitoring")),
            ["sound"] = new(new("dźwięk", "sound")),
            ["command"] = new(new("polecenie", "command")),
            ["systemText"] = new(new("komunikat systemowy", "system message")),
            ["lie"] = new(new("położenie", "lie")),
            ["hazard"] = new(new("zagrożenie", "hazard")),
            ["baliseFault"] = new(new("stan balisy", "balise state")),
            ["crossingFault"] = new(new("stan przejazdu", "crossing state")),
            ["panelDetail"] = new(new("stan pociągu", "train state")),
            ["alarm"] = new(new("alarm", "alarm")),
            ["handoverMessage"] = new(new("wiadomość między RBC", "handover message")),
            ["takeover"] = new(new("podstawa przejęcia", "takeover")),
            ["rbcBehaviour"] = new(new("zachowanie RBC", "RBC behaviour")),
            ["ownWay"] = new(new("sposób", "way")),
            ["presents"] = new(new("pokazuje", "presents")),
            ["trackCondition"] = new(new("warunek", "track condition")),
            ["adhesion"] = new(new("przyczepność", "adhesion")),
            ["orders"] = new(new("nakazuje", "orders")),
            ["trainFunction"] = new(new("funkcja pojazdu", "train function")),
            ["voltage"] = new(new("system zasilania", "traction system")),
            ["trainDatum"] = new(
                new("dana pociągu", "train datum"),
                new("Liczby są przykładowe", "The numbers are samples"),
                new(
                    "długość 300 m|prędkość maksymalna 80 km/h|procent masy hamującej 100|niedobór przechyłki 100 mm"
                        + "|M_AXLELOADCAT = 6|M_LOADINGGAUGE = 2",
                    "length 300 m|maximum speed 80 km/h|brake percentage 100|cant deficiency 100 mm"
                        + "|M_AXLELOADCAT = 6|M_LOADINGGAUGE = 2")),
            ["radioQuantity"] = new(new("wielkość", "quantity"), Forms: NamesIn(QualityJudge.Quantities)),
            ["loggedEvent"] = new(new("zdarzenie", "event"), Forms: NamesIn(CallLog.Events)),
            ["radioType"] = new(new("radiotelefon", "radio"), Forms: NamesIn(Vocabulary.Radios)),
            ["hasOrLacks"] = new(new("ma lub nie", "has or lacks"), Forms: new("ma|nie ma", "has|lacks")),
            ["coverageVariant"] = new(
                new("wariant", "variant"),
                new("Numer wariantu i linie, których dotyczy", "The variant's number, and the lines that it is for"),
                new(
                    "1: ETCS poziomu 0 lub 1|4: ETCS poziomu 2 lub 3, powyżej 220 km/h, do 280 km/h",
                    "1: ETCS level 0 or 1|4: ETCS level 2 or 3, over 220 km/h, up to 280 km/h")),
            ["signalLevel"] = new(
                new("poziom sygnału", "signal level"),
                new("Moc i odpowiadające jej natężenie pola", "A power, and the field strength that goes with it"),
                new("-98 dBm (38,5 dBµV/m)", "-98 dBm (38.5 dBµV/m)")),
            ["radioLimit"] = new(
                new("próg", "limit"),
                new("Porównanie i liczba; czas w s lub ms", "A comparison and a number; a time is in s or ms"),
                new(
                    "mniej niż 8,5 s|najwyżej 300 ms|co najmniej 20|więcej niż 7 s",
                    "less than 8.5 s|at most 300 ms|at least 20|more than 7 s")),
        };

    private static GapNote ByNumberOrName(Bilingual name, Bilingual numbered) =>
        new(name, new("Dowolny numer albo jedna z nazw", "Any number, or one of the names"), numbered, AndChoices: true);

    private static string ValueWords(Lang language) =>
        Each(LaboratoryWords.ValueWords, Both("")).In(language).Replace("|", ", ", StringComparison.Ordinal);

    private static Bilingual Both(string forms) => new(forms, forms);

    private static Bilingual Joined(params IReadOnlyList<Bilingual> forms) =>
        new(string.Join('|', forms.Select(form => form.Pl)), string.Join('|', forms.Select(form => form.En)));

    private static Bilingual Each(string pairs, Bilingual before) =>
        Joined([.. pairs.Split('|').Chunk(2).Select(pair => new Bilingual(before.Pl + pair[0], before.En + pair[1]))]);

    private static Bilingual NamesIn<T>(Words<T> words)
        where T : struct, Enum => Joined([.. Enum.GetValues<T>().Select(words.NameOf)]);
}
