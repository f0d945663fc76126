using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>A kind of file in a campaign.</summary>
/// <param name="name">The name of the file, without its extension.</param>
/// <param name="columns">In the order of the template.</param>
internal sealed class TableFormat(Bilingual name, params Column[] columns)
{
    public Bilingual Name => name;

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>Optional columns that are read, but that a template leaves out.</summary>
    public IReadOnlyList<Column> Extras { get; init; } = [];

    /// <summary>What a file must give. Unless stated, each column that is not optional.</summary>
    public IReadOnlyList<Need> Needs { get; init; } =
        [.. columns.Where(column => !column.IsOptional).Select(column => new Need([column]))];

    /// <summary>The limit for a table whose rows are all kept. Those that are only tallied may be longer.</summary>
    public int MaxRows { get; init; } = 200_000;

    /// <summary>Whether a row of nothing but separators is handed over, as a record with no values.</summary>
    public bool KeepsEmptyRecords { get; init; }

    /// <summary>The file in which a user says which heading is which column.</summary>
    public string MappedIn { get; init; } = "campaign.yaml";

    public Column[] AllColumns => field ??= [.. columns.Union(Extras)];

    /// <summary>Every spelling of every heading, as <see cref="Words.Key"/> leaves it.</summary>
    public IReadOnlyDictionary<string, (Column Column, Heading Heading)> Headings => field ??= AllColumns
        .SelectMany(column => column.Headings.SelectMany(heading => heading.Keys.Select(key => (key, (column, heading)))))
        .ToDictionary();

    public bool IsCalled(string text) => Words.Key(text) is var key && (key == Words.Key(name.En) || key == Words.Key(name.Pl));
}

/// <summary>Something that a file must give in one of several ways, each of one column or more.</summary>
internal sealed class Need(params Column[][] ways)
{
    public IReadOnlyList<Column[]> Ways => ways;

    public Bilingual Name => Bilingual.Join(
        new(", lub ", ", or "),
        ways.Where(way => way[0].Headings[0].Pattern is null).Select(way => Bilingual.Join(new(" i ", " and "), way)));

    public override string ToString() => Name.En;
}
