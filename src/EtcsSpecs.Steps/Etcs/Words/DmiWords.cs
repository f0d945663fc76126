using EtcsSpecs.Ports;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

internal enum SpeedKind
{
    Train,
    Permitted,
    Target,
    Release,
    Intervention,
    Lssma,
}

internal enum Command
{
    ServiceBrake,
    EmergencyBrake,
    TractionCutOff,

    /// <summary>Either brake, where the SRS leaves the choice to the on-board.</summary>
    AnyBrake,
}

/// <summary>A window of the DMI in which the driver enters data.</summary>
internal sealed record DataWindow(DmiButton Window);

internal sealed record ButtonSet(DmiButton Buttons);

/// <summary>The names of what the DMI shows and offers, and of the commands on the train interface.</summary>
[Binding]
internal static class DmiWords
{
    private const string Speeds =
        "prędkość pociągu|the train speed" +
        "|prędkość maksymalną|the permitted speed" +
        "|prędkość docelową|the target speed" +
        "|prędkość dojazdu|the release speed" +
        "|prędkość interwencji|the intervention speed" +
        "|najniższą prędkość w zezwoleniu|the LSSMA";

    private const string NoSpeeds =
        "prędkości pociągu|train speed" +
        "|prędkości maksymalnej|permitted speed" +
        "|prędkości docelowej|target speed" +
        "|prędkości dojazdu|release speed" +
        "|prędkości interwencji|intervention speed" +
        "|najniższej prędkości w zezwoleniu|LSSMA";

    private const string Symbols =
        "hamowania|brake" +
        "|aktywnej funkcji Pomiń|Override active" +
        "|połączenia radiowego|radio connection" +
        "|utraty połączenia radiowego|radio connection lost" +
        "|śliskiej szyny|slippery rail" +
        "|zezwolenia na cofanie|reversing permitted" +
        "|niezabezpieczonego przejazdu|level crossing not protected" +
        "|pytania o wolny tor|track ahead free";

    private const string Buttons =
        "Start|Start" +
        "|Pomiń|Override" +
        "|Jazda manewrowa|Shunting" +
        "|Koniec jazdy manewrowej|Exit Shunting" +
        "|Utrzymanie jazdy manewrowej|Maintain Shunting" +
        "|Podrzędny|Non-Leading" +
        "|Integralność pociągu|Train integrity" +
        "|Tor wolny|Track ahead free" +
        "|Pokaż lub ukryj ograniczenia|Show or hide limits" +
        "|Przyczepność|Adhesion" +
        "|Pokaż lub ukryj miejsce zatrzymania w tunelu|Show or hide the tunnel stopping area" +
        "|Pokaż lub ukryj pozycję geograficzną|Show or hide the geographical position" +
        "|Identyfikator maszynisty|Driver ID" +
        "|Poziom|Level" +
        "|Dane pociągu|Train Data" +
        "|Numer pociągu|Train running number" +
        "|Dane RBC|RBC data" +
        "|Dane SR|SR data";

    private const string Windows =
        "identyfikator maszynisty|the driver ID" +
        "|dane pociągu|the Train Data" +
        "|numer pociągu|the train running number" +
        "|dane RBC|the RBC data";

    private const string Statuses =
        "normalny|normal|wskazania|indication|przekroczenia prędkości|overspeed|ostrzeżenia|warning|interwencji|intervention";

    private const string Monitorings =
        "prędkości maksymalnej|ceiling speed|wstępnego wskazania|pre-indication|prędkości docelowej|target speed|prędkości dojazdu|release speed";

    private const string Sounds = "informacyjny|information|przekroczenia prędkości|overspeed|ostrzegawczy|warning";

    private const string Commands =
        "hamowanie służbowe|the service brake" +
        "|hamowanie awaryjne|the emergency brake" +
        "|odcięcie trakcji|the traction cut-off" +
        "|hamowanie|the brake";

