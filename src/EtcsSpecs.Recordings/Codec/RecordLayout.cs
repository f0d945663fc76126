using EtcsSpecs.Files;
using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Recordings.Codec.Entry;
using static EtcsSpecs.Recordings.Codec.JruVar;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>One record of table 1 of Subset-027 3.1.0, with its complementary variables (4.2.4).</summary>
internal sealed record RecordLayout(int Id, Bilingual Name, Entry[] Body)
{
    /// <summary>The common header (4.2.2.2, 4.2.3).</summary>
    public static readonly Variable[] Header =
    [
        NID_MESSAGE, JruVar.L_MESSAGE, YEAR, MONTH, DAY, HOUR, MINUTES, SECONDS, TTS,
        Q_SCALE, NID_LRBG, D_LRBG, Q_DIRLRBG, Q_DLRBG, L_DOUBTOVER, L_DOUBTUNDER,
        JruVar.V_TRAIN, DRIVER_ID, DRIVER_ID_REST, NID_ENGINE, M_VERSION, M_LEVEL, M_MODE,
    ];

    public static readonly int HeaderBits = Header.Sum(variable => variable.Coding().Length);

    /// <summary>A balise gives 830 user bits, or 1023 before they are decoded.</summary>
    private static readonly Entry BaliseTelegram = new Data(1, Most: 1023 + 7);
    private static readonly Entry Message = new Data(8, Most: 1023 * 8);
    private static readonly Entry Bytes = new Data(8);

    private static readonly Entry[] Lambda =
        [M_BRAKE_PERCENTAGE, N_BRAKE_CONF, Times(N_BRAKE_CONF, M_BRAKE_LAMBDA_CONF, T_BRAKE_SERVICE)];

    private static readonly Entry[] EmergencySection =
        [V_BRAKE_EMERGENCY_COMP, A_BRAKE_EMERGENCY_COMP, .. Enumerable.Repeat<Entry>(M_KDRY_RST, 10), M_KWET_RST];

    private static readonly Entry[] Gamma =
    [
        N_BRAKE_CONF,
        Times(
            N_BRAKE_CONF, M_BRAKE_GAMMA_CONF,
            T_BRAKE_EMERGENCY, N_BRAKE_SECTIONS, Times(N_BRAKE_SECTIONS, EmergencySection),
            T_BRAKE_SERVICE, N_BRAKE_SECTIONS, Times(N_BRAKE_SECTIONS, V_BRAKE_SERVICE_COMP, A_BRAKE_SERVICE_COMP)),
    ];

