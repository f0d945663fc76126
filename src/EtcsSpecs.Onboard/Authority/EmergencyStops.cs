using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>Emergency stops and their revocation (3.10).</summary>
internal sealed class EmergencyStops(Occurrences occurrences, MovementAuthority authority, StoredInformation stored)
{
    private readonly HashSet<int> accepted = [];

    /// <summary>Q_EMERGENCYSTOP.</summary>
    private enum Outcome
    {
        NewEoa,
        SameEoa,
        Unconditional,
        Rejected,
    }

    /// <summary>Whether any has been accepted and not yet revoked.</summary>
    public bool Pending => accepted.Count > 0;

    /// <summary>3.10.1.4: a stop that 4.8 rejects is acknowledged as well.</summary>
    public static void OnRejected(Information information)
    {
        if (information.Kind is InformationKind.ConditionalStop or InformationKind.UnconditionalStop)
        {
            Acknowledge(information, Outcome.Rejected);
        }
    }

    /// <summary>Message 16 (3.10.2.3).</summary>
    public void StopNow(Information stop)
    {
        accepted.Add(stop.Content[NID_EM]);
        occurrences.Raise(Occurrence.UnconditionalStop);
        Acknowledge(stop, Outcome.Unconditional);
    }

    /// <summary>Message 15 (3.10.2.2), judged by where the train was when it came (4.8.5.7).</summary>
    public void StopAt(Information stop)
    {
        var location = stop.Origin + stop.Content.Distance(D_EMERGENCYSTOP);
        if (stop.Source.MinSafeFront > location)
        {
            Acknowledge(stop, Outcome.Rejected);
            return;
        }

        accepted.Add(stop.Content[NID_EM]);
        var shortens = authority.Exists && location <= authority.End + Tolerance.Rounding;
        if (shortens)
        {
            authority.Set(authority.Data?.EndingAt(location, default));
        }

        stored.DeleteBeyondSvl(location);
        Acknowledge(stop, shortens ? Outcome.NewEoa : Outcome.SameEoa);
    }

    /// <summary>Message 18 (3.10.3).</summary>
    public void Revoke(Information revocation) => accepted.Remove(revocation.Content[NID_EM]);

    /// <summary>4.10 and A.3.4 treat conditional and unconditional stops alike.</summary>
    public void Delete() => accepted.Clear();

    private static void Acknowledge(Information stop, Outcome outcome) =>
        stop.Source.Rbc?.Send(147, new Values().Set(NID_EM, stop.Content[NID_EM]).Set(Q_EMERGENCYSTOP, (int)outcome));
}
