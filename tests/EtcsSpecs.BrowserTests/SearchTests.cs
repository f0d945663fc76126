namespace EtcsSpecs.BrowserTests;

internal sealed class SearchTests : Tab
{
    [SetUp]
    public Task OpenFrontPageAsync() => GoAsync("pl/index.html");

    [TestCase("ROZSZERZENIE stacje", "esc-pl-05-l2/3.4.4")]
    [TestCase("handover into", "esc-pl-05-l2/3.10.2")]
    [TestCase("3.15.1.2.7", "esc-pl-05-l2/3.10.2")]
    public async Task Search_takes_either_language_or_a_clause_in_any_case_and_without_diacritics(string words, string card)
    {
        await Page.TypeAsync("[type=search]", words);

        var cards = await CardsAsync();
        cards.ShouldContain(card);
        cards.ShouldNotContain("utk/1.1");
        (await VisibleAsync("output")).ShouldBe([$"{cards.Length}"]);
    }

    [Test]
    public async Task A_search_that_finds_nothing_says_so()
    {
        await Page.TypeAsync("[type=search]", "parowóz\n");

        (await VisibleAsync("section.cards, #nothing")).ShouldBe(["Żadna karta nie pasuje do tych warunków."]);
    }

    [TestCase("failed", Session.FailedCard)]
    [TestCase("not-run", Session.AbsentCard)]
    public async Task The_verdict_filter_finds_what_did_not_pass(string verdict, string card)
    {
        await Page.SelectAsync("[name=verdict]", verdict);

        (await CardsAsync()).ShouldBe([card]);
    }

    [Test]
    public async Task Document_level_and_mode_narrow_the_list_together()
    {
        await Page.SelectAsync("[name=document]", "document-esc-pl-l1ls");
        (await CardsAsync()).Length.ShouldBe(9);

        await Page.SelectAsync("[name=mode]", "SH");
        (await CardsAsync()).ShouldBe(["esc-pl-l1ls/3.1", "esc-pl-l1ls/3.9"]);

        await Page.SelectAsync("[name=level]", "L2");
        (await CardsAsync()).ShouldBeEmpty();
    }

    private Task<string[]> CardsAsync() => Page.EvaluateExpressionAsync<string[]>("""
        [...document.querySelectorAll('.list a')].filter(a => a.checkVisibility()).map(a => a.href.match(/cards\/(.*)\.html/)[1])
        """);
}
