namespace EtcsSpecs.Files;

/// <summary>A parsed value. <see cref="Size"/> and <see cref="Depth"/> count what its aliases stand for.</summary>
internal abstract record YamlNode(long Line, long Size, int Depth)
{
    /// <summary>A single value; the text is null where the file leaves it empty.</summary>
    internal sealed record Scalar(long Line, string? Text) : YamlNode(Line, 1, 0);

    internal sealed record Sequence(long Line, IReadOnlyList<YamlNode> Items)
        : YamlNode(Line, 1 + Items.Sum(item => item.Size), 1 + Items.Select(item => item.Depth).DefaultIfEmpty().Max());

    internal sealed record Mapping(long Line, OrderedDictionary<string, YamlEntry> Entries)
        : YamlNode(
            Line,
            1 + Entries.Values.Sum(entry => entry.Value.Size),
            1 + Entries.Values.Select(entry => entry.Value.Depth).DefaultIfEmpty().Max());
}

/// <summary>The value of a key, with the line of the key.</summary>
internal readonly record struct YamlEntry(long Line, YamlNode Value);
