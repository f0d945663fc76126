using System.Text.RegularExpressions;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Protocol.Json;

namespace EtcsSpecs.Protocol.Messages;

/// <summary>The hello and the reset.</summary>
internal static partial class Setup
{
    public const int Version = 1;

    private const int LongestName = 200;

    public static void WriteIdentity(LineWriter line, OnboardIdentity identity)
    {
        line.Number("protocol", Version);
        line.Text("name", identity.Name);
        line.Values("levels", identity.Levels, static (line, level) => line.Json.WriteStringValue(Names<Level>.Of(level)));
        line.Values(
            "systemVersions", identity.SystemVersions, static (line, each) => line.Json.WriteStringValue(each.ToString()));
        line.Number("radios", identity.Radios);
        line.Flag("jru", identity.HasJru);
        line.Flag("antennaForEachCab", identity.HasAntennaForEachCab);
        line.Set("extensions", identity.Extensions);
        line.Set("lacks", identity.Lacks);
        line.Text("srs", identity.SrsRelease);
    }

    public static OnboardIdentity ReadIdentity(Member hello)
    {
        if (hello["protocol"].Number() != Version)
        {
            throw hello["protocol"].Unfit(FormattableString.Invariant($"{Version}, the only version that this bench speaks"));
        }

        var name = hello["name"].Text(LongestName);
        return new(
            string.IsNullOrWhiteSpace(name) || name.Any(char.IsControl) ? throw hello["name"].Unfit("one line of text") : name,
            hello["levels"].List(level => level.Choice<Level>()),
            hello["systemVersions"].List(version => version.Version()),
            hello["radios"].Optional?.Integer(0, 255) ?? 0,
            hello["jru"].Flag())
        {
            HasAntennaForEachCab = hello["antennaForEachCab"].Flag(),
            Extensions = hello["extensions"].Set<PortExtensions>(),
            Lacks = hello["lacks"].Set<EtcsFunctions>(),
            SrsRelease = hello["srs"].Optional is { } release ? ReadRelease(release) : null,
        };
    }

    public static void WriteConfiguration(LineWriter line, OnboardConfiguration configuration)
    {
        line.Number("nidEngine", configuration.EngineId);
        line.Number("radios", configuration.Radios);
        Radio.WriteNetwork(line, configuration.DefaultRadioNetwork);
        line.Values("nationalSystems", configuration.NationalSystems, static (line, id) => line.Json.WriteNumberValue(id));
        line.Metres("antennaToCabAMetres", configuration.AntennaToCabA);
        line.Metres("antennaToCabBMetres", configuration.AntennaToCabB);
        if (configuration.CabBAntenna is { } second)
        {
            line.Metres("cabBAntennaMetres", second);
        }

        line.Flag("coldMovementDetector", configuration.HasColdMovementDetector);
        line.Flag("serviceBrakeCommand", configuration.HasServiceBrakeCommand);
        line.Flag("tractionCutOffCommand", configuration.HasTractionCutOffCommand);
    }

    public static OnboardConfiguration ReadConfiguration(Member reset) => new()
    {
        EngineId = reset["nidEngine"].Integer(0, 0xFFFFFF),
        Radios = reset["radios"].Integer(0, 255),
        DefaultRadioNetwork = Radio.ReadNetwork(reset),
        NationalSystems = reset["nationalSystems"].List(id => id.Integer(0, 255)),
        AntennaToCabA = reset["antennaToCabAMetres"].Metres(),
        AntennaToCabB = reset["antennaToCabBMetres"].Metres(),
        CabBAntenna = reset["cabBAntennaMetres"].Optional?.Metres(),
        HasColdMovementDetector = reset["coldMovementDetector"].Flag(),
        HasServiceBrakeCommand = reset["serviceBrakeCommand"].Flag(),
        HasTractionCutOffCommand = reset["tractionCutOffCommand"].Flag(),
    };

    private static string ReadRelease(Member release) => release.Text(LongestName) is var text && Release().IsMatch(text)
        ? text
        : throw release.Unfit("a release of Subset-026, such as 3.4.0");

    [GeneratedRegex(@"^[0-9]\.[0-9]\.[0-9][a-z]?\z")]
    private static partial Regex Release();
}
