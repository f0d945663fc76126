using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace EtcsSpecs.Files;

/// <summary>Builds the tree from the parser's events, so that the limits bite before a file has cost time or stack.</summary>
internal sealed partial class YamlTreeBuilder(string file, string text)
{
    private const string MergeKey = "<<";

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<AnchorName, YamlNode> anchors = [];

    public YamlNode Build()
    {
        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
            {
                throw InputException.At(file, 1, new Bilingual("plik jest pusty", "the file is empty"));
            }

            var root = Node(depth: 0);
            parser.Consume<DocumentEnd>();
            return parser.Accept<DocumentStart>(out var second)
                ? throw InputException.At(file, second.Start.Line, new Bilingual(
                    "tu zaczyna się drugi dokument YAML; plik mieści jeden",
                    "a second YAML document starts here; a file holds one"))
                : root;
        }
        catch (YamlException e)
        {
            throw NotYaml(e.Start.Line, e.End.Line, Bilingual.OrNone(e.Message));
        }
        catch (InvalidOperationException)
        {
            // The scanner reports some unclosed brackets this way, without a place.
            var line = parser.Current?.End.Line ?? 1;
            throw NotYaml(line, line, new Bilingual(
                "zapewne nie zamknięto nawiasu lub cudzysłowu",
                "a bracket or a quote is probably not closed"));
        }
    }

    private YamlNode Node(int depth)
    {
        var line = parser.Accept<ParsingEvent>(out var next) ? next.Start.Line : 1;
        if (depth > YamlFile.MaxDepth)
        {
            throw TooDeep(line);
        }

        YamlNode node = parser.Consume<ParsingEvent>() switch
        {
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value)
                ?? throw InputException.At(file, line, Bilingual.Of(
                    $"aliasu *{alias.Value} nie poprzedza pełna kotwica",
                    $"the alias *{alias.Value} has no complete anchor before it")),
            Scalar scalar => new YamlNode.Scalar(line, TextOf(scalar)),
            SequenceStart start => Sequence(start, depth),
            MappingStart => Mapping(line, depth),
            _ => throw InputException.At(file, line, new Bilingual("tu oczekiwano wartości", "a value is expected here")),
        };

        if (node.Size > YamlFile.MaxValues)
        {
            throw InputException.At(
                file, line, Bilingual.Of(
                    $"po rozwinięciu aliasów plik ma ponad {YamlFile.MaxValues} wartości",
                    $"with its aliases expanded the file has over {YamlFile.MaxValues} values"));
        }

        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = node;
        }

        return depth + node.Depth > YamlFile.MaxDepth ? throw TooDeep(line) : node;
    }

    private YamlNode.Sequence Sequence(SequenceStart start, int depth)
    {
        var items = new List<YamlNode>();
        var (commasInNumbers, otherCommas) = (0, 0);
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            if (start.Style == SequenceStyle.Flow && items.Count > 0)
            {
                var inNumber = DecimalsFollow();
                commasInNumbers += inNumber ? 1 : 0;
                otherCommas += inNumber ? 0 : 1;
            }

            items.Add(Node(depth + 1));
        }

        return commasInNumbers > 0 && otherCommas > 0
            ? throw InputException.At(
                file, start.Start.Line, new Bilingual(
                    "w [ ] przecinek rozdziela wartości, więc ułamki pisze się z kropką",
                    "inside [ ] a comma separates values, so write decimals with a point"))
            : new(start.Start.Line, items);
    }

    private YamlNode.Mapping Mapping(long line, int depth)
    {
        var entries = new OrderedDictionary<string, YamlEntry>(StringComparer.Ordinal);
        List<YamlNode.Mapping>? merged = null;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var decimals = DecimalsFollow();
            var isMerge = parser.Accept<Scalar>(out var next) && next is { Style: ScalarStyle.Plain, Value: MergeKey };
            var key = Node(depth + 1);
            var value = Node(depth + 1);
            if (key is not YamlNode.Scalar { Text: { } name })
            {
                throw InputException.At(file, key.Line, new Bilingual(
                    "klucz musi być zwykłą nazwą",
                    "a key must be a plain name"));
            }

            if (isMerge)
            {
                merged = merged is null
                    ? Merged(key.Line, value)
                    : throw InputException.At(file, key.Line, Bilingual.Of(
                        $"{MergeKey} podano dwa razy; aby scalić kilka, napisz [*a, *b]",
                        $"{MergeKey} is given twice; to merge several, write [*a, *b]"));
                continue;
            }

            // To YAML, { km: 12,5 } is km: 12 and then a key 5 with no value.
            if (decimals && value is YamlNode.Scalar { Text: null } && entries.Count > 0
                && entries.GetAt(entries.Count - 1).Value is { Value: YamlNode.Scalar whole } last)
            {
                entries.SetAt(entries.Count - 1, last with { Value = whole with { Text = $"{whole.Text},{name}" } });
            }
            else if (!entries.TryAdd(name, new(key.Line, value)))
            {
                throw InputException.At(
                    file, key.Line, Bilingual.Of(
                        $"{name}: ten klucz jest już w wierszu {entries[name].Line}",
                        $"{name}: the key is already given on line {entries[name].Line}"));
            }
        }

        // A mapping's own keys win, and then those merged first.
        foreach (var (name, entry) in merged?.SelectMany(other => other.Entries) ?? [])
        {
            entries.TryAdd(name, entry);
        }

        return new(line, entries);
    }

    private List<YamlNode.Mapping> Merged(long line, YamlNode value) =>
    [
        .. (value is YamlNode.Sequence several ? several.Items : [value]).Select(each => each as YamlNode.Mapping
            ?? throw InputException.At(file, line, Bilingual.Of(
                $"{MergeKey} scala klucze z wartościami, na przykład ich alias *a",
                $"{MergeKey} merges keys with values, such as an alias *a of them"))),
    ];

    private bool DecimalsFollow() =>
        parser.Accept<Scalar>(out var next) && next is { Style: ScalarStyle.Plain, Start.Index: >= 2 and var at }
        && next.Value.Length > 0 && next.Value.All(char.IsAsciiDigit)
        && text[(int)at - 1] == ',' && char.IsAsciiDigit(text[(int)at - 2]);

    private static string? TextOf(Scalar scalar) => scalar switch
    {
        { Style: not ScalarStyle.Plain } => scalar.Value,
        { Value: "" or "~" or "null" } => null,
        _ => TypographicQuotes().Match(scalar.Value) is { Success: true } quoted ? quoted.Groups[1].Value : scalar.Value,
    };

    private InputException NotYaml(long first, long last, Bilingual cause)
    {
        var lines = text.Split('\n');

        // The parser blames a tab on the start of the mapping that holds it, however far above.
        var end = cause.En.Contains(" tab ", StringComparison.Ordinal) ? lines.Length : Math.Min(last + 1, lines.Length);
        for (var line = (int)Math.Max(first, 1); line <= end; line++)
        {
            if (lines[line - 1].TrimStart(' ').StartsWith('\t'))
            {
                return InputException.At(file, line, new Bilingual(
                    "wiersz wcięto tabulatorem; YAML wymaga spacji",
                    "the line is indented with a tab; YAML needs spaces"));
            }
        }

        var blamed = lines.ElementAtOrDefault((int)first - 1) ?? "";
        var hint = blamed.StartsWith("```", StringComparison.Ordinal)
            ? new Bilingual(" (usuń skopiowane wiersze ```)", " (remove the ``` lines that were copied with it)")
            : blamed.Any("„“”‘’«»".Contains)
            ? new Bilingual(
                " (cudzysłów drukarski nie chroni dwukropka ani przecinka; użyj \")",
                " (typographic quotes do not protect a colon or a comma; use \")")
            : Bilingual.Empty;
        return InputException.At(file, first, Bilingual.Of(
            $"to nie jest poprawny YAML: {cause}{hint}",
            $"this is not valid YAML: {cause}{hint}"));
    }

    private InputException TooDeep(long line) =>
        InputException.At(file, line, Bilingual.Of(
            $"wartości mają ponad {YamlFile.MaxDepth} poziomów zagnieżdżenia",
            $"values are nested more than {YamlFile.MaxDepth} deep"));

    [GeneratedRegex("^[„“”‚‘«]([^„“”‘«»]*)[”“’»]$")]
    private static partial Regex TypographicQuotes();
}
