using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Language;

/// <summary>Table 6.6.3.4.5.1: what the on-board sends to an RBC of version 1. The numbers in brackets are its notes.</summary>
internal static class ToVersion1Rbc
{
    public static RadioMessage? Translate(RadioMessage message, SystemVersion version, string? trainRunningNumber)
    {
        if (message.Id == 158)
        {
            return null;
        }

        var values = message.ToValues()
            .Convert(Q_MARQSTREASON, Q_TRACKDEL, reasons => (reasons >> 3) & 1) // [4]
            .Convert(Q_EMERGENCYSTOP, Q_EMERGENCYSTOP, answer => answer switch { 1 => 0, 3 => 1, _ => answer }); // [5]
        var packets = message.Packets.Select(packet => Translate(packet, version, trainRunningNumber)).OfType<Packet>();
        return RadioMessage.Create(message.Id, values, packets, version);
    }

    private static Packet? Translate(Packet packet, SystemVersion version, string? trainRunningNumber)
    {
        var values = packet.ToValues();
        var translated = packet.Id switch
        {
            0 or 1 when packet[M_MODE] == (int)Mode.PS => values.Set(M_MODE, (int)Mode.SH), // [1]
            4 when packet[M_ERROR] is 7 or 8 => null, // [2]
            4 when packet[M_ERROR] == 6 => values.Set(M_ERROR, 7),
            5 => null,
            11 => TrainData(packet, values, trainRunningNumber),
            _ => values,
        };
        return translated is null ? null : Packet.ToTrack(packet.Id, translated, version);
    }

    // [3a] to [3e]
    private static Values TrainData(Packet packet, Values values, string? trainRunningNumber)
    {
        var categories = 1 << Categories.OfCantDeficiency[packet[NC_CDTRAIN]];
        for (var bit = 0; bit < Categories.OfOther.Length; bit++)
        {
            categories |= ((packet[NC_TRAIN] >> bit) & 1) << Categories.OfOther[bit];
        }

        values.Items.RemoveAll(item => item.Has(M_VOLTAGE));
        return values
            .Remove(NC_CDTRAIN, N_AXLE)
            .SetDigits(NID_OPERATIONAL, trainRunningNumber ?? "")
            .Set(NC_TRAIN, categories)
            .Set(M_LOADINGGAUGE, 0)
            .Convert(M_AXLELOADCAT, M_AXLELOAD, category => Categories.AxleLoads[category]);
    }
}
