using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Trains;

/// <summary>A recorded run, which takes the place of a train's physics, driver, antenna, radio and on-board.</summary>
internal interface IPlayback : IOnboard
{
    OnboardConfiguration Installation { get; }

    /// <summary>By how much of the distance run the odometer may be out.</summary>
    double Inaccuracy { get; }

    /// <summary>Goes on by one cycle, whose outputs <see cref="IOnboard.Cycle"/> then gives.</summary>
    PlayedCycle Next();
}

/// <param name="Input">What reached the on-board.</param>
/// <param name="Front">The kilometrage of the front end.</param>
/// <param name="Doubt">How far from there it may truly have been.</param>
/// <param name="Way">The tracks that it ran on.</param>
/// <param name="Exchanges">The telegrams and messages.</param>
internal readonly record struct PlayedCycle(
    OnboardInput Input, Distance Front, Distance Doubt, Way Way, IReadOnlyList<Exchange> Exchanges);
