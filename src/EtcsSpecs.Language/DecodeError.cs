namespace EtcsSpecs.Language;

/// <summary>
/// Why bits are not a telegram or a message. Every kind but the last three is a consistency error (3.16.1.1.a).
/// </summary>
public enum DecodeErrorKind
{
    Truncated,

    /// <summary>L_PACKET or L_MESSAGE is not the real length, or a telegram is longer than a balise can send.</summary>
    WrongLength,

    SpareValue,

    UnknownPacket,

    UnknownMessage,

    /// <summary>A packet that the message may not carry, or a virtual balise cover marker that is not first.</summary>
    PacketNotAllowed,

    MissingPacket,

    /// <summary>Q_UPDOWN or Q_MEDIA says that this is not an up-link balise telegram.</summary>
    WrongMedium,

    /// <summary>System version X = 0, which is ignored (3.17.3.5.1).</summary>
    VersionTooOld,

    /// <summary>System version X above 2, which is ignored and in levels 1 to 3 trips the train (3.17.3.5.4).</summary>
    VersionTooNew,

    /// <summary>An unknown message from a trackside of a later version 2.Y, which is ignored (3.17.3.11 b).</summary>
    NewerMessage,
}

/// <summary>The first thing wrong with a telegram or a message.</summary>
/// <param name="Bit">Where the variable starts, counted from 0.</param>
/// <param name="PacketId">The packet that holds the variable, if it is in one.</param>
public sealed record DecodeError(DecodeErrorKind Kind, Variable Variable, int Bit, int? PacketId, string Problem)
{
    public bool IsConsistencyError =>
        Kind is not (DecodeErrorKind.VersionTooOld or DecodeErrorKind.VersionTooNew or DecodeErrorKind.NewerMessage);

    public override string ToString() => PacketId is { } id
        ? FormattableString.Invariant($"{Variable} at bit {Bit}, in packet {id}: {Problem}")
        : FormattableString.Invariant($"{Variable} at bit {Bit}: {Problem}");
}
