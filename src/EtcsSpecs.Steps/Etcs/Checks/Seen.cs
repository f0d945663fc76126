using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>Puts what was observed into words, in both languages.</summary>
internal static class Seen
{
    public static Bilingual Say(FormattableString pl, FormattableString en) => Bilingual.Of(pl, en);

    public static Bilingual OrNothing(object? value) => Bilingual.OrNone(value);

    public static Bilingual List(IEnumerable<Bilingual> items) =>
        items.ToList() is { Count: > 0 } all
            ? new Bilingual(string.Join("; ", all.Select(item => item.Pl)), string.Join("; ", all.Select(item => item.En)))
            : OrNothing(null);

    public static Bilingual Km(Distance? place) =>
        place is { } at ? Say($"km {at.Kilometres:0.000}", $"km {at.Kilometres:0.000}") : OrNothing(null);

    public static Bilingual TooEarly(Duration after) =>
        Say($"nastąpiło to już po {after.Seconds:0.0} s", $"it came about after only {after.Seconds:0.0} s");

    /// <summary>The first message from the train that no RBC could read, which is often why a step is not met.</summary>
    public static Bilingual? Undecodable(Train train)
    {
        foreach (var sent in train.Recorder.Exchanges.Where(exchange => exchange.Kind == ExchangeKind.RadioToTrack))
        {
            if (sent.Bits is { Bytes: [var id, ..] } bits
                && !RadioMessage.TryDecode(bits, Flow.ToTrack, sent.Version, out _, out var error))
            {
                return Say(
                    $"RBC nie odczytało wiadomości {id}, którą pociąg nadał w {sent.Time.Seconds:0.0} s ({error})",
                    $"the RBC could not decode message {id}, which the train sent at {sent.Time.Seconds:0.0} s ({error})");
            }
        }

        return null;
    }

    public static Bilingual Whereabouts(Duration now, Train train, Line line)
    {
        var where = Say(
            $"w {now.Seconds:0.0} s, {Km(train.Front)}, {train.Speed.Kmh:0} km/h, {train.Recorder.State}",
            $"at {now.Seconds:0.0} s, {Km(train.Front)}, {train.Speed.Kmh:0} km/h, {train.Recorder.State}");
        return train.Recorder.Exchanges.LastOrDefault(exchange =>
            exchange.Kind is ExchangeKind.Balise or ExchangeKind.RadioToTrain
        ) switch
        {
            { Kind: ExchangeKind.Balise } telegram => Say(
                $"{where}; ostatnia grupa balis: \"{telegram.From}\" w {telegram.Time.Seconds:0.0} s",
                $"{where}; last balise group: \"{telegram.From}\" at {telegram.Time.Seconds:0.0} s"),
            { Bits: { } bits } exchange when RadioMessage.TryDecode(bits, Flow.ToTrain, line.Version, out var message, out _) =>
                Say(
                    $"{where}; ostatnia wiadomość radiowa do pociągu: {message.Id} w {exchange.Time.Seconds:0.0} s",
                    $"{where}; last radio message to the train: {message.Id} ({message.Name}) at {exchange.Time.Seconds:0.0} s"),
            _ => where,
        };
    }
}
