using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>One thing that the driver does on the DMI. An input that is not offered has no effect.</summary>
public abstract record DriverInput
{
    /// <summary>Presses a button that carries no data.</summary>
    public sealed record Press(DmiButton Button) : DriverInput;

    /// <summary>Acknowledges the request that the DMI shows.</summary>
    public sealed record Acknowledge : DriverInput;

    public sealed record EnterDriverId(string DriverId) : DriverInput;

    public sealed record SelectLevel(LevelId Level) : DriverInput;

    public sealed record EnterTrainData(TrainData Data) : DriverInput;

    public sealed record EnterTrainRunningNumber(int Number) : DriverInput;

    /// <summary>NID_MN, NID_C, NID_RBC and NID_RADIO.</summary>
    public sealed record EnterRbcContact(int Network, int Country, int Rbc, ulong PhoneNumber) : DriverInput;

    public sealed record EnterStaffResponsibleData(Speed Speed, Distance Distance) : DriverInput;

    public sealed record SetAdhesion(bool Slippery) : DriverInput;
}

/// <summary>The driver's inputs of table 4.7.2, apart from acknowledgements.</summary>
[Flags]
public enum DmiButton
{
    None = 0,
    DriverId = 1 << 0,
    Level = 1 << 1,
    TrainData = 1 << 2,
    TrainRunningNumber = 1 << 3,
    RbcContact = 1 << 4,
    Start = 1 << 5,
    Override = 1 << 6,
    Shunting = 1 << 7,
    ExitShunting = 1 << 8,
    MaintainShunting = 1 << 9,
    NonLeading = 1 << 10,
    StaffResponsibleData = 1 << 11,
    Adhesion = 1 << 12,
    TrainIntegrity = 1 << 13,
    TrackAheadFree = 1 << 14,

    /// <summary>Shows or hides the speed and distance limits in OS, SR and SH.</summary>
    ToggleLimits = 1 << 15,

    /// <summary>Shows or hides the next tunnel stopping area (5.18.8.2).</summary>
    ToggleTunnelStoppingArea = 1 << 16,

    /// <summary>Shows or hides the geographical position, while that is known (3.6.6.1).</summary>
    ToggleGeographicalPosition = 1 << 17,
}
