using EtcsSpecs.Language;

namespace EtcsSpecs.Rules.Observed;

/// <summary>The MAs that have reached the train, placed by their bits and by where their groups truly lie.</summary>
internal sealed class AuthoritiesGiven(GroupsRead groups)
{
    private const int BothDirections = 2;

    private readonly List<(Packet Packet, Passage Reference, Distance Shift)> given = [];

    /// <summary>An MA after packet 136 is infill, and counts from a group that is still ahead.</summary>
    public void Note(Telegram telegram, Passage passage) => given.AddRange(
        telegram.Packets.TakeWhile(packet => packet.Id != 136).Where(packet => packet.Id == 12)
            .Select(packet => (packet, passage, Distance.Zero)));

    public void Note(RadioMessage message)
    {
        if (message.Id is 3 or 33 && message.Find(15) is { } packet
            && BaliseGroupId.FromCode(message[Var.NID_LRBG]) is { } lrbg && groups.Of(lrbg) is [.., var passage])
        {
            given.Add((packet, passage, message.Has(Var.D_REF) ? message.Distance(Var.D_REF) : Distance.Zero));
        }
    }

    /// <summary>Where the last one for a train that faces so ends, on the odometer's axis. Null before the first.</summary>
    public Distance? LastEnd(int facing)
    {
        for (var i = given.Count - 1; i >= 0; i--)
        {
            // A single balise does not tell its direction, so its MA is taken to be for this train.
            var (packet, reference, shift) = given[i];
            var nominal = reference.Nominal ?? (packet[Var.Q_DIR] == 0 ? -facing : facing);
            if (packet[Var.Q_DIR] == BothDirections || packet.Flag(Var.Q_DIR) == (nominal == facing))
            {
                var length = packet.Items.Aggregate(
                    packet.Distance(Var.L_ENDSECTION), (sum, section) => sum + section.Distance(Var.L_SECTION));
                return reference.Place + (shift * nominal) + (length * facing);
            }
        }

        return null;
    }
}
