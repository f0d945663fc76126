using System.Globalization;
using System.Text.Json;
using Fastenshtein;

namespace EtcsSpecs.Files;

/// <summary>How names and numbers are written in files, and what someone who misspelt a name probably meant.</summary>
internal static class Spelling
{
    private const int MostNamesListed = 30;

    /// <summary>The name of an enum member as files write it: <c>NotRun</c> is <c>not-run</c>.</summary>
    public static string Kebab<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Reads a finite number with a decimal point or a decimal comma, and no grouping of digits.</summary>
    public static bool TryNumber(string text, out double value) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    /// <summary>Blanks control characters, so that text from outside cannot drive the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>The known name nearest to <paramref name="name"/>, or null when none is near.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var measure = new Levenshtein(name.ToUpperInvariant());
        return known
            .Select(candidate => (Name: candidate, Edits: measure.DistanceFrom(candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Edits <= Math.Max(2, name.Length / 3) && candidate.Edits < name.Length)
            .OrderBy(candidate => candidate.Edits)
            .ThenBy(candidate => Math.Abs(candidate.Name.Length - name.Length))
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>Such as <c>no line "E56"; did you mean "E65"? known: E20, E65</c>.</summary>
    public static string Unknown(string what, string name, IEnumerable<string> known) =>
        Unknown(new Bilingual(what, what), name, known).En;

    /// <summary>The same in both languages. The Polish for what is sought stands in the genitive.</summary>
    public static Bilingual Unknown(Bilingual what, string name, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        var hint = Nearest(name, names) is { } nearest
            ? Bilingual.Of($" czy chodzi o \"{nearest}\"?", $" did you mean \"{nearest}\"?")
            : Bilingual.Empty;
        var list = Bilingual.OrNone(names.Count == 0 ? null : string.Join(", ", names.Take(MostNamesListed)));
        var more = names.Count > MostNamesListed ? ", …" : "";
        return Bilingual.Of(
            $"nie ma {what} \"{name}\";{hint} znane: {list}{more}", $"no {what} \"{name}\";{hint} known: {list}{more}");
    }
}
