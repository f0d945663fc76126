using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Reading;

namespace EtcsSpecs.Benchmarks;

/// <summary>
/// The jru command on a million records: the recording of one level 2 card, over and over with the clock running on.
/// </summary>
internal static class RecordingBenchmark
{
    private const int Records = 1_000_000;
    private const string Summary = "1000000 records of engine 1";

    public static IEnumerable<Figure> Run(string folder)
    {
        var features = Path.Combine(AppContext.BaseDirectory, "features");
        ToolProcess.Run(0, "Trials:", "run", features, "--card", "utk/2.20", "--lang", "en", "--out", folder, "--record", folder);
        var (stream, hex) = (Path.Combine(folder, "long.jru"), Path.Combine(folder, "long.txt"));
        var records = Repeated(Path.Combine(folder, "utk/2.20/en-s1-r1/train-5310.jru"));
        File.WriteAllBytes(stream, [.. records.SelectMany(bytes => bytes)]);
        File.WriteAllLines(hex, records.Select(Convert.ToHexString));
        (string What, string[] Arguments)[] runs =
        [
            ("listed", [stream]), ("as JSON", [stream, "--json"]),
            ("as a page", [stream, "--page", Path.Combine(folder, "long.html")]),
            ("listed from hexadecimal", [hex]),
        ];
        foreach (var (what, arguments) in runs)
        {
            var run = ToolProcess.Run(0, Summary, ["jru", .. arguments]);
            yield return new($"1,000,000 records {what}, time", run.Seconds, "s", AtMost: 10);
            yield return new($"1,000,000 records {what}, processor time", run.ProcessorSeconds, "s");
            yield return new($"1,000,000 records {what}, peak memory", run.PeakMegabytes, "MB", AtMost: 300);
        }
    }

    private static List<byte[]> Repeated(string path)
    {
        const int DateBit = 19;
        var (bytes, found) = (File.ReadAllBytes(path), new Recording(path).Read().Cast<Found>().ToList());
        var period = (found[^1].Record.Time - found[0].Record.Time).GetValueOrDefault();
        return [.. Enumerable.Range(0, Records).Select(index =>
        {
            var ((start, _), record, _) = found[index % found.Count];
            var copy = bytes.AsSpan((int)start, RecordDecoder.StatedLength(bytes.AsSpan((int)start))).ToArray();
            var clock = HeaderValues.Of(record.Time.GetValueOrDefault() + (period * (index / found.Count)));
            for (int i = 0, bit = DateBit; i < clock.Length; bit += RecordLayout.Header[2 + i++].Coding().Length)
            {
                Bits.Set(copy, bit, RecordLayout.Header[2 + i].Coding().Length, (ulong)clock[i].Value);
            }

            return copy;
        })];
    }
}
