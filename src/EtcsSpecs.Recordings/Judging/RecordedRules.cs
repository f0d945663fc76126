namespace EtcsSpecs.Recordings.Judging;

/// <summary>What a recording can say of the standing rules.</summary>
internal static class RecordedRules
{
    private const string OnlyWitness = "the records would be compared with themselves";

    /// <summary>The rules that a recording cannot decide, each with what it lacks.</summary>
    public static IReadOnlyDictionary<string, string> Unobservable { get; } = new Dictionary<string, string>
    {
        ["failure-brakes"] = "nothing is recorded without power",
        ["speed-shown"] = "the speed on the DMI is not recorded",
        ["sounds-fit-status"] = "the end of a sound is not recorded",
        ["connection-shown"] = "calls and their loss are not recorded",
        ["inputs-offered"] = "the buttons are not recorded",
        ["brakes-recorded"] = OnlyWitness,
        ["speed-recorded"] = OnlyWitness,
        ["position-recorded"] = OnlyWitness,
        ["identities-recorded"] = OnlyWitness,
    };
}
