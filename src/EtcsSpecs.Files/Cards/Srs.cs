namespace EtcsSpecs.Files;

/// <summary>Whom a clause of Subset-026 binds.</summary>
internal enum ClauseScope
{
    Onboard,
    Trackside,
    Driver,

    /// <summary>Euroloop or radio infill.</summary>
    Infill,

    /// <summary>The interface to a national system.</summary>
    Stm,

    /// <summary>Euroradio's cryptography and priorities.</summary>
    Euroradio,

    /// <summary>A row of a table that has nothing in it.</summary>
    Empty,

    /// <summary>A heading, a note or a definition, or a clause outside chapters 3 to 5.</summary>
    Uncounted,
}

internal sealed record SrsClause(string Name, ClauseScope Scope);

/// <summary>A section of chapters 3 to 5, such as 3.8, with its requirements.</summary>
internal sealed record SrsSection(string Number, Bilingual Title, IReadOnlyList<SrsClause> Requirements);

/// <summary>The clauses of Subset-026 that an <c>@srs:</c> tag may name, from subset-026.txt.</summary>
internal static class Srs
{
    private const string Tag = "@srs:";

    private static readonly Dictionary<string, SrsClause> ByNameOrNumber = [];

    public static IReadOnlyList<SrsSection> Sections { get; } = Read();

    /// <summary>By its name, such as 4.6.3/51, or by the number that the transcription gives it, such as 4.6.3.52.</summary>
    public static SrsClause? Find(string written) => ByNameOrNumber.GetValueOrDefault(
        written.StartsWith("3.A3", StringComparison.Ordinal) && !ByNameOrNumber.ContainsKey(written)
            ? "A." + written["3.A".Length..]
            : written);

    /// <summary>What names no clause stays as it is written.</summary>
    public static string NameOf(string written) => Find(written)?.Name ?? written;

    /// <summary>One spelling for all the tags of one clause. Any other tag stays as it is.</summary>
    public static string Normalised(string tag) =>
        tag.StartsWith(Tag, StringComparison.Ordinal) ? Tag + NameOf(tag[Tag.Length..]) : tag;

    /// <summary>The clause that was probably meant: a near row of the same table, or else the closest clause above.</summary>
    public static string? Nearest(string written)
    {
        if (written.Split('/', 2) is [var table, var row])
        {
            var rows = ByNameOrNumber.Keys.Where(name => name.StartsWith(table + "/", StringComparison.Ordinal));
            if (Spelling.Nearest(row, rows.Select(name => name[(table.Length + 1)..])) is { } near)
            {
                return $"{table}/{near}";
            }
        }

        var end = written.LastIndexOfAny(['.', '/']);
        return end < 0 ? null : Find(written[..end])?.Name ?? Nearest(written[..end]);
    }

    private static List<SrsSection> Read()
    {
        using var reader = new StreamReader(typeof(Srs).Assembly.GetManifestResourceStream("subset-026.txt")
            ?? throw new InvalidOperationException("The list of clauses is not embedded."));
        List<SrsSection> sections = [];
        List<SrsClause> requirements = [];
        while (reader.ReadLine() is { } line)
        {
            if (line.Split(" | ") is [var heading, var polish, var english])
            {
                requirements = [];
                sections.Add(new(heading["section ".Length..], new(polish, english), requirements));
            }
            else if (line.Split(' ') is [not ("" or "#") and var word, .. var entries])
            {
                var scope = Enum.Parse<ClauseScope>(word, ignoreCase: true);
                foreach (var names in entries.Select(entry => entry.Split('=')))
                {
                    var clause = ByNameOrNumber[names[0]] = ByNameOrNumber[names[^1]] = new(names[0], scope);
                    if (scope != ClauseScope.Uncounted)
                    {
                        requirements.Add(clause);
                    }
                }
            }
        }

        return sections;
    }
}
