using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Drives;

/// <summary>One track in one direction. It is judged by itself, and its runs are pooled.</summary>
/// <param name="Track">If the campaign names one.</param>
/// <param name="Direction">If anything shows it.</param>
/// <param name="Stretch">What it must cover.</param>
/// <param name="Runs">In order of their lower ends.</param>
internal sealed record Lane(string? Track, string? Direction, Stretch Stretch, IReadOnlyList<Run> Runs)
{
    private const int MostLanes = 32;

    // In centimetres: setting back at a platform, or running round.
    private const int LongestManoeuvre = 50_000;

    /// <summary>At least one, which has no runs if nothing was measured.</summary>
    public static List<Lane> Of(IEnumerable<Run> runs, Stretch stretch, IReadOnlyList<NamedTrack> declared)
    {
        var byTrack = runs.Where(run => run.Extent.Within(stretch) is not null).ToLookup(run => run.Track);
        var lanes = new List<Lane>();
        var tracks = declared.Select(track => LaneNames.Track(track.Name)).Union(byTrack.Select(each => each.Key));
        foreach (var track in tracks.Order(StringComparer.Ordinal))
        {
            var own = declared.FirstOrDefault(each => LaneNames.Track(each.Name) == track)?.Stretch ?? stretch;
            if (own.Within(stretch) is { } required)
            {
                lanes.AddRange(OnTrack(track, [.. byTrack[track]], required));
            }
        }

        return lanes.Count <= MostLanes
            ? lanes is [] ? [new(null, null, stretch, [])] : lanes
            : throw new InputException(Bilingual.Of(
                $"Przejazdy podają ponad {MostLanes} torów i kierunków. Jeśli kolumna zawiera coś innego, ",
                $"The drive tests name over {MostLanes} tracks and directions. If a column holds something else, ")
                + Bilingual.Of(
                    $"wpisz columns: {{ direction: none }} lub {{ track: none }} w {CampaignSettings.FileName}.",
                    $"write columns: {{ direction: none }} or {{ track: none }} in {CampaignSettings.FileName}."));
    }

    private static IEnumerable<Lane> OnTrack(string? track, List<Run> runs, Stretch stretch)
    {
        var directions = runs.ToLookup(run => run.Direction);
        var main = directions.MaxBy(each => (each.Key is not null, each.Sum(run => (long)Driven(run))))?.Key;
        return runs.Count == 0
            ? [new(track, null, stretch, [])]
            : directions.GroupBy(each => IsLane(each) ? each.Key : main)
                .OrderByDescending(each => each.Key, StringComparer.Ordinal)
                .Select(
                    each => new Lane(track, each.Key, stretch, [.. each.SelectMany(all => all).OrderBy(run => run.Extent.From)]));

        int Driven(Run run) => run.Extent.Within(stretch)?.Length ?? 0;

        // Rows in no order may be of either direction, so where there are two they must not fill the gaps of one.
        bool IsLane(IGrouping<string?, Run> each) => each.Any(run => run.IsStated)
            || (each.Max(Driven) >= Math.Min(LongestManoeuvre, stretch.Length / 4)
                && (each.Key is not null || directions.Count > 2));
    }
}
