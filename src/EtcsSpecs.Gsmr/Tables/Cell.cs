using System.Globalization;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;

namespace EtcsSpecs.Gsmr.Tables;

/// <summary>How people write numbers, places and times.</summary>
internal static partial class Cell
{
    private static readonly string[] DayFirst =
        Formats("yyyy-M-d", "yyyy.M.d", "yyyy/M/d", "d.M.yyyy", "d-M-yyyy", "d MMM yyyy", "d/M/yyyy");

    private static readonly string[] MonthFirst = Formats("M/d/yyyy");

    /// <summary>A decimal point or comma; digits may be grouped where that cannot be taken for either.</summary>
    public static double? Number(string text)
    {
        if (Spelling.TryNumber(text, out var number))
        {
            return number;
        }

        var plain = text.Replace('–', '-');
        if (Grouped().Match(plain) is { Success: true } grouped)
        {
            plain = plain.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal);
        }

        return Spelling.TryNumber(plain, out number) ? number : null;
    }

    /// <summary>In kilometres, or as kilometres and metres: 12+345.</summary>
    public static double? Kilometres(string text)
    {
        if (text.IndexOf('+', StringComparison.Ordinal) < 1 || Kilometrage().Match(text) is not { Success: true } parts)
        {
            return Number(text);
        }

        var kilometres = Number(parts.Groups["km"].Value) + (Number(parts.Groups["m"].Value) / 1000);
        return parts.Groups["minus"].Success ? -kilometres : kilometres;
    }

    /// <summary>A date and a time of day. 01/02/2026 is not read, since it means two things.</summary>
    public static DateTimeOffset? Time(string text)
    {
        const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
        var plain = text.Replace('T', ' ').Replace(", ", " ", StringComparison.Ordinal).Replace(',', '.');
        var (european, american) = (Read(DayFirst), Read(MonthFirst));
        return european is null || american is null || european == american ? european ?? american : null;

        DateTimeOffset? Read(string[] formats) =>
            DateTimeOffset.TryParseExact(plain, formats, CultureInfo.InvariantCulture, Styles, out var time) ? time : null;
    }

    /// <summary>A telephone number, without the plus sign, leading zeros and ".0" that a spreadsheet may drop or add.</summary>
    public static string? Digits(string text)
    {
        var whole = text is [.. var rest, '.' or ',', '0'] ? rest : text;
        return whole.All(c => char.IsAsciiDigit(c) || c is ' ' or '-' or '+') && whole.Any(char.IsAsciiDigit)
            ? string.Concat(whole.Where(char.IsAsciiDigit)).TrimStart('0').PadLeft(1, '0')
            : null;
    }

    /// <summary>Whether the mark in a number such as 1,234 could as well group thousands.</summary>
    public static bool MayBeThousands(string text) =>
        text.Length is >= 5 and <= 7 && text[0] is >= '1' and <= '9' && text[^4] is '.' or ',' && char.IsAsciiDigit(text[^3]);

    /// <summary>Writes a number that is known to have decimals so that they cannot be taken for thousands.</summary>
    public static string Unmistakable(string number) => MayBeThousands(number) ? number + "0" : number;

    private static string[] Formats(params string[] days) =>
        [.. days.SelectMany(day => new[] { $"{day} H:mm:ss.FFFFFFFK", $"{day} H:mmK" })];

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}(?:(?<mark>[ '])[0-9]{3})+(?:[.,][0-9]+)?$"
        + @"|^-?[1-9][0-9]{0,2}(?:(?<mark>,)[0-9]{3})+\.[0-9]+$"
        + @"|^-?[1-9][0-9]{0,2}(?:(?<mark>\.)[0-9]{3})+,[0-9]+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(?<minus>[-−])?(?<km>[0-9]{1,4}) ?\+ ?(?<m>[0-9]{3}(?:[.,][0-9]+)?)$")]
    private static partial Regex Kilometrage();
}
