using System.Globalization;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;

namespace EtcsSpecs.Steps.Cards.Snapshots;

/// <summary>A snapshot as it is stored: a line with its format, then its text. A file without that line is of format 1.</summary>
internal static partial class SnapshotFile
{
    private const int Format = 1;

    public static string Of(string text) => FormattableString.Invariant($"format: {Format}\n\n{text}");

    /// <summary>Refuses a later format, which must be neither compared nor written over.</summary>
    public static string TextOf(string path, string content)
    {
        var mark = FormatLine().Match(content);
        return mark.Success && int.Parse(mark.Groups[1].ValueSpan, CultureInfo.InvariantCulture) is > Format and var format
            ? throw InputException.At(path, 1, Formats.TooNew(format, Format))
            : content[mark.Length..];
    }

    [GeneratedRegex(@"\Aformat: ([0-9]{1,9})\s*\n")]
    private static partial Regex FormatLine();
}
