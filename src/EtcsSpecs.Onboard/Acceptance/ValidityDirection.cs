using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>Q_DIR (3.6.3.1).</summary>
internal static class ValidityDirection
{
    private const int Nominal = 1;
    private const int Both = 2;

    /// <summary>3.6.3.1.3, 3.6.3.1.3.1, 3.6.3.1.4.</summary>
    /// <param name="content">A packet or a message. One without Q_DIR holds in both directions.</param>
    /// <param name="nominal">Whether the train faces the group's nominal direction; null when that is not known.</param>
    public static bool Holds(FieldSet content, bool? nominal) =>
        content.Optional(Q_DIR) is not { } direction || direction == Both || (direction == Nominal) == nominal;

    /// <summary>Whether it is for one direction, and the on-board cannot tell whether that is the train's.</summary>
    public static bool IsUndecided(FieldSet content, bool? nominal) => nominal is null && !Holds(content, nominal);

    /// <summary>3.6.3.1.3: the train's orientation, but in SL, PS and SH the direction in which the group was crossed.</summary>
    public static Heading Of(Mode mode, Heading orientation, Heading crossed) =>
        mode is Mode.SL or Mode.PS or Mode.SH ? crossed : orientation;
}
