using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Evidence;

/// <summary>The JSON forms of quantities, and of the things that a run has hundreds of.</summary>
internal static class Converters
{
    // JSON has no infinity, which ETCS uses for "no limit".
    private static void WriteNumber(Utf8JsonWriter writer, double? value, int decimals)
    {
        if (value is not { } number)
        {
            writer.WriteNullValue();
        }
        else if (!double.IsFinite(number))
        {
            writer.WriteStringValue(number.ToString(CultureInfo.InvariantCulture));
        }
        else
        {
            // Adding zero turns the -0 of a rounded small negative number into 0.
            writer.WriteNumberValue(Math.Round(number, decimals) + 0.0);
        }
    }

    private static double ReadNumber(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.String
            ? double.Parse(reader.GetString() ?? "", CultureInfo.InvariantCulture)
            : reader.GetDouble();

    private static double? ReadNext(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType != JsonTokenType.Null ? ReadNumber(ref reader) : null;

    internal sealed class Metres : JsonConverter<Distance>
    {
        public override Distance Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Distance.FromMetres(ReadNumber(ref reader));

        public override void Write(Utf8JsonWriter writer, Distance value, JsonSerializerOptions options) =>
            WriteNumber(writer, value.Metres, 2);
    }

    internal sealed class Kmh : JsonConverter<Speed>
    {
        public override Speed Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Speed.FromKmh(ReadNumber(ref reader));

        public override void Write(Utf8JsonWriter writer, Speed value, JsonSerializerOptions options) =>
            WriteNumber(writer, value.Kmh, 2);
    }

    internal sealed class Seconds : JsonConverter<Duration>
    {
        public override Duration Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Of(ReadNumber(ref reader));

        public override void Write(Utf8JsonWriter writer, Duration value, JsonSerializerOptions options) =>
            WriteNumber(writer, value.Seconds, 3);

        public static Duration Of(double seconds) => Duration.FromMilliseconds(Math.Round(seconds * 1000));
    }

    internal sealed class Bits : JsonConverter<BitString>
    {
        public override BitString Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Parse(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, BitString value, JsonSerializerOptions options) =>
            writer.WriteStringValue(Text(value));

        public static BitString Parse(string text) => text.IndexOf(':') is >= 0 and var colon
            ? new(Convert.FromHexString(text.AsSpan(colon + 1)), int.Parse(text.AsSpan(0, colon), CultureInfo.InvariantCulture))
            : throw new JsonException("Bits are written as length:hex.");

        public static string Text(BitString bits) => string.Create(CultureInfo.InvariantCulture, $"{bits.Length}:{bits.ToHex()}");
    }

    internal sealed class VersionText : JsonConverter<SystemVersion>
    {
        public override SystemVersion Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Version.TryParse(reader.GetString(), out var version)
                ? new(version.Major, version.Minor)
                : throw new JsonException("A system version is written as X.Y.");

        public override void Write(Utf8JsonWriter writer, SystemVersion value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }

    /// <summary>A bare row, in the order of the record.</summary>
    internal sealed class TraceRow : JsonConverter<TracePoint>
    {
        public override TracePoint Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var point = new TracePoint(
                Seconds.Of(ReadNext(ref reader) ?? 0),
                Distance.FromMetres(ReadNext(ref reader) ?? 0),
                Speed.FromKmh(ReadNext(ref reader) ?? 0),
                ReadNext(ref reader) is { } permitted ? Speed.FromKmh(permitted) : null,
                ReadNext(ref reader) is { } intervention ? Speed.FromKmh(intervention) : null,
                ReadNext(ref reader) is { } end ? Distance.FromMetres(end) : null);
            reader.Read();
            return point;
        }

        public override void Write(Utf8JsonWriter writer, TracePoint value, JsonSerializerOptions options)
        {
            var (time, front, speed, permitted, intervention, endOfAuthority) = value;
            writer.WriteStartArray();
            WriteNumber(writer, time.Seconds, 3);
            WriteNumber(writer, front.Metres, 1);
            WriteNumber(writer, speed.Kmh, 1);
            WriteNumber(writer, permitted?.Kmh, 1);
            WriteNumber(writer, intervention?.Kmh, 1);
            WriteNumber(writer, endOfAuthority?.Metres, 1);
            writer.WriteEndArray();
        }
    }

    /// <summary>A row too: message, time, level, mode, speed, version, bits, text, position, then names and values.</summary>
    internal sealed class JruRow : JsonConverter<JruRecord>
    {
        public override JruRecord Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var message = (JruMessage)Next(ref reader).GetInt32();
            var time = Seconds.Of(Next(ref reader).GetDouble());
            var level = Next(ref reader).TokenType == JsonTokenType.Null ? null : (Level?)reader.GetInt32();
            var mode = (Mode)Next(ref reader).GetInt32();
            var speed = Speed.FromKmh(Next(ref reader).GetDouble());
            var version = SystemVersion.FromCode(Next(ref reader).GetInt32());
            var bits = Next(ref reader).GetString() is { } hex ? Bits.Parse(hex) : null;
            var text = Next(ref reader).GetString();
            var position = ReadPosition(ref Next(ref reader));
            List<JruField> fields = [];
            while (Next(ref reader).TokenType != JsonTokenType.EndArray)
            {
                fields.Add(new(reader.GetString() ?? "", Next(ref reader).GetInt64()));
            }

            return new(message, time, level, mode, speed, position, version, fields, bits, text);
        }

        public override void Write(Utf8JsonWriter writer, JruRecord value, JsonSerializerOptions options)
        {
            var (message, time, level, mode, speed, position, version, fields, bits, text) = value;
            writer.WriteStartArray();
            writer.WriteNumberValue((int)message);
            WriteNumber(writer, time.Seconds, 3);
            WriteNumber(writer, (int?)level, 0);
            writer.WriteNumberValue((int)mode);
            WriteNumber(writer, speed.Kmh, 1);
            writer.WriteNumberValue(version.Code);
            writer.WriteStringValue(bits is null ? null : Bits.Text(bits));
            writer.WriteStringValue(text);
            if (position is var (lrbg, fromLrbg, doubtOver, doubtUnder))
            {
                writer.WriteStartArray();
                writer.WriteNumberValue(lrbg.Country);
                writer.WriteNumberValue(lrbg.Number);
                WriteNumber(writer, fromLrbg.Metres, 1);
                WriteNumber(writer, doubtOver.Metres, 1);
                WriteNumber(writer, doubtUnder.Metres, 1);
                writer.WriteEndArray();
            }
            else
            {
                writer.WriteNullValue();
            }

            foreach (var field in fields)
            {
                writer.WriteStringValue(field.Name);
                writer.WriteNumberValue(field.Value);
            }

            writer.WriteEndArray();
        }

        private static JruPosition? ReadPosition(ref Utf8JsonReader reader)
        {
            if (reader.TokenType == JsonTokenType.Null)
            {
                return null;
            }

            var position = new JruPosition(
                new(Next(ref reader).GetInt32(), Next(ref reader).GetInt32()),
                Distance.FromMetres(ReadNumber(ref Next(ref reader))),
                Distance.FromMetres(ReadNumber(ref Next(ref reader))),
                Distance.FromMetres(ReadNumber(ref Next(ref reader))));
            return Next(ref reader).TokenType == JsonTokenType.EndArray
                ? position
                : throw new JsonException("A position has five values.");
        }

        private static ref Utf8JsonReader Next(ref Utf8JsonReader reader)
        {
            if (!reader.Read())
            {
                throw new JsonException("The row ends too soon.");
            }

            return ref reader;
        }
    }
}
