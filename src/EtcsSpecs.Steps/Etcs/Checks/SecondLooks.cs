using EtcsSpecs.Bench;
using EtcsSpecs.Language;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>Which actions wait for a second look.</summary>
internal enum HeldUp
{
    None,

    /// <summary>All but an acknowledgement that the on-board is timing, which changes neither mode nor level.</summary>
    Unhurried,
    All,
}

/// <summary>
/// The checks that were met by an old state while a reaction could still come. The scenario goes on, and each is made again
/// once the reaction time is over.
/// </summary>
internal sealed class SecondLooks
{
    private readonly List<(Func<bool> IsDue, HeldUp HeldUp, Action Look)> pending = [];

    public void Add(Func<bool> isDue, HeldUp heldUp, Action look) => pending.Add((isDue, heldUp, look));

    /// <summary>Takes those that are due. The bench calls it after each cycle.</summary>
    public void Take()
    {
        for (var i = 0; i < pending.Count; i++)
        {
            if (pending[i] is var (isDue, _, look) && isDue())
            {
                pending.RemoveAt(i--);
                look();
            }
        }
    }

    /// <summary>Lets time run until an action would spoil none, or until a recorded one comes.</summary>
    public void MakeWayForAction(TestBench bench, Func<bool>? isHurried, Duration latest)
    {
        bool HoldsUp(HeldUp which) => which == HeldUp.All || (which == HeldUp.Unhurried && isHurried?.Invoke() != true);
        bench.RunUntil(() => bench.Now >= latest || !pending.Exists(each => HoldsUp(each.HeldUp)), TestBench.TimeLimit);
        foreach (var cutShort in pending.FindAll(each => HoldsUp(each.HeldUp)))
        {
            pending.Remove(cutShort);
            cutShort.Look();
        }
    }

    /// <summary>Lets time run until none is left.</summary>
    public void Finish(TestBench bench) => bench.RunUntil(() => pending.Count == 0, TestBench.TimeLimit);
}
