using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <param name="Id">NID_TSR.</param>
/// <param name="Area">Where it holds, and at what speed.</param>
/// <param name="ExtraDoubt">Set while it refers to an unlinked group: that group's confidence interval less the LRBG's.</param>
internal readonly record struct TemporarySpeedRestriction(int Id, Area<SpeedLimit> Area, Distance? ExtraDoubt);

/// <summary>3.11.5, with the default gradient of 3.11.12.5.</summary>
internal sealed class TemporarySpeedRestrictions(Revision revision)
{
    private const int NonRevocable = 255;

    private readonly WatchedList<TemporarySpeedRestriction> restrictions = new(revision);
    private readonly Watched<double?> defaultGradient = new(revision, null);

    public IReadOnlyList<TemporarySpeedRestriction> All => restrictions;

    public double? DefaultGradient => defaultGradient.Value;

    /// <summary>The session of the RBC that has inhibited revocable TSRs from balises (3.11.5.12).</summary>
    public RbcSession? InhibitedBy { get; set; }

    /// <summary>4.8.3 [8]. The inhibition ends with its session and at the RBC's border (3.11.5.14).</summary>
    public bool Inhibits(FieldSet packet) =>
        packet[NID_TSR] != NonRevocable && InhibitedBy is { IsEstablished: true, BorderPassed: false };

    public void Add(Information restriction)
    {
        var packet = restriction.Content;
        var from = restriction.Origin + packet.Distance(D_TSR);
        var area = new Area<SpeedLimit>(from, from + packet.Distance(L_TSR), SpeedLimit.Of(packet.Speed(V_TSR), packet));

        // 3.11.5.9
        Revoke(restriction);
        var added = new TemporarySpeedRestriction(packet[NID_TSR], area, restriction.Source.ExtraDoubt);
        if (!restrictions.Contains(added))
        {
            restrictions.Add(added);
        }
    }

    /// <summary>3.11.5.5, 3.11.5.6.</summary>
    public void Revoke(Information revocation)
    {
        var id = revocation.Content[NID_TSR];
        restrictions.RemoveAll(stored => stored.Id == id && id != NonRevocable);
    }

    public void SetDefaultGradient(Information gradient) => defaultGradient.Value = ProfilePackets.Gradient(gradient.Content, G_TSR);

    /// <summary>
    /// 3.6.4.7.1, 3.6.4.3 b: at a new LRBG, what an unlinked group gave keeps its estimated distance from the train, and loses
    /// its own confidence interval.
    /// </summary>
    public void ReferToLrbg(Distance relocation)
    {
        for (var i = 0; i < restrictions.Count; i++)
        {
            if (restrictions[i] is { ExtraDoubt: not null, Area: var area } stored)
            {
                restrictions[i] = new(stored.Id, area with { From = area.From + relocation, To = area.To + relocation }, null);
            }
        }
    }

    /// <summary>3.6.4.7.2: a further unlinked group resets the additional confidence interval.</summary>
    public void ReferToUnlinkedGroup(Distance extraDoubt)
    {
        for (var i = 0; i < restrictions.Count; i++)
        {
            if (restrictions[i].ExtraDoubt is not null)
            {
                restrictions[i] = restrictions[i] with { ExtraDoubt = extraDoubt };
            }
        }
    }

    public void DropBefore(Location limit) => restrictions.RemoveAll(stored => stored.Area.To < limit);

    public void Delete() => restrictions.Clear();

    public void DeleteDefaultGradient() => defaultGradient.Value = null;
}
