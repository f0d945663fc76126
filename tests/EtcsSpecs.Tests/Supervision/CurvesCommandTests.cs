using System.Globalization;
using System.Xml.Linq;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Supervision;

internal sealed class CurvesCommandTests
{
    private const string Study = """
        {"train":{"length":200,"maxSpeed":160,"brakePosition":"passenger-p",
          "gamma":{"emergency":[{"fromSpeed":0,"deceleration":1}],"service":[{"fromSpeed":0,"deceleration":0.8}],
          "emergencyBuildUpTime":2,"serviceBuildUpTime":3}},
        	"nationalValues":{"Q_NVINHSMICPERM":true},
          "gradients":[{"from":0,"permille":0}],
          "lineSpeed":100,
          "target":{"kind":"svl","location":5000}}
        """;

    private const string Lambda = """
        {"train":{"length":400,"maxSpeed":160,"brakePosition":"passenger-p","brakePercentage":100},
         "nationalValues":{},"lineSpeed":100,"target":{"kind":"svl","location":5000}}
        """;

    [Test]
    public void All_reference_values_hold_within_half_a_metre()
    {
        var compared = 0;
        foreach (var input in Directory.GetFiles(ReferenceData.PathOf("braking-curves"), "*.json"))
        {
            var expected = File.ReadAllLines(Path.ChangeExtension(input, ".expected.csv"));
            var actual = Tool.Run("curves", input, "--csv").Out.TrimEnd().Split('\n');

            actual.Select(row => row.Split(',')[0]).ShouldBe(expected.Select(row => row.Split(',')[0]));
            actual[0].ShouldBe(expected[0]);
            foreach (var (ours, theirs) in actual.Zip(expected).Skip(1))
            {
                Numbers(ours).ShouldBe(Numbers(theirs), tolerance: 0.5, $"{Path.GetFileName(input)}: {theirs}");
                compared += Numbers(theirs).Length;
            }
        }

        compared.ShouldBe(2046);
    }

    // At 90 km/h, which is 25 m/s.
    [TestCase("\"svl\"", "90,312.50,362.50,437.50,487.50,537.50,662.50")]
    [TestCase("\"eoa\"", "90,,,465.62,515.62,565.62,690.62")]
    [TestCase("\"speed-restriction\",\"speed\":46.5", "90,200.00,250.00,325.00,375.00,425.00,550.00")]
    [TestCase("\"speed-restriction\",\"speed\":90", "90,,,,,,")]
    public void CSV_has_the_same_rows_and_columns_for_every_target(string kind, string row)
    {
        var lines = Run(Changed(Study, "\"svl\"", kind), "--csv").Out.TrimEnd().Split('\n');

        lines[0].ShouldBe("speed,ebd,ebi,sbi,warning,permitted,indication");
        lines.Length.ShouldBe(1 + 19);
        lines.ShouldContain(row);
    }

    [TestCase("\"calculated\"", "Release speed: 35.9 km/h")]
    [TestCase("\"national\"", "Release speed: 40 km/h")]
    [TestCase("36", "Release speed: 36 km/h, monitored from 92.50 m before the target")]
    public void The_table_gives_the_release_speed(string release, string line) =>
        Run(Changed(Study, "\"svl\"", $"\"eoa\",\"svl\":5114,\"baliseGroup\":4900,\"releaseSpeed\":{release}")).Out
            .ShouldContain(line);

    // The EBD for 25 m/s is 312.5 m divided by the deceleration.
    [TestCase("\"deceleration\":1", "\"deceleration\":1,\"kdry\":[1,1,0.8,1,1,1,1,1,1,0.5]", "90,625.00,")]
    [TestCase("\"deceleration\":1", "\"deceleration\":1,\"kdry\":0.8,\"kwet\":0.5", "90,781.25,")]
    [TestCase("\"lineSpeed\"", "\"reducedAdhesion\":[{\"from\":0,\"to\":9000}],\"lineSpeed\"", "90,446.43,")]
    public void Correction_factors_and_adhesion_are_read(string old, string changed, string row) =>
        Run(Changed(Study, old, changed), "--csv").Out.ShouldContain(row);

    [Test]
    public void The_confidence_level_selects_Kdry()
    {
        var study = Changed(Study, "\"deceleration\":1", "\"deceleration\":1,\"kdry\":[1,1,0.625,1,1,1,1,1,1,0.5]");

        Run(Changed(study, "\"Q_NVINHSMICPERM\":true", "\"M_NVEBCL\":99"), "--csv").Out.ShouldContain("90,500.00,");
    }

    // 312.5 / (0.826 × 0.5 × 0.8)
    [Test]
    public void Sets_of_Kv_and_Kr_are_read()
    {
        const string Sets = """
            {"A_NVP12":0.5,"A_NVP23":0.6,"M_NVKVINT":[{"fromSpeed":0,"factor":1,"factorB":0.5}],"V_NVSHUNT":25,
             "M_NVKRINT":[{"fromLength":0,"factor":1},{"fromLength":300,"factor":0.8}]}
            """;

        Run(Changed(Lambda, "{}", Sets), "--csv").Out.ShouldContain("90,945.82,");
    }

