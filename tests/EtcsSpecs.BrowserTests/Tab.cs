using System.Collections.Concurrent;
using PuppeteerSharp;

namespace EtcsSpecs.BrowserTests;

/// <summary>
/// Gives each test a tab of its own, and fails it on any console message, dialog, or request that leaves the disk.
/// </summary>
internal abstract class Tab
{
    private readonly ConcurrentQueue<string> complaints = [];

    protected IPage Page { get => field ?? throw new InvalidOperationException("No test is running."); private set; }

    [SetUp]
    public async Task OpenAsync()
    {
        complaints.Clear();
        Page = await (await Session.Browser).NewPageAsync();
        Page.Console += (_, e) => complaints.Enqueue($"{Page.Url}: {e.Message.Text}");
        Page.PageError += (_, e) => complaints.Enqueue($"{Page.Url}: {e.Message}");
        Page.RequestFailed += (_, e) => complaints.Enqueue($"could not load {e.Request.Url}");
        Page.Dialog += (_, e) =>
        {
            complaints.Enqueue($"{Page.Url}: a dialog opened");
            _ = e.Dialog.Dismiss();
        };
        Page.Request += (_, e) =>
        {
            if (e.Request.Url.Split(':')[0] is not ("file" or "data"))
            {
                complaints.Enqueue($"asked for {e.Request.Url}");
            }
        };
    }

    [TearDown]
    public async Task CloseAsync()
    {
        await Page.DisposeAsync();
        complaints.ShouldBeEmpty();
    }

    protected static string Address(string path) => $"{new Uri(Session.Site).AbsoluteUri}/{path}";

    protected Task GoAsync(string path) => Page.GoToAsync(Address(path));

    /// <summary>The text of each element that fits and that a reader can see.</summary>
    protected Task<string[]> VisibleAsync(string selector) => Page.EvaluateFunctionAsync<string[]>(
        "s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility()).map(e => e.textContent.trim())", selector);

    protected Task FollowAsync(string selector) => Task.WhenAll(Page.WaitForNavigationAsync(), Page.ClickAsync(selector));

    protected Task EnterLinkAsync() => Task.WhenAll(Page.WaitForNavigationAsync(), Page.Keyboard.PressAsync("Enter"));

    /// <summary>Presses Tab until something that fits has the focus.</summary>
    protected async Task TabToAsync(string selector)
    {
        for (
            var presses = 0;
            !await Page.EvaluateFunctionAsync<bool>("s => document.activeElement.matches(s)", selector);
            presses++)
        {
            presses.ShouldBeLessThan(300, $"Tab never reaches {selector}");
            await Page.Keyboard.PressAsync("Tab");
        }
    }
}
