using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>coverage.csv: the level along the line, in any order and from any number of runs.</summary>
internal sealed class DriveTest
{
    // Blocks spare millions of samples the copying of a growing list.
    private const int BlockSize = 4096;

    private static readonly Heading Dbm =
        new(new("poziom_dbm", "level_dbm"), "dbm", "poziom sygnału dbm", "signal level dbm") { Unit = "dBm" };

    private static readonly Heading FieldStrength =
        new(new("poziom_dbuv_m", "level_dbuv_m"), "dbuv/m", "natężenie pola dbuv/m", "field strength dbuv/m")
        {
            Unit = "dBµV/m",
        };

    private static readonly Column Level = new(Dbm, FieldStrength, new(new("rxlev", "rxlev")));

    private readonly List<(int[] Places, double[] Levels)> blocks = [];

    public DriveTest(Campaign campaign) => Origin = campaign.Read(Format, Add);

    public static TableFormat Format { get; } =
        new(new("pokrycie", "coverage"), Vocabulary.Km, Level) { MaxRows = Vocabulary.MaxSamples };

    public Origin Origin { get; }

    public int Count { get; private set; }

    /// <summary>Whether levels are in dBµV/m rather than dBm.</summary>
    public bool IsFieldStrength { get; private set; }

    /// <summary>The lowest place, in centimetres.</summary>
    public int First { get; private set; } = int.MaxValue;

    public int Last { get; private set; } = int.MinValue;

    /// <summary>The level is minus infinity where the modem had no reading.</summary>
    public (int Place, double Level) this[int index]
    {
        get
        {
            var (places, levels) = blocks[index / BlockSize];
            return (places[index % BlockSize], levels[index % BlockSize]);
        }
    }

    private static double ReadLevel(Row row, Heading heading)
    {
        if (heading != Dbm && heading != FieldStrength)
        {
            // 3GPP TS 45.008, 8.1.4: RXLEV n stands for n - 111 dBm or up to 1 dB more. Only the lower edge is certain.
            return Vocabulary.Reading(row, Level, highest: 63) - 111 ?? double.NegativeInfinity;
        }

        // The ranges catch a lost minus sign, the wrong unit, and a zero written for "no signal".
        return (heading == Dbm ? row.Value(Level, -160, -1) : row.Value(Level, -25, 135)) ?? throw row.Empty(Level);
    }

    private void Add(Row row)
    {
        if (Count % BlockSize == 0)
        {
            blocks.Add((new int[BlockSize], new double[BlockSize]));
        }

        var place = row.Centimetres(Vocabulary.Km) ?? throw row.Empty(Vocabulary.Km);
        var heading = row.HeadingOf(Level);
        blocks[^1].Places[Count % BlockSize] = place;
        blocks[^1].Levels[Count % BlockSize] = ReadLevel(row, heading);
        (First, Last, IsFieldStrength) = (Math.Min(First, place), Math.Max(Last, place), heading == FieldStrength);
        Count++;
    }
}
