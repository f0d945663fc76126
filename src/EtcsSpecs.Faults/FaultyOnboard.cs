using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults;

/// <summary>An on-board with a defect between it and its ports.</summary>
internal sealed class FaultyOnboard(IOnboard sound, Fault fault) : IOnboard, IDisposable
{
    private Situation situation = new();
    private Defect defect = fault.Create();

    /// <summary>Reports know an on-board by its name alone, and must not blame the sound one.</summary>
    public OnboardIdentity Identity =>
        field ??= sound.Identity with { Name = $"{sound.Identity.Name} with the fault {fault.Name}" };

    public void Reset(OnboardConfiguration configuration)
    {
        (situation, defect) = (new(), fault.Create());
        sound.Reset(defect.Install(configuration));
    }

    public OnboardOutput Cycle(OnboardInput input)
    {
        situation.Note(input);
        var output = sound.Cycle(defect.Take(input, situation));
        situation.Note(output);
        return defect.Give(output, situation);
    }

    public void Dispose() => (sound as IDisposable)?.Dispose();
}
