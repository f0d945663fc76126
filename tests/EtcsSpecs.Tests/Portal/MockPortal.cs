using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace EtcsSpecs.Tests.Portal;

/// <summary>What goes wrong with a request. After the last three, the server has carried it out.</summary>
internal enum Mishap
{
    None,
    Unavailable,
    DroppedBefore,

    /// <summary>A gateway answers 200 with a page of its own.</summary>
    SignInPage,

    /// <summary>The same with an empty JSON object.</summary>
    EmptyAnswer,
    ErrorAfter,
    SilenceAfter,
    DroppedAfter,
}

/// <summary>A ReportPortal server on a free loopback port, with one project and one key.</summary>
internal sealed class MockPortal : IDisposable
{
    public const string Key = "etcs_s3cr3t-KEY";
    private const string Api = "/api/v1/cards/";

    private readonly WebApplication server;
    private readonly Lock gate = new();

    public MockPortal()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        server = builder.Build();
        server.Run(ServeAsync);
        server.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => server.Urls.Single();

    public PortalRules Held { get; } = new();

    /// <summary>Each request so far, such as "PUT item".</summary>
    public List<string> Calls { get; } = [];

    /// <summary>Chooses the fate of a call, given which of its kind it is, from 1.</summary>
    public Func<string, int, Mishap> Fate { get; set; } = (_, _) => Mishap.None;

    /// <summary>The header Retry-After that goes with <see cref="Mishap.Unavailable"/>.</summary>
    public string? RetryAfter { get; set; }

    public void Dispose() => ((IDisposable)server).Dispose();

    private static async Task<string> TextAsync(Stream stream)
    {
        using var reader = new StreamReader(stream);
        return await reader.ReadToEndAsync();
    }

    private static async Task<(JsonNode? Body, Dictionary<string, string> Files)> ReadAsync(HttpRequest request)
    {
        if (!request.HasFormContentType)
        {
            return (request.HasJsonContentType() ? JsonNode.Parse(await TextAsync(request.Body)) : null, []);
        }

        var (form, files) = (await request.ReadFormAsync(), new Dictionary<string, string>());
        foreach (var file in form.Files.GetFiles("file").Where(file => file.ContentType == "image/svg+xml"))
        {
            files.Add(file.FileName, await TextAsync(file.OpenReadStream()));
        }

        return (JsonNode.Parse(form["json_request_part"].ToString()), files);
    }

    private async Task ServeAsync(HttpContext context)
    {
        var (body, files) = await ReadAsync(context.Request);
        var (mishap, status, reply) = Decide(context.Request, body, files);
        if (mishap == Mishap.SilenceAfter)
        {
            await Task.Delay(Timeout.Infinite, context.RequestAborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        else if (mishap is Mishap.DroppedBefore or Mishap.DroppedAfter)
        {
            context.Abort();
        }
        else
        {
            context.Response.StatusCode = mishap switch { Mishap.Unavailable => 503, Mishap.ErrorAfter => 500, _ => status };
            context.Response.Headers.RetryAfter = mishap == Mishap.Unavailable ? RetryAfter : null;
            await context.Response.WriteAsync(
                mishap switch { Mishap.None => $"{reply}", Mishap.EmptyAnswer => "{}", _ => "<html>Try later</html>" });
        }
    }

    private (Mishap, int Status, JsonObject? Reply) Decide(HttpRequest request, JsonNode? body, Dictionary<string, string> files)
    {
        var path = request.Path.ToString().Replace(Api, "", StringComparison.Ordinal).Split('/');
        var token = request.Headers.Authorization.ToString();
        lock (gate)
        {
            var call = $"{request.Method} {path[0]}";
            Calls.Add(call);
            var mishap = Fate(call, Calls.Count(each => each == call));
            try
            {
                var reply = mishap is > Mishap.None and < Mishap.ErrorAfter ? null
                    : token == $"Bearer {Key}" ? Held.Answer(request.Method, path, body, files)
                    : throw new RefusedException(401, 4003, $"Invalid access token: {token}");
                return (mishap, request.Method == "POST" ? 201 : 200, reply);
            }
            catch (RefusedException e)
            {
                return (mishap, e.Status, new() { ["errorCode"] = e.Code, ["message"] = e.Message });
            }
        }
    }
}
