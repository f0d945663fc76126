using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Tests.Support;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Layout.Reading;
using MiniExcelLibs;

namespace EtcsSpecs.Tests.Trackside;

/// <summary>That a line read from spreadsheets is the line that its YAML would be.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class LineTableTests : IDisposable
{
    private const string Plain = "speeds: [{ from-km: 0, speed: 120 }]\n";

    private const string Signals = """
        signals:
          - { id: A, km: 1.0, kind: entry, release-speed: 20, shp-magnet: none }
          - { id: "24", km: 2.405, kind: block, direction: down, overlap: 50, release-speed: calculated }
        """;

    private const string PolishSignals = """
        Wykaz semaforów

        Nazwa;Kilometraż [km];Rodzaj;Kierunek;Droga ochronna [m];Prędkość dojazdu;Elektromagnes SHP
        A;1+000;Wjazdowy;;-;20 km/h;brak
        24;2,405;odstępowy;malejący;50;obliczana;
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase(65001, "\n")]
    [TestCase(1250, "\r\n")]
    [TestCase(1200, "\r\n")]
    public void Signals_are_read_as_a_Polish_spreadsheet_saves_them(int codePage, string newLine)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllText(folder.Write("lines/data/semafory.csv", ""), PolishSignals.ReplaceLineEndings(newLine), encoding);

        Load(Plain + "signals: data/semafory.csv").Signals.ShouldBe(Load(Plain + Signals).Signals);
    }

    [Test]
    public void Each_list_may_be_a_sheet_of_one_workbook_with_headings_of_its_own()
    {
        var sheets = new Dictionary<string, object>
        {
            ["Semafory"] = new[] { new { Lp = 1, id = "A", Lokalizacja = 1.0, kind = "entry" } },
            ["Balisy"] = new[] { new { id = "A", km = 0.98, NID_BG = 77, semafor = "A", komunikat = "W24", metry = 300 } },
        };
        MiniExcel.SaveAs(folder.Write("lines/plan.xlsx", ""), sheets, overwriteFile: true);

        var line = Load(Plain + """
            signals: { file: plan.xlsx, sheet: Semafory, columns: { km: Lokalizacja }, ignore: [Lp.] }
            balise-groups: { file: plan.xlsx, sheet: Balisy }
            """);

        (line.Signal("A").At.Metres, line.Signal("A").Kind).ShouldBe((1000, SignalKind.Entry));
        var group = line.Group("A");
        (group.At.Metres, group.Number, group.Signal).ShouldBe((980, 77, "A"));
        group.Texts.Select(text => (text.Text, text.ShownOver?.Metres)).ShouldBe([("W24", 300)]);
        Should.Throw<InputException>(() => Load(Plain + "signals: { file: plan.xlsx, sheet: Semafor }"))
            .Message.ShouldContain("no sheet \"Semafor\"; did you mean \"Semafory\"?");
    }

    [Test]
    public void Speeds_have_a_column_for_each_category_and_gradients_their_sign()
    {
        folder.Write("lines/v.csv", "Od km;Do km;Prędkość [km/h];150 mm;Towarowy G\n0+000;4+500;120;;\n4,5;6;140;160;80\n");
        folder.Write("lines/i.csv", "from-km,gradient\n0,0\n2.5,-4‰\n");

        var (read, written) = (Load("speeds: v.csv\ngradients: i.csv"), Load("""
            speeds:
              - { from-km: 0, speed: 120 }
              - from-km: 4.5
                speed: 140
                categories: [{ cant-deficiency: 150, speed: 160 }, { brake-position: freight-g, speed: 80 }]
            gradients: [{ from-km: 0, per-mille: 0 }, { from-km: 2.5, per-mille: -4 }]
            """));

        read.Gradients.ShouldBe(written.Gradients);
        read.Speeds.Select(each => each with { Categories = [] })
            .ShouldBe(written.Speeds.Select(each => each with { Categories = [] }));
        read.Speeds.SelectMany(each => each.Categories).ShouldBe(written.Speeds[1].Categories);
    }

    [TestCase("signals", "id,km,kind\nA,1,entry\nA,2,exit\n", "t.csv:3: id: \"A\" is already used on line 2")]
    [TestCase("signals", "id,km,kind\nA,7,entry\n", "t.csv:2: km: 7 is above the maximum of 6")]
    [TestCase("signals", "id,km,kind\nA,,entry\n", "t.csv:2: km: this key is missing")]
    [TestCase("signals", "id,km,kind\nA,1,entri\n", "t.csv:2: kind: no choice \"entri\"")]
    [TestCase("signals", "id,km,kind,directon\nA,1,entry,down\n", "no column \"directon\"; did you mean \"direction\"?")]
    [TestCase("signals", "id,where,kind\nA,1,entry\n", "give the heading in L.yaml")]
    [TestCase("signals", "id,km,kind\n", "t.csv has no rows")]
    [TestCase("gradients", "from-km,to-km,per-mille\n0,2,1\n2.5,6,0\n", "3: column \"from-km\": the section before ends at km 2")]
    [TestCase("gradients", "from-km,to-km,per-mille\n0,2,1\n", "t.csv:2: the last section ends at km 2, short of km 6")]
    [TestCase("gradients", "from-km,per-mille\n0,2.5\n", "t.csv:2: per-mille: expected a whole number")]
    public void A_mistake_in_a_table_is_an_error_with_its_row(string list, string table, string error)
    {
        folder.Write("lines/t.csv", table);

        Should.Throw<InputException>(() => Load($"{Plain}{list}: t.csv")).Message.ShouldContain(error);
    }

    [TestCase("signals: absent.csv", "absent.csv: no such file")]
    [TestCase("signals: plan.pdf", "expected a list, or a CSV or XLSX file")]
    public void A_table_that_cannot_be_read_is_an_error(string key, string error) =>
        Should.Throw<InputException>(() => Load(Plain + key)).Message.ShouldContain(error);

    private Line Load(string lists)
    {
        folder.Write("lines/L.yaml", $"from-km: 0\nto-km: 6\ncountry: 999\n{lists}\n");
        return LineFile.Load(new Workspace(folder.PathOf("")), "L");
    }
}
