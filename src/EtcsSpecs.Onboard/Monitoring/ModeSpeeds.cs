using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.SystemData;

namespace EtcsSpecs.Onboard.Monitoring;

/// <summary>The restrictions that hold everywhere: of the mode (3.11.7), the train (3.11.8) and Override (3.11.10).</summary>
internal sealed class ModeSpeeds(
    OperatingState state, MissionData mission, NationalValueStore national, Shunting shunting, StaffResponsible staffResponsible,
    Reversing reversing, OverrideProcedure overriding)
{
    private static readonly Speed Highest = Speed.FromKmh(600);

    public Speed Ceiling(ModeProfile profile)
    {
        var values = national.Current;
        var ceiling = state.Mode switch
        {
            Mode.OS => profile.Limit(values) ?? values.V_NVONSIGHT,
            Mode.LS => profile.Limit(values) ?? values.V_NVLIMSUPERV,
            Mode.SH => shunting.GivenSpeed ?? values.V_NVSHUNT,
            Mode.SR => staffResponsible.Speed,
            Mode.UN => values.V_NVUNFIT,
            Mode.RV => reversing.Speed,
            _ => Highest,
        };
        if (ActiveFunctions.TrainSpeed.Contains(state.Mode) && mission.Train.Valid is { } train)
        {
            ceiling = Speed.Min(ceiling, train.MaxSpeed);
        }

        return overriding.IsActive && ActiveFunctions.OverrideSpeed.Contains(state.Mode)
            ? Speed.Min(ceiling, values.V_NVSUPOVTRP)
            : ceiling;
    }
}
