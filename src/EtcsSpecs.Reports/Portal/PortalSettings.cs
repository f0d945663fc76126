using System.Net;

namespace EtcsSpecs.Reports.Portal;

/// <summary>Where and how a run is sent to ReportPortal. There is no default address.</summary>
internal sealed class PortalSettings
{
    private const string Api = "/api/v1";
    private const int MaxLaunchName = 256;
    private const double LongestWaitSeconds = 60;

    private readonly Func<int, double> secondsAfterAttempt;

    private PortalSettings(SettingValues values)
    {
        var server = values.Address("Server:Url") ?? throw Missing("Server:Url");
        var root = server.GetLeftPart(UriPartial.Path).TrimEnd('/');
        var project = values.Text("Server:Project") ?? throw Missing("Server:Project");
        Project = new($"{(root.EndsWith(Api, StringComparison.Ordinal) ? root : root + Api)}/{Uri.EscapeDataString(project)}/");
        Key = values.Text("Server:ApiKey") ?? values.Text("Server:Authentication:Uuid") ?? throw Missing("Server:ApiKey");
        if (Key.Any(c => c is <= ' ' or > '~'))
        {
            throw SettingValues.Error("Server:ApiKey", "holds a space or another character that no key has");
        }

        RefuseUnsupported(values);
        if (values.Address("Server:Proxy:Url") is { } proxy)
        {
            var login = values.Text("Server:Proxy:Username") is { } user
                ? new NetworkCredential(user, values.Text("Server:Proxy:Password"), values.Text("Server:Proxy:Domain"))
                : null;
            Proxy = new(proxy) { Credentials = login };
        }

        Timeout = TimeSpan.FromSeconds(values.Number("Server:Timeout", absent: 30, 0.1, 600));
        Connections = (int)values.Number("Server:MaximumConnectionsNumber", absent: 10, 1, 100);
        LogsAtOnce = (int)values.Number("Server:LogsBatchCapacity", absent: 20, 1, 1000);

        var attempts = (int)values.Number("Server:Retry:MaxAttempts", absent: 3, 1, 10);
        var factor = values.Number("Server:Retry:BaseIndex", absent: 2, 1, 10);
        var delay = values.Number("Server:Retry:Delay", absent: 5000, 0, 60_000);
        (Attempts, secondsAfterAttempt) = values.Text("Server:Retry:Strategy")?.ToUpperInvariant() switch
        {
            null or "EXPONENTIAL" => (attempts, new Func<int, double>(attempt => Math.Pow(factor, attempt))),
            "LINEAR" => (attempts, _ => delay / 1000),
            "NONE" => (1, _ => 0),
            _ => throw SettingValues.Error("Server:Retry:Strategy", "must be Exponential, Linear or None"),
        };

        LaunchName = PortalJson.Cut(values.Text("Launch:Name") ?? "EtcsSpecs", MaxLaunchName);
        LaunchDescription = values.Text("Launch:Description");
        IsDebug = values.Flag("Launch:DebugMode");
        LaunchAttributes =
        [
            .. (values.Text("Launch:Attributes") ?? "").Split(';', StringSplitOptions.TrimEntries).Select(PortalJson.KeyAndValue),
        ];
    }

    /// <summary>The address of the project's API, with a final slash.</summary>
    internal Uri Project { get; }

    internal string Key { get; }

    internal WebProxy? Proxy { get; }

    internal TimeSpan Timeout { get; }

    internal int Connections { get; }

    internal int LogsAtOnce { get; }

    internal int Attempts { get; }

    internal string LaunchName { get; }

    internal string? LaunchDescription { get; }

    internal bool IsDebug { get; }

    internal IReadOnlyList<(string? Key, string? Value)> LaunchAttributes { get; }

    /// <summary>The settings, or null when they turn reporting off.</summary>
    /// <param name="files">Files in the form of ReportPortal.json; a later one wins.</param>
    /// <param name="variables">Environment variables, which win over the files.</param>
    public static PortalSettings? Read(IEnumerable<string> files, IReadOnlyDictionary<string, string> variables) =>
        new SettingValues(files, variables) is var values && values.Flag("Enabled", absent: true) ? new(values) : null;

    internal TimeSpan WaitAfter(int attempt) => TimeSpan.FromSeconds(Math.Min(LongestWaitSeconds, secondsAfterAttempt(attempt)));

    private static Files.InputException Missing(string key) =>
        SettingValues.Error(key, "is not set, so nothing was sent. Give it in ReportPortal.json or as that variable");

    // Ignoring one of these would put the results somewhere else than the user expects.
    private static void RefuseUnsupported(SettingValues values)
    {
        string[] keys = ["Launch:Id", "Launch:Rerun", "Launch:RerunOf", "Server:IgnoreSslErrors"];
        if (keys.FirstOrDefault(key => values.Text(key)?.ToUpperInvariant() is not (null or "FALSE")) is { } unsupported)
        {
            throw SettingValues.Error(unsupported, "is not supported by publish");
        }
    }
}
