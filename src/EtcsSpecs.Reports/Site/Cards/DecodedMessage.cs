using System.Collections.Concurrent;
using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Reports.Markup;
using EtcsSpecs.Reports.Wording;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>Decodes each distinct telegram once for the whole site. Safe to share between threads.</summary>
internal sealed class TelegramCache
{
    private readonly ConcurrentDictionary<BitString, DecodedMessage> known = [];

    public DecodedMessage Decode(BitString bits) => known.GetOrAdd(bits, DecodedMessage.OfTelegram);
}

/// <summary>A telegram or radio message: a line for a diagram, and a table of its variables, in both languages.</summary>
internal sealed class DecodedMessage
{
    private readonly Raw polish;
    private readonly Raw english;

    private DecodedMessage(
        Bilingual name, BitString bits, IReadOnlyList<FieldRow> fields, IReadOnlyList<Packet> packets, DecodeError? error)
    {
        var numbers = string.Join(", ", packets.Select(packet => Figures.Whole(packet.Id)));
        Label = packets.Count switch
        {
            0 => name,
            1 => new($"{name.Pl} (pakiet {numbers})", $"{name.En} (packet {numbers})"),
            _ => new($"{name.Pl} (pakiety {numbers})", $"{name.En} (packets {numbers})"),
        };
        (polish, english) = (Table(new(Lang.Pl)), Table(new(Lang.En)));

        // The end tags of rows and cells are left out, as HTML allows: these tables are most of the site.
        Raw Table(Html html)
        {
            html.Add($"<h4>{name}</h4><table>");
            var next = 0;
            foreach (var field in fields)
            {
                if (field.Name == "NID_PACKET" && next < packets.Count)
                {
                    html.Add($"<tr><th>{field.Name}<th>{packets[next].Id}<th>{MessageWords.Of(packets[next++])}");
                    continue;
                }

                var meaning = html.Language == Lang.En ? field.Meaning
                    : field.Name == "NID_MESSAGE" ? name.Pl.Split(' ', 2)[^1]
                    : MeaningWords.InPolish(field.Meaning);
                html.Add($"<tr><td>{field.Name}<td>{field.Raw.ToString(CultureInfo.InvariantCulture)}<td>{meaning}");
            }

            html.Add($"</table>");
            if (error is not null)
            {
                html.Add($"""<p class="problem">{html.T(MeaningWords.InPolish(error), error.ToString())}</p>""");
            }

            return html.Add($"<code>{bits.ToHex()}</code>").ToRaw();
        }
    }

    public Bilingual Label { get; }

    public static DecodedMessage OfTelegram(BitString bits)
    {
        if (!Telegram.TryDecode(bits, out var telegram, out var error))
        {
            return new(new("telegram błędny", "invalid telegram"), bits, [], [], error);
        }

        var place = $"{Figures.Whole(telegram.Header.Position + 1)}/{Figures.Whole(telegram.Header.Count)}";
        return new(new($"balisa {place}", $"balise {place}"), bits, telegram.Describe(), telegram.Packets, null);
    }

    public static DecodedMessage OfRadio(BitString bits, Flow flow, SystemVersion version)
    {
        if (!RadioMessage.TryDecode(bits, flow, version, out var message, out var error))
        {
            return new(new("wiadomość błędna", "invalid message"), bits, [], [], error);
        }

        var (name, number) = (MessageWords.Of(message), Figures.Whole(message.Id));
        return new(new($"{number} {name.Pl}", $"{number} {name.En}"), bits, message.Describe(), message.Packets, null);
    }

    public Raw Variables(Lang language) => language == Lang.Pl ? polish : english;
}
