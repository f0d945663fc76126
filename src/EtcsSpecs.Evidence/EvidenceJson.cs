using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using EtcsSpecs.Language;
using static EtcsSpecs.Evidence.Converters;

namespace EtcsSpecs.Evidence;

/// <summary>Evidence as JSON: distances in metres, speeds in km/h, times in seconds, bits as "length:hex".</summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    IgnoreReadOnlyProperties = true,
    RespectNullableAnnotations = true,
    UseStringEnumConverter = true,
    Converters = [typeof(Metres), typeof(Kmh), typeof(Seconds), typeof(Bits), typeof(VersionText), typeof(TraceRow)])]
[JsonSerializable(typeof(Observation))]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(Outcome))]
internal sealed partial class EvidenceJson : JsonSerializerContext;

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
        else if (Math.Round(number, decimals) is var rounded && rounded == (int)rounded)
        {
            writer.WriteNumberValue((int)rounded);
        }
        else
        {
            writer.WriteNumberValue(rounded);
        }
    }

    private static double ReadNumber(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.String ? double.Parse(reader.GetString() ?? "", CultureInfo.InvariantCulture) : reader.GetDouble();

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

        public override void Write(Utf8JsonWriter writer, Speed value, JsonSerializerOptions options) => WriteNumber(writer, value.Kmh, 2);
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
            reader.GetString()?.Split(':') is [var length, var hex]
                ? new(Convert.FromHexString(hex), int.Parse(length, CultureInfo.InvariantCulture))
                : throw new JsonException("Bits are written as length:hex.");

        public override void Write(Utf8JsonWriter writer, BitString value, JsonSerializerOptions options) =>
            writer.WriteStringValue(string.Create(CultureInfo.InvariantCulture, $"{value.Length}:{value.ToHex()}"));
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

    /// <summary>A run has hundreds of points, so each is a bare row.</summary>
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
}
