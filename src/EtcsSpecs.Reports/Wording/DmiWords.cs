using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Reports.Wording;

/// <summary>Our own words for what a DMI shows. An on-board reports its system texts by identifier alone.</summary>
internal static class DmiWords
{
    public static string Of(DmiText text, Lang language) => text.Plain ?? (text.System is { } id ? Of(id).In(language) : "");

    public static Bilingual Of(SystemText text) => text switch
    {
        SystemText.BaliseReadError => new("Błąd odczytu balisy", "Balise read error"),
        SystemText.TracksideMalfunction => new("Usterka urządzeń przytorowych", "Trackside malfunction"),
        SystemText.CommunicationError => new("Błąd komunikacji", "Communication error"),
        SystemText.EnteringFullSupervision => new("Wejście w tryb FS", "Entering FS"),
        SystemText.EnteringOnSight => new("Wejście w tryb OS", "Entering OS"),
        SystemText.RunawayMovement => new("Zbiegnięcie taboru", "Runaway movement"),
        SystemText.ShuntingRefused => new("Odmowa trybu SH", "SH refused"),
        SystemText.ShuntingRequestFailed => new("Nieudane żądanie trybu SH", "SH request failed"),
        SystemText.TracksideNotCompatible => new("Niezgodne urządzenia przytorowe", "Trackside not compatible"),
        SystemText.TrainDataChanged => new("Zmieniono dane pociągu", "Train Data changed"),
        SystemText.TrainRejected => new("Pociąg odrzucony", "Train is rejected"),
        SystemText.UnauthorizedPassingOfEoa => new("Minięcie EoA lub LoA", "Unauthorised passing of EOA or LOA"),
        SystemText.NoMaAtLevelTransition => new("Brak MA przy zmianie poziomu", "No MA received at level transition"),
        SystemText.StaffResponsibleDistanceExceeded => new("Przekroczono odległość SR", "SR distance exceeded"),
        SystemText.ShuntingStopOrder => new("Rozkaz zatrzymania w trybie SH", "SH stop order"),
        SystemText.StaffResponsibleStopOrder => new("Rozkaz zatrzymania w trybie SR", "SR stop order"),
        SystemText.EmergencyStop => new("Zatrzymanie awaryjne", "Emergency stop"),
        SystemText.ReversingDistanceExceeded => new("Przekroczono odległość RV", "RV distance exceeded"),
        SystemText.NoTrackDescription => new("Brak opisu toru", "No track description"),
        SystemText.RouteUnsuitableAxleLoad => new("Droga nieodpowiednia: nacisk osi", "Route unsuitable: axle load"),
        SystemText.RouteUnsuitableLoadingGauge => new("Droga nieodpowiednia: skrajnia", "Route unsuitable: loading gauge"),
        SystemText.RouteUnsuitableTractionSystem => new("Droga nieodpowiednia: zasilanie", "Route unsuitable: traction system"),
        SystemText.RadioNetworkRegistrationFailed =>
            new("Nieudana rejestracja w sieci radiowej", "Radio network registration failed"),
        SystemText.LevelCrossingNotProtected => new("Przejazd niezabezpieczony", "Level crossing not protected"),
        SystemText.Acknowledgement => new("Potwierdzenie", "Acknowledgement"),
        _ => Unnamed(text),
    };

    /// <summary>The title of a window for entering data.</summary>
    public static Bilingual Of(DmiButton window) => window switch
    {
        DmiButton.DriverId => new("Identyfikator maszynisty", "Driver ID"),
        DmiButton.Level => new("Poziom", "Level"),
        DmiButton.TrainData => new("Dane pociągu", "Train Data"),
        DmiButton.TrainRunningNumber => new("Numer pociągu", "Train running number"),
        DmiButton.RbcContact => new("Dane RBC", "RBC data"),
        DmiButton.StaffResponsibleData => new("Prędkość i odległość SR", "SR speed and distance"),
        _ => Unnamed(window),
    };

    public static Bilingual Of(SupervisionStatus status) => status switch
    {
        SupervisionStatus.Normal => new("normalny", "normal"),
        SupervisionStatus.Indication => new("wskazanie", "indication"),
        SupervisionStatus.Overspeed => new("przekroczenie prędkości", "overspeed"),
        SupervisionStatus.Warning => new("ostrzeżenie", "warning"),
        _ => new("interwencja", "intervention"),
    };

    public static Bilingual Of(DmiSounds sound) => sound switch
    {
        DmiSounds.Info => new("informacyjny", "information"),
        DmiSounds.Overspeed => new("przekroczenia prędkości", "overspeed"),
        _ => new("ostrzegawczy", "warning"),
    };

    public static Bilingual Of(DmiSymbols symbol) => symbol switch
    {
        DmiSymbols.BrakeApplied => new("hamowanie", "brake"),
        DmiSymbols.OverrideActive => new("Pomiń", "Override"),
        DmiSymbols.RadioConnectionUp => new("połączenie radiowe", "radio connection"),
        DmiSymbols.RadioConnectionLost => new("utrata połączenia", "connection lost"),
        DmiSymbols.SlipperyRail => new("śliska szyna", "slippery rail"),
        DmiSymbols.ReversingPermitted => new("zezwolenie na cofanie", "reversing permitted"),
        DmiSymbols.LevelCrossingNotProtected => new("przejazd niezabezpieczony", "crossing not protected"),
        _ => new("pytanie o wolny tor", "track ahead free"),
    };

    public static Bilingual Of(Mode mode) => mode switch
    {
        Mode.FS => new("pełny nadzór", "Full Supervision"),
        Mode.OS => new("na widoczność", "On Sight"),
        Mode.SR => new("odpowiedzialność personelu", "Staff Responsible"),
        Mode.SH => new("jazda manewrowa", "Shunting"),
        Mode.UN => new("linia niewyposażona", "Unfitted"),
        Mode.SL => new("uśpienie", "Sleeping"),
        Mode.SB => new("gotowość", "Stand By"),
        Mode.TR => new("zatrzymanie przez system", "Trip"),
        Mode.PT => new("po zatrzymaniu przez system", "Post Trip"),
        Mode.SF => new("uszkodzenie systemu", "System Failure"),
        Mode.IS => new("odłączenie systemu", "Isolation"),
        Mode.NL => new("podrzędny", "Non Leading"),
        Mode.LS => new("ograniczony nadzór", "Limited Supervision"),
        Mode.SN => new("system krajowy", "National System"),
        Mode.RV => new("cofanie", "Reversing"),
        Mode.PS => new("manewry pasywne", "Passive Shunting"),
        _ => new("brak zasilania", "No Power"),
    };

    public static Bilingual Unnamed(Enum value) => new(value.ToString(), value.ToString());
}
