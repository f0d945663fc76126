using System.Text.Json.Nodes;

namespace EtcsSpecs.Tests.Portal;

/// <summary>A launch or an item that the mock holds.</summary>
internal sealed record Entry(string Id, Entry? Parent, JsonObject Start)
{
    public JsonObject? Finish { get; set; }

    public string Name => (string?)Start["name"] ?? "";

    /// <summary>As the server holds it, which need not be what it was told.</summary>
    public string? Status { get; set; }

    public long StartTime => (long?)Start["startTime"] ?? 0;

    public IEnumerable<string> Attributes =>
        Start["attributes"]?.AsArray().Select(each => $"{each?["key"]}:{each?["value"]}") ?? [];
}

internal sealed record LogEntry(string? Id, Entry Item, string? Level, string? Message, string? Svg);

internal sealed class RefusedException(int status, int code, string message) : Exception(message)
{
    public int Status => status;

    public int Code => code;
}

/// <summary>
/// What ReportPortal's reporting API accepts: its fields, their limits and the order of calls. It keeps whatever it is sent
/// twice, so that a duplicate shows.
/// </summary>
internal sealed class PortalRules
{
    private static readonly string[] Statuses =
        ["passed", "failed", "stopped", "skipped", "interrupted", "cancelled", "info", "warn"];

    public List<Entry> Launches { get; } = [];

    public List<Entry> Items { get; } = [];

    public List<LogEntry> Logs { get; } = [];

    public JsonObject Answer(string method, string[] path, JsonNode? body, Dictionary<string, string> files) =>
        (method, path, body) switch
        {
            ("POST", ["launch"], JsonObject request) => StartLaunch(request),
            ("POST", ["item"], JsonObject request) => StartItem(request, null),
            ("POST", ["item", var parent], JsonObject request) => StartItem(request, Find(Items, parent, 4043)),
            ("POST", ["log"], JsonArray batch) =>
                new() { ["responses"] = new JsonArray([.. batch.Select(log => Log(log, files))]) },
            ("PUT", ["item", var id], JsonObject request) => FinishItem(Find(Items, id, 4043), request),
            ("PUT", ["launch", var id, "finish"], JsonObject request) => FinishLaunch(Find(Launches, id, 4041), request),
            ("PUT", ["launch", var number, "stop"], JsonObject request) => Stop(number, request),
            ("GET", ["launch", "uuid", var id], _) => Describe(Find(Launches, id, 4041)),
            ("GET", ["item", "uuid", var id], _) => new() { ["uuid"] = Find(Items, id, 4043).Id },
            ("GET", ["log", var id], _) when Logs.Exists(log => log.Id == id) => new() { ["uuid"] = id },
            _ => throw new RefusedException(404, 4040, "not found"),
        };

    private static Entry Find(List<Entry> entries, string? id, int code) =>
        entries.Find(entry => entry.Id == id) ?? throw new RefusedException(404, code, $"{id} not found");

    private static void Require(bool holds, string rule, int code = 4001)
    {
        if (!holds)
        {
            throw new RefusedException(400, code, rule);
        }
    }

    private static void Fields(JsonObject body, string required, string optional)
    {
        Require(required.Split(' ').All(name => body[name] is not null), $"{required} are required");
        Require(!body.Select(field => field.Key).Except($"{required} {optional}".Split(' ')).Any(), "an unknown field");
        Require(((string?)body["description"] ?? "").Length <= 2048, "the description would be cut");
        var attributes = body["attributes"]?.AsArray() ?? [];
        Require(attributes.Count <= 256, "too many attributes");
        Require(attributes.All(each => !string.IsNullOrWhiteSpace((string?)each?["value"])), "a blank attribute");
        Require(attributes.All(each => $"{each?["key"]}".Length <= 128 && $"{each?["value"]}".Length <= 128), "a long attribute");
    }

    private static JsonObject Add(List<Entry> entries, Entry? parent, JsonObject body, int longestName)
    {
        var entry = new Entry((string?)body["uuid"] ?? Guid.NewGuid().ToString(), parent, body);
        Require(Guid.TryParse(entry.Id, out _), "the id is no UUID");
        Require(entry.Name.Trim().Length > 0 && entry.Name.Length <= longestName, "the length of the name");
        Require(parent?.Finish is null, "the parent has finished");
        Require(entry.StartTime >= (parent?.StartTime ?? 0), "the child starts before its parent", 40025);
        entries.Add(entry);
        return new() { ["id"] = entry.Id };
    }

