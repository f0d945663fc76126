using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Reports.Wording;

/// <summary>Words for the records of Subset-027.</summary>
internal static class JruWords
{
    private static readonly string[] Levels = ["0", "1", "2", "3", "NTC"];

    public static Bilingual Of(JruMessage message) => message switch
    {
        JruMessage.General => new("stan ogólny", "general message"),
        JruMessage.TrainData => new("dane pociągu", "Train Data"),
        JruMessage.EmergencyBrakeCommand => new("hamowanie awaryjne", "emergency brake"),
        JruMessage.ServiceBrakeCommand => new("hamowanie służbowe", "service brake"),
        JruMessage.TelegramFromBalise => new("telegram balisy", "balise telegram"),
        JruMessage.MessageFromRbc => new("od RBC", "from the RBC"),
        JruMessage.MessageToRbc => new("do RBC", "to the RBC"),
        JruMessage.DriverAction => new("czynność maszynisty", "driver's action"),
        JruMessage.BaliseGroupError => new("błąd grupy balis", "balise group error"),
        JruMessage.RadioError => new("błąd radiowy", "radio error"),
        JruMessage.ColdMovement => new("ruch bez zasilania", "cold movement"),
        JruMessage.StartFixedText or JruMessage.StartPlainText => new("początek komunikatu", "start of a text"),
        JruMessage.StopFixedText or JruMessage.StopPlainText => new("koniec komunikatu", "end of a text"),
        JruMessage.SpeedAndDistanceMonitoring => new("nadzór prędkości", "speed monitoring"),
        JruMessage.DmiSymbolStatus => new("symbole DMI", "DMI symbols"),
        JruMessage.DmiSoundStatus => new("dźwięki DMI", "DMI sounds"),
        JruMessage.DmiSystemStatusMessage => new("komunikaty systemowe", "system messages"),
        JruMessage.AdditionalData => new("dane dodatkowe", "additional data"),
        JruMessage.StaffResponsibleData => new("dane trybu SR", "SR data"),
        JruMessage.NtcSelected => new("wybór NTC", "NTC selected"),
        JruMessage.SafetyCriticalFault => new("usterka zagrażająca bezpieczeństwu", "safety critical fault"),
        JruMessage.SleepingInput => new("sygnał uśpienia", "sleeping input"),
        JruMessage.PassiveShuntingInput => new("sygnał manewrów pasywnych", "passive shunting input"),
        JruMessage.NonLeadingInput => new("sygnał pojazdu podrzędnego", "non-leading input"),
        JruMessage.CabStatus => new("stan kabin", "cab status"),
        JruMessage.DirectionControllerPosition => new("nastawnik kierunku", "direction controller"),
        JruMessage.TractionCutOffCommand => new("odcięcie trakcji", "traction cut-off"),
        JruMessage.Proprietary => new("dane producenta", "proprietary data"),
        _ => DmiWords.Unnamed(message),
    };

    /// <summary>A value has no sign, and may fill all 64 bits.</summary>
    public static string Raw(JruField field) => unchecked((ulong)field.Value).ToString(CultureInfo.InvariantCulture);

    /// <summary>The variables of a record as they are coded, with words for those that a card turns on.</summary>
    public static string Content(JruRecord record, Lang language) =>
        string.Join(
            ", ",
            record
                .Fields.Select(field =>
                    $"{field.Name} {Raw(field)}{(Meaning(field) is { } words ? $" ({words.In(language)})" : "")}")
                .Append(record.Text)
                .OfType<string>());

    private static Bilingual? Meaning(JruField field) => field switch
    {
        ("M_BRAKE_COMMAND_STATE" or "M_TCO_COMMAND_STATE", 0) => new("zwolnione", "not commanded"),
        ("M_BRAKE_COMMAND_STATE" or "M_TCO_COMMAND_STATE", 1) => new("wdrożone", "commanded"),
        ("M_DRIVER_ACTION", var action) => Action(action),
        _ => null,
    };

    // 4.2.4.11.2
    private static Bilingual? Action(long code) => code switch
    {
        0 => Acknowledged("OS"),
        1 => Acknowledged("SH"),
        2 => Acknowledged("TR"),
        3 => Acknowledged("SR"),
        4 => Acknowledged("UN"),
        5 => Acknowledged("RV"),
        13 => Acknowledged("LS"),
        28 => Acknowledged("SN"),
        >= 6 and <= 10 => new($"potwierdzenie poziomu {Levels[code - 6]}", $"level {Levels[code - 6]} acknowledged"),
        >= 34 and <= 38 => new($"wybór poziomu {Levels[code - 34]}", $"level {Levels[code - 34]} selected"),
        11 => new("wybór jazdy manewrowej", "Shunting selected"),
        12 => new("wybór trybu NL", "Non Leading selected"),
        14 => new("wybór Pomiń", "Override selected"),
        15 => new("utrzymanie jazdy manewrowej", "Maintain Shunting selected"),
        16 => new("potwierdzenie odhamowania", "brake release acknowledged"),
        17 => new("koniec jazdy manewrowej", "Exit Shunting selected"),
        18 => new("odłączenie systemu", "Isolation selected"),
        19 => new("wybór Start", "Start selected"),
        20 => new("otwarcie danych pociągu", "Train Data entry requested"),
        21 => new("zatwierdzenie danych pociągu", "Train Data validated"),
        22 => new("potwierdzenie wolnego toru", "track ahead free confirmed"),
        23 or 24 => new("potwierdzenie komunikatu", "text acknowledged"),
        25 => new("ukrycie ograniczeń", "limits hidden"),
        26 => new("potwierdzenie integralności", "train integrity confirmed"),
        27 => new("pokazanie ograniczeń", "limits shown"),
        _ => null,
    };

    private static Bilingual Acknowledged(string mode) => new($"potwierdzenie trybu {mode}", $"mode {mode} acknowledged");
}
