using System.CommandLine;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using EtcsSpecs.Files;
using EtcsSpecs.Mutation;

const string Source = "src/EtcsSpecs.Onboard";

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var parts = new Argument<string[]>("PART") { Description = $"Folders or files of {Source} [default: all]." };
var sample = new Option<int?>("--sample") { Description = "Try this many mistakes [default: all]." };
var seed = new Option<int>("--seed") { Description = "Chooses the sample." };
var together = new Option<bool>("--together") { Description = "Try many at once: quick, but may name too many survivors." };
var again = new Option<FileInfo>("--again") { Description = "Only the mistakes that this earlier output names." };
var features = new Option<string[]>("--features") { Description = "Feature files or folders [default: features/en]." };
var command = new RootCommand("Plants mistakes in the on-board, and names those that the features do not catch.")
{
    parts, sample, seed, together, again.AcceptExistingOnly(), features,
};
command.SetAction(arguments =>
{
    try
    {
        return Measure(arguments) ? 0 : 1;
    }
    catch (InputException e)
    {
        Console.Error.WriteLine(e.Message);
        return 2;
    }
});
return command.Parse(args).Invoke();

bool Measure(ParseResult arguments)
{
    var planted = Directory.Exists(Source)
        ? new PlantedOnboard(Source)
        : throw new InputException("Run it in the repository's root.");
    var tally = new Tally("tests/EtcsSpecs.Mutation/harmless.txt");
    var chosen = Choose(planted.Mistakes, arguments);
    using var trials = new Trials(planted, arguments.GetValue(features) is [_, ..] named ? named : ["features/en"]);
    Console.WriteLine($"{chosen.Count} of {planted.Mistakes.Count} mistakes, {trials.Scenarios} scenarios");
    var sifted = arguments.GetValue(together) ? trials.TryTogether(chosen) : null;
    foreach (var mistake in chosen)
    {
        tally.Add(mistake, sifted?[mistake] ?? trials.Try(mistake));
    }

    tally.Print();
    return tally.MeetsTarget;
}

List<Mistake> Choose(List<Mistake> all, ParseResult arguments)
{
    var named = arguments.GetValue(parts) ?? [];
    if (named.FirstOrDefault(part => !all.Exists(mistake => IsIn(mistake, part))) is { } unknown)
    {
        throw new InputException($"No mistake can be planted in {Source}/{unknown}.");
    }

    var earlier = arguments.GetValue(again) is { } file
        ? File.ReadLines(file.FullName).Select(line => Regex.Replace(line, @"^.*?(\S+\.cs):\d+", "$1")).ToHashSet()
        : null;

    // Drawn by a hash, so that a seed keeps most of its sample when the code changes.
    var chosen = all
        .Where(mistake => named.Length == 0 || named.Any(part => IsIn(mistake, part)))
        .Where(mistake => earlier?.Contains(mistake.Key) != false)
        .OrderBy(mistake => Hash($"{arguments.GetValue(seed)} {mistake.Key}"))
        .Take(arguments.GetValue(sample) ?? all.Count)
        .OrderBy(mistake => mistake.Id)
        .ToList();
    return chosen.Count > 0 ? chosen : throw new InputException("That leaves no mistake to try.");
}

static ulong Hash(string text) => BitConverter.ToUInt64(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

static bool IsIn(Mistake mistake, string part) =>
    mistake.File == part || mistake.File.StartsWith($"{part.TrimEnd('/')}/", StringComparison.Ordinal);
