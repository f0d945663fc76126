using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>Reads campaign.yaml.</summary>
internal static class SettingsFile
{
    private const int HighestChannel = 1023;

    public static CampaignSettings Read(string path, string folderName) => YamlFile.Read(path, map =>
    {
        var usual = new CampaignSettings(map.OptionalText("name") ?? folderName);
        var chainage = new Chainage(Jumps(map));
        return usual with
        {
            Synthetic = map.Flag("synthetic", absent: false),
            Dates = [.. map.Values("dates")
                .Select(value => Cell.Day(value.Text()) ?? throw value.Error(new Bilingual(
                    "dzień pisze się jako 2026-03-31",
                    "write a day as 2026-03-31")))],
            EtcsLevel = Level(map),
            LineSpeed = Speed(map),
            Bands = Bands(map, chainage),
            Chainage = chainage,
            Extent = Stretch(map, chainage),
            KmFalls = Km(map, "from-km") > Km(map, "to-km"),
            CourseStart = map.Optional("course-from-km") is null ? null : Places(map, "course-from-km", chainage).Min(),
            Tracks = [.. map.Values("tracks").Select(value => Track(value, chainage))],
            Corridor = map.OptionalNumber("off-track-m", 1, 1000) ?? usual.Corridor,
            SampleSpacing = Centimetres(map.OptionalNumber("sample-spacing-m", 0.5, 50)) ?? usual.SampleSpacing,
            ReportSpacing = Centimetres(map.OptionalNumber("report-spacing-m", 10, 1000)) ?? usual.ReportSpacing,
            Channels = map.Values("channels") is [_, ..] channels ? channels.SelectMany(Channels).ToHashSet() : usual.Channels,
            ProjectLevel = map.OptionalNumber("project-level-dbm", -150, 0),
            CabBroadcastCalls = map.Optional("cab-broadcast-calls")?.Flag(),
            Handhelds = [.. map.Values("handhelds").Select(Handheld)],
            Columns = Columns(map),
            Files = map.List("files", File),
            Ignored = map.Texts("ignore"),
        };
    });

    private static int? Centimetres(double? metres) => metres is { } known ? (int)Math.Round(known * 100) : null;

    private static int? Level(YamlMap map) => map.OptionalInteger("etcs-level", 0, CampaignSettings.HighestEtcsLevel);

    private static double? Speed(YamlMap map) => map.OptionalNumber("line-speed", 1, CampaignSettings.HighestSpeed);

    private static RadioType Handheld(YamlValue value) =>
        Vocabulary.Radios.Find(value.Text()) is { } radio && CampaignSettings.AllHandhelds.Contains(radio)
            ? radio
            : throw value.Error(new Bilingual("radiotelefon przenośny to gph, oph lub ops", "a handheld is gph, oph or ops"));

    private static int? Km(YamlMap map, string key) => map.OptionalText(key) switch
    {
        null => null,
        var text when Cell.Kilometres(text) is >= Row.FirstKm and <= Row.LastKm and var km => Row.ToCentimetres(km),
        var text => throw map.Error(key, Bilingual.Of(
            $"{Row.Quote(text)} nie jest kilometrażem, takim jak 12,345 lub 12+345",
            $"{Row.Quote(text)} is not a kilometrage such as 12.345 or 12+345")),
    };

    private static (int From, int To)? Ends(YamlMap map) => (Km(map, "from-km"), Km(map, "to-km")) switch
    {
        (null, null) => null,
        ({ } from, { } to) when from != to => (from, to),
        (var from, _) => throw map.Error(from is null ? "to-km" : "from-km", new Bilingual(
            "from-km i to-km podaje się razem i muszą się różnić",
            "from-km and to-km go together, and must differ")),
    };

    private static List<int> Places(YamlMap map, string key, Chainage chainage) =>
        chainage.PlacesOf(Km(map, key) ?? 0).Select(each => each.Place).ToList() is [_, ..] places
            ? places
            : throw map.Error(key, new Bilingual(
                "linia nie ma takiego kilometrażu: leży on w przeskoku",
                "the line has no such kilometrage: it lies within a jump"));

