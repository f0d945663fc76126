using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Signalling;

/// <summary>The aspects of Polish signals that the model has.</summary>
internal enum Aspect
{
    /// <summary>Stop.</summary>
    S1,

    /// <summary>Proceed.</summary>
    S2,

    /// <summary>Proceed; the next signal is at stop.</summary>
    S5,

    /// <summary>The substitute signal.</summary>
    Sz,

    /// <summary>Shunting forbidden.</summary>
    Ms1,

    /// <summary>Shunting allowed.</summary>
    Ms2,

    /// <summary>On a Top signal: the level crossing is faulty.</summary>
    Osp1,

    /// <summary>On a Top signal: the level crossing works.</summary>
    Osp2,
    Dark,
}

/// <summary>What the interlocking allows at a signal, whatever its lamps manage to show.</summary>
internal enum Permission
{
    Stop,
    Proceed,

    /// <summary>The signal was at proceed, and the train that it let through has put it back to stop.</summary>
    Used,
    Substitute,
    Shunt,
}

/// <summary>What the interlocking holds for one signal.</summary>
internal sealed class SignalState(Signal signal, Stretch protects)
{
    public Signal Signal { get; } = signal;

    /// <summary>From its joint to the joint of the next main signal.</summary>
    public Stretch Protects { get; } = protects;

    public Permission Permission { get; set; }

    /// <summary>The route locked from the signal.</summary>
    public Route? Route { get; set; }

    public bool IsRouteEntered { get; set; }

    /// <summary>Whether the signaller holds it at stop, whatever the track allows.</summary>
    public bool IsHeld { get; set; }

    public bool HasFailedLamps { get; set; }

    /// <summary>Whether the section just beyond the joint was clear at the last look.</summary>
    public bool WasClear { get; set; } = true;

    /// <summary>Whether the section just in rear of the joint was clear at the last look.</summary>
    public bool WasApproachClear { get; set; } = true;
}
