using EtcsSpecs.Rules;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Reports;

internal sealed class RulesPageTests
{
    [Test]
    public void A_broken_rule_shows_on_its_own_page_and_on_the_card_with_its_clause()
    {
        using var folder = new TempFolder();
        var site = folder.PathOf("out");
        Tool.Run("run", Repository.PathOf("features"), "--card", "utk/1.5", "--fault", "drops-brakes-for-10-s", "--out", site)
            .Status.ShouldBe(1);

        var rules = Html.Read(Path.Combine(site, "en/rules.html"));
        rules.QuerySelectorAll("tr[id]").Length.ShouldBe(StandingRules.Create().Length);
        rules.Texts("#rule-trip-brakes td").ShouldBe(["4.4.13.1.2, 3.14.1.3", "1", "failed", "utk/1.5"]);
        rules.Texts("#rule-mode-shown .badge").ShouldBe(["passed"]);
        rules.Texts("#rule-time-stamps .badge").ShouldBe(["not run"]);

        var card = Html.Read(Path.Combine(site, "pl/cards/utk/1.5.html"));
        card.Texts("a[href$='#rule-trip-brakes']").ShouldBe(["W trybie TR hamowanie awaryjne jest wdrożone"]);
        card.Texts(".rest .problem")
            .ShouldContain(text => text.Contains("4.4.13.1.2") && text.Contains("nie ma hamowania awaryjnego"));
        Html.DeadLinks(site).ShouldBeEmpty();
    }
}
