using System.Text;
using System.Xml.Linq;
using EtcsSpecs.Evidence;
using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Judging;
using EtcsSpecs.Reports.Gsmr;
using static EtcsSpecs.Tests.Gsmr.Trial;

namespace EtcsSpecs.Tests.Gsmr;

internal sealed class RenderingTests : CampaignTest
{
    [Test]
    public void A_value_on_an_upper_limit_falls_in_a_bad_bar_and_a_failed_attempt_beyond_all()
    {
        var distribution = Transfers("499.9,ok", "500,ok", "500,ok", ",failed").Distribution.ShouldNotBeNull();

        distribution.Bars.Where(bar => bar.Count > 0).ShouldBe([new(475, 500, 1, true), new(500, 525, 2, false)]);
        (distribution.Beyond?.Count, distribution.Beyond?.MeetsLimit).ShouldBe((1, false));
    }

    [Test]
    public void A_value_on_a_lower_limit_falls_in_a_bad_bar_and_a_long_tail_beyond_all()
    {
        Trial.With("interference.csv", "interference_s,error_free_s", ",20", ",20.1", ",900");

        var distribution =
            Judge().Share(Quantity.ErrorFreePeriod, new(Comparison.Above, 20, "s"), 95).Distribution.ShouldNotBeNull();

        distribution.Bars.Where(bar => bar.Count > 0).ShouldBe([new(19, 20, 1, false), new(20, 21, 1, true)]);
        (distribution.Beyond?.Count, distribution.Beyond?.MeetsLimit).ShouldBe((1, true));
    }

    [Test]
    public void A_scale_has_a_bar_for_each_value_and_its_limit_between_two()
    {
        Trial.With("quality.csv", "rxqual,rxlev", "0,15", "0,16");

        var distribution = Judge().Share(Quantity.RxLev, new(Comparison.Above, 15), 95).Distribution.ShouldNotBeNull();

        distribution.Bars.Where(bar => bar.Count > 0).ShouldBe([new(14.5, 15.5, 1, false), new(15.5, 16.5, 1, true)]);
        distribution.Limit.ShouldBe(new(15.5, "> 15"));
    }

    [Test]
    public void The_histogram_draws_bad_bars_beyond_the_line_and_good_ones_before_it()
    {
        var svg = XElement.Parse(DistributionChart.Svg(Transfers("499,ok", "500,ok"), Lang.En).ShouldNotBeNull().Markup);

        var line = double.Parse(
            First(svg, "stroke", Plot.Ink, "points").Split(',')[0], System.Globalization.CultureInfo.InvariantCulture);
        Span(svg, Plot.Good).To.ShouldBe(line, 1);
        Span(svg, Plot.Bad).From.ShouldBe(line, 1);
    }

    // The axis ends at 1.15 times the bound, so the bar ends at 58 + 680 * 0.02 / (1.15 * 0.06162) = 249.9.
    [Test]
    public void A_ratio_is_drawn_as_a_bar_that_passes_its_limit()
    {
        Trial.With("connections.csv", "setup_s,result", [.. Times(98, "5,ok"), .. Times(2, ",failed")]);

        var svg = Render(Judge().ErrorRatio(new(Comparison.Below, 0.01m)), Lang.En).Elements().Last();

        Span(svg, Plot.Bad).To.ShouldBe(249.9, 0.1);
    }

    // Four intervals share 680 units from 58, so the second runs from 228 to 398 and the third on to 568.
    [Test]
    public void The_coverage_chart_and_table_show_failing_and_unmeasured_stretches()
    {
        List<string> rows = [.. Interval(10, 20, "-60"), .. Interval(10.1, 20, "-99"), .. Interval(10.3, 20, "-60")];
        var found = Trial.WithSettings("from-km: 10", "to-km: 10.4").With("coverage.csv", "km,level_dbm", rows).Coverage(Lang.Pl);

        var parts = Render(found, Lang.Pl).Elements().ToList();

        var (svg, table) = (parts[1], parts[2]);
        (Span(svg, "#f59b9b"), Span(svg, "#c3c9d1")).ShouldBe(((228, 398), (398, 568)));
        svg.Elements().Count(each => (string?)each.Attribute("stroke-width") == "1.8").ShouldBe(2, "the trace breaks at the gap");
        table.Descendants("tr").Skip(1).Select(row => string.Join('|', row.Elements().Select(cell => cell.Value)))
            .ShouldBe(["10,100|10,200|0 %|≥ 95 %|20|≥ 0 %|za słaby sygnał", "10,200|10,300|–|–|–|–|luka w pomiarze"]);
    }

    [TestCase(Lang.Pl, "DANE SYNTETYCZNE")]
    [TestCase(Lang.En, "SYNTHETIC DATA")]
    public void Every_rendering_keeps_text_as_text_and_marks_synthetic_data(Lang language, string mark)
    {
        const string Text = "<script>\"&\u0001";
        var found = Trial.With("coverage.csv", "km,level_dbm", Interval(10, 20, "-99")).Coverage(language) with
        {
            Subject = Text,
            Remarks = [Text],
            File = new(Text, 1, [Text], []),
        };

        var plain = Render(found, language);
        var marked = Render(found with { Synthetic = true }, language);

        plain.Elements().Take(2).ShouldAllBe(part => part.Value.Contains("<script>\"&\uFFFD"));
        plain.Value.ShouldNotContain(mark);
        marked.Elements().Count(part => part.Value.Contains(mark, StringComparison.Ordinal)).ShouldBe(3);
    }

    [Test]
    public void The_preconditions_name_the_campaign_and_warn_of_made_up_data() =>
        Render(GsmrEvidence.CampaignKind, GsmrEvidence.ToJson(new CampaignRecord("<b>", true, ["a.csv"], 2, 160)), Lang.En)
            .Descendants().Where(each => each.Name == "dd" || each.Name == "strong").Select(each => each.Value)
            .ShouldBe(["SYNTHETIC DATA:", "<b>", "2", "160 km/h", "a.csv"]);

    private static XElement Render(Measurement found, Lang language) =>
        Render(GsmrEvidence.MeasurementKind, GsmrEvidence.ToJson(found), language);

    private static XElement Render(string kind, string json, Lang language) =>
        XElement.Parse(
            $"<div>{GsmrSection.Of([EvidenceAttachment.Of(kind, "1", Encoding.UTF8.GetBytes(json))], language).Markup}</div>");

    private static string First(XElement svg, string key, string colour, string attribute) =>
        ((string?)svg.Elements().First(each => (string?)each.Attribute(key) == colour).Attribute(attribute)).ShouldNotBeNull();

    private static (double From, double To) Span(XElement svg, string fill)
    {
        double Read(string attribute) => System.Xml.XmlConvert.ToDouble(First(svg, "fill", fill, attribute));
        return (Read("x"), Read("x") + Read("width"));
    }

    private QualityJudge Judge() => new(new(Trial.Root), new(Lang.En));

    private Measurement Transfers(params string[] rows)
    {
        Trial.With("transfers.csv", "duration_ms,result", rows);
        return Judge().Share(Quantity.TransferDelay, new(Comparison.Below, 500, "ms"), 99);
    }
}
