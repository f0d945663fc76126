using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.TrackDescription;

/// <summary>The places ahead that the train is not suited to (3.12.2).</summary>
internal sealed class RouteSuitability(MissionData mission, Revision revision)
{
    private readonly WatchedList<(Location At, SystemText Reason)> unsuitable = new(revision);

    /// <summary>3.12.2.4: supervised as the EOA and the SvL. Far ahead when there is none.</summary>
    public Location Closest { get; private set; } = Location.FarAhead;

    /// <summary>3.12.2.4: the driver is told of all of them.</summary>
    public SystemTextSet Reasons { get; private set; }

    /// <summary>Packet 70 (3.7.3.1 h to j, 3.7.3.2 d).</summary>
    public void Replace(Information data)
    {
        var at = data.Origin;
        var elements = data.Content.Items;
        if (elements.Count == 0)
        {
            DeleteBeyond(at + data.Content.Distance(D_TRACKINIT) - Tolerance.Rounding);
            return;
        }

        // Infill cannot repeat what lies in rear of its reference, so it does not replace that either.
        var from = data.Source.IsInfill ? at - Tolerance.Rounding : Location.FarBehind;
        unsuitable.RemoveAll(stored => stored.At > from && elements.Any(element => ReasonOf(element) == stored.Reason));
        foreach (var element in elements)
        {
            at += element.Distance(D_SUITABILITY);
            if (mission.Train.Valid is not { } train || !Suits(train, element))
            {
                unsuitable.Add((at, ReasonOf(element)));
            }
        }

        Summarise();
    }

    public void DeleteBeyond(Location limit)
    {
        unsuitable.RemoveAll(stored => stored.At > limit);
        Summarise();
    }

    public void Delete() => DeleteBeyond(Location.FarBehind);

    private static SystemText ReasonOf(FieldSet element) => element[Q_SUITABILITY] switch
    {
        0 => SystemText.RouteUnsuitableLoadingGauge,
        1 => SystemText.RouteUnsuitableAxleLoad,
        _ => SystemText.RouteUnsuitableTractionSystem,
    };

    // 3.12.2.3
    private static bool Suits(TrainData train, FieldSet element) => element[Q_SUITABILITY] switch
    {
        0 => train.LoadingGauge > 0 && (element[M_LINEGAUGE] & (1 << (train.LoadingGauge - 1))) != 0,
        1 => train.AxleLoadCategory <= element[M_AXLELOADCAT],
        _ => train.TractionSystems.Any(system =>
            system.Voltage == element[M_VOLTAGE] && system.Country == (element.Optional(NID_CTRACTION) ?? system.Country)),
    };

    private void Summarise()
    {
        Closest = unsuitable.Aggregate(Location.FarAhead, (closest, stored) => Location.Min(closest, stored.At));
        Reasons = unsuitable.Aggregate(default(SystemTextSet), (reasons, stored) => reasons.With(stored.Reason));
    }
}
