using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>A crossing that is not protected.</summary>
internal sealed class LevelCrossing(int id, Location start, Location end, Speed speed, Location? stoppingFrom)
{
    public int Id => id;

    public Location Start => start;

    public Location End => end;

    public Speed Speed => speed;

    /// <summary>The start of the stopping area, when the train has to stop first (3.12.5.7).</summary>
    public Location? StoppingFrom => stoppingFrom;

    /// <summary>Where its speed restriction starts, once that has replaced the EOA and SvL (5.16.1.2).</summary>
    public Location? RestrictedFrom { get; set; }

    public bool Indicated { get; set; }
}

/// <summary>The crossings that are not protected (3.12.5).</summary>
internal sealed class LevelCrossings(TrainPosition position, Revision revision)
{
    public List<LevelCrossing> All { get; } = [];

    /// <summary>The nearest whose start is still supervised as the EOA and the SvL (5.16.1.1).</summary>
    public LevelCrossing? Next { get; private set; }

    /// <summary>Packet 88 (3.12.5.3).</summary>
    public void Replace(Information information)
    {
        var packet = information.Content;
        var earlier = All.Find(crossing => crossing.Id == packet[NID_LX]);
        All.RemoveAll(crossing => crossing == earlier);
        var start = information.Origin + packet.Distance(D_LX);
        var end = start + packet.Distance(L_LX);
        if (packet.Flag(Q_LXSTATUS) && position.Front.MinSafe <= end)
        {
            Location? stoppingFrom = packet.Flag(Q_STOPLX) ? start - packet.Distance(L_STOPLX) : null;
            var crossing = new LevelCrossing(packet[NID_LX], start, end, packet.Speed(V_LX), stoppingFrom);

            // A repetition does not make the train stop for the same crossing again.
            if (earlier is not null && (earlier.Start - start).Abs() <= position.Doubt
                && (earlier.StoppingFrom is null) == (stoppingFrom is null) && earlier.Speed == crossing.Speed)
            {
                (crossing.RestrictedFrom, crossing.Indicated) = (earlier.RestrictedFrom, earlier.Indicated);
            }

            All.Add(crossing);
        }

        Summarise();
    }

    /// <summary>5.16.1.2, 5.16.1.4 b.</summary>
    public void Restrict(LevelCrossing crossing, Location from)
    {
        (crossing.RestrictedFrom, crossing.Indicated) = (Location.Min(from, crossing.Start), true);
        Summarise();
    }

    public void DropBefore(Location limit)
    {
        if (All.RemoveAll(crossing => crossing.End < limit) > 0)
        {
            Summarise();
        }
    }

    public void Delete() => DropBefore(Location.FarAhead);

    private void Summarise()
    {
        Next = All.Where(crossing => crossing.RestrictedFrom is null).MinBy(crossing => crossing.Start);
        revision.Touch();
    }
}
