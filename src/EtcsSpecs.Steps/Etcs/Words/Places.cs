using System.Diagnostics;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

internal enum LandmarkKind
{
    Kilometre,
    Signal,
    BaliseGroup,
    Border,
    LevelCrossing,
    CrossingSensor,
    TopSignal,
    CrossingEnd,
    Joint,
    AcknowledgementArea,

    /// <summary>Where a signal comes within the reach of the RBC's MAs.</summary>
    Reach,

    /// <summary>The first place beyond a signal at which the line speed rises.</summary>
    SpeedRise,

    /// <summary>Not on the line: see <see cref="Scene.Locate(Place)"/>.</summary>
    LastAuthority,

    /// <summary>The last place from which the emergency brake stops the train, at its speed, short of a signal.</summary>
    LastStop,
}

/// <summary>Something along the line that a step can name, or a bare kilometrage.</summary>
internal sealed record Landmark(LandmarkKind Kind, string Id, Distance Kilometre = default)
{
    public Distance On(Line line, Direction direction) =>
        Kind switch
        {
            LandmarkKind.Signal => line.Signal(Id).At,
            LandmarkKind.BaliseGroup => line.Group(Id).At,
            LandmarkKind.Border => line.Border(Id).At,
            LandmarkKind.LevelCrossing => line.Crossing(Id).Road.Start(direction),
            LandmarkKind.CrossingSensor => line.Crossing(Id).SensorAt,
            LandmarkKind.TopSignal => line.Crossing(Id).WarningSignalAt,
            LandmarkKind.CrossingEnd => line.Crossing(Id).Road.End(direction),
            LandmarkKind.Joint => line.Signal(Id).Joint,
            LandmarkKind.AcknowledgementArea => direction.Advance(line.Border(Id).At, -line.Border(Id).AcknowledgeWithin),
            LandmarkKind.Reach => ReachOn(line, direction),
            LandmarkKind.SpeedRise => SpeedRiseOn(line, direction),
            LandmarkKind.LastAuthority => throw new InputException("The end of the last MA is no place on the line."),
            LandmarkKind.LastStop => throw new InputException("Only a train that runs has an emergency braking distance."),
            _ => Kilometre,
        };

    /// <summary>Null for what lies across all the tracks.</summary>
    public string? TrackOn(Line line) => Kind switch
    {
        LandmarkKind.Signal or LandmarkKind.Joint or LandmarkKind.Reach or LandmarkKind.SpeedRise => line.Signal(Id).Track,
        LandmarkKind.BaliseGroup => line.Group(Id).Track,
        _ => null,
    };

    private Distance ReachOn(Line line, Direction direction)
    {
        var at = line.Signal(Id).At;
        var rbc = line.Rbcs.FirstOrDefault(each => each.Stretch.Contains(at))
            ?? throw new InputException($"Signal \"{Id}\" of line \"{line.Name}\" is in the area of no RBC.");
        return direction.Advance(at, -rbc.Settings.Reach);
    }

    private Distance SpeedRiseOn(Line line, Direction direction)
    {
        var step = (int)direction;
        for (var i = line.SpeedIndexAt(line.Signal(Id).At); i + step >= 0 && i + step < line.Speeds.Count; i += step)
        {
            if (line.Speeds[i + step].Speed > line.Speeds[i].Speed)
            {
                return line.SpeedStretch(i).End(direction);
            }
        }

        throw new InputException($"The speed of line \"{line.Name}\" does not rise after signal \"{Id}\".");
    }
}

/// <summary>A place at, before or beyond a landmark, as a train meets it.</summary>
internal sealed record Place(Landmark Landmark, Distance Beyond)
{
    public Distance On(Line line, Direction direction) =>
        direction.Advance(Landmark.On(line, direction), Beyond) is var at && line.Extent.Contains(at)
            ? at
            : throw new InputException(
                FormattableString.Invariant(
                    $"Line \"{line.Name}\" runs from km {line.Extent.Low.Kilometres} to km {line.Extent.High.Kilometres}; km {at.Kilometres} is not on it."
                ));
}

/// <summary>The track between two places.</summary>
internal sealed record Span(Place From, Place To);

/// <summary>A place for the front or the rear of the train to get to.</summary>
internal sealed record Goal(Place Place, bool IsRear);

