using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using EtcsSpecs.Language;

namespace EtcsSpecs.Protocol.Json;

/// <summary>Writes one message at a time, and leaves out what is null, false or empty.</summary>
internal sealed class LineWriter : IDisposable
{
    /// <summary>2^53 - 1: JavaScript rounds a greater number.</summary>
    private const ulong LargestExact = (1UL << 53) - 1;

    private readonly ArrayBufferWriter<byte> buffer = new();

    public LineWriter() =>
        Json = new(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });

    public Utf8JsonWriter Json { get; }

    /// <summary>The whole line, which lasts until the next is written.</summary>
    public ReadOnlyMemory<byte> Line<T>(string type, T value, Action<LineWriter, T> write)
    {
        buffer.ResetWrittenCount();
        Json.Reset();
        Json.WriteStartObject();
        Text("type", type);
        write(this, value);
        Json.WriteEndObject();
        Json.Flush();
        buffer.Write("\n"u8);
        return buffer.WrittenMemory;
    }

    public void Flag(string name, bool value)
    {
        if (value)
        {
            Json.WriteBoolean(name, value);
        }
    }

    public void Number(string name, double? value)
    {
        // Whole numbers are the most common by far, and much quicker to format as such.
        if (value is { } whole && (int)whole == whole)
        {
            Json.WriteNumber(name, (int)whole);
        }
        else if (value is { } number)
        {
            Json.WriteNumber(name, number);
        }
    }

    public void Text(string name, string? value)
    {
        if (value is not null)
        {
            Json.WriteString(name, value);
        }
    }

    public void Metres(string name, Distance? value) => Number(name, value?.Metres);

    /// <summary>Rounded only where that is the same speed.</summary>
    public void Kmh(string name, Speed? value)
    {
        if (value is { Kmh: var kmh } speed)
        {
            Number(name, Speed.FromKmh(kmh) == speed ? kmh : speed.MetresPerSecond * 3.6);
        }
    }

    public void Bcd(string name, ulong code, int digits) =>
        Text(name, code.ToString("X", CultureInfo.InvariantCulture).PadLeft(digits, '0'));

    public void RawValue(ulong value)
    {
        if (value <= LargestExact)
        {
            Json.WriteNumberValue(value);
        }
        else
        {
            Json.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
        }
    }

    /// <summary>The members "level" and "nidNtc".</summary>
    public void LevelId(LevelId? id)
    {
        Choice("level", id?.Level);
        Number("nidNtc", id?.Ntc);
    }

    public void Bits(string name, BitString? bits) => Object(name, bits, static (line, bits) =>
    {
        line.Text("hex", bits.ToHex());
        line.Number("bits", bits.Length);
    });

    public void Choice<T>(string name, T? value)
        where T : struct, Enum => Text(name, value is { } chosen ? Names<T>.Of(chosen) : null);

    public void Set<T>(string name, T flags)
        where T : struct, Enum
    {
        var all = Unsafe.BitCast<T, int>(flags);
        if (all == 0)
        {
            return;
        }

        Json.WriteStartArray(name);
        foreach (var entry in Names<T>.All)
        {
            if ((all & entry.Code) != 0)
            {
                Json.WriteStringValue(entry.Name);
            }
        }

        Json.WriteEndArray();
    }

    public void Object<T>(string name, T? value, Action<LineWriter, T> write)
    {
        if (value is not null)
        {
            Json.WriteStartObject(name);
            write(this, value);
            Json.WriteEndObject();
        }
    }

    public void Objects<T>(string name, IReadOnlyList<T> items, Action<LineWriter, T> write) =>
        List(name, items, write, areObjects: true);

    public void Values<T>(string name, IReadOnlyList<T> items, Action<LineWriter, T> write) =>
        List(name, items, write, areObjects: false);

    public void Dispose() => Json.Dispose();

    private void List<T>(string name, IReadOnlyList<T> items, Action<LineWriter, T> write, bool areObjects)
    {
        if (items.Count == 0)
        {
            return;
        }

        Json.WriteStartArray(name);
        for (var i = 0; i < items.Count; i++)
        {
            if (areObjects)
            {
                Json.WriteStartObject();
            }

            write(this, items[i]);
            if (areObjects)
            {
                Json.WriteEndObject();
            }
        }

        Json.WriteEndArray();
    }
}
