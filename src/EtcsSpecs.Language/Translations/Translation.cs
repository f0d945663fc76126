namespace EtcsSpecs.Language;

/// <summary>
/// Between the forms of system versions 1 and 2, so that on-board and trackside code need only know version 2.
/// Towards a partner of version 2, each function leaves its input as it is.
/// </summary>
public static class Translation
{
    /// <summary>
    /// The packets of one balise group message or radio message as the on-board uses them (6.6.3.2), without those that it
    /// rejects or does not know. A packet 3 lacks the national values that version 1 leaves as they are stored.
    /// The result is for reading, and not for sending.
    /// </summary>
    public static IReadOnlyList<Packet> Received(IEnumerable<Packet> packets, SystemVersion operated)
    {
        var message = packets.Where(packet => packet.Layout.IsKnown).ToList();
        return [.. message
            .Select(packet => packet.Version.X == 1 ? FromVersion1.Translate(packet, message, operated) : packet)
            .OfType<Packet>()];
    }

    /// <summary>A message from an RBC as the on-board uses it (6.6.3.3), with its packets translated too.</summary>
    public static RadioMessage Received(RadioMessage message, SystemVersion operated)
    {
        if (message.Version == SystemVersion.V2_0)
        {
            return message;
        }

        var values = message.ToValues();
        if (message.Version.X == 1 && message.Id is 15 or 34)
        {
            values.Set(Var.D_REF, 0);
        }

        // 6.6.3.3.2.25
        if (message.Version.X == 1 && message.Id is 40 or 41)
        {
            values.SetSpecial(Var.NID_LRBG);
        }

        var layout = MessageLayout.All(SystemVersion.V2_0)[message.Id];
        return RadioMessage.Assemble(
            layout, values, [.. Received(message.Packets, operated)], SystemVersion.V2_0, Leniency.Overlong);
    }

    /// <summary>A version 2 message of the on-board as it is sent to an RBC (6.6.3.4), or null where it is not sent.</summary>
    public static RadioMessage? ToRbc(RadioMessage message, SystemVersion rbc, string? trainRunningNumber) =>
        rbc.X == 1 && message.Version.X != 1 ? ToVersion1Rbc.Translate(message, rbc, trainRunningNumber) : message;

    /// <summary>
    /// Version 2 packets as a trackside of that version sends them, so that an on-board reads the same from them.
    /// </summary>
    /// <exception cref="LanguageException">That version cannot say it.</exception>
    public static IReadOnlyList<Packet> ToTrain(IEnumerable<Packet> packets, SystemVersion version) =>
        [.. packets.SelectMany(packet =>
            version.X == 1 && packet.Version.X != 1 ? ToVersion1Train.Translate(packet, version) : [packet])];

    /// <summary>A version 2 message as an RBC of that version sends it.</summary>
    /// <exception cref="LanguageException">That version cannot say it.</exception>
    public static RadioMessage ToTrain(RadioMessage message, SystemVersion version) =>
        version.X == 1 && message.Version.X != 1 ? ToVersion1Train.Translate(message, version) : message;
}
