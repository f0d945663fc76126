namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Other words that a step may use for those of a phrase. Released features are written with them.</summary>
internal static class Synonyms
{
    private static readonly (string Other, string Ours)[] All =
    [
        ("hamowanie nagłe", "hamowanie awaryjne"),
        ("hamowania nagłego", "hamowania awaryjnego"),
        ("nagłego hamowania", "awaryjnego hamowania"),
        ("prędkość dopuszczalną", "prędkość maksymalną"),
        ("prędkości dopuszczalnej", "prędkości maksymalnej"),
        ("liczba radiotelefonów ETCS", "liczba terminali radiowych ETCS"),
        ("odtąd mowa o pociągu", "dalsze kroki dotyczą pociągu"),
    ];

    /// <summary>What stands between straight quotes is left alone.</summary>
    public static string Replace(string step) =>
        !Array.Exists(All, pair => step.Contains(pair.Other, StringComparison.Ordinal))
            ? step
            : string.Join('"', step.Split('"').Select((part, index) => index % 2 == 1 ? part : InOurWords(part)));

    private static string InOurWords(string words) =>
        All.Aggregate(words, (text, pair) => text.Replace(pair.Other, pair.Ours, StringComparison.Ordinal));
}
