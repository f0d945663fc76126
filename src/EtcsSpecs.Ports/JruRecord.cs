using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>One juridical record of Subset-027: the common header, then the variables of that message.</summary>
/// <param name="Message">NID_MESSAGE.</param>
/// <param name="Time">Since the reset.</param>
/// <param name="Level">Null while the level is unknown.</param>
/// <param name="Mode">The mode when the record was made.</param>
/// <param name="Speed">V_TRAIN.</param>
/// <param name="Position">Null while the position is unknown.</param>
/// <param name="Version">The operated system version.</param>
/// <param name="Fields">The complementary variables, with the names and codings of Subset-027.</param>
/// <param name="Bits">The telegram or radio message of records 6, 9 and 10.</param>
/// <param name="Text">The text of records 18 and 19, or the description in a proprietary record.</param>
public sealed record JruRecord(
    JruMessage Message,
    Duration Time,
    Level? Level,
    Mode Mode,
    Speed Speed,
    JruPosition? Position,
    SystemVersion Version,
    IReadOnlyList<JruField> Fields,
    BitString? Bits = null,
    string? Text = null)
{
    /// <summary>DRIVER_ID, or null while it is unknown.</summary>
    public string? DriverId { get; init; }

    /// <summary>NID_ENGINE, or null when the record does not give it.</summary>
    public int? EngineId { get; init; }

    /// <summary>The value of a complementary variable, or null when the record lacks it.</summary>
    public long? Value(string name)
    {
        for (var i = 0; i < Fields.Count; i++)
        {
            if (Fields[i].Name == name)
            {
                return Fields[i].Value;
            }
        }

        return null;
    }
}

public readonly record struct JruField(string Name, long Value);

/// <summary>The estimated front end from the LRBG, positive in the group's nominal direction, with its confidence interval.</summary>
public readonly record struct JruPosition(BaliseGroupId Lrbg, Distance FromLrbg, Distance DoubtOver, Distance DoubtUnder)
{
    /// <summary>Which way the train looks, or null when the record does not give it.</summary>
    public LrbgOrientation? Orientation { get; init; }
}

/// <summary>Numbered as Q_DIRLRBG.</summary>
public enum LrbgOrientation
{
    Reverse,
    Nominal,

    /// <summary>The LRBG has no direction, so the sign of the distance from it says nothing either.</summary>
    Unknown,
}

/// <summary>NID_MESSAGE of Subset-027 4.2.1.</summary>
public enum JruMessage
{
    General = 1,
    TrainData = 2,
    EmergencyBrakeCommand = 3,
    ServiceBrakeCommand = 4,
    TelegramFromBalise = 6,
    MessageFromRbc = 9,
    MessageToRbc = 10,
    DriverAction = 11,
    BaliseGroupError = 12,
    RadioError = 13,
    ColdMovement = 15,
    StartFixedText = 16,
    StopFixedText = 17,
    StartPlainText = 18,
    StopPlainText = 19,
    SpeedAndDistanceMonitoring = 20,
    DmiSymbolStatus = 21,
    DmiSoundStatus = 22,
    DmiSystemStatusMessage = 23,
    AdditionalData = 24,
    StaffResponsibleData = 25,
    NtcSelected = 26,
    SafetyCriticalFault = 27,
    SleepingInput = 30,
    PassiveShuntingInput = 31,
    NonLeadingInput = 32,
    CabStatus = 38,
    DirectionControllerPosition = 39,
    TractionCutOffCommand = 43,
    Lssma = 44,
    Proprietary = 255,
}
