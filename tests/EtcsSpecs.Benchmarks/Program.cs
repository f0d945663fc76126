using EtcsSpecs.Benchmarks;
using EtcsSpecs.Benchmarks.Gsmr;

// Each benchmark gets an empty folder, and gives its figures.
var benchmarks = new Dictionary<string, Func<string, IEnumerable<Figure>>>
{
    ["simulation"] = SimulationBenchmark.Run,
    ["traffic"] = TrafficBenchmark.Run,
    ["suite"] = SuiteBenchmark.Run,
    ["gsmr"] = CampaignBenchmark.Run,
    ["jru"] = RecordingBenchmark.Run,
};

if (args.Except(benchmarks.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"No benchmark \"{unknown}\"; they are {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

#if DEBUG
Console.WriteLine("This is a debug build: run with -c Release for figures worth quoting.");
#endif

var allMet = true;
foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    var folder = Directory.CreateTempSubdirectory("etcs-specs-benchmark-");
    try
    {
        foreach (var figure in benchmarks[name](folder.FullName))
        {
            Console.WriteLine($"{name}: {figure}");
            allMet &= figure.MeetsTarget;
        }
    }
    finally
    {
        folder.Delete(recursive: true);
    }
}

return allMet ? 0 : 1;
