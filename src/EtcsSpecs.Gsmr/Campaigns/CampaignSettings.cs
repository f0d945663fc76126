using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>The kinds of terminal that a log or a checklist names.</summary>
internal enum RadioType
{
    Cab,
    Gph,
    Oph,
    Ops,
    Fixed,
}

/// <summary>campaign.yaml: what the measurements cannot say themselves. The file and each of its keys may be left out.</summary>
internal sealed record CampaignSettings(string Name)
{
    public const string FileName = "campaign.yaml";
    public const int HighestEtcsLevel = 3;
    public const int HighestSpeed = 600;

    public static IReadOnlyList<RadioType> AllHandhelds { get; } = [RadioType.Gph, RadioType.Oph, RadioType.Ops];

    public bool Synthetic { get; init; }

    public int? EtcsLevel { get; init; }

    /// <summary>In km/h.</summary>
    public double? LineSpeed { get; init; }

    /// <summary>The stretch to accept, in centimetres, lower end first.</summary>
    public (int From, int To)? Extent { get; init; }

    /// <summary>The level in dBm that the project has chosen where the card gives a range.</summary>
    public double? ProjectLevel { get; init; }

    public bool? CabBroadcastCalls { get; init; }

    public IReadOnlyList<RadioType> Handhelds { get; init; } = [];

    public static CampaignSettings Read(string path, string folderName) => YamlFile.Read(path, map =>
        new CampaignSettings(map.OptionalText("name") ?? folderName)
        {
            Synthetic = map.Flag("synthetic", absent: false),
            EtcsLevel = map.OptionalInteger("etcs-level", 0, HighestEtcsLevel),
            LineSpeed = map.OptionalNumber("line-speed", 1, HighestSpeed),
            Extent = ReadExtent(map),
            ProjectLevel = map.OptionalNumber("project-level-dbm", -150, 0),
            CabBroadcastCalls = map.Optional("cab-broadcast-calls")?.Flag(),
            Handhelds = [.. map.Values("handhelds").Select(ReadHandheld)],
        });

    private static RadioType ReadHandheld(YamlValue value) =>
        Vocabulary.Radios.Find(value.Text()) is { } radio && AllHandhelds.Contains(radio)
            ? radio
            : throw value.Error("a handheld is gph, oph or ops");

    private static (int, int)? ReadExtent(YamlMap map) => (ReadPlace(map, "from-km"), ReadPlace(map, "to-km")) switch
    {
        (null, null) => null,
        ({ } from, { } to) when from != to => (Math.Min(from, to), Math.Max(from, to)),
        (var from, _) => throw map.Error(from is null ? "to-km" : "from-km", "from-km and to-km go together, and must differ"),
    };

    private static int? ReadPlace(YamlMap map, string key) => map.OptionalText(key) switch
    {
        null => null,
        var text when Cell.Kilometres(text) is >= Row.FirstKm and <= Row.LastKm and var km => Row.ToCentimetres(km),
        var text => throw map.Error(key, $"{Row.Quote(text)} is not a kilometrage such as 12.345 or 12+345"),
    };
}
