using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>Something that a condition of 4.6.3 asks about, and that is true only in the cycle in which it happens.</summary>
[Flags]
internal enum Occurrence
{
    None = 0,
    ShuntingSelected = 1 << 0,
    ExitShuntingSelected = 1 << 1,
    NonLeadingSelected = 1 << 2,
    OverrideSelected = 1 << 3,
    LevelSwitched = 1 << 4,
    TripOrder = 1 << 5,
    LinkingTrip = 1 << 6,
    WrongDirection = 1 << 7,
    VersionTooNew = 1 << 8,
    StopIfInShunting = 1 << 9,
    StopIfInStaffResponsible = 1 << 10,
    UnlistedGroup = 1 << 11,
    UnconditionalStop = 1 << 12,
    ContactTrip = 1 << 13,
}

/// <summary>What has happened in this cycle.</summary>
internal sealed class Occurrences
{
    private Occurrence raised;

    /// <summary>The mode whose acknowledgement request the driver has answered.</summary>
    public Mode? Acknowledged { get; set; }

    public void Raise(Occurrence occurrence) => raised |= occurrence;

    public void Cancel(Occurrence occurrence) => raised &= ~occurrence;

    public bool Has(Occurrence occurrence) => (raised & occurrence) != 0;

    public void Clear() => (raised, Acknowledged) = (Occurrence.None, null);
}
