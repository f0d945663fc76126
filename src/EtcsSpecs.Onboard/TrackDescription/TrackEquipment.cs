using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>The track conditions of packets 39, 40 and 69, each as its output with the distances still to be filled in.</summary>
internal sealed class TrackEquipment(Revision revision)
{
    /// <summary>At most one change of traction system and one of allowed current, as areas without length.</summary>
    public AreaProfile<TrackConditionOutput> Changes { get; } = new(revision);

    public AreaProfile<TrackConditionOutput> Platforms { get; } = new(revision);

    public static TrackConditionOutput Order(TrainFunction function) => new(function, Distance.Zero, null);

    public void Replace(Information condition)
    {
        var packet = condition.Content;
        if (packet.Has(D_TRACTION))
        {
            Change(condition, D_TRACTION, Order(TrainFunction.TractionSystem) with
            {
                Voltage = packet[M_VOLTAGE],
                TractionCountry = packet.Optional(NID_CTRACTION),
            });
        }
        else if (packet.Has(D_CURRENT))
        {
            Change(condition, D_CURRENT, Order(TrainFunction.AllowedCurrent) with { Current = packet[M_CURRENT] });
        }
        else
        {
            Platforms.Replace(condition, D_TRACKCOND, L_TRACKCOND, platform => [PlatformOf(platform)]);
        }
    }

    public void Delete()
    {
        Changes.Delete();
        Platforms.Delete();
    }

    public void DeleteBeyond(Location limit)
    {
        Changes.DeleteBeyond(limit);
        Platforms.DeleteBeyond(limit);
    }

    private static TrackConditionOutput PlatformOf(FieldSet platform) =>
        Order(TrainFunction.StationPlatform) with { PlatformHeight = platform[M_PLATFORM], PlatformSide = platform[Q_PLATFORM] };

    // 3.7.3.1 e. The SRS has no such rule for the allowed current, which is treated alike.
    private void Change(Information condition, Variable distance, TrackConditionOutput order)
    {
        var at = condition.Origin + condition.Content.Distance(distance);
        Changes.Areas.RemoveAll(stored => stored.Value.Function == order.Function);
        Changes.Areas.Add(new(at, at, order));
    }
}
