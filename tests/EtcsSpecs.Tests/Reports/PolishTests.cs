using System.Reflection;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Wording;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Reports;

/// <summary>That what a Polish reader is shown is Polish throughout.</summary>
internal sealed class PolishTests
{
    [TestCase(typeof(DmiButton))]
    [TestCase(typeof(DmiSymbols))]
    [TestCase(typeof(DmiSounds))]
    [TestCase(typeof(SystemText))]
    [TestCase(typeof(MonitoringType))]
    [TestCase(typeof(SupervisionStatus))]
    [TestCase(typeof(TrackCondition))]
    [TestCase(typeof(TrainFunction))]
    public void Whatever_the_ports_show_has_a_Polish_name(Type type) => Enum.GetValues(type).Cast<Enum>()
        .Where(member => member is not DmiButton.Start && PolishTerms.Of(member) == member.ToString())
        .ShouldBeEmpty();

    [Test]
    public void Every_word_in_the_meaning_of_a_variable_has_its_Polish()
    {
        SystemVersion[] versions = [new(1, 1), new(2, 0)];
        var left =
            from field in typeof(Var).GetFields(BindingFlags.Public | BindingFlags.Static)
            let variable = field.GetValue(null) as Variable
            where variable is not null
            from coding in versions.Select(variable.In)
            from step in Enumerable.Range(0, 256).Select(step => (ulong)step).Where(step => step <= coding.Top)
            from raw in new[] { step, coding.Top - step }
            from part in coding.Meaning(raw, 1).Split(", ")
            where Regex.IsMatch(part, "[a-z]{3}") && MeaningWords.InPolish(part) == part
            select part;

        string.Join('|', left.Distinct()).ShouldBeEmpty();
    }

    [TestCase("0 km/h, trip order", "0 km/h, rozkaz zatrzymania")]
    [TestCase("0.35 m/s²", "0,35 m/s²")]
    [TestCase("version 2.0", "wersja 2.0")]
    [TestCase("cant deficiency 150 mm, passenger train", "niedobór przechyłki 150 mm, pociąg pasażerski")]
    public void A_meaning_keeps_its_figures(string english, string polish) => MeaningWords.InPolish(english).ShouldBe(polish);

    [TestCase("Wtedy DMI pokazuje nadzór prędkości dojazdu", "na DMI nadzór: prędkość maksymalna")]
    [TestCase("Wtedy DMI pokazuje stan interwencji", "na DMI stan: normalny")]
    [TestCase("Kiedy maszynista wybiera funkcję Pomiń\nWtedy DMI pokazuje tryb SR", "DMI nie udostępnia funkcji Pomiń")]
    [TestCase(
        "Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze \"44\"\nWtedy DMI pokazuje tryb FS",
        "odmówiły (Sz wymaga semafora stacyjnego")]
    public void A_failure_in_a_Polish_feature_is_told_in_Polish(string steps, string seen)
    {
        using var folder = new TempFolder();
        var feature = folder.Write("own.feature", $"""
            Funkcja: Słowa
            Scenariusz: Jazda
            Zakładając, że próba odbywa się na linii "L1"
            Oraz pociąg 1 jedzie z prędkością 100 km/h na km 15,4, w poziomie 1, w trybie FS
            {steps}
            """);

        Tool.Run("run", feature, "--out", folder.PathOf("out")).Out.ShouldContain(seen);
    }

    [TestCase("handovers.csv", "duration_ms,result\nsto,ok\n", "kolumna \"duration_ms\": \"sto\" nie jest liczbą")]
    [TestCase("campaign.yaml", "line-speed: szybko\n", "line-speed: oczekiwano liczby, a jest \"szybko\"")]
    [TestCase("notes.md", "nic", "nie ma tu pomiarów")]
    public void A_mistake_in_a_campaign_is_told_in_the_language_asked_for(string file, string text, string told)
    {
        using var folder = new TempFolder();
        folder.Write($"in/{file}", text);
        if (file == "campaign.yaml")
        {
            folder.Write("in/handovers.csv", "duration_ms,result\n100,ok\n");
        }

        var result = Tool.Run("gsmr", folder.PathOf("in"), "--card", "utk/3.2", "--lang", "pl", "--out", folder.PathOf("out"));

        result.Status.ShouldBe(2);
        (result.Out + result.Error).ShouldContain(told);
    }
}