    // The regenerative brake is lost everywhere: 312.5 / 0.5. The guidance curve is the permitted limit: 312.5 / 0.25.
    [Test]
    public void Special_and_normal_service_brakes_are_read()
    {
        const string Brakes = """
            3,"reduced":[{"without":["regenerative"],
              "emergency":[{"fromSpeed":0,"deceleration":0.5}],"service":[{"fromSpeed":0,"deceleration":0.4}]}]},
            "normalService":{"models":[{"aboveFullService":0,"steps":[{"fromSpeed":0,"deceleration":0.25}]}]}},
            "brakeInhibitions":[{"from":0,"condition":"regenerative-brake-off"}]
            """;
        var study = Changed(Changed(Study, "3}}", Brakes), "Q_NVINHSMICPERM", "Q_NVGUIPERM");

        Run(study, "--csv").Out.ShouldContain("90,625.00,675.00,750.00,800.00,1250.00,1375.00");
    }

    [TestCase(Study, Study, " ", "study.json:1: the file is empty")]
    [TestCase(Study, "5000}}", "5000},}", "study.json:7: this is not valid JSON")]
    [TestCase(Study, "\"gradients\"", "\"gradient\"", "study.json:5: gradient: no key \"gradient\"; did you mean \"gradients\"?")]
    [TestCase(Study, "Q_NVINHSMICPERM", "Q_NVINHSMIC", "study.json:4: nationalValues.Q_NVINHSMIC: no key")]
    [TestCase(Study, "\"length\":200", "\"length\":-1", "study.json:1: train.length: -1 is below the minimum of 0")]
    [TestCase(Study, "\"length\":200", "\"length\":200,\"brakePercentage\":100", "not both")]
    [TestCase(Study, "\"fromSpeed\":0,\"deceleration\":1", "\"fromSpeed\":5,\"deceleration\":1", "must start at 0")]
    [TestCase(Study, "\"deceleration\":1", "\"deceleration\":1,\"kdry\":[1,1]", "expected one factor, or ten")]
    [TestCase(Study, "\"permille\":0}", "\"permille\":0},{\"from\":0,\"permille\":1}", "gradients[2].from: it must be above")]
    [TestCase(Study, "\"permille\":0", "\"permille\":-120", "the brakes are too weak")]
    [TestCase(Study, "\"svl\"", "\"signal\"", "target.kind: no choice \"signal\"")]
    [TestCase(Study, "\"svl\"", "\"svl\",\"speed\":40", "the speed at an EOA or SvL is 0")]
    [TestCase(Study, "\"svl\"", "\"speed-restriction\",\"speed\":100", "it must be below the 100 km/h")]
    [TestCase(Study, "\"svl\"", "\"eoa\",\"svl\":4999", "target.svl: 4999 is below the minimum of 5000")]
    [TestCase(Study, "\"svl\"", "\"eoa\",\"svl\":5100,\"releaseSpeed\":\"calculated\"", "the last balise group")]
    [TestCase(Lambda, "\"length\":400", "\"length\":901", "the conversion model holds only for a passenger train of up to 900 m")]
    [TestCase(Lambda, "\"maxSpeed\":160", "\"maxSpeed\":205", "a maximum speed of up to 200 km/h")]
    [TestCase(Lambda, "\"brakePercentage\":100", "\"brakePercentage\":29", "a brake percentage of 30 to 250")]
    [TestCase(Lambda, "{}", "{\"M_NVEBCL\":95}", "expected a confidence level in per cent")]
    [TestCase(Lambda, "{}", "{\"M_NVKVINT\":[{\"fromSpeed\":0,\"factor\":1,\"factorB\":0.5}]}", "needs both A_NVP12 and A_NVP23")]
    public void Bad_input_is_named_and_nothing_is_printed(string study, string old, string changed, string error)
    {
        var result = Run(Changed(study, old, changed));

        result.Error.ShouldContain(error);
        (result.Status, result.Out).ShouldBe((2, ""));
    }

    [Test]
    public void The_chart_draws_each_curve_of_the_example()
    {
        using var folder = new TempFolder();
        var example = Path.Combine(Repository.Root, "docs", "examples", "signal-at-danger.json");

        Tool.Run("curves", example, "--svg", folder.PathOf("new/chart.svg")).Status.ShouldBe(0);

        XDocument.Load(folder.PathOf("new/chart.svg")).Descendants()
            .Where(element => element.Name.LocalName == "polyline" && element.HasElements)
            .Select(curve => curve.Value)
            .ShouldBe(["EBD", "SBD", "EBI", "SBI", "Warning", "Permitted", "Indication"]);
        File.ReadAllText(Path.ChangeExtension(example, ".svg"))
            .ShouldBe(File.ReadAllText(folder.PathOf("new/chart.svg")), "The picture in the manual is out of date.");
    }

    [Test]
    public void The_chart_never_overwrites_the_input()
    {
        using var folder = new TempFolder();
        var input = folder.Write("study.json", Study);

        Tool.Run("curves", input, "--svg", input).Status.ShouldBe(2);
        File.ReadAllText(input).ShouldBe(Study);
    }

    private static double[] Numbers(string row) =>
        [.. row.Split(',').Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private static string Changed(string study, string old, string changed)
    {
        study.ShouldContain(old);
        return study.Replace(old, changed, StringComparison.Ordinal);
    }

    private static ToolResult Run(string study, params string[] options)
    {
        using var folder = new TempFolder();
        return Tool.Run(["curves", folder.Write("study.json", study), .. options]);
    }
}
