using System.Text.Json;
using EtcsSpecs.Language;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Language;

/// <summary>Telegrams and messages whose fields were confirmed by decoders outside this project.</summary>
internal sealed class ReferenceVectorTests
{
    [Test]
    public void Every_vector_decodes_to_its_fields_and_is_rebuilt_to_the_same_bits()
    {
        using var file = JsonDocument.Parse(File.ReadAllBytes(ReferenceData.PathOf("telegrams.json")));
        file.RootElement.GetArrayLength().ShouldBe(178);
        foreach (var vector in file.RootElement.EnumerateArray())
        {
            string Text(string name) => vector.GetProperty(name).ToString();
            var padded = Decoding.Hex(Text("hex"));
            var exact = new BitString(padded.Bytes, vector.GetProperty("bit_length").GetInt32());
            var expected = vector.GetProperty("fields").EnumerateArray().Select(row => (row[0].ToString(), row[1].GetUInt64()));
            var version = Version.Parse(Text("system_version"));

            foreach (var bits in new[] { exact, padded })
            {
                var (rows, encoded, rebuilt) = Text("kind") == "balise"
                    ? AsTelegram(bits)
                    : AsMessage(bits, Text("kind") == "radio-to-train" ? Flow.ToTrain : Flow.ToTrack,
                        new(version.Major, version.Minor));

                rows.Select(row => (row.Name, row.Raw)).ShouldBe(expected, Text("id"));
                encoded.ShouldBe(Text("kind") == "balise" ? exact : padded, Text("id"));
                rebuilt.ShouldBe(encoded, Text("id"));
            }
        }
    }

    private static (IReadOnlyList<FieldRow>, BitString, BitString) AsTelegram(BitString bits)
    {
        var telegram = Decoding.ReadTelegram(bits);
        var rebuilt = Telegram.Create(telegram.Header, telegram.Packets.Select(Rebuild));
        return (telegram.Describe(), telegram.Encode(), rebuilt.Encode());
    }

    private static (IReadOnlyList<FieldRow>, BitString, BitString) AsMessage(BitString bits, Flow flow, SystemVersion version)
    {
        var message = Decoding.ReadMessage(bits, flow, version);
        var rebuilt = RadioMessage.Create(message.Id, message.ToValues(), message.Packets.Select(Rebuild), version);
        return (message.Describe(), message.Encode(), rebuilt.Encode());
    }

    private static Packet Rebuild(Packet packet) => Packet.Build(packet.Layout, packet.ToValues(), packet.Version);
}
