using static System.FormattableString;

namespace EtcsSpecs.Benchmarks;

/// <summary>One measured value, with its target if it has one.</summary>
internal sealed record Figure(string What, double Value, string Unit, double? AtMost = null, double? AtLeast = null)
{
    public bool MeetsTarget => !(Value > AtMost || Value < AtLeast);

    public override string ToString()
    {
        var target = AtMost is not null ? Invariant($"at most {AtMost}")
            : AtLeast is not null ? Invariant($"at least {AtLeast}")
            : null;
        var figure = Invariant($"{What}: {Value:0.0} {Unit}");
        return target is null ? figure : $"{figure} (target {target}: {(MeetsTarget ? "met" : "MISSED")})";
    }
}