    // An end with a repeated kilometrage takes the farther place, so that no track is left out.
    private static Stretch? Stretch(YamlMap map, Chainage chainage)
    {
        if (Ends(map) is null)
        {
            return null;
        }

        List<int> places = [.. Places(map, "from-km", chainage), .. Places(map, "to-km", chainage)];
        return places.Min() < places.Max()
            ? new(places.Min(), places.Max())
            : throw map.Error("to-km", new Bilingual("to jest to samo miejsce co from-km", "this is the place of from-km"));
    }

    private static List<Jump> Jumps(YamlMap file)
    {
        var jumps = file.List("jumps", map => Ends(map) is var (from, to) ? new Jump(from, to) : throw NoEnds(map))
            .OrderBy(jump => jump.From)
            .ToList();
        return jumps.Zip(jumps.Skip(1)).All(pair => pair.Second.From > Math.Max(pair.First.From, pair.First.To))
            ? jumps
            : throw file.Error("jumps", new Bilingual("dwa przeskoki nachodzą na siebie", "two jumps overlap"));
    }

    private static List<SpeedBand> Bands(YamlMap file, Chainage chainage)
    {
        var bands = file.List("speed-bands", map => (Stretch(map, chainage) ?? throw NoEnds(map), Level(map), Speed(map)) switch
            {
                (_, null, null) => throw map.Error(new Bilingual(
                    "odcinek wymaga line-speed lub etcs-level",
                    "a band needs line-speed or etcs-level")),
                var (stretch, level, speed) => new SpeedBand(stretch, level, speed),
            })
            .OrderBy(band => band.Stretch.From)
            .ToList();
        return bands.Zip(bands.Skip(1)).All(pair => pair.Second.Stretch.From >= pair.First.Stretch.To)
            ? bands
            : throw file.Error("speed-bands", new Bilingual(
                "dwa odcinki nachodzą na siebie; niech stykają się poza powtórzonym kilometrażem",
                "two bands overlap; let them meet outside any repeated kilometrage"));
    }

    private static InputException NoEnds(YamlMap map) => map.Error(new Bilingual(
        "podaj from-km i to-km",
        "give from-km and to-km"));

    private static NamedTrack Track(YamlValue value, Chainage chainage) =>
        value.IsMap ? value.Map(map => new NamedTrack(map.Text("name"), Stretch(map, chainage))) : new(value.Text(), null);

    private static IEnumerable<int> Channels(YamlValue value) =>
        value.Text().Split('-', '–').Select(part => Cell.Number(part.Trim())).ToList() is { Count: <= 2 } ends
        && ends[0] is >= 0 and { } first && ends[^1] is <= HighestChannel and { } last && first <= last
            ? Enumerable.Range((int)first, (int)last - (int)first + 1)
            : throw value.Error(new Bilingual(
                "kanał to ARFCN od 0 do 1023 albo zakres, taki jak 955-973",
                "a channel is an ARFCN from 0 to 1023, or a range such as 955-973"));

    private static ColumnMap Columns(YamlMap owner) => owner.OptionalChild("columns", map =>
    {
        var known = Campaign.AllFormats.SelectMany(format => format.AllColumns).SelectMany(column => column.Headings).ToList();
        return map.Keys.FirstOrDefault(key => !known.Exists(heading => heading.Keys.Contains(Words.Key(key)))) is { } unknown
            ? throw map.Error(
                unknown, Spelling.Unknown(
                    new Bilingual("kolumny", "column"),
                    unknown,
                    known.Where(each => !each.IsFallback).Select(each => each.Name.En)))
            : new ColumnMap([.. map.Keys.SelectMany(key => map.Texts(key).Select(heading => (key, heading)))]);
    }) ?? ColumnMap.Empty;

    private static FileEntry File(YamlMap map) => new(
        map.Text("name"),
        [.. map.Values("holds").Select(Kind)],
        Columns(map),
        map.OptionalText("track"),
        map.OptionalText("direction"));

    private static TableFormat Kind(YamlValue value) =>
        Campaign.AllFormats.FirstOrDefault(format => format.IsCalled(value.Text()))
        ?? throw value.Error(
            Spelling.Unknown(
                    new Bilingual("rodzaju pliku", "kind of file"),
                    value.Text(),
                    Campaign.AllFormats.Select(format => format.Name.En)));
}
