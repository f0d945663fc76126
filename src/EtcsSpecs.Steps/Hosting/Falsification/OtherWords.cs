using System.Globalization;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Steps.Phrases;

namespace EtcsSpecs.Steps.Hosting.Falsification;

/// <summary>What else could stand in the gaps of one check.</summary>
/// <param name="check">The check.</param>
/// <param name="earlier">The steps before it, the nearest first.</param>
/// <param name="later">The steps after it, the nearest first.</param>
internal sealed partial class OtherWords(Sentence check, IReadOnlyList<Sentence> earlier, IReadOnlyList<Sentence> later)
{
    private const double SpeedStepKmh = 5;
    private const double PlaceStepMetres = 100;
    private const double TimeStepSeconds = 4;

    private Lang Language => check.Language;

    /// <summary>Words that cannot be true together with those given.</summary>
    public IEnumerable<string> Contrary(Gap gap, string words) => gap.Id switch
    {
        "mode" or "level" or "request" or "status" or "monitoring" or "aspect" or "shpState" => Nearest(gap, words),
        "speeds" when StatedSpeeds.ToRange(words).Side is not 0 and var side =>
            [Say(side > 0 ? new("poniżej", "below") : new("powyżej", "above")) + AfterFirstWord(words)],
        "speeds" when !char.IsAsciiDigit(words[0]) => Shifted(words),
        "speeds" or "speed" => Around(Wording.NumberIn(words), SpeedStepKmh).Select(kmh => $"{Figure(kmh)} km/h"),
        "place" => Beside(words),
        "distance" when check.Binding == (typeof(ExtensionSteps), nameof(ExtensionSteps.ShowsPosition)) =>
            Around(Quantities.ToDistance(words).Metres, PlaceStepMetres).Select(metres => $"{Figure(metres)} m"),
        "panelDetail" when words != "" => [ContraryRow(gap.Forms(Language).ToList(), words.Trim())],
        "presents" or "orders" when words == gap.Forms(Language)[^1] => gap.Forms(Language).SkipLast(1),
        "presents" or "orders" or "buttons" => [Unlikely(gap, words)],
        "button" when check.Binding == (typeof(CabSteps), nameof(CabSteps.Prompts)) => Nearest(gap, words),
        "lie" or "takeover" => gap.Forms(Language).Where(form => form != words),
        "word" => [words + "0"],
        _ => [],
    };

    /// <summary>Words for another thing, which may have happened or be shown as well.</summary>
    public IEnumerable<string> Different(Gap gap, string words) => gap.Id switch
    {
        "trainMessage" or "rbcMessage" or "record" or "handoverMessage" or "systemText" or "alarm" or "sound" =>
            [Unlikely(gap, words)],
        "string" when check.Binding == (typeof(DmiSteps), nameof(DmiSteps.ShowsText)) => [Misspelt(words)],
        "details" when words != "" => EachAltered(words[2..^1].Split("; ")),
        _ => [],
    };

    /// <summary>Words for a gap that only the opposite phrase has, chosen to be as easily true as can be.</summary>
    public IEnumerable<string> Likely(Gap gap) => gap.Id switch
    {
        _ when gap.IsOptional => [""],
        "speeds" => [Say(new("powyżej 0 km/h", "above 0 km/h"))],
        "command" => [gap.Forms(Language)[^1]],
        "sound" or "alarm" => gap.Forms(Language),
        _ => Nearest(gap, ""),
    };

    /// <summary>For "5 s after…", the moments clearly before and after.</summary>
    public IEnumerable<string> OtherMoments(string when) => Timings.ToTiming(when) switch
    {
        Timing.After { AddsContactTime: true, Delay.Seconds: var delay } =>
            from other in new[] { delay - TimeStepSeconds, delay + TimeStepSeconds }
            select $"{Timings.ContactTime}{Signed(other)} s{when[Anchor().Match(when).Index..]}",
        Timing.After after =>
            Around(after.Delay.Seconds, TimeStepSeconds)
                .Select(delay => $"{Figure(delay)} s{when[Anchor().Match(when).Index..]}"),
        _ => [],
    };

    /// <summary>The same timing words, with their place a step nearer to the train.</summary>
    public string FurtherBack(string when)
    {
        var facing = earlier.Select(step => step.Binding.Method)
            .FirstOrDefault(method => method is nameof(TrainSteps.FaceDown) or nameof(TrainSteps.FaceUp));
        return Somewhere().Replace(when, place =>
            facing == nameof(TrainSteps.FaceDown) && Places.ToPlace(place.Value).Landmark.Kind == LandmarkKind.Kilometre
                ? Beside(place.Value).Last()
                : Beside(place.Value).First());
    }

    private static string AfterFirstWord(string words) => words[words.IndexOf(' ', StringComparison.Ordinal)..];

    private static IEnumerable<double> Around(double value, double step) =>
        new[] { value - step, value + step }.Where(other => other >= 0);

    private static string Misspelt(string quoted) => quoted[..^1] + "?\"";

    /// <summary>The forms are those of <see cref="PanelDetail"/> after the plain one. An MA needs a position.</summary>
    private static string ContraryRow(List<string> forms, string words)
    {
        var contrary = (PanelDetail)(forms.IndexOf(words) + 1) switch
        {
            PanelDetail.WithAuthority => PanelDetail.WithoutAuthority,
            PanelDetail.WithoutAuthority or PanelDetail.WithoutPosition => PanelDetail.WithAuthority,
            PanelDetail.WithEmergencyStop => PanelDetail.WithoutEmergencyStop,
            PanelDetail.WithoutEmergencyStop => PanelDetail.WithEmergencyStop,
            _ => PanelDetail.Plain,
        };
        return contrary == PanelDetail.Plain ? "" : " " + forms[(int)contrary - 1];
    }

