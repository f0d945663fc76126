namespace EtcsSpecs.BrowserTests;

internal sealed class ReadingTests : Tab
{
    private const string Handover = "cards/esc-pl-05-l2/3.10.2.html";

    [Test]
    public async Task Every_page_loads_cleanly_and_every_link_leads_somewhere()
    {
        var (places, links) = (new HashSet<string>(), new HashSet<string>());
        foreach (var file in Directory.GetFiles(Session.Site, "*.html", SearchOption.AllDirectories))
        {
            await Page.GoToAsync(new Uri(file).AbsoluteUri);
            var found = await Page.EvaluateExpressionAsync<string[][]>("""
                [[...document.querySelectorAll('[id]')].map(e => location.href + '#' + e.id),
                 [...new Set([...document.links].map(a => a.href))],
                 document.documentElement.scrollWidth > innerWidth ? [location.href] : []]
                """);
            places.UnionWith(found[0].Append(Page.Url));
            links.UnionWith(found[1]);
            found[2].ShouldBeEmpty("wider than the window");
        }

        links.Count.ShouldBeGreaterThan(2 * 86);
        links.Except(places).ShouldBe([Address("coverage.csv")]);
    }

    [Test]
    public void The_site_is_under_60_MB() =>
        new DirectoryInfo(Session.Site).EnumerateFiles("*", SearchOption.AllDirectories)
            .Where(file => file.Extension != ".ndjson").Sum(file => file.Length).ShouldBeLessThan(60_000_000);

    [Test]
    public async Task The_language_switch_keeps_the_card_and_the_run()
    {
        await GoAsync($"pl/{Handover}");
        await FollowAsync(".runs li:nth-child(2) a");
        await Page.WaitForExpressionAsync("document.getElementById('language').hash !== ''");
        await FollowAsync("#language");

        Page.Url.ShouldBe(Address($"en/{Handover}#s1-r2"));
        (await VisibleAsync(".run h2")).ShouldHaveSingleItem().ShouldStartWith("Run 2 of");
        (await Page.EvaluateExpressionAsync<string>("document.documentElement.lang")).ShouldBe("en");
    }

    [Test]
    public async Task Without_JavaScript_a_reader_reaches_another_run_its_messages_and_its_JRU_log()
    {
        await Page.SetJavaScriptEnabledAsync(false);
        await GoAsync("index.html");
        (await VisibleAsync("#filters")).ShouldBeEmpty();
        await FollowAsync($"a[href$='{Handover}']");
        (await VisibleAsync(".run h2")).ShouldHaveSingleItem().ShouldStartWith("Próba 1 z");

        await FollowAsync(".runs li:nth-child(2) a");
        (await VisibleAsync(".run h2")).ShouldHaveSingleItem().ShouldStartWith("Próba 2 z");
        (await VisibleAsync("[popover], .jru")).ShouldBeEmpty();

        await Page.ClickAsync("#s1-r2 .sequence details[open] button");
        (await VisibleAsync("[popover]")).ShouldHaveSingleItem().ShouldContain("NID_");
        await Page.Keyboard.PressAsync("Escape");
        await Page.ClickAsync("#s1-r2 .part:last-child > summary");
        (await VisibleAsync(".jru")).ShouldHaveSingleItem().ShouldContain("9 od RBC");
    }

    [Test]
    public async Task The_keyboard_alone_finds_a_card_chooses_a_run_and_opens_a_message()
    {
        await GoAsync("en/index.html");
        await Page.Keyboard.PressAsync("Tab");
        (
            await Page.EvaluateExpressionAsync<bool>("document.querySelector('.skip:focus').getBoundingClientRect().top >= 0")
        ).ShouldBeTrue();
        await TabToAsync("[type=search]");
        await Page.Keyboard.TypeAsync("esc-pl-05-l2/3.10.2");
        await TabToAsync(".list a");
        (await Page.EvaluateExpressionAsync<string>("getComputedStyle(document.activeElement).outlineStyle")).ShouldBe("solid");
        await EnterLinkAsync();
        await TabToAsync("[href='#s1-r2']");
        await EnterLinkAsync();
        await TabToAsync("#s1-r2 .sequence button");

        await Page.Keyboard.PressAsync("Enter");
        (await VisibleAsync("[popover]")).Length.ShouldBe(1);
        await Page.Keyboard.PressAsync("Escape");
        (await VisibleAsync("[popover]")).ShouldBeEmpty();
    }

    [Test]
    public async Task A_failure_is_one_click_away_at_its_step_and_markup_in_a_feature_stays_text()
    {
        await GoAsync($"en/cards/{Session.FailedCard}.html");
        await FollowAsync(".run > .problem a");

        (await VisibleAsync(":target .name")).ShouldHaveSingleItem().ShouldEndWith(Session.Markup);
        (await VisibleAsync(":target .problem")).ShouldHaveSingleItem().ShouldContain("SH");
        (
            await Page.EvaluateExpressionAsync<double>("document.querySelector(':target').getBoundingClientRect().top")
        ).ShouldBeInRange(0, 200);
        (await Page.EvaluateExpressionAsync<double>("document.querySelector(':target .cab use').getBBox().width")).ShouldBe(
            640, 2);
    }

    [TestCase("pl/index.html")]
    [TestCase($"pl/{Handover}")]
    [TestCase("pl/coverage.html")]
    [TestCase("pl/findings.html")]
    public async Task On_a_phone_only_tables_scroll_sideways(string path)
    {
        await Page.SetViewportAsync(new() { Width = 390, Height = 800 });
        await GoAsync(path);

        (await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(390);
    }
}
