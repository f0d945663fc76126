using System.Globalization;
using EtcsSpecs.Language;

namespace EtcsSpecs.Tests.Language;

/// <summary>Input written out by hand, and decoding that a test expects to succeed or to fail.</summary>
internal static class Decoding
{
    public static BitString Hex(string hex) => new(Convert.FromHexString(hex), hex.Length * 4);

    /// <summary>Bits from zeros and ones, which spaces may group.</summary>
    public static BitString Binary(string text)
    {
        var digits = text.Where(digit => digit is '0' or '1').ToArray();
        var bytes = digits.Chunk(8).Select(chunk => Convert.ToByte(new string(chunk).PadRight(8, '0'), 2));
        return new([.. bytes], digits.Length);
    }

    /// <summary>A packet from names and raw values, all parted by spaces.</summary>
    public static Packet Rows(string text, SystemVersion? version = null, Flow flow = Flow.ToTrain) => Packet.FromRows(
        flow, text.Split(' ').Chunk(2).Select(row => (row[0], ulong.Parse(row[1], CultureInfo.InvariantCulture))), version);

    public static Telegram ReadTelegram(BitString bits)
    {
        Telegram.TryDecode(bits, out var telegram, out var error);
        return telegram.ShouldNotBeNull(error?.ToString());
    }

    public static RadioMessage ReadMessage(BitString bits, Flow flow, SystemVersion version)
    {
        RadioMessage.TryDecode(bits, flow, version, out var message, out var error);
        return message.ShouldNotBeNull(error?.ToString());
    }

    public static DecodeError TelegramError(BitString bits)
    {
        Telegram.TryDecode(bits, out _, out var error).ShouldBeFalse();
        return error.ShouldNotBeNull();
    }

    public static DecodeError MessageError(BitString bits, Flow flow, SystemVersion version)
    {
        RadioMessage.TryDecode(bits, flow, version, out _, out var error).ShouldBeFalse();
        return error.ShouldNotBeNull();
    }
}
