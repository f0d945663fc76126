using CsCheck;
using EtcsSpecs.Language;

namespace EtcsSpecs.Tests.Language;

internal sealed class LanguagePropertyTests
{
    private static SystemVersion[] Versions => RandomLanguage.Versions;

    [Test]
    public void Every_packet_decodes_to_what_was_encoded(
        [ValueSource(nameof(Versions))] SystemVersion version, [Values] Flow flow) =>
        ForEach(PacketLayout.All(flow, version).Values, version, (make, layout) =>
        {
            var packet = make.Packet(layout);
            var reader = new BitReader(packet.Encode(), version);

            Packet.Read(reader, flow, layout.Id).ShouldNotBeNull(reader.Error?.ToString()).Fields.ShouldBe(packet.Fields);
            reader.Remaining.ShouldBe(0);
            Packet.Build(layout, packet.ToValues(), version).Fields.ShouldBe(packet.Fields);
            var rows = packet.Describe()
                .Where(row => row.Name is not ("L_PACKET" or "L_TEXT"))
                .Select(row => (row.Name, row.Raw));
            Packet.FromRows(flow, rows, version).Fields.ShouldBe(packet.Fields);
        });

    [Test]
    public void Every_message_decodes_to_what_was_encoded([ValueSource(nameof(Versions))] SystemVersion version) =>
        ForEach(MessageLayout.All(version).Values, version, (make, layout) =>
        {
            var message = make.Message(layout);

            Decoding.ReadMessage(message.Encode(), layout.Flow, version).Fields.ShouldBe(message.Fields);
        });

    [Test]
    public void Every_telegram_decodes_to_what_was_encoded([ValueSource(nameof(Versions))] SystemVersion version) =>
        RandomLanguage.Sample(Gen.Int, 300, seed =>
        {
            var telegram = new RandomLanguage(version, seed).Telegram();
            var decoded = Decoding.ReadTelegram(telegram.Encode());

            decoded.Header.ShouldBe(telegram.Header);
            decoded.Fields.ShouldBe(telegram.Fields);
        });

    [Test]
    public void No_random_bits_crash_the_decoder() =>
        RandomLanguage.Sample(Gen.Select(Gen.Byte.Array[0, 120], Gen.Int[0, 7]), 3000, sample =>
            ReadEveryWay(new(sample.Item1, Math.Max(0, (sample.Item1.Length * 8) - sample.Item2))));

    [Test]
    public void No_damage_to_valid_bits_crashes_the_decoder([ValueSource(nameof(Versions))] SystemVersion version) =>
        ForEach(MessageLayout.All(version).Values, version, (make, layout) =>
        {
            foreach (var bits in new[] { make.Message(layout).Encode(), make.Telegram().Encode() })
            {
                var random = new Random(bits.Length);
                var bytes = bits.Bytes.ToArray();
                ReadEveryWay(new(bytes, random.Next(bits.Length)));
                bytes[random.Next(bytes.Length)] ^= (byte)(1 << random.Next(8));
                ReadEveryWay(new(bytes, bits.Length));
            }
        });

    [Test]
    public void Every_version_1_packet_is_translated_or_ignored() =>
        ForEach(PacketLayout.All(Flow.ToTrain, SystemVersion.V1_1).Values, SystemVersion.V1_1, (make, layout) =>
        {
            var translated = Translation.Received([make.Packet(layout)], SystemVersion.V1_1);

            translated.ShouldAllBe(packet => packet.Version == SystemVersion.V2_0);
            if (layout.Id is not (39 or 44 or 70 or 76 or 140 or 203))
            {
                translated.ShouldHaveSingleItem();
            }
        });

    [Test]
    public void Every_message_of_the_onboard_but_158_has_a_version_1_form() =>
        ForEach(RadioMessages.All.Where(layout => layout.Flow == Flow.ToTrack), SystemVersion.V2_0, (make, layout) =>
        {
            var sent = Translation.ToRbc(make.Message(layout), SystemVersion.V1_0, "5310");

            (sent is null).ShouldBe(layout.Id == 158);
            if (sent is not null)
            {
                Decoding.ReadMessage(sent.Encode(), Flow.ToTrack, SystemVersion.V1_0).Id.ShouldBe(layout.Id);
            }
        });

    [Test]
    public void What_a_version_1_trackside_agrees_to_send_is_translated_back_to_the_same_packet()
    {
        var sent = new SortedSet<int>();

        // Packet 3 has a test of its own, and version 1 moves the digits of a running number.
        ForEach(PacketsToTrain.All.Where(layout => layout.Id is not (3 or 140)), SystemVersion.V2_0, (make, layout) =>
        {
            var packet = make.Packet(layout);
            IReadOnlyList<Packet> rendered;
            try
            {
                rendered = Translation.ToTrain([packet], SystemVersion.V1_1);
            }
            catch (LanguageException)
            {
                return;
            }

            sent.Add(packet.Id);
            Translation.Received(rendered, SystemVersion.V1_1).ShouldHaveSingleItem().Fields.ShouldBe(packet.Fields);
        }, count: 60);

        PacketsToTrain.All.Select(layout => layout.Id).Except(sent).ShouldBe([3, 13, 40, 52, 64, 69, 76, 88, 140, 143, 180, 181]);
    }

    private static void ForEach<T>(
        IEnumerable<T> layouts, SystemVersion version, Action<RandomLanguage, T> property, int count = 15) =>
        RandomLanguage.Sample(Gen.Int, count, seed =>
        {
            var make = new RandomLanguage(version, seed);
            foreach (var layout in layouts)
            {
                property(make, layout);
            }
        });

    /// <summary>Either an error inside the input, or something that can be shown, translated and written again.</summary>
    private static void ReadEveryWay(BitString bits)
    {
        if (Telegram.TryDecode(bits, out var telegram, out var error))
        {
            telegram.Encode().ShouldBe(new(bits.Bytes, telegram.Length));
            telegram.Describe().Count.ShouldBe(telegram.Fields.Count);
            Translation.Received(telegram.Packets, telegram.Header.Version).Count
                .ShouldBeLessThanOrEqualTo(telegram.Packets.Count);
        }

        error?.Bit.ShouldBeInRange(0, bits.Length);
        foreach (var version in new SystemVersion[] { new(0, 0), new(1, 1), new(2, 0), new(2, 1) })
        {
            foreach (var flow in Enum.GetValues<Flow>())
            {
                if (RadioMessage.TryDecode(bits, flow, version, out var message, out error))
                {
                    message.Encode().Bytes.Length.ShouldBe(bits.Bytes.Length);
                    message.Describe().Count.ShouldBe(message.Fields.Count);
                    (flow == Flow.ToTrain ? Translation.Received(message, version) : message).Id.ShouldBe(message.Id);
                }

                error?.Bit.ShouldBeInRange(0, bits.Length);
            }
        }
    }
}
