using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard;

/// <summary>An ERTMS/ETCS on-board written from Subset-026 3.4.0. It operates system versions 1 and 2.</summary>
public sealed class ReferenceOnboard : IOnboard, ITellsHiddenLimits
{
    private const int MostRadios = 2;

    private OnboardCycle? cycle;

    public OnboardIdentity Identity { get; } = new(
        "EtcsSpecs reference on-board",
        [Level.Zero, Level.Ntc, Level.One, Level.Two, Level.Three],
        [SystemVersion.V1_0, SystemVersion.V1_1, SystemVersion.V2_0],
        MostRadios,
        HasJru: true)
    {
        HasAntennaForEachCab = true,
        Extensions = Enum.GetValues<PortExtensions>().Aggregate((all, each) => all | each),
    };

    IReadOnlyList<JruField>? ITellsHiddenLimits.SupervisedLimits =>
        cycle?.Limits is { } limits ? DisplayRecording.FieldsOf(limits) : null;

    /// <exception cref="ArgumentException">The configuration is not one that could be installed.</exception>
    public void Reset(OnboardConfiguration configuration)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        var problem = configuration switch
        {
            { EngineId: < 0 or > 0xFFFFFF } => "the engine id must be from 0 to 16777215",
            { Radios: < 0 or > MostRadios } => "there may be 0, 1 or 2 radios",
            { DefaultRadioNetwork: < 0 or > 0xFFFFFF } => "the default radio network must fit the 24 bits of NID_MN",
            not { AntennaToCabA.Metres: >= 0 and <= 4095, AntennaToCabB.Metres: >= 0 and <= 4095 }
                or { CabBAntenna.Metres: not (>= 0 and <= 4095) } =>
                "the antenna must lie from 0 to 4095 m behind each cab",
            _ when configuration.NationalSystems.Count > 31
                || configuration.NationalSystems.Any(system => system is < 0 or > 255) =>
                "there may be 31 national systems, each from 0 to 255",
            _ => null,
        };
        cycle = problem is null
            ? new(new(configuration))
            : throw new ArgumentException($"The on-board cannot be configured: {problem}.", nameof(configuration));
    }

    /// <summary>Before the first reset the equipment is as delivered, with engine id 0.</summary>
    public OnboardOutput Cycle(OnboardInput input) => (cycle ??= new(new(new() { EngineId = 0 }))).Run(input);
}
