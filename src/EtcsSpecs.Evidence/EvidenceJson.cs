using System.Text.Json.Serialization;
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
    Converters = [
        typeof(Metres),
        typeof(Kmh),
        typeof(Seconds),
        typeof(Bits),
        typeof(VersionText),
        typeof(TraceRow),
        typeof(JruRow),
    ])]
[JsonSerializable(typeof(Film))]
[JsonSerializable(typeof(Observation))]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(Outcome))]
internal sealed partial class EvidenceJson : JsonSerializerContext;
