using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.TrackDescription;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>The signalling related speed restriction, V_MAIN (3.11.6).</summary>
internal sealed class SignallingSpeed(Occurrences occurrences, Revision revision)
{
    /// <summary>The one in force, which starts far behind, and any given by infill for signals ahead.</summary>
    public ContinuousProfile<Speed> Profile { get; } = new(revision);

    /// <summary>3.11.6.4, 3.11.6.5.</summary>
    public static bool IsTripOrder(Information authority) =>
        authority.Content.Optional(V_MAIN) == 0 && !authority.Source.IsInfill;

    public void Receive(Information restriction)
    {
        if (IsTripOrder(restriction))
        {
            occurrences.Raise(Occurrence.TripOrder);
        }
        else if (!restriction.Source.IsInfill)
        {
            // 4.8.5.6: of the sets released from the transition buffer, the last one decides.
            occurrences.Cancel(Occurrence.TripOrder);
            Profile.Replace([(Location.FarBehind, restriction.Content.Speed(V_MAIN))]);
        }
        else if (restriction.Content[V_MAIN] > 0)
        {
            // 3.11.6.2
            Profile.Replace([(restriction.Origin, restriction.Content.Speed(V_MAIN))]);
        }
    }

    /// <summary>3.11.6.3.1.</summary>
    public void OnAuthorityAccepted(Information authority)
    {
        if (authority.Source.Rbc is not null)
        {
            Profile.Delete();
        }
    }
}