    public static IReadOnlyList<RecordLayout> All { get; } =
    [
        Row(1, "stan ogólny", "general message"),
        Row(2, "dane pociągu", "Train Data",
            V_MAXTRAIN, NC_CDTRAIN, NC_TRAIN, L_TRAIN, T_TRACTION_CUT_OFF, M_BRAKE_POSITION, M_NOM_ROT_MASS,
            M_REGENERATIVEBRAKE, M_EDDYCURRENTBRAKE, M_MAGNETICSHOEBRAKE, M_ELECTROPNEUMATICBRAKE,
            Q_TRACTIONCUTOFFINTERFACE, Q_SERVICEBRAKEINTERFACE, Q_SERVICEBRAKEFEEDBACK,
            Q_BRAKE_CAPT_TYPE, If(Q_BRAKE_CAPT_TYPE, 0, Lambda), If(Q_BRAKE_CAPT_TYPE, 1, Gamma),
            M_LOADINGGAUGE, N_AXLE, M_AXLELOADCAT, N_ITER, Times(N_ITER, M_VOLTAGE, Unless(M_VOLTAGE, 0, NID_CTRACTION)),
            N_ITER, Times(N_ITER, NID_NTC), M_AIRTIGHT),
        Row(3, "hamowanie nagłe", "emergency brake", M_BRAKE_COMMAND_STATE),
        Row(4, "hamowanie służbowe", "service brake", M_BRAKE_COMMAND_STATE),
        Row(5, "do RIU", "to an RIU", NID_C, NID_RIU, Message),
        Row(6, "telegram balisy", "balise telegram", BaliseTelegram),
        Row(7, "z europętli", "from a Euroloop", BaliseTelegram),
        Row(8, "od RIU", "from an RIU", NID_C, NID_RIU, Message),
        Row(9, "od RBC", "from the RBC", NID_C, NID_RBC, Message),
        Row(10, "do RBC", "to the RBC", NID_C, NID_RBC, Message),
        Row(11, "czynność maszynisty", "driver's action", M_DRIVER_ACTION),
        Row(12, "błąd grupy balis", "balise group error", NID_C, NID_ERRORBG, M_ERROR),
        Row(13, "błąd radiowy", "radio error", NID_C, NID_RBC, M_ERROR),
        Row(14, "informacja STM", "STM information",
            NID_STMX, NID_STMEVENT, If(NID_STMEVENT, 0, M_DISCSENDER, M_DISCTYPE, M_DISCREASON),
            If(NID_STMEVENT, 1, STM_SYSTEM_STATUS_MESSAGE),
            If(NID_STMEVENT, 2, NID_STMPACKET, L_STMPACKET, new Data(1, Length: L_STMPACKET))),
        Row(15, "ruch bez zasilania", "cold movement", M_COLD_MVT),
        Row(16, "początek komunikatu stałego", "start of a fixed text", Q_TEXT),
        Row(17, "koniec komunikatu stałego", "end of a fixed text", Q_TEXT),
        Row(18, "początek komunikatu", "start of a plain text", L_TEXT, Times(L_TEXT, X_TEXT)),
        Row(19, "koniec komunikatu", "end of a plain text", L_TEXT, Times(L_TEXT, X_TEXT)),
        Row(20, "nadzór prędkości", "speed monitoring", M_SDMTYPE, M_SDMSUPSTAT, V_PERM, V_SBI, V_TARGET, D_TARGET, V_RELEASE),
        Row(21, "symbole DMI", "DMI symbols", DMI_SYMB_STATUS_HIGH, DMI_SYMB_STATUS),
        Row(22, "dźwięki DMI", "DMI sounds", DMI_SOUND_STATUS),
        Row(23, "komunikaty systemowe", "system messages", SYSTEM_STATUS_MESSAGE),
        Row(24, "dane dodatkowe", "additional data",
            M_ADHESION, NID_MN, Q_RBCENTRY, If(Q_RBCENTRY, 2, NID_C, NID_RBC, NID_RADIO), JruVar.NID_OPERATIONAL),
        Row(25, "dane trybu SR", "SR data", JruVar.D_SR, V_SR),
        Row(26, "wybór NTC", "NTC selected", NID_NTC),
        Row(27, "usterka zagrażająca bezpieczeństwu", "safety critical fault"),
        Row(28, "założenie przykrycia balis", "virtual balise cover set", NID_VBCMK, NID_C, T_VBC),
        Row(29, "zdjęcie przykrycia balis", "virtual balise cover removed", NID_C, NID_VBCMK),
        Row(30, "sygnał uśpienia", "sleeping input", M_SLEEPING),
        Row(31, "sygnał manewrów pasywnych", "passive shunting input", M_PASSIVE_SHUNTING),
        Row(32, "sygnał pojazdu podrzędnego", "non-leading input", M_NON_LEADING),
        Row(33, "hamulec odzyskowy", "regenerative brake", M_RB_STATUS),
        Row(34, "hamulec szynowy", "magnetic shoe brake", M_MSB_STATUS),
        Row(35, "hamulec wiroprądowy", "eddy current brake", M_ECB_STATUS),
        Row(36, "hamulec elektropneumatyczny", "electro-pneumatic brake", M_EP_STATUS),
        Row(37, "hamulec dodatkowy", "additional brake", M_AB_STATUS),
        Row(38, "stan kabin", "cab status", M_CAB_A_STATUS, Q_CAB_B, If(Q_CAB_B, 1, M_CAB_B_STATUS)),
        Row(39, "nastawnik kierunku", "direction controller", M_DIRECTION_CONTROLLER),
        Row(40, "stan trakcji", "traction status", M_TRACTION_STATUS),
        Row(41, "sposób wprowadzania danych pociągu", "type of Train Data entry", M_TRAIN_DATA_ENTRY),
        Row(42, "odłączenie systemu krajowego", "national system isolation", NID_NTC, M_NATIONAL_SYSTEM_ISOLATION),
        Row(43, "odcięcie trakcji", "traction cut-off", M_TCO_COMMAND_STATE),
        Row(44, "LSSMA", "LSSMA", V_LSSMA),
        Row(255, "dane producenta", "proprietary data", Bytes),
    ];

    private static RecordLayout[] ById { get; } =
    [
        .. Enumerable.Range(0, 256).Select(id =>
            All.FirstOrDefault(layout => layout.Id == id) ?? Row(id, "rekord nieznany", "unknown record", Bytes)),
    ];

    public bool IsKnown => Id is (>= 1 and <= 44) or 255;

    /// <summary>Whether its variables fix its length, so that bytes which fit it are hardly anything else.</summary>
    public bool HasOwnLength => Body is not [.., Data];

    /// <summary>Every variable that the record may hold after its header.</summary>
    public IEnumerable<Variable> Variables => VariablesOf(Body).Distinct();

    /// <summary>A spare number has a layout too, of bytes with no meaning.</summary>
    public static RecordLayout Of(int id) => ById[id];

    private static IEnumerable<Variable> VariablesOf(Entry[] body) => body.SelectMany(entry => entry switch
    {
        One one => [one.Variable],
        Block block => VariablesOf(block.Body),
        _ => [],
    });

    private static RecordLayout Row(int id, string pl, string en, params Entry[] body) => new(id, new(pl, en), body);
}
