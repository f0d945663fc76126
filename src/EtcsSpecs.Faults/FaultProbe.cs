using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults;

/// <summary>
/// Leaves an on-board sound, and shows every cycle to each fault to see whether it would have changed anything. A run is
/// deterministic, so with a fault that changes no input and no output it would be this very run again.
/// </summary>
/// <param name="sound">The on-board that really runs.</param>
/// <param name="faults">The faults to try.</param>
/// <param name="acting">Gets each fault that would have changed something.</param>
internal sealed class FaultProbe(IOnboard sound, IReadOnlyList<Fault> faults, ISet<Fault> acting) : IOnboard, IDisposable
{
    private Situation situation = new();
    private List<(Fault Fault, Defect Defect)> idle = [];

    public OnboardIdentity Identity => sound.Identity;

    public void Reset(OnboardConfiguration configuration)
    {
        (situation, idle) = (new(), [.. faults.Select(fault => (fault, fault.Create()))]);
        Sift(configuration, static (defect, given, _) => defect.Install(given) == given);
        sound.Reset(configuration);
    }

    public OnboardOutput Cycle(OnboardInput input)
    {
        situation.Note(input);
        Sift(input, static (defect, given, now) => defect.Take(given, now) == given);
        var output = sound.Cycle(input);
        situation.Note(output);
        Sift(output, static (defect, given, now) => defect.Give(given, now) == given);
        return output;
    }

    public void Dispose() => (sound as IDisposable)?.Dispose();

    // Lists compare by reference, so a mere copy counts as a change: that costs a run, and never hides one.
    private void Sift<T>(T given, Func<Defect, T, Situation, bool> leavesAlone)
    {
        for (var i = idle.Count - 1; i >= 0; i--)
        {
            if (Acts(idle[i].Defect))
            {
                acting.Add(idle[i].Fault);
                idle.RemoveAt(i);
            }
        }

        bool Acts(Defect defect)
        {
            try
            {
                return !leavesAlone(defect, given, situation);
            }
            catch (Exception e) when (e is LanguageException or InvalidOperationException)
            {
                // A defect that cannot edit some odd packet must spoil its own run, and not the sound one.
                return true;
            }
        }
    }
}