    /// <summary>An on-board words these as it likes; they are known by their identifiers.</summary>
    private const string SystemTexts =
        "błąd odczytu balisy|balise read error" +
        "|usterka urządzeń przytorowych|trackside malfunction" +
        "|błąd komunikacji|communication error" +
        "|wejście w tryb FS|entering FS" +
        "|wejście w tryb OS|entering OS" +
        "|zbiegnięcie taboru|runaway movement" +
        "|odmowa trybu SH|SH refused" +
        "|nieudane żądanie trybu SH|SH request failed" +
        "|niezgodne urządzenia przytorowe|trackside not compatible" +
        "|zmieniono dane pociągu|Train Data changed" +
        "|pociąg odrzucony|train is rejected" +
        "|minięcie EoA lub LoA|unauthorised passing of EOA or LOA" +
        "|brak MA przy zmianie poziomu|no MA received at level transition" +
        "|przekroczono odległość SR|SR distance exceeded" +
        "|rozkaz zatrzymania w trybie SH|SH stop order" +
        "|rozkaz zatrzymania w trybie SR|SR stop order" +
        "|zatrzymanie awaryjne|emergency stop" +
        "|przekroczono odległość RV|RV distance exceeded" +
        "|brak opisu toru|no track description" +
        "|droga nieodpowiednia: nacisk osi|route unsuitable: axle load" +
        "|droga nieodpowiednia: skrajnia|route unsuitable: loading gauge" +
        "|droga nieodpowiednia: zasilanie|route unsuitable: traction system" +
        "|nieudana rejestracja w sieci radiowej|radio network registration failed" +
        "|przejazd niezabezpieczony|level crossing not protected" +
        "|potwierdzenie|acknowledgement";

    [StepArgumentTransformation("(" + Speeds + ")", Name = "aSpeed")]
    public static SpeedKind ToSpeedKind(string text) => Pick<SpeedKind>(Speeds, text);

    [StepArgumentTransformation("(" + NoSpeeds + ")", Name = "noSpeed")]
    public static SpeedKind ToAbsentSpeedKind(string text) => Pick<SpeedKind>(NoSpeeds, text);

    [StepArgumentTransformation("(" + Symbols + ")", Name = "symbol")]
    public static DmiSymbols ToSymbol(string text) => Pick(Symbols, text, Enum.GetValues<DmiSymbols>()[1..]);

    [StepArgumentTransformation("(" + Buttons + ")", Name = "button")]
    public static DmiButton ToButton(string text) => Pick(
        Buttons,
        text,
        DmiButton.Start,
        DmiButton.Override,
        DmiButton.Shunting,
        DmiButton.ExitShunting,
        DmiButton.MaintainShunting,
        DmiButton.NonLeading,
        DmiButton.TrainIntegrity,
        DmiButton.TrackAheadFree,
        DmiButton.ToggleLimits,
        DmiButton.Adhesion,
        DmiButton.ToggleTunnelStoppingArea,
        DmiButton.ToggleGeographicalPosition,
        DmiButton.DriverId,
        DmiButton.Level,
        DmiButton.TrainData,
        DmiButton.TrainRunningNumber,
        DmiButton.RbcContact,
        DmiButton.StaffResponsibleData);

    [StepArgumentTransformation("((?:" + Buttons + ")(?:, (?:" + Buttons + "))*)", Name = "buttons")]
    public static ButtonSet ToButtons(string text) =>
        new(text.Split(", ").Aggregate(DmiButton.None, (all, name) => all | ToButton(name)));

    [StepArgumentTransformation("(" + Windows + ")", Name = "data")]
    public static DataWindow ToWindow(string text) =>
        new(Pick(Windows, text, DmiButton.DriverId, DmiButton.TrainData, DmiButton.TrainRunningNumber, DmiButton.RbcContact));

    [StepArgumentTransformation("(" + Statuses + ")", Name = "status")]
    public static SupervisionStatus ToStatus(string text) => Pick<SupervisionStatus>(Statuses, text);

    [StepArgumentTransformation("(" + Monitorings + ")", Name = "monitoring")]
    public static MonitoringType ToMonitoring(string text) => Pick<MonitoringType>(Monitorings, text);

    [StepArgumentTransformation("(" + Sounds + ")", Name = "sound")]
    public static DmiSounds ToSound(string text) => Pick(Sounds, text, DmiSounds.Info, DmiSounds.Overspeed, DmiSounds.Warning);

    [StepArgumentTransformation("(" + Commands + ")", Name = "command")]
    public static Command ToCommand(string text) => Pick<Command>(Commands, text);

    [StepArgumentTransformation("(" + SystemTexts + ")", Name = "systemText")]
    public static SystemText ToSystemText(string text) => Pick<SystemText>(SystemTexts, text);
}
