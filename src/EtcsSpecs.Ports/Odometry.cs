using EtcsSpecs.Language;

namespace EtcsSpecs.Ports;

/// <summary>What the wheel sensors measure.</summary>
/// <param name="Reading">The odometer. It rises while the engine moves with cab A leading and falls the other way.</param>
/// <param name="Uncertainty">
/// Never falls. Between any two cycles, the true movement differs from the change of <paramref name="Reading"/> by no more
/// than the growth of this value, either way.
/// </param>
/// <param name="Speed">The estimated speed, never negative.</param>
/// <param name="SpeedUncertainty">How far the true speed may exceed the estimate (V_ura of 3.13.9.3.2.1).</param>
/// <param name="Acceleration">The rate of change of <paramref name="Speed"/>.</param>
/// <param name="Motion">Which end of the engine leads.</param>
public readonly record struct Odometry(
    Distance Reading,
    Distance Uncertainty,
    Speed Speed,
    Speed SpeedUncertainty,
    Acceleration Acceleration,
    Motion Motion);

public enum Motion
{
    Standstill,
    CabAFirst,
    CabBFirst,
}