    /// <summary>
    /// The values that the scenario names last before the check and first after it. A check that looks too early or too late
    /// would see one of those.
    /// </summary>
    private IEnumerable<string> Nearest(Gap gap, string words)
    {
        // A request has two cases in Polish.
        object Meaning(string text) => gap.Id == "request" && text != "" ? Requests.ToRequest(text) : text;
        bool Differs(string other) => gap.Id == "aspect" && words != ""
            ? !TracksideWords.ToAspect(other).Overlaps(TracksideWords.ToAspect(words))
            : !Meaning(other).Equals(Meaning(words));
        IEnumerable<string> First(IEnumerable<Sentence> steps) =>
            steps.SelectMany(step => step.Fills).Where(fill => fill.Gap == gap).Select(fill => fill.Words).Where(Differs).Take(1);

        return First(earlier).Concat(First(later)).DistinctBy(Meaning).DefaultIfEmpty(gap.Forms(Language).First(Differs));
    }

    private string Unlikely(Gap gap, string words) => gap.Forms(Language).Last(form => form != words);

    /// <summary>A speed from the line, a step lower and a step higher. A cap moves with it.</summary>
    private IEnumerable<string> Shifted(string words)
    {
        var (stated, source) = (StatedSpeeds.ToStated(words), Addition().Split(words)[0]);
        return
            from step in new[] { -SpeedStepKmh, SpeedStepKmh }
            let cap = stated.AtMost is { } most ? $" ({Say(new("najwyżej", "at most"))} {Figure(most.Kmh + step)} km/h)" : ""
            select $"{source}{Signed(stated.Figure.Kmh + step)} km/h{cap}";
    }

    private string Signed(double number) => $" {(number < 0 ? '-' : '+')} {Figure(Math.Abs(number))}";

    private IEnumerable<string> Beside(string words)
    {
        var place = Places.ToPlace(words);
        if (place.Landmark.Kind == LandmarkKind.Kilometre)
        {
            return Around(place.Landmark.Kilometre.Metres, PlaceStepMetres)
                .Select(metres => $"{Say(new("na", "at"))} km {Figure(Distance.FromMetres(metres).Kilometres)}");
        }

        var name = Locative().Replace(Landmark().Match(words).Value, noun => noun.Value switch
        {
            "semaforze" => "semaforem",
            "grupie" => "grupą",
            "czujniku" => "czujnikiem",
            "przejeździe" => "przejazdem",
            "końcu" => "końcem",
            "styku" => "stykiem",
            "obszarze" => "obszarem",
            "zasięgu" => "zasięgiem",
            "wzroście" => "wzrostem",
            var other => other[..^1] + "ą",
        });
        return new[] { place.Beyond.Metres - PlaceStepMetres, place.Beyond.Metres + PlaceStepMetres }.Select(metres =>
            $"{Figure(Math.Abs(metres))} m {Say(metres < 0 ? new("przed", "before") : new("za", "beyond"))} {name}");
    }

    private IEnumerable<string> EachAltered(string[] conditions) =>
        from each in conditions.Index()
        let altered = Altered(each.Item)
        where altered is not null
        select $" ({string.Join("; ", conditions.Select((other, index) => index == each.Index ? altered : other))})";

    private string? Altered(string condition) => NamedDetails.Raw(condition).Split(' ') switch
    {
        [var name, "=", var raw] => $"{name} = {Figure(long.Parse(raw, CultureInfo.InvariantCulture) ^ 1)}",
        [var name, ">", var raw] => $"{name} = {raw}",
        [("tryb" or "mode") and var word, var mode] => $"{word} {(mode == "FS" ? "SR" : "FS")}",
        [("poziom" or "level") and var word, var level] => $"{word} {(level == "2" ? "1" : "2")}",
        ["pakiet" or "packet", var id] => $"{Say(new("bez pakietu", "no packet"))} {id}",
        ["bez" or "no", _, var id] => $"{Say(new("pakiet", "packet"))} {id}",
        ["grupa" or "group" or "LRBG", ['"', ..], ..] => Say(new("LRBG nieznana", "LRBG unknown")),
        ["na" or "for" or "over", .., var figure, _] =>
            condition.Replace(figure, Figure(Wording.NumberIn(figure) * 2), StringComparison.Ordinal),
        ["tekst" or "text", ..] => Misspelt(condition),
        _ => null,
    };

    private string Say(Bilingual words) => words.In(Language);

    private string Figure(double number) =>
        number.ToString("0.####", CultureInfo.InvariantCulture).Replace('.', Language == Lang.Pl ? ',' : '.');

    [GeneratedRegex(@"\b" + Places.Somewhere)]
    private static partial Regex Somewhere();

    [GeneratedRegex(" (?:po|after) ")]
    private static partial Regex Anchor();

    [GeneratedRegex(@" [-+(]")]
    private static partial Regex Addition();

    [GeneratedRegex(Places.Named)]
    private static partial Regex Landmark();

    [GeneratedRegex("^(?:semaforze|grupie|granicy|czujniku|tarczy|przejeździe|końcu|styku|obszarze|zasięgu|wzroście)")]
    private static partial Regex Locative();
}
