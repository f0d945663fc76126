using EtcsSpecs.Steps.Hosting.Engine;

namespace EtcsSpecs.Tests.Running;

internal sealed class StepTextTests
{
    [TestCase("jedzie  40km/h\tprzez 1,5s", "jedzie 40 km/h przez 1,5 s")]
    [TestCase("tekst „Stój  40km/h” i “W24”", "tekst \"Stój  40km/h\" i \"W24\"")]
    [TestCase("tekst \"a „b”  5m\"", "tekst \"a „b”  5m\"")]
    [TestCase("semafor A1m, krok 8b, 5metrów", "semafor A1m, krok 8b, 5metrów")]
    public void Typing_is_evened_out_except_inside_quotes(string typed, string tidy) => StepText.Tidy(typed).ShouldBe(tidy);

    [TestCase("the DMI shows {int} km\\/h", "the DMI shows")]
    [TestCase("{string} is shown", "is shown")]
    [TestCase("a train( that is very long indeed) stops here", "stops here")]
    [TestCase("it passes balise(s) at once now", "at once now")]
    [TestCase("it accelerates/decelerates now", "now")]
    [TestCase("go very\\ fast\\ indeed/slowly", "go")]
    [TestCase("{word}", "")]
    public void The_fixed_words_of_a_phrase_stand_in_every_step_that_it_matches(string phrase, string words) =>
        StepText.FixedWords(phrase).ShouldBe(words);
}
