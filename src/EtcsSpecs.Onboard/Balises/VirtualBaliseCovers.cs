using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.TrainInterface;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>The virtual balise covers that trackside has set (3.15.9).</summary>
internal sealed class VirtualBaliseCovers(Vehicle vehicle)
{
    private const int HeaderBits = 50;

    private readonly List<(int Country, int Marker, Duration Until)> covers = [];

    /// <summary>Packet 6 (3.15.9.4, 3.15.9.5 a).</summary>
    public void Order(Information order)
    {
        var (country, marker) = (order.Content[NID_C], order.Content[NID_VBCMK]);
        covers.RemoveAll(cover => cover.Country == country && cover.Marker == marker);
        if (order.Content.Flag(Q_VBCO))
        {
            covers.Add((country, marker, vehicle.Now + order.Content.Duration(T_VBC)));
        }
    }

    /// <summary>3.15.9.5 d.</summary>
    public void DeleteIfForeign(int country) => covers.RemoveAll(cover => cover.Country != country);

    /// <summary>3.15.9.3: the marker is read from the bits, since errors in the rest of the telegram do not matter.</summary>
    public bool Covers(TelegramHeader header, BitString bits)
    {
        covers.RemoveAll(cover => vehicle.Now >= cover.Until);

        // Version 1 sends the marker as packet 200, after Q_DIR and L_PACKET (6.6.3.2.3.17).
        var (packet, offset) = header.Version.X == 1 ? (200, 23) : (0, 8);
        return covers.Count > 0 && Read(bits, HeaderBits, 8) == packet && Read(bits, HeaderBits + offset, 6) is { } marker
            && covers.Exists(cover => cover.Country == header.Group.Country && cover.Marker == marker);
    }

    private static int? Read(BitString bits, int start, int length) => start + length > bits.Length
        ? null
        : Enumerable.Range(start, length)
            .Aggregate(0, (value, bit) => (value << 1) | ((bits.Bytes[bit / 8] >> (7 - (bit % 8))) & 1));
}
