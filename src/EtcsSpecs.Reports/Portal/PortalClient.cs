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
}

/// <summary>
/// The calls of ReportPortal's API v1, with retries. Whatever is created gets its UUID here, so that after a lost answer
/// the server can be asked whether it has the thing, before it is sent again.
/// </summary>
internal sealed class PortalClient : IDisposable
{
    private const int ItemAlreadyFinished = 40022;
    private const int LaunchAlreadyFinished = 40023;
    private const int MaxReplyBytes = 1024 * 1024;
    private const int MaxQuoted = 300;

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
            async isRepeat => isRepeat && await HasAsync(path.Split('/')[0], uuid, cancellation)
                ? uuid
                : Text(await SendAsync(HttpMethod.Post, path, Json(body), cancellation), "id")
                    ?? throw new PortalException($"the answer to POST {path} has no id; is this a ReportPortal server?"),
            cancellation);
    }

    /// <summary>Finishes a launch or an item, and returns the link that the server gives, if any.</summary>
    public Task<string?> FinishAsync(string path, JsonObject body, CancellationToken cancellation) => RetryAsync(
        async isRepeat =>
        {
            try
            {
                return Text(await SendAsync(HttpMethod.Put, path, Json(body), cancellation), "link") is { } link
                    ? Quote(link)
                    : null;
            }
            catch (PortalException e) when (isRepeat && e.Code is ItemAlreadyFinished or LaunchAlreadyFinished)
            {
                return null;
            }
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

                // The server answers a batch with success even when it has refused an entry.
                var reply = unsent.Count > 0 ? await SendAsync(HttpMethod.Post, "log", Batch(unsent), cancellation) : null;
                var refusal = (reply?["responses"] as JsonArray)?.Select(each => Text(each, "message")).OfType<string>()
                    .FirstOrDefault();
                return refusal is null ? reply : throw new PortalException($"a log entry was refused: {Quote(refusal)}");
            },
            cancellation);
    }

    public void Dispose() => http.Dispose();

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
            catch (PortalException e) when (e.IsTransient && attempt < settings.Attempts)
            {
                await Task.Delay(settings.WaitAfter(attempt), cancellation);
            }
            catch (PortalException e) when (e.IsTransient && attempt > 1)
            {
                throw new PortalException(Invariant($"{e.Message}, at the last of {attempt} attempts"));
            }
        }
    }

    private async Task<bool> HasAsync(string kind, string uuid, CancellationToken cancellation)
    {
        try
        {
            return await SendAsync(HttpMethod.Get, $"{kind}/uuid/{uuid}", null, cancellation) is not null;
        }
        catch (PortalException e) when (!e.IsTransient)
        {
            return false;
        }
    }

    private async Task<JsonObject?> SendAsync(
        HttpMethod method, string path, HttpContent? content, CancellationToken cancellation)
    {
        var call = $"{method} {path.Split('/')[0]}";
        try
        {
            using var request = new HttpRequestMessage(method, path) { Content = content };
            using var response = await http.SendAsync(request, cancellation);
            var reply = Parse(await response.Content.ReadAsByteArrayAsync(cancellation));
            return response.IsSuccessStatusCode ? reply : throw Refusal(call, response.StatusCode, reply);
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

    private PortalException Refusal(string call, HttpStatusCode status, JsonObject? reply)
    {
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
            reply?["errorCode"] is JsonValue value && value.TryGetValue<int>(out var code) ? code : null);
    }

    // A server repeats the token that it rejects.
    private string Quote(string text) =>
        PortalJson.Cut(Spelling.Printable(text.Replace(settings.Key, "***", StringComparison.OrdinalIgnoreCase)), MaxQuoted);
}
