using System.Text.Json;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Reports.Site.Cards;

/// <summary>Unpacks the evidence of one card. The two languages of a run attach the same bytes, which are read once.</summary>
internal sealed class CardEvidence(string card, TelegramCache telegrams)
{
    private readonly Dictionary<string, object?> unpacked = [];
    private readonly Dictionary<ScenarioKey, Timeline> timelines = [];
    private readonly Dictionary<(ExchangeKind, SystemVersion, BitString), DecodedMessage> radio = [];

    public Timeline TimelineOf(ScenarioResult scenario)
    {
        if (!timelines.TryGetValue(scenario.Key, out var timeline))
        {
            var ends = scenario.Sections.SelectMany(section => Read(section.Evidence, "observation", each => each.AsObservation())
                .TakeLast(1)
                .Select(seen => new StepEnd(section.Label, seen, Read(section.Evidence, "moment", each => each.AsMoment()))));
            var records = Read(scenario.Sections.SelectMany(section => section.Evidence), "run", each => each.AsRunRecord());
            timelines[scenario.Key] = timeline = new(scenario, [.. ends], records.FirstOrDefault());
        }

        return timeline;
    }

    public Film? FilmOf(ScenarioResult scenario) =>
        Read(scenario.Sections.SelectMany(section => section.Evidence), "film", each => each.AsFilm()).FirstOrDefault();

    /// <summary>Radio messages carry time stamps and seldom recur in another card, so they are kept for this one alone.</summary>
    public DecodedMessage Decode(ExchangeKind kind, SystemVersion version, BitString bits) =>
        kind == ExchangeKind.Balise ? telegrams.Decode(bits)
        : radio.TryGetValue((kind, version, bits), out var known) ? known
        : radio[(kind, version, bits)] = DecodedMessage.OfRadio(
            bits, kind == ExchangeKind.RadioToTrain ? Flow.ToTrain : Flow.ToTrack, version);

    // JSON that lacks a property gives a null, whatever the type says.
    private static object? Whole(object? evidence) =>
        evidence is Observation { Dmi: null } or Observation { State: null } or Observation { Panels: null }
            or Observation { Layout: { Tracks: null } or { Points: null } or { Signals: null } }
            or Observation { Layout: { Locked: null } or { Occupied: null } or { Trains: null } }
            or RunRecord and not { Track: not null, Trace: not null, Exchanges: not null, States: not null, Jru: not null }
            || (evidence is Film film
                && film.Frames?.All(frame => frame?.Step is not null && Whole(frame.Seen) is not null) != true)
            ? throw new JsonException("A part of it is missing.")
            : evidence;

    private List<T> Read<T>(IEnumerable<EvidenceAttachment> evidence, string kind, Func<EvidenceAttachment, T?> read)
        where T : class
    {
        try
        {
            return
            [
                .. evidence
                    .Where(each => each.Is(kind))
                    .Select(each =>
                        unpacked.TryGetValue(each.Body, out var known) ? known : unpacked[each.Body] = Whole(read(each)))
                    .OfType<T>(),
            ];
        }
        catch (Exception e) when (e is JsonException or FormatException or InvalidDataException or ArgumentException)
        {
            throw new InputException($"{card}: the evidence in the messages is damaged: {e.Message}", e);
        }
    }
}
