using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using EtcsSpecs.Files;
using EtcsSpecs.Reports.Review;

namespace EtcsSpecs.Reports.Site;

/// <summary>Where each page lies within the folder of its language, and the names of places on the pages.</summary>
internal static class SitePaths
{
    public const string Front = "index.html";
    public const string Findings = "findings.html";
    public const string Coverage = "coverage.html";
    public const string Rules = "rules.html";
    public const string Faults = "faults.html";

    private const int LongestName = 100;

    public static string Card(string id) => $"cards/{string.Join('/', id.Split('/', 2).Select(Slug))}.html";

    public static string Run(ReviewedRun run) => $"{Card(run.Card.Id)}#{run.Anchor}";

    public static string Protocol(string document, bool blank) => $"{(blank ? "blank" : "protocols")}/{Slug(document)}.html";

    public static string CardAnchor(string id) => "card-" + Slug(id.Replace('/', '_'));

    public static string DocumentAnchor(string id) => "document-" + Slug(id);

    public static string FindingAnchor(string id) => Slug(id);

    public static string RuleAnchor(string id) => "rule-" + Slug(id);

    public static string ClauseAnchor(string id) => "srs-" + Slug(Srs.Find(id) is null ? id : id.Replace('/', '_'));

    public static string StepAnchor(ReviewedRun run, string label) => $"{run.Anchor}-{Slug(label)}";

    /// <summary>A name that is safe in a path and an address, whatever a tag or the name of a file holds.</summary>
    private static string Slug(string name)
    {
        var slug = string.Concat(name.Select((letter, index) =>
            char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' || (letter == '.' && index > 0)
                ? letter.ToString()
                : "~" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture)));
        return slug.Length switch
        {
            0 => "~",
            <= LongestName => slug,
            _ => slug[..(LongestName - 16)] + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..16],
        };
    }
}
