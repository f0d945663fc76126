using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Drives;

/// <summary>Finds where on the line each row of one file was measured: by its kilometrage, or else by its position.</summary>
internal sealed class Placing(Campaign campaign)
{
    // In centimetres. Farther from the row before, a row may as well start a new run.
    private const int LongestStep = 20_000;
    private const int LandmarkSpacing = 5000;

    private readonly Chainage chainage = campaign.Settings.Chainage;
    private readonly SortedDictionary<int, Vertex> landmarks = [];
    private Course.Finder? finder;
    private int? previous;
    private int? lastLandmark;

    /// <summary>Whether any row was placed by the course.</summary>
    public bool UsedCourse { get; private set; }

    /// <summary>Whether a row has a position only, and the campaign no course.</summary>
    public bool LacksCourse { get; private set; }

    /// <summary>Some rows that give both a kilometrage and a position, from which a plan can be drawn without a course.</summary>
    public IReadOnlyList<Vertex> Landmarks => [.. landmarks.Values];

    private Course.Finder? Finder => finder ??= campaign.Course is { } course ? new(course, campaign.Settings.Corridor) : null;

    /// <summary>Null for a row that has no place, or whose position is off the course.</summary>
    public int? PlaceOf(Row row, out bool offCourse)
    {
        offCourse = false;
        if (row.Centimetres(Vocabulary.Km) is { } km)
        {
            var place = chainage.Jumps.Count == 0 ? km : Resolve(row, km);
            NoteLandmark(row, place);
            return previous = place;
        }

        if (DriveColumns.PositionIn(row) is not { } position)
        {
            return null;
        }

        var found = Finder?.PlaceOf(position);
        (LacksCourse, UsedCourse, offCourse) = (finder is null, finder is not null, finder is not null && found is null);
        return found;
    }

    private int Resolve(Row row, int km)
    {
        var places = chainage.PlacesOf(km).ToList();
        if (places is [var only])
        {
            return only.Place;
        }

        if (places.Count == 0)
        {
            throw row.Error(
                Vocabulary.Km, Bilingual.Of(
                    $"linia nie ma takiego kilometrażu: leży on w przeskoku z {CampaignSettings.FileName}",
                    $"the line has no such kilometrage: it lies within a jump of {CampaignSettings.FileName}"));
        }

        if (row.Whole(DriveColumns.Section, 1, chainage.Jumps.Count + 1) is { } section)
        {
            return places.Exists(each => each.Section == section)
                ? places.Find(each => each.Section == section).Place
                : throw row.Error(DriveColumns.Section, new Bilingual(
                    "ten odcinek nie ma takiego kilometrażu",
                    "this section has no such kilometrage"));
        }

        var near = (DriveColumns.PositionIn(row) is { } position ? Finder?.PlaceOf(position) : null) ?? previous;
        return near is { } known && places.MinBy(each => Math.Abs(each.Place - known)).Place is var nearest
            && Math.Abs(nearest - known) <= LongestStep
            ? nearest
            : throw row.Error(
                Vocabulary.Km,
                new Bilingual(
                        "linia powtarza ten kilometraż, a poprzedni wiersz nie wskazuje, o które miejsce chodzi; ",
                        "the line repeats this kilometrage, and the row before does not show which place is meant; ")
                    + Bilingual.Of(
                        $"dodaj kolumnę section z wartością {string.Join(" lub ", places.Select(each => each.Section))}",
                        $"add a column section, with {string.Join(" or ", places.Select(each => each.Section))}"));
    }

    private void NoteLandmark(Row row, int place)
    {
        var slot = place / LandmarkSpacing;
        if (slot == lastLandmark)
        {
            return;
        }

        lastLandmark = slot;
        if (row.Text(DriveColumns.Latitude) is { } north && row.Text(DriveColumns.Longitude) is { } east
            && new Position(Cell.Degrees(north) ?? 0, Cell.Degrees(east) ?? 0) is { IsOnMap: true, Latitude: not 0 } position)
        {
            landmarks.TryAdd(slot, new(position.OnMap(), position.Scale, place));
        }
    }
}
