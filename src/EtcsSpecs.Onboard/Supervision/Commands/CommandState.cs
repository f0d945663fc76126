using EtcsSpecs.Onboard.Supervision.Brakes;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Commands;

/// <summary>The commands and the status, which hold from their triggering to their revocation (3.13.10.2.2).</summary>
internal sealed class CommandState
{
    private bool tractionCutOff;
    private bool serviceBrake;
    private bool emergencyBrake;

    // 3.13.10.2.3 and 3.13.10.2.4: commanded as the emergency brake, but revoked as the service brake.
    private bool emergencyInsteadOfService;

    public SupervisionStatus Status { get; private set; }

    public TrainCommands Commands => new(serviceBrake, emergencyBrake || emergencyInsteadOfService, tractionCutOff);

    public void Revoke(Revoked revoked)
    {
        tractionCutOff &= (revoked & Revoked.TCO) == 0;
        serviceBrake &= (revoked & Revoked.SB) == 0;
        emergencyInsteadOfService &= (revoked & Revoked.SB) == 0;
        emergencyBrake &= (revoked & Revoked.EB) == 0;
    }

    /// <summary>Revokes, then triggers: the transitions of Tables 7, 12 and 15.</summary>
    /// <param name="verdict">What the tables ask for.</param>
    /// <param name="available">The commands that can be given.</param>
    /// <param name="earlyRelease">Q_NVEMRRLS.</param>
    /// <param name="holdIndication">Whether an Indication status stays although its limit is no longer exceeded.</param>
    public void Apply(Verdict verdict, TrainInterfaces available, bool earlyRelease, bool holdIndication = false)
    {
        var revoked = verdict.Revoked;
        Revoke(revoked, earlyRelease);

        var service = (verdict.Triggered & Command.SB) != 0;
        tractionCutOff |= available.TractionCutOff && (verdict.Triggered & Command.TCO) != 0;
        serviceBrake |= service && available.ServiceBrake;
        emergencyInsteadOfService |= service && !available.ServiceBrake;
        emergencyBrake |= (verdict.Triggered & Command.EB) != 0;

        var remaining = Status switch
        {
            _ when serviceBrake || emergencyBrake || emergencyInsteadOfService => SupervisionStatus.Intervention,
            SupervisionStatus.Indication when holdIndication => Status,
            _ when (revoked & Revoked.Indication) != 0 => SupervisionStatus.Normal,
            > SupervisionStatus.Indication when (revoked & Revoked.Overspeed) != 0 => SupervisionStatus.Indication,
            _ => Status,
        };
        Status = Verdict.Higher(remaining, verdict.Status);
    }

    /// <summary>Revokes, and triggers nothing.</summary>
    public void RunOut(Revoked revoked, bool earlyRelease)
    {
        Revoke(revoked, earlyRelease);
        Status = SupervisionStatus.Normal;
    }

    private void Revoke(Revoked revoked, bool earlyRelease) =>
        Revoke(earlyRelease && (revoked & Revoked.EBIfAllowed) != 0 ? revoked | Revoked.EB : revoked);
}
