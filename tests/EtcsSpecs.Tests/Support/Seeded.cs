using CsCheck;

namespace EtcsSpecs.Tests.Support;

internal static class Seeded
{
    /// <summary>The same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(stream: 1, seed: 5310);
        return Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _));
    }
}
