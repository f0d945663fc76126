using CsCheck;
using EtcsSpecs.Language;

namespace EtcsSpecs.Tests.Language;

/// <summary>Makes valid packets and messages of any layout by following it with random values.</summary>
internal sealed class RandomLanguage(SystemVersion version, int seed)
{
    private readonly Random random = new(seed);
    private readonly Dictionary<Variable, ulong> latest = [];

    public static SystemVersion[] Versions => [SystemVersion.V1_0, SystemVersion.V1_1, SystemVersion.V2_0];

    /// <summary>The same cases on every run. CsCheck's own seed fixes only the first, so one sample holds them all.</summary>
    public static void Sample<T>(Gen<T> cases, int count, Action<T> property) =>
        cases.Array[count].Sample(all => Array.ForEach(all, property), seed: "0N0XIzNsQ0O2", iter: 1, threads: 1);

    public Packet Packet(PacketLayout layout) => EtcsSpecs.Language.Packet.Build(layout, Fill(new(), layout.Nodes), version);

    /// <summary>The required packets and up to two optional ones.</summary>
    public RadioMessage Message(MessageLayout layout)
    {
        var optional = layout.Optional.Where(id => MaySend(layout.Flow, id)).OrderBy(_ => random.Next()).Take(random.Next(3));
        var packets = layout.Required.Select(ids => ids[random.Next(ids.Length)]).Concat(optional)
            .Select(id => Packet(PacketLayout.Get(layout.Flow, id, version)));
        return RadioMessage.Create(layout.Id, Fill(new(), layout.Nodes), packets, version);
    }

    /// <summary>Up to three packets, of which those that fit are kept.</summary>
    public Telegram Telegram()
    {
        var layouts = PacketLayout.All(Flow.ToTrain, version).Values.Where(layout => MaySend(Flow.ToTrain, layout.Id)).ToArray();
        var room = EtcsSpecs.Language.Telegram.Capacity;
        var packets = random.GetItems(layouts, 3).Select(Packet).Where(packet => (room -= packet.Length) >= 0);
        var header = new TelegramHeader(
            version, new(random.Next(1024), random.Next(16384)), random.Next(8), random.Next(1, 9), random.Next(2) == 1,
            (Duplicate)random.Next(3), random.Next(256));
        return EtcsSpecs.Language.Telegram.Create(header, packets);
    }

    private bool MaySend(Flow flow, int id) =>
        flow == Flow.ToTrack || version != SystemVersion.V1_0 || !Version1Packets.Only1_1.Contains(id);

    private Values Fill(Values values, Node[] nodes)
    {
        foreach (var node in nodes)
        {
            _ = node switch
            {
                Node.One one when !ValueWriter.FillsIn(one.Variable) =>
                    values.Set(one.Variable, latest[one.Variable] = Raw(one.Variable)),
                Node.Conditional condition when condition.Test(latest[condition.Qualifier]) => Fill(values, condition.Body),
                Node.Iteration list =>
                    values.Add(Enumerable.Range(0, list.Uncounted + random.Next(3)).Select(_ => Fill(new(), list.Body))),
                Node.Block block => values.Set(block.Part, Fill(new(), block.Body)),
                Node.Text => values.SetText(string.Concat(Bytes(random.Next(20)).Select(code => (char)code))),
                Node.Rest => values.SetOtherData(new(Bytes(5), random.Next(40))),
                _ => values,
            };
        }

        return values;
    }

    private byte[] Bytes(int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(256))];

    private ulong Raw(Variable variable)
    {
        var coding = variable.In(version);
        while (true)
        {
            // The edges, and the one value of NID_XUSER that changes a layout, come up far more often than by chance.
            var raw = coding.Top & random.Next(8) switch
            {
                0 => coding.Top,
                1 => coding.Max,
                2 => (ulong)random.Next(3),
                3 => 102,
                _ => (ulong)random.NextInt64(),
            };
            if (!coding.IsSpare(raw))
            {
                return raw;
            }
        }
    }
}
