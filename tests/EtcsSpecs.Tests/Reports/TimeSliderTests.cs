using System.Globalization;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Reports;

internal sealed class TimeSliderTests
{
    [Test]
    public void The_film_of_a_run_has_each_step_and_each_mode_in_order_and_its_mark_runs_along_the_chart()
    {
        using var folder = new TempFolder();
        Tool.Run("run", Repository.PathOf("features"), "--card", "utk/1.5", "--lang", "en", "--out", folder.PathOf("out"));

        var film = Html.Read(folder.PathOf("out/en/cards/utk/1.5.html")).One(".film");

        film.HasAttribute("hidden").ShouldBeTrue();
        var frames = film.QuerySelectorAll("[data-at]");
        (frames.Length, film.One("input").GetAttribute("max")).ShouldBe((12, "11"));
        frames.Select(frame => frame.One("[aria-label^=DMI]").GetAttribute("aria-label")).Distinct()
            .ShouldBe(["DMI L1/FS", "DMI L1/TR", "DMI L1/PT", "DMI L1/SR"]);
        film.Texts("[data-at] > p").Select(caption => caption.Split(", ")[1].Split(':')[0]).Distinct()
            .ShouldBe(["preconditions", "step 1", "step 2", "step 3", "step 4", "end conditions"]);
        var places = frames
            .Select(frame => double.Parse($"{frame.GetAttribute("data-at")}".Split(' ')[0], CultureInfo.InvariantCulture))
            .ToList();
        places.ShouldBeInOrder();
        (places[^1] - places[0]).ShouldBeGreaterThan(500);
    }
}
