using EtcsSpecs.Evidence.Gsmr;
using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>A file in a campaign's folder, and what is made of it.</summary>
/// <param name="Path">Where it is.</param>
/// <param name="Name">Its path within the folder.</param>
/// <param name="Use">Whether it is read.</param>
internal sealed record CampaignFile(string Path, string Name, FileUse Use)
{
    /// <summary>What it is read as.</summary>
    public IReadOnlyList<TableFormat> Kinds { get; init; } = [];

    /// <summary>What its name or campaign.yaml says that it is.</summary>
    public IReadOnlyList<TableFormat> Named { get; init; } = [];

    /// <summary>Null for a file that is no table, or cannot be read.</summary>
    public Table? Table { get; init; }

    /// <summary>Why it cannot be read, or is not used, with what to do about it.</summary>
    public Bilingual? Problem { get; init; }

    /// <summary>For a file that is not used, the kind that it comes nearest to.</summary>
    public TableFormat? Nearest { get; init; }

    /// <summary>The track of its rows, unless they name one.</summary>
    public string? Track { get; init; }

    /// <summary>Likewise, their direction.</summary>
    public string? Direction { get; init; }

    public string? Sha256 { get; init; }

    public Origin Read(TableFormat format, bool oneOfSeveral, Action<Row> take) =>
        TableFile.Read(
            Table ?? throw new InputException(Problem ?? Bilingual.Of(
                $"{Path}: to nie jest tabela",
                $"{Path}: this is no table")), Name, oneOfSeveral, format, take);
}
