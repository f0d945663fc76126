using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>NID_C and NID_RBC.</summary>
internal readonly record struct RbcId(int Country, int Number)
{
    private const int LastKnownNumber = 16383;

    /// <summary>3.5.3.13.</summary>
    public bool MeansLastKnown => Number == LastKnownNumber;

    public static RbcId Read(FieldSet packet) => new(packet[NID_C], packet[NID_RBC]);
}

/// <summary>An RBC and its NID_RADIO.</summary>
internal sealed record RbcContact(RbcId Id, ulong PhoneNumber)
{
    // The EIRENE short number of the RBC, 1500.
    private const ulong ShortNumber = 0x1500_FFFF_FFFF_FFFF;

    /// <summary>3.5.3.15.</summary>
    public ulong NumberToDial => PhoneNumber == ulong.MaxValue ? ShortNumber : PhoneNumber;

    public static RbcContact ByShortNumber(RbcId rbc) => new(rbc, ShortNumber);

    /// <summary>Packet 42 or 131. Null when it names the last known RBC and none is known (3.5.3.13.1).</summary>
    public static RbcContact? Read(FieldSet packet, RbcContact? lastKnown) =>
        RbcId.Read(packet) is { MeansLastKnown: false } id ? new(id, packet.Raw(NID_RADIO)) : lastKnown;
}
