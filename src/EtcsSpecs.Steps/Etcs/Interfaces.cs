using System.Reflection;
using EtcsSpecs.Evidence;
using EtcsSpecs.Steps.Etcs.Bindings;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>Where a tester looks to make each check.</summary>
internal static class Interfaces
{
    /// <summary>Null for a check that is not of a train or a line.</summary>
    public static CardInterface? Of(MethodInfo check) => (check.DeclaringType?.Name, check.Name) switch
    {
        (nameof(DmiSteps) or nameof(CabSteps) or nameof(LaboratorySteps), _) => CardInterface.Dmi,
        (nameof(JruSteps), nameof(JruSteps.Supervises) or nameof(JruSteps.SupervisesTarget)) => CardInterface.DmiOrJru,
        (nameof(JruSteps), _) => CardInterface.Jru,
        (nameof(DeskSteps), _) when Takes<Words.RbcName>(check) => CardInterface.RbcPanel,
        (nameof(StationSteps), nameof(StationSteps.IsOn) or nameof(StationSteps.IsOff)) => CardInterface.Train,
        (nameof(DeskSteps) or nameof(StationSteps), _) => CardInterface.Interlocking,
        (nameof(RadioSteps), nameof(RadioSteps.SendsToNeighbour) or nameof(RadioSteps.AcknowledgesToNeighbour)
            or nameof(RadioSteps.TakesOver)) => CardInterface.RbcLink,
        (nameof(RadioSteps), _) => CardInterface.Radio,
        (nameof(TrainSteps), _) when Takes<Words.Command>(check) || check.Name == nameof(TrainSteps.NoBrake) => CardInterface.Tiu,
        (nameof(TrainSteps), _) => CardInterface.Train,
        (nameof(ExtensionSteps), _) => Takes<Ports.TrainFunction>(check) ? CardInterface.Tiu : CardInterface.Dmi,
        (nameof(ShpSteps), _) => CardInterface.Shp,
        _ => null,
    };

    private static bool Takes<T>(MethodInfo check) =>
        check.GetParameters().Any(parameter => parameter.ParameterType == typeof(T));
}
