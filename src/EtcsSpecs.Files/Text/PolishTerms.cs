namespace EtcsSpecs.Files;

/// <summary>
/// The Polish for the members of enums that reach a sentence. They go by name, since the bench, the rules and the steps share no
/// other project. What has no entry, such as a mode or an aspect, reads the same in both languages.
/// </summary>
internal static class PolishTerms
{
    /// <summary>Flags are given one by one, with commas between.</summary>
    public static string Of(Enum value)
    {
        var terms = TermsOf(value.GetType().Name);
        return string.Join(", ", value.ToString().Split(", ").Select(name => terms.Find(term => term.Name == name).Pl ?? name));
    }

    private static List<(string Name, string Pl)> TermsOf(string type) => type switch
    {
        "DmiButton" =>
        [
            ("None", "brak"), ("DriverId", "Identyfikator maszynisty"), ("Level", "Poziom"), ("TrainData", "Dane pociągu"),
            ("TrainRunningNumber", "Numer pociągu"), ("RbcContact", "Dane RBC"), ("Start", "Start"), ("Override", "Pomiń"),
            ("Shunting", "Jazda manewrowa"), ("ExitShunting", "Koniec jazdy manewrowej"),
            ("MaintainShunting", "Utrzymanie jazdy manewrowej"), ("NonLeading", "Podrzędny"),
            ("StaffResponsibleData", "Dane SR"), ("Adhesion", "Przyczepność"), ("TrainIntegrity", "Integralność pociągu"),
            ("TrackAheadFree", "Tor wolny"), ("ToggleLimits", "Pokaż lub ukryj ograniczenia"),
            ("ToggleTunnelStoppingArea", "Pokaż lub ukryj miejsce zatrzymania w tunelu"),
            ("ToggleGeographicalPosition", "Pokaż lub ukryj pozycję geograficzną"),
        ],
        "SystemText" =>
        [
            ("BaliseReadError", "błąd odczytu balisy"), ("TracksideMalfunction", "usterka urządzeń przytorowych"),
            ("CommunicationError", "błąd komunikacji"), ("EnteringFullSupervision", "wejście w tryb FS"),
            ("EnteringOnSight", "wejście w tryb OS"), ("RunawayMovement", "zbiegnięcie taboru"),
            ("ShuntingRefused", "odmowa trybu SH"), ("ShuntingRequestFailed", "nieudane żądanie trybu SH"),
            ("TracksideNotCompatible", "niezgodne urządzenia przytorowe"), ("TrainDataChanged", "zmieniono dane pociągu"),
            ("TrainRejected", "pociąg odrzucony"), ("UnauthorizedPassingOfEoa", "minięcie EoA lub LoA"),
            ("NoMaAtLevelTransition", "brak MA przy zmianie poziomu"),
            ("StaffResponsibleDistanceExceeded", "przekroczono odległość SR"),
            ("ShuntingStopOrder", "rozkaz zatrzymania w trybie SH"),
            ("StaffResponsibleStopOrder", "rozkaz zatrzymania w trybie SR"), ("EmergencyStop", "zatrzymanie awaryjne"),
            ("ReversingDistanceExceeded", "przekroczono odległość RV"), ("NoTrackDescription", "brak opisu toru"),
            ("RouteUnsuitableAxleLoad", "droga nieodpowiednia: nacisk osi"),
            ("RouteUnsuitableLoadingGauge", "droga nieodpowiednia: skrajnia"),
            ("RouteUnsuitableTractionSystem", "droga nieodpowiednia: zasilanie"),
            ("RadioNetworkRegistrationFailed", "nieudana rejestracja w sieci radiowej"),
            ("LevelCrossingNotProtected", "przejazd niezabezpieczony"), ("Acknowledgement", "potwierdzenie"),
        ],
        "AcknowledgementKind" =>
        [
            ("Mode", "tryb"), ("Level", "poziom"), ("Text", "komunikat"), ("BrakeRelease", "zwolnienie hamulca"),
        ],
        "MonitoringType" =>
        [
            ("CeilingSpeed", "prędkość maksymalna"), ("PreIndication", "wstępne wskazanie"),
            ("TargetSpeed", "prędkość docelowa"), ("ReleaseSpeed", "prędkość dojazdu"),
        ],
        "SupervisionStatus" =>
        [
            ("Normal", "normalny"), ("Indication", "wskazanie"), ("Overspeed", "przekroczenie prędkości"),
            ("Warning", "ostrzeżenie"), ("Intervention", "interwencja"),
        ],
        "DmiSymbols" =>
        [
            ("None", "brak"), ("BrakeApplied", "hamowanie"), ("OverrideActive", "Pomiń"),
            ("RadioConnectionUp", "połączenie radiowe"), ("RadioConnectionLost", "utrata połączenia"),
            ("SlipperyRail", "śliska szyna"), ("ReversingPermitted", "zezwolenie na cofanie"),
            ("LevelCrossingNotProtected", "przejazd niezabezpieczony"), ("TrackAheadFreeRequest", "pytanie o wolny tor"),
        ],
        "DmiSounds" =>
        [
            ("None", "brak"), ("Info", "informacyjny"), ("Overspeed", "przekroczenia prędkości"), ("Warning", "ostrzegawczy"),
        ],
        "TrackCondition" or "TrainFunction" =>
        [
            ("LowerPantograph", "opuszczenie pantografu"), ("MainPowerSwitchOff", "wyłączenie wyłącznika głównego"),
            ("AirTightness", "szczelność"), ("RegenerativeBrakeOff", "zakaz hamowania odzyskowego"),
            ("EddyCurrentServiceBrakeOff", "zakaz służbowego hamowania wiroprądowego"),
            ("EddyCurrentEmergencyBrakeOff", "zakaz awaryjnego hamowania wiroprądowego"),
            ("MagneticShoeBrakeOff", "zakaz hamowania magnetycznego"), ("NonStoppingArea", "zakaz zatrzymania"),
            ("TunnelStoppingArea", "miejsce zatrzymania w tunelu"), ("SoundHorn", "sygnał dźwiękowy"),
            ("RadioHole", "brak zasięgu radiowego"), ("TractionSystem", "zmiana systemu zasilania"),
            ("AllowedCurrent", "dopuszczalny pobór prądu"), ("StationPlatform", "peron"),
        ],
        "Aspect" =>
        [
            ("Dark", "wygaszony"),
        ],
        "Level" =>
        [
            ("Zero", "0"), ("One", "1"), ("Two", "2"), ("Three", "3"), ("Ntc", "NTC"),
        ],
        "AlarmKind" =>
        [
            ("RbcFailure", "awaria RBC"), ("RadioLost", "utrata łączności"), ("BaliseError", "błąd balis"),
            ("RadioError", "błąd radiowy"),
        ],
        "HandoverMessageKind" =>
        [
            ("PreAnnouncement", "przedzawiadomienie"), ("RouteInformationRequest", "żądanie informacji o przebiegu"),
            ("RouteInformation", "informacja o przebiegu"), ("Announcement", "zawiadomienie"),
            ("TakingOver", "przekazanie odpowiedzialności"), ("Cancellation", "odwołanie przekazania"),
            ("EmergencyStops", "zatrzymania awaryjne"),
        ],
        _ => [],
    };
}
