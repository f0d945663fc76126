using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using EtcsSpecs.Files;
using static System.FormattableString;

namespace EtcsSpecs.Reports.Portal;

/// <summary>A request that did not succeed. Its message never holds the key.</summary>
internal sealed class PortalException(string message, bool isTransient = false, int? code = null) : Exception(message)
{
    /// <summary>Whether another attempt may succeed. The server may also have carried this one out.</summary>
    public bool IsTransient => isTransient;

    /// <summary>The server's errorCode.</summary>
    public int? Code => code;

    public HttpStatusCode? Status { get; init; }

    /// <summary>How long the server asks to be left alone.</summary>
    public TimeSpan RetryAfter { get; init; }
}

/// <summary>
/// The calls of ReportPortal's API v1, with retries. Whatever is created gets its UUID here, so that after a lost answer
/// the server can be asked whether it has the thing, before it is sent again.
/// </summary>
internal sealed class PortalClient : IDisposable
{
    public const string Interrupted = "INTERRUPTED";

    private const int ItemAlreadyFinished = 40022;
    private const int LaunchAlreadyFinished = 40023;
    private const int MaxReplyBytes = 1024 * 1024;
    private const int MaxQuoted = 300;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);

    private readonly PortalSettings settings;
    private readonly HttpClient http;

    public PortalClient(PortalSettings settings)
    {
        this.settings = settings;
        var handler = new SocketsHttpHandler
        {
            // A redirect would turn a POST into a GET, whose answer could pass for success.
            AllowAutoRedirect = false,
            Proxy = settings.Proxy,
            UseProxy = settings.Proxy is not null || !settings.Project.IsLoopback,
        };
        http = new(
            handler)
        { BaseAddress = settings.Project, Timeout = settings.Timeout, MaxResponseContentBufferSize = MaxReplyBytes };
        http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", settings.Key);
    }

    /// <summary>Starts a launch or an item, and returns its id.</summary>
    /// <param name="path">launch, item or item/PARENT.</param>
    /// <param name="body">The request, without its uuid.</param>
    /// <param name="cancellation">Stops it.</param>
    public async Task<string> StartAsync(string path, JsonObject body, CancellationToken cancellation)
    {
        var uuid = Guid.NewGuid().ToString();
        body["uuid"] = uuid;
        return await RetryAsync(
            async isRepeat => isRepeat && await HasAsync($"{path.Split('/')[0]}/uuid", uuid, cancellation)
                ? uuid
                : Text(await SendAsync(HttpMethod.Post, path, Json(body), cancellation), "id")
                    ?? throw Foreign(HttpMethod.Post, path),
            cancellation);
    }

    /// <summary>Finishes a launch or an item, and returns the link that the server gives, if any.</summary>
    public Task<string?> FinishAsync(string path, JsonObject body, CancellationToken cancellation) => RetryAsync(
        async isRepeat =>
        {
            try
            {
                var reply = await SendAsync(HttpMethod.Put, path, Json(body), cancellation);
                return (reply["id"] ?? reply["message"]) is null ? throw Foreign(HttpMethod.Put, path)
                    : Text(reply, "link") is { } link ? Quote(link)
                    : null;
            }
            catch (PortalException e) when (isRepeat && e.Code is ItemAlreadyFinished or LaunchAlreadyFinished)
            {
                return null;
            }
        },
        cancellation);

    /// <summary>
    /// Ends a launch as interrupted, with all its open items. Finishing it would not do: while items are open the server ignores
    /// the status and computes one from the suites that have arrived. This call alone takes the launch's number in the database.
    /// </summary>
    /// <returns>The status of the launch, which differs if it had already ended.</returns>
    public Task<string> StopAsync(string uuid, long end, CancellationToken cancellation) => RetryAsync(
        async _ =>
        {
            var launch = await SendAsync(HttpMethod.Get, $"launch/uuid/{uuid}", null, cancellation);
            if (Text(launch, "status") is not { } status || !long.TryParse(Text(launch, "id"), out var number))
            {
                throw Foreign(HttpMethod.Get, "launch");
            }

            if (status != "IN_PROGRESS")
            {
                return Quote(status);
            }

            var body = new JsonObject { ["endTime"] = end, ["status"] = Interrupted };
            var reply = await SendAsync(HttpMethod.Put, Invariant($"launch/{number}/stop"), Json(body), cancellation);
            return reply["message"] is null ? throw Foreign(HttpMethod.Put, "launch") : Interrupted;
        },
        cancellation);

    /// <summary>Sends log entries in one batch, each with its SVG picture if it has one.</summary>
    public Task LogAsync(IEnumerable<(JsonObject Body, string? Svg)> entries, CancellationToken cancellation)
    {
        var unsent = entries.ToDictionary(_ => Guid.NewGuid().ToString());
        return RetryAsync(
            async isRepeat =>
            {
                foreach (var uuid in isRepeat ? unsent.Keys.ToList() : [])
                {
                    if (await HasAsync("log", uuid, cancellation))
                    {
                        unsent.Remove(uuid);
                    }
                }

                if (unsent.Count == 0)
                {
                    return 0;
                }

                // The server answers a batch with success even when it has refused an entry.
                var answers = (await SendAsync(HttpMethod.Post, "log", Batch(unsent), cancellation))["responses"] as JsonArray;
                return answers?.Select(each => Text(each, "message")).OfType<string>().FirstOrDefault() is { } refusal
                    ? throw new PortalException($"a log entry was refused: {Quote(refusal)}")
                    : answers?.Count(each => Text(each, "id") is not null) == unsent.Count ? unsent.Count
                    : throw Foreign(HttpMethod.Post, "log");
            },
            cancellation);
    }

    public void Dispose() => http.Dispose();

    private static string NameOf(HttpMethod method, string path) => $"{method} {path.Split('/')[0]}";

    // A gateway answers so with its page for signing in or for maintenance. The request may or may not have got through.
    private static PortalException Foreign(HttpMethod method, string path) => new(
        $"the answer to {NameOf(method, path)} is not ReportPortal's; check Server:Url and any proxy", isTransient: true);

    // A date is held against the server's own clock.
    private static TimeSpan WaitAsked(HttpResponseHeaders headers) =>
        headers.RetryAfter?.Delta ?? (headers.RetryAfter?.Date - (headers.Date ?? DateTimeOffset.UtcNow)) ?? TimeSpan.Zero;

    private static StringContent Json(JsonNode body) => new(body.ToJsonString(), Encoding.UTF8, "application/json");

    private static string? Text(JsonNode? node, string name) => ((node as JsonObject)?[name] as JsonValue)?.ToString();

    private static MultipartFormDataContent Batch(Dictionary<string, (JsonObject Body, string? Svg)> entries)
    {
        var (form, bodies) = (new MultipartFormDataContent(), new JsonArray());
        foreach (var (uuid, (body, svg)) in entries)
        {
            body["uuid"] = uuid;
            if (svg is not null)
            {
                var name = $"dmi-{uuid}.svg";
                body["file"] = new JsonObject { ["name"] = name };
                form.Add(new StringContent(svg, new MediaTypeHeaderValue("image/svg+xml")), "file", name);
            }

            bodies.Add(body.DeepClone());
        }

        form.Add(Json(bodies), "json_request_part");
        return form;
    }

    private static JsonObject? Parse(byte[] reply)
    {
        try
        {
            return JsonNode.Parse(reply) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<T> RetryAsync<T>(Func<bool, Task<T>> call, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await call(attempt > 1);
            }
            catch (PortalException e) when (e.IsTransient && e.RetryAfter > LongestWait)
            {
                throw new PortalException(Invariant($"{e.Message}, and the server asks to wait {e.RetryAfter.TotalSeconds:0} s"));
            }
            catch (PortalException e) when (e.IsTransient && attempt < settings.Attempts)
            {
                await Task.Delay(new[] { settings.WaitAfter(attempt), e.RetryAfter }.Max(), cancellation);
            }
            catch (PortalException e) when (e.IsTransient && attempt > 1)
            {
                throw new PortalException(Invariant($"{e.Message}, at the last of {attempt} attempts"));
            }
        }
    }

    private async Task<bool> HasAsync(string path, string uuid, CancellationToken cancellation)
    {
        try
        {
            var reply = await SendAsync(HttpMethod.Get, $"{path}/{uuid}", null, cancellation);
            return Text(reply, "uuid") == uuid ? true : throw Foreign(HttpMethod.Get, path);
        }
        catch (PortalException e) when (e.Status == HttpStatusCode.NotFound)
        {
            return false;
        }
    }

    private async Task<JsonObject> SendAsync(
        HttpMethod method, string path, HttpContent? content, CancellationToken cancellation)
    {
        var call = NameOf(method, path);
        try
        {
            using var request = new HttpRequestMessage(method, path) { Content = content };
            using var response = await http.SendAsync(request, cancellation);
            var reply = Parse(await response.Content.ReadAsByteArrayAsync(cancellation));
            return response.IsSuccessStatusCode ? reply ?? throw Foreign(method, path) : throw Refusal(call, response, reply);
        }
        catch (HttpRequestException e)
        {
            throw new PortalException(
                $"the connection failed during {call} ({Quote(e.GetBaseException().Message)})", isTransient: true);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new PortalException(
                Invariant($"{call} had no answer within {settings.Timeout.TotalSeconds} s"), isTransient: true);
        }
    }

    private PortalException Refusal(string call, HttpResponseMessage response, JsonObject? reply)
    {
        var status = response.StatusCode;
        var said = Text(reply, "message") is { } message ? $" ({Quote(message)})" : "";
        var advice = (int)status switch
        {
            401 or 403 => "; check Server:ApiKey, and that its user may report to the project",
            404 or (>= 300 and < 400) => "; check Server:Url and Server:Project",
            _ => "",
        };
        return new(
            Invariant($"{call} was answered with HTTP {(int)status}{said}{advice}"),
            isTransient: (int)status is 408 or 429 or >= 500,
            reply?["errorCode"] is JsonValue value && value.TryGetValue<int>(out var code) ? code : null)
        {
            Status = status,
            RetryAfter = WaitAsked(response.Headers),
        };
    }

    // A server repeats the token that it rejects.
    private string Quote(string text) =>
        PortalJson.Cut(Spelling.Printable(text.Replace(settings.Key, "***", StringComparison.OrdinalIgnoreCase)), MaxQuoted);
}
