using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Drives;
using EtcsSpecs.Gsmr.Tables;
using EtcsSpecs.Gsmr.Track;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>track.csv: the points of the track's course, in order along it. Some or all bear their kilometrage.</summary>
internal static class CourseTable
{
    public static TableFormat Format { get; } =
        new(new("trasa", "track"), Vocabulary.Km, DriveColumns.Latitude, DriveColumns.Longitude)
        {
            Needs = [new([DriveColumns.Latitude]), new([DriveColumns.Longitude])],
        };

    public static CourseFile Read(CampaignFile file)
    {
        if (file is { Table: null, Problem: null })
        {
            return CourseFile.Read(file.Path);
        }

        var points = new List<Waypoint>();
        file.Read(Format, oneOfSeveral: false, row =>
        {
            if (Format.Columns.Any(column => row.Text(column) is not null))
            {
                var position = DriveColumns.PositionIn(row)
                    ?? throw row.Error(DriveColumns.Latitude, new Bilingual(
                        "punkt nie ma współrzędnych",
                        "the point has no position"));
                points.Add(new(position, row.Centimetres(Vocabulary.Km)));
            }
        });
        return new(file.Path, [points], []);
    }
}
