using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>Writes one record. Where a variable stands more than once, its values are taken in their order.</summary>
internal sealed class RecordEncoder
{
    private readonly List<JruField> unused;
    private readonly BitString? data;
    private readonly List<Field> written = [];
    private bool hasData;

    private RecordEncoder(IEnumerable<JruField> values, BitString? data) => (unused, this.data) = ([.. values], data);

    /// <summary>The values are those of the header, from YEAR on, and the complementary ones. Others are ignored.</summary>
    /// <exception cref="LanguageException">A value is missing or does not fit, or the record is too long.</exception>
    public static byte[] Encode(int id, IEnumerable<JruField> values, BitString? data = null) =>
        new RecordEncoder(values, data).Write(id, RecordLayout.Of(id).Body);

    /// <summary>For a record whose variables are not to be had. A reader will find it too short.</summary>
    public static byte[] EncodeHeader(int id, IEnumerable<JruField> values) => new RecordEncoder(values, null).Write(id, []);

    private byte[] Write(int id, Entry[] body)
    {
        written.AddRange([new(Var.NID_MESSAGE, (ulong)id), new(JruVar.L_MESSAGE, 0)]);
        Array.ForEach(RecordLayout.Header[2..], Take);
        Walk(body);
        var length = (written.BitLength(SystemVersion.V2_0) + (hasData ? data?.Length ?? 0 : 0) + 7) / 8;
        if (length > RecordDecoder.LongestRecord)
        {
            throw new LanguageException(Invariant($"record {id} would have {length} bytes, which L_MESSAGE cannot give"));
        }

        written[1] = new(JruVar.L_MESSAGE, (ulong)length);
        var (bytes, position) = (new byte[length], 0);
        foreach (var (variable, raw) in written)
        {
            Bits.Set(bytes, position, variable.Coding().Length, raw);
            position += variable.Coding().Length;
        }

        for (var bit = 0; hasData && bit < data?.Length; bit += 8)
        {
            var count = Math.Min(8, data.Length - bit);
            Bits.Set(bytes, position + bit, count, (ulong)data.Bytes[bit / 8] >> (8 - count));
        }

        return bytes;
    }

    private void Walk(Entry[] entries)
    {
        foreach (var entry in entries)
        {
            switch (entry)
            {
                case Entry.One one:
                    Take(one.Variable);
                    break;
                case Entry.Block block:
                    for (var left = block.Count(written.Latest(block.Variable)); left > 0; left--)
                    {
                        Walk(block.Body);
                    }

                    break;
                default:
                    hasData = true;
                    _ = data ?? throw new LanguageException(Invariant($"record {written[0].Raw} lacks its data"));
                    break;
            }
        }
    }

    private void Take(Variable variable)
    {
        var index = unused.FindIndex(each => each.Name == variable.Name);
        var raw = index >= 0
            ? unchecked((ulong)unused[index].Value)
            : throw new LanguageException(Invariant($"record {written[0].Raw} lacks {variable}"));
        unused.RemoveAt(index);
        written.Add(raw <= variable.Coding().Top
            ? new(variable, raw)
            : throw new LanguageException(Invariant($"{variable} = {raw} does not fit its {variable.Coding().Length} bits")));
    }
}
