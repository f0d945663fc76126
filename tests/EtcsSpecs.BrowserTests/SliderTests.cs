namespace EtcsSpecs.BrowserTests;

internal sealed class SliderTests : Tab
{
    private const string Shown = ".run.first .film [data-at]:not([hidden])";

    [Test]
    public async Task The_slider_moves_the_DMI_the_layout_and_the_mark_on_the_chart_together()
    {
        await GoAsync($"en/cards/{Session.FailedCard}.html");
        var first = await PicturesAsync();

        await Page.FocusAsync(".run.first .film input");
        await Page.Keyboard.PressAsync("End");

        var last = await PicturesAsync();
        first.Zip(last).ShouldAllBe(pair => pair.First != pair.Second);
        (await VisibleAsync(".film p")).ShouldHaveSingleItem().ShouldContain("L1/TR, emergency brake");
    }

    [Test]
    public async Task Without_JavaScript_there_is_no_slider_and_the_steps_keep_their_pictures()
    {
        await Page.SetJavaScriptEnabledAsync(false);
        await GoAsync($"en/cards/{Session.FailedCard}.html");

        (await VisibleAsync(".film, .now")).ShouldBeEmpty();
        (await VisibleAsync(".cab")).ShouldNotBeEmpty();
    }

    private Task<string[]> PicturesAsync() => Page.EvaluateFunctionAsync<string[]>(
        "all => all.map(s => document.querySelector(s).outerHTML)",
        (object)new[] { $"{Shown} > svg", ".run.first .film .layout", ".run.first .chart .now" });
}
