using System.Globalization;

namespace EtcsSpecs.Reports.Markup;

/// <summary>The pieces that a page holds once and refers to many times, each known by its markup.</summary>
internal sealed class Definitions(string prefix)
{
    private readonly OrderedDictionary<string, string> ids = [];

    /// <summary>In the order of first use.</summary>
    public IEnumerable<(string Id, Raw Markup)> All => ids.Select(each => (each.Value, new Raw(each.Key)));

    public string IdOf(Raw piece) =>
        ids.TryGetValue(piece.Markup, out var id)
            ? id
            : ids[piece.Markup] = prefix + ids.Count.ToString(CultureInfo.InvariantCulture);

    /// <summary>Adds them as SVG definitions.</summary>
    public void AddDefs(Html svg)
    {
        svg.Add($"<defs>\n");
        foreach (var (id, markup) in All)
        {
            svg.Add($"""<g id="{id}">{markup}</g>""").Add($"\n");
        }

        svg.Add($"</defs>");
    }
}
