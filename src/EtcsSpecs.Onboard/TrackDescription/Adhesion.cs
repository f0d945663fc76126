using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>The adhesion factor, from trackside and from the driver (3.18.4.6).</summary>
internal sealed class Adhesion(NationalValueStore national, TrainPosition position, Revision revision)
{
    private readonly Watched<bool> byDriver = new(revision, false);

    /// <summary>The areas of slippery rail.</summary>
    public AreaProfile<bool> Reduced { get; } = new(revision);

    public bool SlipperyByDriver => byDriver.Value;

    /// <summary>3.18.4.6.2.3.</summary>
    public bool IsSlippery
    {
        get
        {
            foreach (var area in Reduced.Areas)
            {
                if (position.Front.MaxSafe >= area.From && position.MinSafeRear < area.To)
                {
                    return true;
                }
            }

            return SlipperyByDriver;
        }
    }

    /// <summary>Packet 71 (3.7.3.1 l).</summary>
    public void Replace(Information factor)
    {
        var from = factor.Origin + factor.Content.Distance(D_ADHESION);
        Reduced.DeleteBeyond(from);
        if (!factor.Content.Flag(M_ADHESION))
        {
            Reduced.Areas.Add(new(from, from + factor.Content.Distance(L_ADHESION), true));
        }
    }

    public void Select(bool slippery) => byDriver.Value = slippery;

    public void Update()
    {
        // 3.18.4.6.2.1
        if (SlipperyByDriver && !national.Current.Q_NVDRIVER_ADHES)
        {
            Select(false);
        }
    }
}
