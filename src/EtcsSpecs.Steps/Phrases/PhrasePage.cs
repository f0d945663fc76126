using System.Globalization;
using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Bindings;
using EtcsSpecs.Steps.Gsmr;

namespace EtcsSpecs.Steps.Phrases;

/// <summary>The vocabulary by subject, in Markdown that reads as well in a terminal.</summary>
internal static class PhrasePage
{
    private const int Width = 120;

    /// <summary>In the order in which a card needs them. Any other class of bindings follows under its own name.</summary>
    private static readonly (Type Bindings, Bilingual Heading)[] Subjects =
    [
        (typeof(Markers), new("Znaczniki kroków karty", "Markers")),
        (typeof(LineSteps), new("Linia", "The line")),
        (typeof(TrainSteps), new("Pociąg", "The train")),
        (typeof(DriverSteps), new("Maszynista", "The driver")),
        (typeof(CabSteps), new("Kabina i interfejs pojazdu", "The cab and the train interface")),
        (typeof(ShpSteps), new("SHP", "SHP")),
        (typeof(SignallerSteps), new("Dyżurny ruchu", "The signaller")),
        (typeof(StationSteps), new("Tory, zwrotnice i przebiegi", "Tracks, points and routes")),
        (typeof(FaultSteps), new("Usterki", "Failures")),
        (typeof(DmiSteps), new("DMI", "The DMI")),
        (typeof(DeskSteps), new("Semafory, pulpit nastawczy i panel RBC", "Signals, the interlocking desk and the RBC panel")),
        (typeof(RadioSteps), new("Łączność radiowa", "Radio")),
        (typeof(JruSteps), new("Rejestrator JRU", "The JRU")),
        (typeof(LaboratorySteps), new("Laboratorium", "The laboratory")),
        (typeof(ExtensionSteps), new("Rozszerzenia protokołu", "Extensions of the protocol")),
        (typeof(GsmrSteps), new("Pomiary GSM-R", "GSM-R measurements")),
    ];

    private static readonly Bilingual Introduction = new(
        """
        # Kroki

        Wszystkie zwroty, z których można złożyć kartę, każdy z przykładem. Lukę `{…}` trzeba wypełnić, a lukę `[…]` można
        pominąć; co w nich wpisać, podaje rozdział [Luki](#luki). Ukośnik dzieli słowa do wyboru.

        Stronę zapisuje polecenie `etcs-specs steps --write docs`. In English: [steps.md](steps.md).
        """,
        """
        # Steps

        Every phrase that a card can be made of, each with an example. A gap `{…}` has to be filled, and a gap `[…]` may be
        left out; [Gaps](#gaps) says what goes into them. Words in round brackets are optional.

        `etcs-specs steps --write docs` writes this page. Po polsku: [steps.pl.md](steps.pl.md).
        """);

    public static string FileName(Lang language) => language == Lang.Pl ? "steps.pl.md" : "steps.md";

    public static string Of(IEnumerable<Phrase> vocabulary, PhraseExamples examples, Lang language)
    {
        var phrases = vocabulary.Where(phrase => phrase.Language == language).ToList();
        var page = new StringBuilder(Introduction.In(language).ReplaceLineEndings("\n")).Append('\n');
        var subjects = phrases.GroupBy(phrase => phrase.Method.DeclaringType)
            .Select(group => (Phrases: group, Place: Array.FindIndex(Subjects, subject => subject.Bindings == group.Key)));
        foreach (var (group, place) in subjects.OrderBy(subject => (uint)subject.Place))
        {
            Add($"\n## {(place < 0 ? group.Key?.Name : Subjects[place].Heading.In(language))}\n");
            foreach (var phrase in group)
            {
                Add($"\n    {phrase}\n{string.Concat(examples.Of(phrase).Select(line => $"        {line}\n"))}");
            }
        }

        Add($"\n## {new Bilingual("Luki", "Gaps").In(language)}\n");
        var gaps = phrases.SelectMany(phrase => phrase.Gaps).Distinct();
        foreach (var gap in gaps.OrderBy(gap => EtcsSpecs.Gsmr.Tables.Words.Key(gap.Label(language)), StringComparer.Ordinal))
        {
            var meaning = gap.Meaning ?? new("Jedno z", "One of");
            Add($"\n`{gap.Label(language)}` {meaning.In(language)}:\n\n{Listed(gap.Forms(language))}");
        }

        return page.ToString();

        void Add(FormattableString text) => page.Append(text.ToString(CultureInfo.InvariantCulture));
    }

    // Short forms share a line.
    private static string Listed(IReadOnlyList<string> forms) =>
        string.Join("  |  ", forms) is { Length: <= Width } line
            ? $"    {line}\n"
            : string.Concat(forms.Select(form => $"    {form}\n"));
}
