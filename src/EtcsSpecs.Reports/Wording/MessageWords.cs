using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Reports.Wording;

/// <summary>The names of messages and packets: in English as in the SRS, in Polish in our own words.</summary>
internal static class MessageWords
{
    private const string Acknowledgement = "Acknowledgement";

    public static Bilingual Of(RadioMessage message) => new(Polish(message.Id) ?? message.Name, message.Name);

    public static Bilingual Of(Packet packet) =>
        new((packet.Flow == Flow.ToTrain ? ToTrain(packet.Id) : ToTrack(packet.Id)) ?? packet.Name, packet.Name);

    /// <summary>A message of 3.15.1, or its acknowledgement, by the name that the bench records.</summary>
    public static Bilingual BetweenRbcs(string kind) =>
        kind switch
        {
            "PreAnnouncement" => new("Wstępna zapowiedź pociągu", "Pre-announcement"),
            "RouteInformationRequest" => new("Żądanie danych o drodze", "Request for route information"),
            "RouteInformation" => new("Dane o drodze", "Route information"),
            "Announcement" => new("Zapowiedź pociągu", "Announcement"),
            "TakingOver" => new("Przejęcie odpowiedzialności", "Taking over responsibility"),
            "Cancellation" => new("Odwołanie przekazania", "Cancellation"),
            _ when kind.EndsWith(Acknowledgement, StringComparison.Ordinal)
                    && BetweenRbcs(kind[..^Acknowledgement.Length]) is var of => new(
                $"Potwierdzenie: {of.Pl}", $"Acknowledged: {of.En}"),
            _ => new(kind, kind),
        };

    private static string? Polish(int message) => message switch
    {
        2 => "Zezwolenie na tryb SR",
        3 => "Zezwolenie na jazdę",
        6 => "Uznanie wyjścia z trybu TR",
        8 => "Potwierdzenie danych pociągu",
        9 => "Prośba o skrócenie MA",
        15 => "Warunkowe zatrzymanie awaryjne",
        16 => "Bezwarunkowe zatrzymanie awaryjne",
        18 => "Odwołanie zatrzymania awaryjnego",
        24 => "Wiadomość ogólna",
        27 => "Odmowa jazdy manewrowej",
        28 => "Zgoda na jazdę manewrową",
        32 => "Wersja systemu RBC",
        33 => "MA z przesuniętym punktem odniesienia",
        34 => "Pytanie o wolny tor",
        37 => "Uaktualnienie MA",
        38 or 155 => "Rozpoczęcie sesji",
        39 => "Potwierdzenie zakończenia sesji",
        40 => "Odrzucenie pociągu",
        41 => "Przyjęcie pociągu",
        43 => "Potwierdzenie pozycji przy starcie misji",
        45 => "Przypisanie układu współrzędnych",
        129 => "Zatwierdzone dane pociągu",
        130 => "Żądanie jazdy manewrowej",
        132 => "Żądanie MA",
        136 => "Raport o pozycji",
        137 => "Zgoda na skrócenie MA",
        138 => "Odmowa skrócenia MA",
        146 => "Potwierdzenie odbioru",
        147 => "Potwierdzenie zatrzymania awaryjnego",
        149 => "Potwierdzenie wolnego toru",
        150 => "Zakończenie misji",
        153 => "Żądanie uaktualnienia radiowego",
        154 => "Brak zgodnej wersji systemu",
        156 => "Zakończenie sesji",
        157 => "Raport o pozycji przy starcie misji",
        158 => "Potwierdzenie komunikatu przez maszynistę",
        159 => "Ustanowienie sesji",
        _ => null,
    };

    private static string? ToTrain(int packet) => packet switch
    {
        0 or 200 => "Znacznik wirtualnej osłony balisy",
        2 => "Polecenie wersji systemu",
        3 => "Zmienne narodowe",
        5 => "Powiązanie grup balis",
        6 => "Polecenie wirtualnej osłony balisy",
        12 => "Zezwolenie na jazdę, poziom 1",
        13 => "Odległość SR z pętli",
        15 => "Zezwolenie na jazdę, poziom 2 lub 3",
        16 => "Korekta położenia",
        21 => "Profil pochyleń",
        27 => "Statyczny profil prędkości",
        39 or 239 => "Zmiana systemu zasilania",
        40 => "Zmiana dopuszczalnego poboru prądu",
        41 => "Polecenie zmiany poziomu",
        42 => "Zarządzanie sesją",
        44 => "Dane dla zastosowań spoza ETCS",
        45 => "Rejestracja w sieci radiowej",
        46 => "Warunkowe polecenie zmiany poziomu",
        49 => "Lista balis rejonu manewrowego",
        51 => "Profil prędkości według nacisku osi",
        52 => "Dopuszczalna droga hamowania",
        57 => "Parametry żądań MA",
        58 => "Parametry raportów o pozycji",
        63 => "Lista balis w zezwoleniu SR",
        64 => "Blokada odwoływalnych ograniczeń z balis",
        65 => "Tymczasowe ograniczenie prędkości",
        66 => "Odwołanie tymczasowego ograniczenia prędkości",
        67 => "Duże masy metalowe",
        68 or 206 => "Warunki na torze",
        69 => "Perony",
        70 or 207 => "Dane o przydatności drogi",
        71 => "Współczynnik przyczepności",
        72 => "Komunikat tekstowy",
        76 => "Komunikat o stałej treści",
        79 => "Położenie geograficzne",
        80 => "Profil trybu",
        88 => "Przejazd kolejowy",
        90 => "Tor wolny do granicy poziomu 2 lub 3",
        131 => "Polecenie zmiany RBC",
        132 => "Zakaz jazdy manewrowej",
        133 => "Obszar uaktualniania radiowego",
        134 => "Znacznik końca pętli",
        135 => "Koniec manewrów po otwarciu pulpitu",
        136 => "Punkt odniesienia uaktualnienia",
        137 => "Stój w trybie SR",
        138 => "Obszar cofania",
        139 => "Nadzór cofania",
        140 => "Numer pociągu z RBC",
        141 => "Domyślne pochylenie dla ograniczeń tymczasowych",
        143 => "Sesja z sąsiednim urządzeniem uaktualniania radiowego",
        145 => "Wyłączenie reakcji na niespójność telegramów grupy",
        180 => "Polecenie wyświetlania LSSMA",
        181 => "Znacznik ogólnej funkcji LS",
        203 => "Zmienne narodowe krzywych hamowania",
        254 => "Telegram domyślny",
        _ => null,
    };

    private static string? ToTrack(int packet) => packet switch
    {
        0 => "Raport o pozycji",
        1 => "Raport o pozycji według dwóch grup balis",
        3 => "Numery telefonów pojazdu",
        4 => "Raport o błędzie",
        5 => "Numer pociągu",
        9 => "Informacja o przejściu do poziomu 2 lub 3",
        11 => "Zatwierdzone dane pociągu",
        44 => "Dane dla zastosowań spoza ETCS",
        _ => null,
    };
}
