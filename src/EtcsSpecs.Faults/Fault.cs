using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults;

/// <summary>One way in which an on-board can be wrong. It acts at the ports alone, so it fits any on-board.</summary>
/// <param name="Name">What <c>--fault</c> takes.</param>
/// <param name="Function">What it spoils.</param>
/// <param name="Pl">What the faulty on-board does, in Polish.</param>
/// <param name="En">The same in English.</param>
/// <param name="Create">Makes the defect for one on-board, with no memory.</param>
internal sealed record Fault(string Name, OnboardFunction Function, string Pl, string En, Func<Defect> Create)
{
    /// <summary>The on-board with this fault in it. Disposing of the one disposes of the other.</summary>
    public IOnboard Into(IOnboard onboard) => new FaultyOnboard(onboard, this);
}
