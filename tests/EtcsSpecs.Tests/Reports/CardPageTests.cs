using System.Globalization;
using AngleSharp.Dom;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Reports;

/// <summary>The pages of real cards, run against the reference on-board.</summary>
internal sealed class CardPageTests : IDisposable
{
    private const string Trip = "utk/1.5";
    private const string Text = "utk/1.12.1";
    private const string Handover = "esc-pl-05-l2/3.10.2";
    private const string Radio = "utk/3.1";

    private readonly TempFolder folder = new();

    [OneTimeSetUp]
    public void RunCards()
    {
        var cards = new[] { Trip, Text, Handover, Radio }.SelectMany(card => new[] { "--card", card });
        var result = Tool.Run(["run", Repository.PathOf("features"), "--out", folder.PathOf("out"), .. cards]);
        result.Status.ShouldBe(0, result.Out + result.Error);
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void No_link_symbol_or_message_leads_nowhere() => Html.DeadLinks(folder.PathOf("out")).ShouldBeEmpty();

    [Test]
    public void A_step_shows_the_DMI_in_the_language_of_the_page_and_the_desk()
    {
        var page = Card("pl", Trip);
        var step = page.One("#s1-r1-2");
        step.Texts(".cab li").ShouldContain("hamowanie awaryjne");
        string.Join(' ', page.Texts($"{step.QuerySelectorAll(".cab use")[^1].GetAttribute("href")} text"))
            .ShouldContain("Minięcie EoA lub LoA");
        step.Texts(".panel li.s1").ShouldBe(["A S1"]);
    }

    [Test]
    public void A_request_that_was_acknowledged_within_its_step_is_pictured() =>
        Card("en", Text).Texts(".run.first .cab li").ShouldContain("to acknowledge: text");

    [Test]
    public void The_chart_puts_the_trip_at_its_balise_group_and_the_train_at_a_stand_beyond()
    {
        var chart = Card("en", Trip).One(".chart");
        double[] Start(IElement path) =>
            [.. (path.GetAttribute("d") ?? "").Split('M', ' ', 'm', 'V').Skip(1).Take(2).Select(Number)];
        var group = Start(
            chart.QuerySelectorAll(".balise").Single(each => each.TextContent.StartsWith("A,", StringComparison.Ordinal))
        )[0];
        var steps = chart.QuerySelectorAll(".step").Select(step => Start(step)[0]).ToList();
        var speeds = (chart.One(".train").GetAttribute("d") ?? "")[1..]
            .Split(' ')
            .Select(point => point.Split(',').Select(Number).ToArray());

        steps[0].ShouldBeLessThan(group);
        steps[1].ShouldBeInRange(group, group + 30);
        speeds.MaxBy(point => point[0] > group ? point[1] : 0).ShouldNotBeNull()[0].ShouldBe(steps[2], 3);

        // The train covers no distance in PT.
        chart.Texts(".mode").ShouldBe(["L1/FS", "L1/TR", "L1/SR"]);
    }

    [Test]
    public void A_handover_shows_both_RBCs_and_what_passes_between_them()
    {
        var run = Card("en", Handover).One(".run.first");
        run.Texts(".chart text").ShouldContain("earlier EoA");
        run.Texts(".lanes b").ShouldBe(["Balises", "Train", "RBC B", "RBC C"]);
        run.Texts(".sequence li.right[style='--at:2'] span").ShouldContain("Pre-announcement");
        run.Texts(".sequence li.left[style='--at:2'] span").ShouldContain("Taking over responsibility");
        run.Texts(".sequence li.right[style='--at:1;--span:2'] button")
            .ShouldContain("155 Initiation of a communication session");
        run.Texts(".panel > b").Distinct().ShouldBe(["RBC panel B", "RBC panel C", "Interlocking desk"], ignoreOrder: true);
    }

    [Test]
    public void A_message_opens_to_its_variables_from_the_diagram_and_from_the_JRU_log()
    {
        var page = Card("pl", Handover);
        var id = page.QuerySelectorAll(".sequence button")
            .First(button => button.TextContent.Contains("131"))
            .GetAttribute("popovertarget");

        page.Texts($"#{id} tr:has(th)").ShouldContain("NID_PACKET131Polecenie zmiany RBC");
        page.Texts($"#{id} td:first-child").ShouldContain("D_RBCTR");
        page.QuerySelectorAll($".jru [popovertarget={id}]").ShouldNotBeEmpty();
        page.Texts("button").ShouldNotContain(label => label.Contains("błędn"));
    }

    [Test]
    public void A_radio_card_marks_synthetic_data_wherever_it_has_a_verdict_and_rows_that_do_not_apply()
    {
        var run = Card("en", Radio).One("#s1-r2");
        run.Texts(".steps .badge").ShouldBe(["passed", "does not apply", "passed", "does not apply", "does not apply"]);
        run.Texts("#s1-r2-2 svg title").Select(title => title.Split(' ')[0]).ShouldBe(["level", "Plan"]);
        Page("en/index.html").One($"tr:has(a[href$='{Radio}.html']) .synthetic");
        Page("en/protocols/utk.html")
            .Texts("[id='card-utk_3.1'] td:has(.mark)")
            .ShouldBe(Enumerable.Repeat("OK synthetic data", 4));
        File.ReadLines(folder.PathOf("out/junit.xml"))
            .Where(line => line.Contains("classname=\"utk.3_1\""))
            .ToList()
            .ShouldNotBeEmpty();
        File.ReadLines(folder.PathOf("out/junit.xml")).Concat(File.ReadLines(folder.PathOf("out/coverage.csv")))
            .Where(line => line.Contains("classname=\"utk.3_1\"") || line.Contains($";{Radio};"))
            .ShouldAllBe(line => line.Contains("synthetic"));
    }

    [TestCase("TR", "passed", false)]
    [TestCase("FS", "failed", true)]
    public void A_scenario_without_numbered_steps_keeps_its_columns_and_shows_its_lead_in_only_on_failure(
        string mode, string verdict, bool leadIn)
    {
        var feature = folder.Write($"{verdict}/own.feature", $"""
            Feature: Our own
              Scenario: Past a faulty group
                Given the test takes place on line "L1"
                And train 5310 runs at 30 km/h 300 m before signal "82", in level 1, in mode FS
                When balise 2 of group "82" is silent
                And the train passes balise group "82"
                Then the DMI shows level 1 and mode {mode}
            """);
        Tool.Run("run", feature, "--out", folder.PathOf($"{verdict}/out"));

        var page = Html.Read(folder.PathOf($"{verdict}/out/en/cards/own.html"));
        page.Texts(".steps :is(.name, .badge)").ShouldBe(["The test", verdict]);
        page.QuerySelectorAll(".pair td:not(.interface)").Select(cell => cell.Children.Length).ShouldBe([2, 2, 1]);
        page.Texts(".jru tbody th").ShouldBe(leadIn ? ["preconditions", "the test"] : ["the test"]);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private IDocument Card(string language, string id) => Page($"{language}/cards/{id}.html");

    private IDocument Page(string path) => Html.Read(folder.PathOf($"out/{path}"));
}
