using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace EtcsSpecs.Evidence.Gsmr;

/// <summary>Carries the records of the GSM-R cards in attachments.</summary>
internal static class GsmrEvidence
{
    public const string MeasurementKind = "measurement";
    public const string CampaignKind = "campaign";

    public static string ToJson(Measurement measurement) => JsonSerializer.Serialize(measurement, GsmrJson.Default.Measurement);

    public static string ToJson(CampaignRecord campaign) => JsonSerializer.Serialize(campaign, GsmrJson.Default.CampaignRecord);

    /// <summary>One for each check, in the order of the steps.</summary>
    public static IReadOnlyList<Measurement> Measurements(IEnumerable<EvidenceAttachment> evidence) =>
        [.. Read(evidence, MeasurementKind, () => GsmrJson.Default.Measurement)];

    /// <summary>Attached in the preconditions; null for a scenario that judges no campaign.</summary>
    public static CampaignRecord? Campaign(IEnumerable<EvidenceAttachment> evidence) =>
        Read(evidence, CampaignKind, () => GsmrJson.Default.CampaignRecord).FirstOrDefault();

    /// <summary>Whether any of the evidence comes from made-up data.</summary>
    public static bool IsSynthetic(IEnumerable<EvidenceAttachment> evidence) =>
        evidence.Any(each => Campaign([each]) is { Synthetic: true } || Measurements([each]) is [{ Synthetic: true }]);

    // The type is asked for late, so that a run without these cards never builds it.
    private static IEnumerable<T> Read<T>(IEnumerable<EvidenceAttachment> evidence, string kind, Func<JsonTypeInfo<T>> type) =>
        evidence.Where(each => each.Is(kind)).Select(each => JsonSerializer.Deserialize(each.Json(), type())).OfType<T>();
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    UseStringEnumConverter = true)]
[JsonSerializable(typeof(Measurement))]
[JsonSerializable(typeof(CampaignRecord))]
internal sealed partial class GsmrJson : JsonSerializerContext;
