using System.Text.Json.Nodes;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Review;
using static System.FormattableString;

namespace EtcsSpecs.Reports.Portal;

/// <summary>Sends a finished run to ReportPortal as one launch.</summary>
internal sealed class PortalLaunch
{
    private readonly PortalClient client;
    private readonly PortalSettings settings;
    private readonly string id;

    private PortalLaunch(PortalClient client, PortalSettings settings, string id) =>
        (this.client, this.settings, this.id) = (client, settings, id);

    /// <summary>Returns the link to the launch or, if the server gives none, its id.</summary>
    /// <param name="results">What was run.</param>
    /// <param name="workspace">It gives the documents of the cards.</param>
    /// <param name="settings">Where to send it.</param>
    /// <param name="cancellation">Stops sending; the launch is then closed as interrupted.</param>
    /// <exception cref="InputException">The server did not take all of it.</exception>
    public static async Task<string> PublishAsync(
        RunResults results, Workspace workspace, PortalSettings settings, CancellationToken cancellation)
    {
        var review = new RunReview(results, [workspace]);
        var start = results.Started.ToUnixTimeMilliseconds();
        var suites = review.Cards.SelectMany(card => PortalItem.SuitesOf(card, start)).ToList();
        var end = suites.Count > 0 ? suites.Max(suite => suite.End) : throw new InputException("The messages hold no scenario.");

        using var client = new PortalClient(settings);
        PortalLaunch? launch = null;
        try
        {
            launch = new(client, settings, await client.StartAsync("launch", Describe(review, settings, start), cancellation));
            var options = new ParallelOptions { MaxDegreeOfParallelism = settings.Connections, CancellationToken = cancellation };
            await Parallel.ForEachAsync(suites, options, async (suite, stop) => await launch.SendAsync(suite, "item", stop));
            return await launch.FinishAsync(end, PortalItem.StatusOf(results.Verdict), cancellation) ?? $"launch {launch.id}";
        }
        catch (PortalException e)
        {
            var left = launch is null ? "No result was sent." : await launch.AbandonAsync(end);
            throw new InputException(
                $"ReportPortal at {settings.Project}: {e.Message}.\n{left} The local reports are unchanged.");
        }
        catch (OperationCanceledException) when (launch is not null)
        {
            throw new InputException($"Interrupted.\n{await launch.AbandonAsync(end)}");
        }
    }

    private static JsonObject Describe(RunReview review, PortalSettings settings, long start)
    {
        var standings = review.Cards.CountBy(card => card.Standing).OrderBy(each => each.Key);
        var isSynthetic = review.Cards.Any(card => card.Synthetic);
        return new()
        {
            ["name"] = settings.LaunchName,
            ["startTime"] = start,
            ["mode"] = settings.IsDebug ? "DEBUG" : "DEFAULT",
            ["description"] = PortalJson.Description(
                $"Cards: {string.Join(", ", standings.Select(each => Invariant($"{each.Value} {each.Key.Name()}")))}.",
                isSynthetic ? "Some cards judged synthetic measurements." : null,
                settings.LaunchDescription),
            ["attributes"] = PortalJson.Attributes(
                [.. review.Onboards.Select(name => ("onboard", name)), .. settings.LaunchAttributes]),
        };
    }

    private async Task SendAsync(PortalItem item, string path, CancellationToken cancellation)
    {
        List<(JsonObject, string?)> logs = [];
        var own = await StartAsync(item, path, logs, cancellation);
        foreach (var child in item.Children)
        {
            // The entries of a scenario's steps share its batches.
            await (item.Type == "SUITE"
                ? SendAsync(child, $"item/{own}", cancellation)
                : FinishAsync(child, await StartAsync(child, $"item/{own}", logs, cancellation), cancellation));
        }

        foreach (var batch in logs.Chunk(settings.LogsAtOnce))
        {
            await client.LogAsync(batch, cancellation);
        }

        await FinishAsync(item, own, cancellation);
    }

    private async Task<string> StartAsync(
        PortalItem item, string path, List<(JsonObject, string?)> logs, CancellationToken cancellation)
    {
        var body = item.Fields;
        (body["name"], body["type"], body["startTime"], body["launchUuid"]) = (item.Name, item.Type, item.Start, id);
        var own = await client.StartAsync(path, body, cancellation);
        logs.AddRange(item.Logs.Select(log => (
            new JsonObject
            {
                ["launchUuid"] = id,
                ["itemUuid"] = own,
                ["time"] = item.End,
                ["level"] = log.Level,
                ["message"] = log.Message,
            },
            log.Svg)));
        return own;
    }

    private Task<string?> FinishAsync(PortalItem item, string own, CancellationToken cancellation)
    {
        var body = new JsonObject { ["launchUuid"] = id, ["endTime"] = item.End, ["status"] = PortalItem.StatusOf(item.Verdict) };
        if (item.Issue is not null)
        {
            body["issue"] = new JsonObject { ["issueType"] = item.Issue };
        }

        return client.FinishAsync($"item/{own}", body, cancellation);
    }

    private Task<string?> FinishAsync(long end, string status, CancellationToken cancellation) =>
        client.FinishAsync($"launch/{id}/finish", new() { ["endTime"] = end, ["status"] = status }, cancellation);

    // The part that did arrive may hold only passes, and must not be taken for the run.
    private async Task<string> AbandonAsync(long end)
    {
        using var patience = new CancellationTokenSource(settings.Timeout);
        try
        {
            return await client.StopAsync(id, end, patience.Token) is not PortalClient.Interrupted and var status
                ? $"Launch {id} had already ended as {status}; see on the server whether it is complete."
                : $"Launch {id} is incomplete, and is marked as interrupted.";
        }
        catch (Exception e) when (e is PortalException or OperationCanceledException)
        {
            return $"Launch {id} is incomplete and still open; delete it on the server.";
        }
    }
}
