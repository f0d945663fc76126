using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Supervision.Curves;

/// <summary>What the brakes meet while the front end is on one stretch of track.</summary>
/// <param name="PerMille">The lowest gradient under the train (3.13.4.2).</param>
/// <param name="ReducedAdhesion">3.13.5.5.</param>
/// <param name="NoEmergencyBrake">The special brakes that do not contribute to emergency braking (3.13.5.1).</param>
/// <param name="NoServiceBrake">Those that do not contribute to service braking.</param>
internal readonly record struct TrackSection(
    double PerMille,
    bool ReducedAdhesion,
    SpecialBrakes NoEmergencyBrake,
    SpecialBrakes NoServiceBrake);

/// <summary>One of A_safe(V,d), A_expected(V,d) and A_normal_service(V,d).</summary>
internal delegate Acceleration Deceleration(Speed speed, TrackSection section);
