using EtcsSpecs.Files;

namespace EtcsSpecs.Bench;

/// <summary>Something that the bench waited for did not happen within its limit. It fails the step.</summary>
internal sealed class NotReachedException(Bilingual what) : Exception(what.En)
{
    /// <summary>What was found instead.</summary>
    public Bilingual What => what;
}
