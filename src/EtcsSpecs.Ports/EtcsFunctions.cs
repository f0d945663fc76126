namespace EtcsSpecs.Ports;

/// <summary>Functions of Subset-026 that an unfinished on-board may declare that it lacks.</summary>
[Flags]
public enum EtcsFunctions
{
    None = 0,
    OnSight = 1 << 0,
    Shunting = 1 << 1,
    LimitedSupervision = 1 << 2,
    Reversing = 1 << 3,
    NonLeading = 1 << 4,
    Sleeping = 1 << 5,
    PassiveShunting = 1 << 6,
    Override = 1 << 7,
    TemporarySpeedRestrictions = 1 << 8,
    TextMessages = 1 << 9,
    TrackConditions = 1 << 10,
    LevelCrossings = 1 << 11,
    Infill = 1 << 12,
    EmergencyStops = 1 << 13,
    CooperativeShortening = 1 << 14,
    TrackAheadFree = 1 << 15,
    Handover = 1 << 16,
}
