using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Reports;

internal sealed class LeadInTests
{
    [Test]
    public void A_printed_card_that_passes_shows_the_lead_in_of_its_first_run_and_says_what_the_others_leave_out()
    {
        using var folder = new TempFolder();
        Tool.Run("run", Repository.PathOf("features"), "--card", "utk/2.2", "--lang", "en", "--out", folder.PathOf("out"))
            .Status.ShouldBe(0);

        var runs = Html.Read(folder.PathOf("out/en/cards/utk/2.2.html")).QuerySelectorAll(".run");

        runs.Select(run => run.Texts(".part > summary").Count(title => title.Contains("left out from the lead-in")))
            .ShouldBe([0, 2]);
    }
}
