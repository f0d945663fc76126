using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Curves;

/// <summary>The whole axis cut into sections, compensated for the length of the train (3.13.4, 3.13.5).</summary>
internal sealed class TrackProfile
{
    private readonly List<Location> starts = [];
    private readonly List<TrackSection> sections = [];

    /// <param name="inputs">The gradients, adhesion and brake inhibitions.</param>
    /// <param name="trainLength">L_TRAIN.</param>
    /// <param name="defaultPerMille">For locations that the gradient profile does not cover (3.13.4.1.3).</param>
    public TrackProfile(SupervisionInputs inputs, Distance trainLength, double defaultPerMille)
    {
        GradientStep[] gradients = [new(Location.FarBehind, null), .. inputs.Gradients];
        var underRear = 0;
        foreach (var front in Changes(inputs, trainLength))
        {
            while (underRear + 1 < gradients.Length && gradients[underRear + 1].From + trainLength <= front)
            {
                underRear++;
            }

            var lowest = double.PositiveInfinity;
            for (var i = underRear; i < gradients.Length && gradients[i].From <= front; i++)
            {
                lowest = Math.Min(lowest, gradients[i].PerMille ?? defaultPerMille);
            }

            var section = Section(inputs, front, trainLength, lowest);
            if (sections.Count == 0 || section != sections[^1])
            {
                starts.Add(front);
                sections.Add(section);
            }
        }
    }

    public IReadOnlyList<TrackSection> Sections => sections;

    public Location StartOf(int section) => section < starts.Count ? starts[section] : Location.FarAhead;

    public int IndexAt(Location location)
    {
        var index = starts.BinarySearch(location);
        return index >= 0 ? index : ~index - 1;
    }

    private static List<Location> Changes(SupervisionInputs inputs, Distance trainLength)
    {
        List<Location> changes =
        [
            Location.FarBehind,
            .. inputs.Gradients.Select(step => step.From),
            .. inputs.Gradients.Select(step => step.From + trainLength),
            .. inputs.ReducedAdhesion.Select(area => area.From),
            .. inputs.ReducedAdhesion.Select(area => area.To + trainLength),
            .. inputs.BrakeInhibitions.Select(inhibition => inhibition.From),
        ];
        changes.Sort();
        return changes;
    }

    private static TrackSection Section(SupervisionInputs inputs, Location front, Distance trainLength, double perMille)
    {
        var reduced = inputs.SlipperyRail;
        for (var i = 0; i < inputs.ReducedAdhesion.Count; i++)
        {
            reduced |= inputs.ReducedAdhesion[i].From <= front && front < inputs.ReducedAdhesion[i].To + trainLength;
        }

        // 3.13.5.1: a brake is taken as lost from the start of its inhibition up to the foot of the curve.
        var (noEmergency, noService) = (SpecialBrakes.None, SpecialBrakes.None);
        for (var i = 0; i < inputs.BrakeInhibitions.Count; i++)
        {
            if (inputs.BrakeInhibitions[i].From <= front)
            {
                var (emergency, service) = Inhibited(inputs.BrakeInhibitions[i].Condition);
                noEmergency |= emergency;
                noService |= service;
            }
        }

        return new(perMille, reduced, noEmergency, noService);
    }

    // 3.12.1.3.3: the regenerative brake is taken to need the catenary, so a powerless section inhibits it.
    private static (SpecialBrakes Emergency, SpecialBrakes Service) Inhibited(TrackCondition condition) => condition switch
    {
        TrackCondition.RegenerativeBrakeOff or TrackCondition.LowerPantograph or TrackCondition.MainPowerSwitchOff =>
            (SpecialBrakes.Regenerative, SpecialBrakes.Regenerative),
        TrackCondition.EddyCurrentEmergencyBrakeOff => (SpecialBrakes.EddyCurrent, SpecialBrakes.None),
        TrackCondition.EddyCurrentServiceBrakeOff => (SpecialBrakes.None, SpecialBrakes.EddyCurrent),
        TrackCondition.MagneticShoeBrakeOff => (SpecialBrakes.MagneticShoe, SpecialBrakes.None),
        _ => (SpecialBrakes.None, SpecialBrakes.None),
    };
}
