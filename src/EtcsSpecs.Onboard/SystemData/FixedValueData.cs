using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Radio;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>The fixed values of A.3.1 that are not those of the braking curves.</summary>
internal static class FixedValueData
{
    public const int ConnectionAttempts = 3;

    /// <summary>Of a radio message, not counting its first sending.</summary>
    public const int Repetitions = 3;

    public static Duration RepetitionWait => Duration.FromSeconds(15);

    public static Duration MaRequestCycle => Duration.FromSeconds(60);

    public static Duration AcknowledgementTime => Duration.FromSeconds(5);

    public static Duration SessionWithoutConnection => Duration.FromSeconds(300);

    public static Duration HornReactionTime => Duration.FromSeconds(4);

    public static Duration IndicationAfterTrackCondition => Duration.FromSeconds(5);

    public static Distance D_Metal => Distance.FromMetres(300);

    public static Distance KeptBehindTheTrain => Distance.FromMetres(300);

    public static Duration DelayBeforeReconnection => Duration.FromSeconds(60);

    public static Duration ConnectionStatusTimer => Duration.FromSeconds(45);
}
