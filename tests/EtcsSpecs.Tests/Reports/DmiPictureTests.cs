using System.Xml.Linq;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports;
using EtcsSpecs.Reports.Dmi;
using EtcsSpecs.Reports.Wording;
using EtcsSpecs.Tests.Support;
using VerifyTests;
using static EtcsSpecs.Ports.MonitoringType;
using static EtcsSpecs.Ports.SupervisionStatus;
using static EtcsSpecs.Tests.Reports.DmiSamples;

namespace EtcsSpecs.Tests.Reports;

internal sealed class DmiPictureTests
{
    private const string Grey = "#c3c3c3";
    private const string White = "#fff";
    private const string Yellow = "#dfdf00";
    private const string Orange = "#ea9100";
    private const string Red = "#bf0002";

    private static IEnumerable<string> Samples() => All.Keys;

    [TestCaseSource(nameof(Samples))]
    public async Task The_drawing_is_the_approved_one(string sample)
    {
        var settings = new VerifySettings();
        settings.DisableDiff();
        settings.DisableScrubbers();
        using var verifier = new InnerVerifier(Repository.PathOf("tests/EtcsSpecs.Tests/Reports/Snapshots"), sample, settings);
        var svg = DmiPicture.Svg(
            All[sample], Duration.FromSeconds(83), sample.StartsWith("fs-", StringComparison.Ordinal) ? Lang.En : Lang.Pl);
        await verifier.Verify(new Target("svg", svg));
    }

    [Test]
    public void Every_mode_with_a_symbol_has_a_snapshot_and_a_drawing_of_its_own()
    {
        var lit = Enum.GetValues<Mode>().Except([Mode.NP, Mode.SL, Mode.PS, Mode.IS]).ToList();
        All.Values.Select(dmi => dmi.Mode).OfType<Mode>().Distinct().ShouldBe(lit, ignoreOrder: true);
        lit.Select(mode => Symbols.Of(mode, onPlate: true).ShouldNotBeNull()).ShouldBeUnique();
    }

    [TestCase(0, -144)]
    [TestCase(150, 0)]
    [TestCase(200, 48)]
    [TestCase(300, 96)]
    [TestCase(600, 144)]
    public void The_dial_spans_288_degrees(double kmh, double degrees) => SpeedDial.Angle(kmh).ShouldBe(degrees, 1e-9);

    // Table 8, with 120 km/h permitted, a target of 60 km/h and a release speed of 40 km/h.
    [TestCase(Mode.FS, CeilingSpeed, Normal, 100, Grey)]
    [TestCase(Mode.FS, CeilingSpeed, Overspeed, 122, Orange)]
    [TestCase(Mode.FS, CeilingSpeed, Intervention, 121, Red)]
    [TestCase(Mode.FS, CeilingSpeed, Intervention, 120, Grey)]
    [TestCase(Mode.FS, PreIndication, Normal, 59, Grey)]
    [TestCase(Mode.FS, PreIndication, Normal, 60, White)]
    [TestCase(Mode.OS, PreIndication, Intervention, 100, White)]
    [TestCase(Mode.SR, TargetSpeed, Indication, 100, Yellow)]
    [TestCase(Mode.FS, TargetSpeed, Warning, 126, Orange)]
    [TestCase(Mode.FS, TargetSpeed, Intervention, 100, Yellow)]
    [TestCase(Mode.FS, TargetSpeed, Intervention, 59, Grey)]
    [TestCase(Mode.FS, ReleaseSpeed, Intervention, 41, Red)]
    [TestCase(Mode.FS, ReleaseSpeed, Intervention, 40, Yellow)]
    [TestCase(Mode.LS, TargetSpeed, Indication, 100, Grey)]
    [TestCase(Mode.LS, ReleaseSpeed, Indication, 30, Yellow)]
    [TestCase(Mode.TR, CeilingSpeed, Normal, 0, Red)]
    [TestCase(Mode.PT, CeilingSpeed, Intervention, 130, Grey)]
    public void The_pointer_takes_its_colour_from_the_status(
        Mode mode, MonitoringType monitoring, SupervisionStatus status, int kmh, string colour) =>
        SpeedDial.PointerColour(All["fs-csm-normal"] with
        {
            Mode = mode,
            Monitoring = monitoring,
            Status = status,
            TrainSpeed = Kmh(kmh),
            ReleaseSpeed = Kmh(40),
        }).ShouldBe(colour);

    // Table 12 puts these marks 185, 152, 105, 45 and -1 cells below the top of A3.
    [TestCase(0, 0)]
    [TestCase(100, 33)]
    [TestCase(200, 80)]
    [TestCase(500, 140)]
    [TestCase(5000, 186)]
    public void The_distance_bar_reaches_its_marks(double metres, double cells) =>
        TargetDistance.BarHeight(metres).ShouldBe(cells, 1);

    [TestCase(0, 283)]
    [TestCase(100, 250)]
    [TestCase(500, 150)]
    [TestCase(1000, 107)]
    [TestCase(4000, 21)]
    public void The_planning_scale_reaches_its_lines(double metres, double belowTopOfD) =>
        PlanningArea.YOf(metres).ShouldBe(15 + belowTopOfD, 0.5);

    [Test]
    public void A_text_from_trackside_stays_text()
    {
        var dmi = All["sr"] with { Texts = [new(Duration.Zero, "<script>&\"\u0001", null, false, false)] };
        var svg = XDocument.Parse(DmiPicture.Svg(dmi, Duration.Zero, Lang.En));
        svg.Descendants().ShouldNotContain(element => element.Name.LocalName == "script");
        svg.Descendants().ShouldContain(element => element.Value == "<script>&\"\uFFFD");
    }

    [Test]
    public void Values_out_of_any_range_still_give_a_picture()
    {
        var dmi = All["fs-tsm-warning"] with
        {
            TrainSpeed = Kmh(double.NaN),
            PermittedSpeed = Kmh(double.PositiveInfinity),
            TargetDistance = Distance.Infinite,
            Planning = default(Planning),
        };
        XDocument.Parse(DmiPicture.Svg(dmi, Duration.Infinite, Lang.Pl)).Descendants().Attributes()
            .ShouldNotContain(attribute => attribute.Value.Contains("NaN") || attribute.Value.Contains("Infinity"));
    }

    [Test]
    public void Every_system_text_is_worded_in_both_languages() =>
        Enum.GetValues<SystemText>().Select(DmiWords.Of).ShouldAllBe(words => words.Pl != words.En);
}
