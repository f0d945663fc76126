using EtcsSpecs.Onboard;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Tests.Protocol;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Reports;

/// <summary>What a supplier is told about a run of several cards on an on-board of their own.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class CausesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Test]
    public void One_malformed_message_is_one_cause_and_is_named_in_each_failing_step()
    {
        var result = Run(Altered.Settings(output: Altered.CutReport), "utk/1.1", "utk/2.2", "utk/2.8", "utk/2.9.1");

        result.Out.ShouldMatch("Start of Mission is stuck.*\n.*\n *the RBC could not decode message 157, which the train sent");
        result.Out.Split("Start of Mission is stuck").Length.ShouldBe(1 + 3);
        result.Out.ShouldMatch(
            @"count once\):\nfailed +5  .*message 157 cannot be decoded.*\n +utk/2.2, utk/2.8, utk/2.9.1\n\nCards: ");
        foreach (var (language, words) in new[] { ("en", "message 157 cannot be decoded"), ("pl", "wiadomości 157") })
        {
            var row = Html.Read(folder.PathOf($"out/{language}/index.html")).One(".causes tbody tr");
            row.Texts("td")[1].ShouldBe("5");
            row.TextContent.ShouldContain(words);
            row.Texts("a").ShouldBe(["utk/2.2", "utk/2.8", "utk/2.9.1"]);
        }

        Html.DeadLinks(folder.PathOf("out")).ShouldBeEmpty();
    }

    [Test]
    public void Two_mistakes_are_two_causes()
    {
        Run(
            Altered.Settings(output: sound => Altered.CutReport(sound) with { Dmi = sound.Dmi with { Planning = null } }),
            "utk/1.1",
            "utk/2.2");

        var causes = Html.Read(folder.PathOf("out/en/index.html")).Texts(".causes td:last-child");
        causes.ShouldContain(cause => cause.Contains("message 157") && cause.EndsWith("utk/2.2"));
        causes.ShouldContain(cause => cause.Contains("an MA that ends") && cause.EndsWith("utk/1.1"));
    }

    [TestCase("3.6.0", true)]
    [TestCase("3.4.0", false)]
    [TestCase(null, false)]
    public void Another_release_of_the_SRS_is_pointed_out(string? release, bool isNoted)
    {
        var identity = new ReferenceOnboard().Identity with { SrsRelease = release };

        var result = Run(new(() => new Altered(null, null) { Identity = identity }), "utk/1.1");

        result.Status.ShouldBe(0);
        var page = Html.Read(folder.PathOf("out/en/index.html"));
        page.QuerySelector(".causes").ShouldBeNull();
        new[] { result.Out, page.One("main").TextContent }
            .ShouldAllBe(text => text.Contains("declares Subset-026") == isNoted);
    }

    private ToolResult Run(RunSettings settings, params string[] cards) => Tool.Run(
        settings,
        "",
        ["run", Repository.PathOf("features"), "--out", folder.PathOf("out"), .. cards.Select(card => $"--card={card}")],
        CancellationToken.None);
}
