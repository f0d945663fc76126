using static System.FormattableString;

namespace EtcsSpecs.Benchmarks.Gsmr;

/// <summary>The gsmr command on campaigns far larger than a real one.</summary>
internal static class CampaignBenchmark
{
    private const int Samples = 5_000_000;

    public static IEnumerable<Figure> Run(string folder)
    {
        var random = new Random(1);
        string[] options = ["--etcs-level", "2", "--line-speed", "160", "--out", Path.Combine(folder, "reports")];

        // 500 km at a sample every 10 cm, with one weak interval that has to be found.
        var coverage = Write(folder, "coverage", "km,level_dbm", i =>
            Invariant($"{i / 10_000.0:0.0000},{(i / 1000 == 3217 ? -99 : -60 - (30 * random.NextDouble())):0.0}"));
        var run = ToolProcess.Run(1, "4999 of 5000 intervals covered; 5000000 samples", ["gsmr", coverage, .. options]);
        foreach (var figure in Figures("5,000,000 coverage samples", run))
        {
            yield return figure;
        }

        var quality = Write(folder, "quality", "rxqual,rxlev", _ => Invariant($"{random.Next(4)},{random.Next(16, 64)}"));
        run = ToolProcess.Run(1, "n = 5000000", ["gsmr", quality, .. options]);
        foreach (var figure in Figures("5,000,000 quality samples", run))
        {
            yield return figure;
        }

        using (var file = File.OpenWrite(Path.Combine(coverage, "coverage.csv")))
        {
            file.SetLength(600_000_000);
        }

        var refusal = ToolProcess.Run(2, "larger than the limit", ["gsmr", coverage, "--card", "utk/3.1", .. options]);
        yield return new("refusing a file of 600 MB", refusal.Seconds, "s");
    }

    private static Figure[] Figures(string what, ToolProcess run) =>
    [
        new($"{what}, time", run.Seconds, "s", AtMost: 15),
        new($"{what}, processor time", run.ProcessorSeconds, "s"),
        new($"{what}, peak memory", run.PeakMegabytes, "MB", AtMost: 300),
    ];

    private static string Write(string folder, string name, string header, Func<int, string> row)
    {
        var campaign = Directory.CreateDirectory(Path.Combine(folder, name)).FullName;
        File.WriteAllLines(Path.Combine(campaign, $"{name}.csv"), Enumerable.Range(0, Samples).Select(row).Prepend(header));
        return campaign;
    }
}
