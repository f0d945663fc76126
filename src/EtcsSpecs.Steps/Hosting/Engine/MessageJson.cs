using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Io.Cucumber.Messages.Types;
using Reqnroll.Formatters.PayloadProcessing;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>
/// Cucumber Messages as Reqnroll's own serialiser writes them, without its search of every loaded assembly for enums.
/// </summary>
internal static class MessageJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new DescribedEnums() },
    };

    public static byte[] Of(Envelope message) => JsonSerializer.SerializeToUtf8Bytes(message, Options);

    private sealed class DescribedEnums : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

        public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            Activator.CreateInstance(typeof(DescriptionEnumConverter<>).MakeGenericType(typeToConvert)) as JsonConverter;
    }
}
