using System.Text;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Writing;

/// <summary>The recording device beside an on-board. It gives each record its date, and keeps them as a stream.</summary>
internal sealed class RecordingDevice(int engineId)
{
    private readonly List<byte> bytes = [];

    /// <summary>When a simulated run begins, so that the same run gives the same file.</summary>
    public static DateTime Epoch { get; } = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public byte[] Bytes => [.. bytes];

    /// <summary>Why some records have only their header.</summary>
    public SortedSet<string> Shortcomings { get; } = new(StringComparer.Ordinal);

    public void Add(JruRecord record)
    {
        // M_MODE has no code for No Power, in which nothing is recorded, and M_LEVEL none for an unknown level.
        if (record.Mode == Mode.NP)
        {
            return;
        }

        JruField[] header =
        [
            .. HeaderValues.Of(Epoch.AddMilliseconds(Math.Round(record.Time.Milliseconds))),
            .. HeaderValues.Of(record.Position),
            HeaderValues.Of(record.Speed),
            .. HeaderValues.OfDriver(record.DriverId),
            new("NID_ENGINE", record.EngineId ?? engineId),
            new("M_VERSION", record.Version.Code),
            new("M_LEVEL", (int)(record.Level ?? Level.Zero)),
            new("M_MODE", (int)record.Mode),
        ];
        try
        {
            var text = record.Text is null ? [] : HeaderValues.OfText(record.Text);
            bytes.AddRange(RecordEncoder.Encode((int)record.Message, [.. header, .. text, .. record.Fields], DataOf(record)));
        }
        catch (LanguageException e)
        {
            Shortcomings.Add(e.Message);
            bytes.AddRange(RecordEncoder.EncodeHeader((int)record.Message, header));
        }
    }

    private static BitString? DataOf(JruRecord record)
    {
        if (record.Message != JruMessage.Proprietary || record.Bits is not null)
        {
            return record.Bits;
        }

        var parts = record.Fields.Select(field => FormattableString.Invariant($"{field.Name} = {field.Value}"));
        var words = Encoding.Latin1.GetBytes(string.Join("; ", parts.Append(record.Text).OfType<string>()));
        return new(words, words.Length * 8);
    }
}
