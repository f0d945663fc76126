using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Tables;
using static EtcsSpecs.Gsmr.Drives.DriveColumns;

namespace EtcsSpecs.Gsmr.Drives;

/// <summary>What a row of a drive test is to the judge.</summary>
internal enum RowKind
{
    /// <summary>A measurement, even if the radio says that it had no reading.</summary>
    Measured,
    Blank,
    OtherTechnology,
    OtherChannel,
}

/// <summary>Reads the level and the quality in the rows below one header.</summary>
internal sealed class Readings
{
    // 3GPP TS 45.008, 8.1.4: RXLEV n stands for n - 111 dBm or up to 1 dB more. Only the lower edge is certain.
    private const int RxLevOffset = 111;
    private const int HighestRxLev = 63;

    private static readonly string[] Gsm = ["2g", "gsm", "gprs", "edge", "geran"];
    private static readonly string[] Others =
        ["3g", "4g", "5g", "lte", "umts", "cdma", "hspa", "hsdpa", "hsupa", "nr", "utra", "wifi"];

    private readonly Row row;
    private readonly IReadOnlySet<int> channels;
    private readonly Binding? level;
    private readonly Binding? rxLev;
    private readonly List<(Binding Channel, Binding Level)> scanned;
    private (string? Technology, bool? IsGsm) last;
    private bool? rxLevInDbm;

    public Readings(Row row, IReadOnlySet<int> channels)
    {
        (this.row, this.channels) = (row, channels);
        var header = row.Header;
        var (own, steps) = (header.Find(Level), header.Find(RxLev));
        if (own is { Certainty: Certainty.Known } && steps is { Certainty: Certainty.Known } && header.Find(RxQual) is null)
        {
            throw header.Rivals(row.Path, own, steps);
        }

        (level, rxLev) = (steps?.Certainty < own?.Certainty ? steps : own ?? steps, steps ?? own);
        scanned = level?.Certainty == Certainty.Mapped
            ? []
            : [.. header.FindAll(ScannedChannel).Zip(header.FindAll(ScannedLevel))];
        if (level is null && header.FindAll(ScannedChannel).Count() != header.FindAll(ScannedLevel).Count())
        {
            throw InputException.At(row.Path, header.Row, new Bilingual(
                "każdy poziom ze skanera wymaga kolumny z jego ARFCN",
                "each scanned level needs the column with its ARFCN"));
        }
    }

    public bool IsFieldStrength => level?.Heading.Unit == FieldStrength;

    /// <summary>The first RXQual that could not be read. It does not stop the levels from being judged.</summary>
    public InputException? QualityError { get; private set; }

    public RowKind Read(out Sample sample)
    {
        sample = Sample.Blank;
        var isGsm = row.Text(Technology) is { } technology ? IsGsm(technology) : true;
        if (isGsm != true)
        {
            return isGsm is null ? RowKind.Measured : RowKind.OtherTechnology;
        }

        var (dbm, quality) = (level is null ? null : Dbm(level), Quality());
        if (dbm is null && quality is null && scanned.Count > 0)
        {
            return Strongest(ref sample);
        }

        if (dbm is { } value && !float.IsNaN(value) && IsForeign(row.Text(Channel)))
        {
            return RowKind.OtherChannel;
        }

        var reported = rxLev is null || rxLev == level ? dbm : Dbm(rxLev);
        sample = new(0, dbm ?? float.NaN, quality ?? Sample.None, Step(reported), 0);
        return dbm is null && reported is null && quality is null ? RowKind.Blank : RowKind.Measured;
    }

    private static byte Step(float? dbm) =>
        dbm is { } known && !float.IsNaN(known)
            ? (byte)Math.Clamp(Math.Floor(known + (double)RxLevOffset), 0, HighestRxLev)
            : Sample.None;

    // Null for a word such as "no service", which names no technology.
    private bool? IsGsm(string technology)
    {
        if (technology != last.Technology)
        {
            var key = Words.Key(technology);
            last = (technology, Gsm.Any(key.Contains) ? true : Others.Any(key.Contains) ? false : null);
        }

        return last.IsGsm;
    }

    private bool IsForeign(string? channel) =>
        channel is not null && Cell.Number(channel) is >= 0 and var number && !channels.Contains((int)number);

    // A scanner hears every network, and a radio would camp on the strongest channel of its own.
    private RowKind Strongest(ref Sample sample)
    {
        var kind = RowKind.Blank;
        foreach (var (channel, scannedLevel) in scanned)
        {
            if (row.Value(channel) is not { } number)
            {
                continue;
            }

            if (!channels.Contains((int)number))
            {
                kind = kind == RowKind.Blank ? RowKind.OtherChannel : kind;
            }
            else if (Dbm(scannedLevel) is { } dbm && !(dbm <= sample.Level) && !float.IsNaN(dbm))
            {
                (sample, kind) = (sample with { Level = dbm, RxLev = Step(dbm) }, RowKind.Measured);
            }
        }

        return kind;
    }

    private byte? Quality()
    {
        try
        {
            return QualityError is null && row.Value(RxQual) is not null
                ? (byte?)Vocabulary.Reading(row, RxQual, 7) ?? Sample.None
                : null;
        }
        catch (InputException e)
        {
            QualityError = e;
            return null;
        }
    }

    // The ranges catch a lost minus sign, the wrong unit, and a zero written for "no signal".
    private float? Dbm(Binding column) => (column.Heading.Unit, row.Value(column)) switch
    {
        (_, null) => null,
        (_, -200 or -201 or -999) => float.NaN,
        (FieldStrength, >= -25 and <= 135 and var value) => (float)(value - (double)Sample.FieldStrengthOffset),
        (FieldStrength, var value) =>
            throw row.Outside(column, -25, 135, value >= 0 ? null : new Bilingual(
                "; jednostką jest zapewne dBm, jak w level_dbm",
                "; the unit is likely dBm, as in level_dbm")),
        ("", var value) when (rxLevInDbm ??= value < 0) != value < 0 && value != Vocabulary.NoReading =>
            throw row.Error(column.Column, new Bilingual(
                "kolumna miesza dBm ze stopniami RXLEV; zostaw komórkę pustą tam, gdzie nie ma wartości",
                "the column mixes dBm with RXLEV steps; leave a cell empty where there is no value")),
        ("", >= 0) => Vocabulary.Reading(row, column.Column, HighestRxLev) - RxLevOffset ?? float.NaN,
        (_, >= -160 and <= -1 and var value) => (float)value,
        (_, var value) => throw row.Outside(column, -160, -1, value switch
        {
            0 => new Bilingual(
                "; zostaw komórkę pustą tam, gdzie nie ma wartości",
                "; leave the cell empty where there is no value"),
            > 0 and <= HighestRxLev => new Bilingual(
                "; jednostką są zapewne stopnie RXLEV lub dBµV/m, jak w rxlev lub level_dbuv_m",
                "; the unit is likely RXLEV steps or dBµV/m, as in rxlev or level_dbuv_m"),
            > 0 and <= 135 => new Bilingual(
                "; zapewne zginął minus albo jednostką jest dBµV/m, jak w level_dbuv_m",
                "; the minus sign is likely lost, or the unit is dBµV/m, as in level_dbuv_m"),
            >= -1600 and < 0 => new Bilingual(
                "; jednostką są zapewne dziesiąte części dBm",
                "; the unit is likely tenths of a dBm"),
            _ => Bilingual.Empty,
        }),
    };
}
