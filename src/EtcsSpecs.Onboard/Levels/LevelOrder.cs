using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Levels;

/// <summary>A level transition order, packet 41 or 46, with the level that this on-board selects from it.</summary>
/// <param name="Level">The selected level.</param>
/// <param name="Priorities">The table of priority of trackside supported levels (5.10.2).</param>
/// <param name="Border">Where the transition takes place.</param>
/// <param name="AcknowledgementLength">L_ACKLEVELTR of the selected level.</param>
/// <param name="Immediate">Whether it takes place on receipt.</param>
/// <param name="Conditional">Whether it leaves a supported level unchanged (5.10.3.14).</param>
internal sealed record LevelOrder(
    LevelId Level, LevelId[] Priorities, Waypoint Border, Distance AcknowledgementLength, bool Immediate, bool Conditional)
{
    public static LevelOrder Read(Information order, OnboardConfiguration configuration, Waypoint front)
    {
        var packet = order.Content;
        var selected = Select(packet, configuration);
        var conditional = !packet.Has(D_LEVELTR);
        var border = !conditional && !packet.IsSpecial(D_LEVELTR) ? order.Source.Reference + packet.Distance(D_LEVELTR)
            : order.Source.Rbc is null ? order.Source.Reference
            : front;

        // 3.6.2.3.1: for infill, "now" and "0 m" are at the group of the main signal.
        var immediate = IsImmediate(packet) && !order.Source.IsInfill;
        return new(
            selected.Level(M_LEVELTR), [.. packet.Items.Select(item => item.Level(M_LEVELTR))], border,
            conditional ? Distance.Zero : selected.Distance(L_ACKLEVELTR), immediate, conditional);
    }

    public static bool IsImmediate(FieldSet packet) =>
        !packet.Has(D_LEVELTR) || packet.IsSpecial(D_LEVELTR) || packet[D_LEVELTR] == 0;

    /// <summary>5.10.2.4, 5.10.2.7: the first level that is available, or else the last.</summary>
    public static FieldSet Select(FieldSet packet, OnboardConfiguration configuration) =>
        packet.Items.FirstOrDefault(item => IsAvailable(item.Level(M_LEVELTR), configuration)) ?? packet.Items[^1];

    /// <summary>5.10.2.4.1.</summary>
    public static bool IsAvailable(LevelId level, OnboardConfiguration configuration) => level switch
    {
        (Language.Level.Zero or Language.Level.One, null) => true,
        (Language.Level.Two or Language.Level.Three, null) => configuration.Radios > 0,
        (Language.Level.Ntc, { } system) => configuration.NationalSystems.Contains(system),
        _ => false,
    };
}
