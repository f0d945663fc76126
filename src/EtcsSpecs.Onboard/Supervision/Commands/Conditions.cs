using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Commands;

/// <summary>
/// What a row of the tables of 3.13.10 looks at: the speed, and which limits of one target the front end has passed.
/// </summary>
internal readonly record struct Situation
{
    /// <summary>V_est.</summary>
    public required Speed V { get; init; }

    public CeilingLimits Mrsp { get; init; }

    /// <summary>V_target with its margins, or V_release with none.</summary>
    public CeilingLimits Target { get; init; }

    /// <summary>d_I(V_MRSP), where the pre-indication display area ends.</summary>
    public bool PastIMrsp { get; init; }

    public bool PastI { get; init; }

    public bool PastP { get; init; }

    public bool PastW { get; init; }

    public bool PastSbi { get; init; }

    public bool PastEbi { get; init; }

    /// <summary>Whether lower &lt; V_est ≤ upper.</summary>
    public bool In(Speed lower, Speed upper) => lower < V && V <= upper;
}

internal delegate bool Condition(in Situation situation);

[Flags]
internal enum Command
{
    None = 0,
    TCO = 1 << 0,
    SB = 1 << 1,
    EB = 1 << 2,
}

[Flags]
internal enum Revoked
{
    None = 0,
    TCO = 1 << 0,
    SB = 1 << 1,
    EB = 1 << 2,

    /// <summary>The emergency brake, if Q_NVEMRRLS allows it.</summary>
    EBIfAllowed = 1 << 3,

    /// <summary>The Overspeed and Warning statuses. Intervention goes with the last brake command (3.13.10.2.5).</summary>
    Overspeed = 1 << 4,

    /// <summary>The Indication status.</summary>
    Indication = 1 << 5,
}

internal sealed record Trigger(string Id, Condition When, Command Command, SupervisionStatus Status);

internal sealed record Revocation(string Id, Condition When, Revoked What);

/// <summary>What the rows that hold ask for.</summary>
internal readonly record struct Verdict(Command Triggered, SupervisionStatus Status, Revoked Revoked)
{
    public static Verdict Of(Trigger[] triggers, Revocation[] revocations, in Situation situation)
    {
        var (triggered, status, revoked) = (Command.None, SupervisionStatus.Normal, Revoked.None);
        foreach (var row in triggers)
        {
            if (row.When(situation))
            {
                triggered |= row.Command;
                status = Higher(status, row.Status);
            }
        }

        foreach (var row in revocations)
        {
            revoked |= row.When(situation) ? row.What : Revoked.None;
        }

        return new(triggered, status, revoked);
    }

    /// <summary>The order of precedence of Tables 7, 12 and 15, which is that of the numbers.</summary>
    public static SupervisionStatus Higher(SupervisionStatus a, SupervisionStatus b) => a > b ? a : b;

    /// <summary>3.13.10.4.10.1: any target triggers, but only all targets together revoke.</summary>
    public Verdict And(Verdict other) => new(Triggered | other.Triggered, Higher(Status, other.Status), Revoked & other.Revoked);
}
