using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>A crossing that is not protected.</summary>
/// <param name="Id">NID_LX.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Speed">V_LX.</param>
/// <param name="StoppingFrom">The start of the stopping area, when the train has to stop first (3.12.5.7).</param>
internal sealed record LevelCrossing(int Id, Location Start, Location End, Speed Speed, Location? StoppingFrom)
{
    /// <summary>Where its speed restriction starts, once that has replaced the EOA and SvL (5.16.1.2).</summary>
    public Location? RestrictedFrom { get; init; }

    public bool Indicated { get; init; }
}

/// <summary>The crossings that are not protected (3.12.5).</summary>
internal sealed class LevelCrossings(TrainPosition position, Revision revision)
{
    public WatchedList<LevelCrossing> All { get; } = new(revision);

    /// <summary>The nearest whose start is still supervised as the EOA and the SvL (5.16.1.1).</summary>
    public LevelCrossing? Next
    {
        get
        {
            LevelCrossing? next = null;
            foreach (var crossing in All)
            {
                if (crossing.RestrictedFrom is null && (next is null || crossing.Start < next.Start))
                {
                    next = crossing;
                }
            }

            return next;
        }
    }

    /// <summary>Packet 88 (3.12.5.3).</summary>
    public void Replace(Information information)
    {
        var packet = information.Content;
        var earlier = All.FirstOrDefault(crossing => crossing.Id == packet[NID_LX]);
        All.RemoveAll(crossing => crossing.Id == packet[NID_LX]);
        var start = information.Origin + packet.Distance(D_LX);
        var end = start + packet.Distance(L_LX);
        if (packet.Flag(Q_LXSTATUS) && position.Front.MinSafe <= end)
        {
            Location? stoppingFrom = packet.Flag(Q_STOPLX) ? start - packet.Distance(L_STOPLX) : null;
            var crossing = new LevelCrossing(packet[NID_LX], start, end, packet.Speed(V_LX), stoppingFrom);

            // A repetition does not make the train stop for the same crossing again.
            All.Add(earlier is not null && Repeats(crossing, earlier)
                ? crossing with { RestrictedFrom = earlier.RestrictedFrom, Indicated = earlier.Indicated }
                : crossing);
        }
    }

    /// <summary>5.16.1.4 a.</summary>
    public void Indicate(LevelCrossing crossing) => Change(crossing with { Indicated = true });

    /// <summary>5.16.1.2, 5.16.1.4 b.</summary>
    public void Restrict(LevelCrossing crossing, Location from) =>
        Change(crossing with { RestrictedFrom = Location.Min(from, crossing.Start), Indicated = true });

    public void DropBefore(Location limit) => All.RemoveAll(crossing => crossing.End < limit);

    public void Delete() => All.Clear();

    private bool Repeats(LevelCrossing crossing, LevelCrossing earlier) =>
        (earlier.Start - crossing.Start).Abs() <= position.Doubt
        && earlier.StoppingFrom.HasValue == crossing.StoppingFrom.HasValue
        && earlier.Speed == crossing.Speed;

    private void Change(LevelCrossing changed) => All.ChangeEach(crossing => crossing.Id == changed.Id ? changed : crossing);
}