/// <summary>Places as steps write them. Polish nouns may stand in whichever case the sentence needs.</summary>
[Binding]
internal static partial class Places
{
    public const string Named =
        "(?:(?:semafor(?:em|ze|a)?|signal"
        + "|grup(?:ą|ę|ie|y) balis|balise group"
        + "|granic(?:ą|ę|y)|border"
        + "|czujnik(?:iem|u|a)? przejazdu|the sensor of crossing"
        + "|tarcz(?:ą|ę|y) przejazdu|the Top signal of crossing"
        + "|przejazd(?:em|u)?|przejeździe|level crossing"
        + "|(?:koniec|końc(?:em|u|a)) przejazdu|the end of level crossing"
        + "|styk(?:iem|u)? semafora|the joint of signal"
        + "|obszar(?:em|ze|u)? potwierdzenia granicy|the acknowledgement area of border"
        + "|zasięg(?:iem|u)? RBC do semafora|the RBC's reach to signal"
        + "|(?:drog(?:ą|ę|i)|drodze) hamowania awaryjnego do semafora|the emergency braking distance to signal"
        + "|(?:wzrost(?:em|u)?|wzroście) prędkości po semaforze|the speed rise after signal) "
        + Quoted
        + "|(?:koniec|końc(?:em|u|a)) ostatniego otrzymanego MA|the end of the last MA received)";

    public const string Kilometre = "km " + Number;

    public const string Somewhere =
        "(?:(?:na|at) " + Kilometre + "|(?:przy|at|" + Metres + " (?:przed|za|before|beyond)) " + Named + ")";

    private const string Limit = "(?:" + Kilometre + "|(?:" + Metres + " (?:przed|za|before|beyond) )?" + Named + ")";

    [StepArgumentTransformation("(" + Named + "|" + Kilometre + ")", Name = "landmark")]
    public static Landmark ToLandmark(string text) =>
        NameIn(text) is { } id ? new(KindOf(text), id)
        : Says(text, " MA") ? new(LandmarkKind.LastAuthority, "")
        : new(LandmarkKind.Kilometre, "", Distance.FromKilometres(NumberIn(text)));

    [StepArgumentTransformation("(" + Somewhere + ")", Name = "place")]
    public static Place ToPlace(string text)
    {
        var side =
            Says(text, " przed ", " before ") ? -1
            : Says(text, " za ", " beyond ") ? 1
            : 0;
        var offset =
            side == 0 ? Distance.Zero : Quantities.ToDistance(text[..(text.IndexOf('m', StringComparison.Ordinal) + 1)]) * side;
        return new Place(ToLandmark(text), offset);
    }

    [StepArgumentTransformation("((?:od|from) " + Limit + " (?:do|to) " + Limit + ")", Name = "stretch")]
    public static Span ToStretch(string text) =>
        Limits().Matches(text) is [var from, var to]
            ? new(ToPlace(from.Value), ToPlace(to.Value))
            : throw new UnreachableException();

    [GeneratedRegex(Limit)]
    private static partial Regex Limits();

    private static LandmarkKind KindOf(string text) =>
        Says(text, "czujnik", "sensor") ? LandmarkKind.CrossingSensor
        : Says(text, "styk", "joint") ? LandmarkKind.Joint
        : Says(text, "potwierdzenia", "acknowledgement") ? LandmarkKind.AcknowledgementArea
        : Says(text, "zasięg", "reach") ? LandmarkKind.Reach
        : Says(text, "hamowania", "braking") ? LandmarkKind.LastStop
        : Says(text, "wzro", "rise") ? LandmarkKind.SpeedRise
        : Says(text, "koniec przejazdu", "końcem przejazdu", "końcu przejazdu", "końca przejazdu", "end of level")
            ? LandmarkKind.CrossingEnd
        : Says(text, "tarcz", "Top signal") ? LandmarkKind.TopSignal
        : Says(text, "przejazd", "przejeździe", "crossing") ? LandmarkKind.LevelCrossing
        : Says(text, "semafor", "signal") ? LandmarkKind.Signal
        : Says(text, "balis") ? LandmarkKind.BaliseGroup
        : LandmarkKind.Border;
}
