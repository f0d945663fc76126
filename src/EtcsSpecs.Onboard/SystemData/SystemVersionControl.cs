using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>Determines the operated system version (3.17.2).</summary>
internal sealed class SystemVersionControl(OperatingState state, RbcSessions sessions)
{
    // 3.17.2.8
    private SystemVersion? OfRbc =>
        state.InLevel2Or3 && sessions.Supervising is { IsEstablished: true, BorderPassed: false } session
            ? session.Version
            : null;

    public static bool IsSupported(SystemVersion version) => version.X is 1 or 2;

    public void Update() => state.Version = OfRbc ?? state.Version;

    /// <summary>3.17.2.3, and 3.17.2.6 when the group belongs to another country than the national values.</summary>
    public void PassBalise(SystemVersion version, bool foreign)
    {
        if (foreign || version.X > state.Version.X)
        {
            Operate(version);
        }
    }

    /// <summary>Packet 2 (3.17.2.5).</summary>
    public void Order(Information order) => Operate(SystemVersion.FromCode(order.Content[M_VERSION]));

    // 3.17.2.7
    private void Operate(SystemVersion version) => state.Version = OfRbc ?? (IsSupported(version) ? version : state.Version);
}
