using System.Globalization;

namespace EtcsSpecs.Files;

/// <summary>The languages of features and reports.</summary>
internal enum Lang
{
    Pl,
    En,
}

/// <summary>One text in Polish and in English.</summary>
internal readonly record struct Bilingual(string Pl, string En)
{
    private static readonly NumberFormatInfo Polish = new() { NumberDecimalSeparator = "," };

    public static Bilingual Empty { get; } = new("", "");

    public static Bilingual operator +(Bilingual first, Bilingual second) => new(first.Pl + second.Pl, first.En + second.En);

    /// <summary>A list such as "a lub b" and "a or b".</summary>
    public static Bilingual Join<T>(Bilingual separator, IEnumerable<T> items)
    {
        var all = items.Select(item => Of($"{item}", $"{item}")).ToList();
        return new(
            string.Join(separator.Pl, all.Select(item => item.Pl)), string.Join(separator.En, all.Select(item => item.En)));
    }

    /// <summary>Two sentences whose figures are each written as their language writes them.</summary>
    public static Bilingual Of(FormattableString pl, FormattableString en) => new(Fill(pl, Lang.Pl), Fill(en, Lang.En));

    public static Bilingual OrNone(object? value) => value is null ? new("brak", "none") : Of($"{value}", $"{value}");

    public string In(Lang language) => language == Lang.Pl ? Pl : En;

    public override string ToString() => En;

    private static string Fill(FormattableString sentence, Lang language) =>
        string.Format(
            language == Lang.Pl ? Polish : NumberFormatInfo.InvariantInfo,
            sentence.Format,
            [.. sentence.GetArguments().Select(argument => argument switch
        {
            Bilingual words => words.In(language),
            Enum member when language == Lang.Pl => PolishTerms.Of(member),
            _ => argument,
        })]);
}
