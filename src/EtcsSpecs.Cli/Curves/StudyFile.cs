using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Cli.Curves;

/// <summary>Reads the JSON input of the curves command.</summary>
internal static class StudyFile
{
    private const double FurthestMetres = 10_000_000;

    public static BrakingStudy Read(string path)
    {
        var text = TextFile.Read(path, maxLineLength: TextFile.MaxBytes);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw InputException.At(path, 1, "the file is empty");
        }

        try
        {
            JsonDocument.Parse(text).Dispose();
        }
        catch (JsonException e)
        {
            var cause = e.Message.Split(" LineNumber:")[0].Replace(" Change the reader options.", "", StringComparison.Ordinal);
            throw InputException.At(path, (e.LineNumber ?? 0) + 1, $"this is not valid JSON: {cause}");
        }

        // JSON is YAML, whose reader names the line and field of each error.
        // The spaces keep [1,1] from looking like a decimal comma.
        return YamlFile.Parse(text.Replace('\t', ' ').Replace(",", ", ", StringComparison.Ordinal), path, Study);
    }

    private static BrakingStudy Study(YamlMap map)
    {
        var (train, serviceBrake, tractionCutOff) = map.Child("train", fields => (
            StudyTrain.Read(fields),
            fields.Flag("serviceBrakeCommand", absent: true),
            fields.Flag("tractionCutOffCommand", absent: true)));
        var national = map.OptionalChild("nationalValues", StudyNationalValues.Read) ?? NationalValues.Default;
        var lineSpeed = Speed.FromKmh(map.Number("lineSpeed", 10, 600));
        return new()
        {
            Train = train,
            HasServiceBrakeCommand = serviceBrake,
            HasTractionCutOffCommand = tractionCutOff,
            National = national,
            LineSpeed = lineSpeed,
            Gradients =
                StepLists.Rising(map, "gradients", "from", step => (Place(step, "from"), step.Number("permille", -254, 254))),
            ReducedAdhesion = StepLists.Rising(map, "reducedAdhesion", "from", Area),
            BrakeInhibitions = [.. map.List("brakeInhibitions", Inhibition).OrderBy(inhibition => inhibition.From)],
            Target = map.Child("target", target => Target(target, Speed.Min(lineSpeed, train.MaxSpeed), national)),
        };
    }

    private static (Distance From, Distance To) Area(YamlMap map) =>
        (Place(map, "from"), Place(map, "to", min: map.Number("from")));

    private static (Distance From, TrackCondition Condition) Inhibition(YamlMap map) =>
        (Place(map, "from"), map.Choice<TrackCondition>("condition"));

    private static StudyTarget Target(YamlMap map, Speed ceiling, NationalValues national)
    {
        var kind = map.Choice<StudyTargetKind>("kind");
        var location = Place(map, "location");
        if (kind == StudyTargetKind.SpeedRestriction)
        {
            var speed = Speed.FromKmh(map.Number("speed", 0, 600));
            return speed < ceiling
                ? new(kind, location, speed)
                : throw map.Error("speed", $"it must be below the {ceiling} that the line and the train allow");
        }

        if (map.OptionalNumber("speed") is not (null or 0))
        {
            throw map.Error("speed", "the speed at an EOA or SvL is 0; a speed-restriction may have another");
        }

        return kind == StudyTargetKind.Eoa ? Eoa(map, location, national) : new(kind, location);
    }

    private static StudyTarget Eoa(YamlMap map, Distance location, NationalValues national)
    {
        var release = map.Optional("releaseSpeed");
        var calculated = release?.Text() == "calculated";
        if (release is not null && !map.Has("svl"))
        {
            throw map.Error("svl", "a release speed needs the location of the SvL");
        }

        if (calculated && !map.Has("baliseGroup"))
        {
            throw map.Error("baliseGroup", "a calculated release speed needs the location of the last balise group");
        }

        return new(StudyTargetKind.Eoa, location)
        {
            Svl = Metres(map.OptionalNumber("svl", location.Metres, FurthestMetres)),
            CalculatesReleaseSpeed = calculated,
            ReleaseSpeed = release?.Text() switch
            {
                null or "calculated" => null,
                "national" => national.V_NVREL,
                var text when Spelling.TryNumber(text, out _) => Speed.FromKmh(release.Number(0, 600)),
                var text => throw release.Error($"expected a speed, \"national\" or \"calculated\", but found \"{text}\""),
            },
            BaliseGroup = Metres(map.OptionalNumber("baliseGroup", -FurthestMetres, location.Metres)),
            AntennaToFront = Distance.FromMetres(map.OptionalNumber("antennaToFront", 0, 100) ?? 0),
        };
    }

    private static Distance Place(YamlMap map, string key, double min = -FurthestMetres) =>
        Distance.FromMetres(map.Number(key, min, FurthestMetres));

    private static Distance? Metres(double? value) => value is { } metres ? Distance.FromMetres(metres) : null;
}
