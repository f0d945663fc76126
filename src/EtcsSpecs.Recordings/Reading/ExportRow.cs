using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>Codes the cells of one row as a record. What a table leaves out of the header is unknown.</summary>
internal sealed class ExportRow(ExportColumns mapping)
{
    private static readonly JruField[] UnknownValues =
        [.. HeaderValues.Of((JruPosition?)null), .. HeaderValues.OfDriver(null), new("NID_ENGINE", 0)];

    private readonly List<JruField> values = [];
    private string? date;
    private string? time;
    private BitString? data;

    /// <summary>Null when the column of the whole record is not hexadecimal.</summary>
    /// <exception cref="LanguageException">A cell cannot be read, or a variable is missing.</exception>
    public byte[]? Encode(IEnumerable<(string Key, string Text)> cells)
    {
        values.Clear();
        (date, time, data) = (null, null, null);
        foreach (var (key, text) in cells.Concat(mapping.Constants.Select(each => (each.Key, each.Value))))
        {
            if (key == ExportColumns.WholeRecord)
            {
                return HexLines.Parse(text);
            }

            if (!mapping.Headings.ContainsKey(ExportColumns.WholeRecord))
            {
                Take(key, TextFile.Clean(text).Trim());
            }
        }

        var id = values.Find(each => each.Name == "NID_MESSAGE") is { Name: not null, Value: >= 0 and <= 255 and var number }
            ? (int)number
            : throw new LanguageException("the row has no NID_MESSAGE from 0 to 255");
        return RecordEncoder.Encode(id, [.. HeaderValues.Of(Time()), .. values, .. UnknownValues], data);
    }

    private static LanguageException Unfit(string key, string text, string wanted) =>
        new($"{key}: {Row.Quote(text)} is not {wanted}");

    private static long Coded(string key, string text) => key switch
    {
        _ when ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var raw) => unchecked((long)raw),
        _ when text is ['0', 'x' or 'X', .. var digits]
            && ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var raw) =>
            unchecked((long)raw),
        "M_MODE" when Enum.TryParse<Mode>(text, ignoreCase: true, out var mode) && text.Length == 2 => (long)mode,
        "M_VERSION" when text is [>= '1' and <= '7' and var x, '.' or ',', >= '0' and <= '9' and var y] =>
            new SystemVersion(x - '0', y - '0').Code,
        "NID_LRBG" when text.Split('/') is [var country, var group] && Coded("NID_BG", group) is <= 16383 and var number =>
            (Coded("NID_C", country) << 14) | number,
        _ when text is [_, .., '.' or ',', '0'] => Coded(key, text[..^2]),
        _ => throw Unfit(key, text, "a coded value; say what it stands for under \"words\" in the mapping"),
    };

    private static Level LevelOf(string text) => text.ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal) switch
    {
        "0" or "L0" or "LEVEL0" => Level.Zero,
        "NTC" or "STM" or "LNTC" or "LEVELNTC" => Level.Ntc,
        "1" or "L1" or "LEVEL1" => Level.One,
        "2" or "L2" or "LEVEL2" => Level.Two,
        "3" or "L3" or "LEVEL3" => Level.Three,
        [var digit, '.' or ',', '0'] => LevelOf(digit.ToString()),
        _ => throw Unfit(ExportColumns.Level, text, "0, NTC, 1, 2 or 3"),
    };

    private void Take(string key, string written)
    {
        var text = mapping.Words.GetValueOrDefault(key)?.GetValueOrDefault(written) ?? written;
        switch (key)
        {
            case var _ when text == "" || Cell.IsNoValue(text):
                break;
            case ExportColumns.Date:
                date = text;
                break;
            case ExportColumns.Time:
                time = text;
                break;
            case ExportColumns.Level:
                values.Add(new("M_LEVEL", (long)LevelOf(text)));
                break;
            case ExportColumns.Text or "DRIVER_ID" when text.AsSpan().ContainsAnyExceptInRange('\0', '\u00FF'):
                throw new LanguageException($"{key}: a record holds only characters of ISO 8859-1");
            case ExportColumns.Text:
                values.InsertRange(0, HeaderValues.OfText(text));
                break;
            case ExportColumns.Data:
                var bytes = HexLines.Parse(text) ?? throw Unfit(key, text, "whole bytes in hexadecimal");
                data = new(bytes, bytes.Length * 8);
                break;
            case ExportColumns.Variables:
                TakePairs(text);
                break;
            case "DRIVER_ID":
                values.AddRange(HeaderValues.OfDriver(text));
                break;
            case "V_TRAIN":
                var kmh = Cell.Number(text) is { } speed and ((>= 0 and <= 600) or 1023)
                    ? speed
                    : throw Unfit(key, text, "a speed from 0 to 600 km/h");
                values.Add(HeaderValues.Of(Speed.FromKmh(kmh == 1023 ? 0 : kmh)));
                break;
            default:
                values.Add(new(key, Coded(key, text)));
                break;
        }
    }

    private void TakePairs(string text)
    {
        const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (var pair in text.Split([';', ',', '|', '\n'], Tidily))
        {
            if (pair.Split(['=', ':'], StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw Unfit(ExportColumns.Variables, pair, "NAME = value");
            }

            Take(name, value);
        }
    }

    private DateTime Time()
    {
        // A workbook gives a date with a midnight after it, and a time of day with a day of 1899 before it.
        var text = date is null
            ? time ?? ""
            : $"{date.Replace(" 00:00:00", "", StringComparison.Ordinal)} {time?.Split(' ')[^1]}";
        var read = Cell.Time(text) is { Year: >= 2000 and < 2100 } valid
            ? valid
            : throw Unfit(ExportColumns.Time, text, "a date and time such as 2026-03-31 08:15:02.35");
        var hasZone = read.Offset != TimeSpan.Zero || text is [.., 'Z'] or [.., '+', '0', '0', ':', '0', '0'];
        return read.UtcDateTime - (hasZone ? TimeSpan.Zero : mapping.UtcOffset);
    }
}
