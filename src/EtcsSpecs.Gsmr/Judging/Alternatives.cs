using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Drives;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Judging;

/// <summary>One of the ways in which a card can be run. A campaign is judged in those that fit it.</summary>
internal interface IAlternative
{
    bool Fits(Campaign campaign);
}

/// <summary>
/// A row of card 3.1 with the lines that it is for: of two ETCS levels, and above one speed up to and including another.
/// </summary>
internal sealed partial record CoverageVariant(int Number, int Level, int OtherLevel, double? Over, double? UpTo) : IAlternative
{
    public static CoverageVariant Parse(string text)
    {
        if (Phrase().Match(text) is not { Success: true } match)
        {
            throw new InputException(Bilingual.Of(
                $"wariant pisze się jako \"4: ETCS poziomu 2 lub 3, powyżej 1 km/h, do 2 km/h\", a nie \"{text}\"",
                $"write the variant as \"4: ETCS level 2 or 3, over 1 km/h, up to 2 km/h\", not \"{text}\""));
        }

        return new((int)(Part("n") ?? 0), (int)(Part("a") ?? 0), (int)(Part("b") ?? Part("a") ?? 0), Part("over"), Part("upTo"));

        double? Part(string name) => Cell.Number(match.Groups[name].Value);
    }

    public bool Fits(Campaign campaign)
    {
        var settings = campaign.Settings;
        try
        {
            return settings.Bands.Count > 0 && (settings.Extent ?? campaign.Coverage.Stretch) is { } stretch
                ? PartsOf(settings, stretch).Count > 0
                : Fits(settings.EtcsLevel, settings.LineSpeed, Bilingual.Empty);
        }
        catch (InputException) when (!campaign.Has(DriveColumns.Coverage) || campaign.Coverage.IsEmpty)
        {
            // With nothing to judge, every variant is equally inconclusive.
            return true;
        }
    }

    /// <summary>The parts of a stretch that it is for. Without speed bands, a scenario is for whatever it is given.</summary>
    public IReadOnlyList<Stretch> PartsOf(CampaignSettings settings, Stretch stretch) => settings.Bands.Count == 0
        ? [stretch]
        : Stretch.Joined(settings.BandsOn(stretch)
            .Where(band => Fits(
                band.EtcsLevel,
                band.LineSpeed,
                Bilingual.Of(
                    $" na km {settings.Chainage.Record(band.Stretch).From}",
                    $" at km {settings.Chainage.Record(band.Stretch).From}")))
            .Select(band => band.Stretch));

    private static InputException Unknown(Bilingual what, string key) =>
        new(Bilingual.Of(
            $"Próg pokrycia zależy od {what}: podaj --{key} albo {key} w {CampaignSettings.FileName}.",
            $"The coverage limit depends on {what}: give --{key}, or {key} in {CampaignSettings.FileName}."));

    private bool Fits(int? etcsLevel, double? lineSpeed, Bilingual where)
    {
        var level = etcsLevel ?? throw Unknown(Bilingual.Of($"poziomu ETCS{where}", $"the ETCS level{where}"), "etcs-level");
        if ((level != Level && level != OtherLevel) || (Over is null && UpTo is null))
        {
            return level == Level || level == OtherLevel;
        }

        var speed = lineSpeed ?? throw Unknown(Bilingual.Of($"prędkości linii{where}", $"the line speed{where}"), "line-speed");
        return !(speed <= Over || speed > UpTo);
    }

    [GeneratedRegex(
        @"^(?<n>[0-9]{1,3}): ETCS (?:level|poziomu) (?<a>[0-9])(?: (?:or|lub) (?<b>[0-9]))?"
        + @"(?:, (?:over|powyżej) (?<over>[0-9]+) km/h)?(?:, (?:up to|do) (?<upTo>[0-9]+) km/h)?$")]
    private static partial Regex Phrase();
}

/// <summary>A handheld fits if the campaign names it or has results for it. If it does neither for any, all do.</summary>
internal sealed record RadioUnderTest(RadioType Type) : IAlternative
{
    public bool Fits(Campaign campaign)
    {
        var tested = Readable.Rows(() => campaign.Log.Entries.Select(entry => (RadioType?)entry.Radio))
            .Concat(Readable.Rows(() => campaign.Checklist.Answered.Select(answer => answer.Radio)))
            .OfType<RadioType>()
            .Concat(campaign.Settings.Handhelds)
            .Intersect(CampaignSettings.AllHandhelds)
            .ToList();
        return !CampaignSettings.AllHandhelds.Contains(Type) || tested.Count == 0 || tested.Contains(Type);
    }
}

/// <summary>The option of card 3.5. Unless the campaign says, the cab radio has it if the log shows it being tried.</summary>
internal sealed record BroadcastOption(bool Fitted) : IAlternative
{
    public bool Fits(Campaign campaign) => Fitted == (campaign.Settings.CabBroadcastCalls
        ?? Readable.Rows(() => campaign.Log.Entries).Any(
            entry => entry is { Radio: RadioType.Cab, Event: LogEvent.BroadcastCall }));
}

file static class Readable
{
    /// <summary>
    /// A file that cannot be read chooses nothing. The checks that need it give its error, and the other cards still run.
    /// </summary>
    public static IEnumerable<T> Rows<T>(Func<IEnumerable<T>> read)
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return [];
        }
    }
}
