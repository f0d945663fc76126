using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace EtcsSpecs.Evidence;

/// <summary>
/// A piece of evidence as a Cucumber Messages attachment carries it: <c>application/vnd.etcs-specs.KIND+json</c>, or, when it
/// is large, the same JSON as <c>…KIND+gzip</c> in Base64.
/// </summary>
/// <param name="MediaType">Gives the kind and the packing.</param>
/// <param name="Section">The label of the card step that it belongs to; the attachment's file name.</param>
/// <param name="Body">The attachment's body.</param>
internal sealed record EvidenceAttachment(string MediaType, string Section, string Body)
{
    private const string Prefix = "application/vnd.etcs-specs.";
    private const string Plain = "+json";
    private const string Zipped = "+gzip";
    private const int LargestPlain = 2048;
    private const int LargestUnzipped = 256 * 1024 * 1024;

    public bool IsBase64 => MediaType.EndsWith(Zipped, StringComparison.Ordinal);

    public static EvidenceAttachment Of(string section, Observation observation) =>
        Of("observation", section, observation, EvidenceJson.Default.Observation);

    /// <summary>An observation from within a card step, of something that is gone by its end.</summary>
    public static EvidenceAttachment OfMoment(string section, Observation observation) =>
        Of("moment", section, observation, EvidenceJson.Default.Observation);

    public static EvidenceAttachment Of(string section, RunRecord record) =>
        Of("run", section, record, EvidenceJson.Default.RunRecord);

    public static EvidenceAttachment Of(string section, Outcome outcome) =>
        Of("outcome", section, outcome, EvidenceJson.Default.Outcome);

    public static EvidenceAttachment Of(string section, Film film) => Of("film", section, film, EvidenceJson.Default.Film);

    /// <summary>Any further evidence, given as UTF-8 JSON.</summary>
    public static EvidenceAttachment Of(string kind, string section, ReadOnlySpan<byte> json)
    {
        if (json.Length <= LargestPlain)
        {
            return new(Prefix + kind + Plain, section, Encoding.UTF8.GetString(json));
        }

        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true))
        {
            zip.Write(json);
        }

        return new(Prefix + kind + Zipped, section, Convert.ToBase64String(packed.GetBuffer(), 0, (int)packed.Length));
    }

    public bool Is(string kind) => MediaType == Prefix + kind + (IsBase64 ? Zipped : Plain);

    public Observation? AsObservation() => As("observation", EvidenceJson.Default.Observation);

    public Observation? AsMoment() => As("moment", EvidenceJson.Default.Observation);

    public RunRecord? AsRunRecord() => As("run", EvidenceJson.Default.RunRecord);

    public Film? AsFilm() => As("film", EvidenceJson.Default.Film);

    public Outcome? AsOutcome() => As("outcome", EvidenceJson.Default.Outcome);

    /// <summary>The content as UTF-8 JSON.</summary>
    public byte[] Json()
    {
        if (!IsBase64)
        {
            return Encoding.UTF8.GetBytes(Body);
        }

        using var zip = new GZipStream(new MemoryStream(Convert.FromBase64String(Body)), CompressionMode.Decompress);
        using var json = new MemoryStream();
        Span<byte> block = stackalloc byte[16 * 1024];
        while (zip.Read(block) is > 0 and var read)
        {
            json.Write(
                json.Length < LargestUnzipped ? block[..read] : throw new InvalidDataException("The attachment is too large."));
        }

        return json.ToArray();
    }

    private static EvidenceAttachment Of<T>(string kind, string section, T value, JsonTypeInfo<T> type) =>
        Of(kind, section, JsonSerializer.SerializeToUtf8Bytes(value, type));

    private T? As<T>(string kind, JsonTypeInfo<T> type)
        where T : class => Is(kind) ? JsonSerializer.Deserialize(Json(), type) : null;
}