    private JsonObject StartLaunch(JsonObject body)
    {
        Fields(body, "name startTime", "description attributes mode uuid rerun rerunOf");
        Require((string?)body["mode"] is null or "DEFAULT" or "DEBUG", "the mode");
        return Add(Launches, null, body, 256);
    }

    private JsonObject StartItem(JsonObject body, Entry? parent)
    {
        Fields(
            body,
            "name startTime type launchUuid",
            "description attributes parameters codeRef testCaseId uuid hasStats retry retryOf");
        Require((string?)body["type"] is "SUITE" or "STORY" or "TEST" or "SCENARIO" or "STEP", "the type");
        var launch = Find(Launches, (string?)body["launchUuid"], 4041);
        return Add(Items, parent ?? launch, body, 1024);
    }

    private JsonObject Describe(Entry launch) => new()
    {
        ["id"] = Launches.IndexOf(launch) + 1,
        ["uuid"] = launch.Id,
        ["status"] = launch.Status?.ToUpperInvariant() ?? "IN_PROGRESS",
    };

    private JsonObject FinishItem(Entry item, JsonObject body)
    {
        Require(Items.All(child => child.Parent?.Id != item.Id || child.Status is not null), "a child is open");
        return Finish(item, body, 40022);
    }

    // With items open, the status goes to the leaves. Each parent, and so the launch, gets one computed from its children.
    private JsonObject FinishLaunch(Entry launch, JsonObject body)
    {
        Finish(launch, body, 40023);
        if (Items.Exists(item => item.Status is null))
        {
            launch.Status = Computed(launch);
        }

        return new() { ["id"] = launch.Id, ["link"] = $"ui/launches/{launch.Id}" };

        string? Computed(Entry entry) => Items.FindAll(item => item.Parent?.Id == entry.Id) is [_, ..] children
            ? children.ConvertAll(child => child.Status ??= Computed(child)).All(each => each == "passed") ? "passed" : "failed"
            : (string?)body["status"];
    }

    private JsonObject Stop(string number, JsonObject body)
    {
        Require(int.TryParse(number, out var index) && index >= 1 && index <= Launches.Count, "the id is no launch's number");
        var reply = Finish(Launches[index - 1], body, 40023);
        Items.ForEach(item => item.Status ??= "interrupted");
        return reply;
    }

    private static JsonObject Finish(Entry entry, JsonObject body, int code)
    {
        Fields(body, "endTime", "status description attributes" + (entry.Parent is null ? "" : " launchUuid issue testCaseId"));
        var status = Array.Find(Statuses, each => each.Equals((string?)body["status"], StringComparison.OrdinalIgnoreCase));
        Require(status is not null, "the status", 40019);
        Require(entry.Finish is null, "it has finished already", code);
        Require((long?)body["endTime"] >= entry.StartTime, "it finishes before it starts", 40021);
        (entry.Finish, entry.Status) = (body, status);
        return new() { ["message"] = $"{entry.Id} has finished" };
    }

    private JsonObject Log(JsonNode? node, Dictionary<string, string> files)
    {
        var body = node as JsonObject ?? [];
        Fields(body, "time", "launchUuid itemUuid level message uuid file");
        Require((string?)body["level"] is "TRACE" or "DEBUG" or "INFO" or "WARN" or "ERROR" or "FATAL", "the level");
        Require(Find(Launches, (string?)body["launchUuid"], 4041).Finish is null, "the launch has finished");
        var name = (string?)body["file"]?["name"];
        Require(name is null || files.ContainsKey(name), "no part has the name of the file");
        var item = Find(Items, (string?)body["itemUuid"], 4043);
        Logs.Add(
            new(
                (string?)body["uuid"],
                item,
                (string?)body["level"],
                (string?)body["message"],
                name is null ? null : files[name]));
        return new() { ["id"] = Logs[^1].Id };
    }
}
