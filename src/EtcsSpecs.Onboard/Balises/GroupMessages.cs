using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>Uses a consistent balise group message: first its headers, then the packets for the train's direction.</summary>
internal sealed class GroupMessages(
    Vehicle vehicle, OperatingState state, TrainPosition position, NationalValueStore national, SystemVersionControl versions,
    VirtualBaliseCovers covers, TrackData track, InformationFilter filter, InformationEvaluator evaluator)
{
    public event Action<BaliseGroupId>? Passed;

    public event Action? BecameLrbg;

    /// <summary>A group with its place, before its packets are used.</summary>
    public event Action<Source>? Located;

    public void Accept(BaliseGroup group, TelegramHeader header, Link? link)
    {
        var nominal = group.Nominal ?? link?.NominalFor(vehicle.Orientation);
        var identified = filter.AcceptsLocationIdentity();
        versions.PassBalise(header.Version, identified && national.DeleteIfForeign(header.Group.Country));
        covers.DeleteIfForeign(header.Group.Country);

        // 3.6.1.4, 3.6.2.2.2 a
        if (identified && header.Linked)
        {
            var accuracy = link?.Accuracy ?? national.Current.Q_NVLOCACC;
            var linkedAt = link is { IsUnknown: false } ? link.At : (Location?)null;
            track.Tsrs.ReferToLrbg(position.Pass(header.Group, group.Reference, nominal, accuracy, linkedAt));
            nominal = position.Lrbg?.Nominal;
            BecameLrbg?.Invoke();
        }

        track.DropPassed();
        Passed?.Invoke(header.Group);

        var heading = ValidityDirection.Of(state.Mode, vehicle.Orientation, group.Crossed);
        var source = new Source(position.WaypointAt(group.Reference.Odometer, heading), group.Time, [])
        {
            Group = header.Group,
            Nominal = nominal,
            Repositions = link?.IsUnknown == true,
            ExtraDoubt = header.Linked ? null : national.Current.Q_NVLOCACC + group.Reference.Accuracy - position.Doubt,
        };
        if (source.ExtraDoubt is { } extraDoubt)
        {
            track.Tsrs.ReferToUnlinkedGroup(extraDoubt);
        }

        Located?.Invoke(source);

        // 3.6.3.1.3.1, 3.6.3.1.4
        var hasDirection = nominal is not null && position.Status != DataStatus.Unknown;
        evaluator.Evaluate(InformationOf(group, hasDirection ? nominal == heading : null, source));
    }

    private IEnumerable<Information> InformationOf(BaliseGroup group, bool? facesNominal, Source source)
    {
        List<Packet> own = [], infill = [], undecided = [];
        BaliseGroupId? mainSignal = null;
        foreach (var telegram in group.Telegrams())
        {
            // 8.4.1.4.4: packet 136 makes the rest of its own telegram infill information, which cannot be placed without it.
            var part = own;
            foreach (var packet in telegram)
            {
                if (part == undecided || ValidityDirection.IsUndecided(packet, facesNominal))
                {
                    undecided.Add(packet);
                    part = packet.Id == 136 ? undecided : part;
                }
                else if (ValidityDirection.Holds(packet, facesNominal))
                {
                    (part, mainSignal) = packet.Id == 136 ? (infill, packet.Group(source.Country)) : (part, mainSignal);
                    part.Add(packet);
                }
            }
        }

        source = source with { Undecided = undecided };
        var infillSource =
            source with { Packets = Translation.Received(infill, state.Version), InfillOf = mainSignal, ExtraDoubt = null };
        return InformationKinds.In(source with { Packets = Translation.Received(own, state.Version) })
            .Concat(InformationKinds.In(infillSource));
    }
}
