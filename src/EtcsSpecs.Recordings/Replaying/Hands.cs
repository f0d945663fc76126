using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Running;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>Repeats the driver's recorded actions, each as soon as the DMI offers it.</summary>
/// <param name="known">The data with which to answer a window that the recording does not show.</param>
/// <param name="patience">How long an action waits to be offered.</param>
/// <param name="refused">Told of an action that never is.</param>
internal sealed class Hands(
    IReadOnlyDictionary<DmiButton, DriverInput> known, Duration patience, Action<Duration, string> refused)
{
    private readonly Queue<(Duration Time, DriverAct Act)> waiting = [];
    private (DmiButton Prompt, Duration Time) answered;

    /// <summary>The windows that were answered with data entered earlier.</summary>
    public SortedSet<DmiButton> Reentered { get; } = [];

    public IReadOnlyList<DriverInput> Inputs(Duration now, IReadOnlyList<DriverAct> acts, DmiState dmi)
    {
        foreach (var act in acts)
        {
            waiting.Enqueue((now, act));
        }

        while (waiting.TryPeek(out var next))
        {
            if (next.Act == DriverAct.Revalidation)
            {
                waiting.Dequeue();
                return dmi.Prompt is DmiButton.DriverId or DmiButton.TrainRunningNumber or DmiButton.RbcContact
                    ? Reenter(now, dmi.Prompt)
                    : [];
            }

            if (next.Act.IsOffered(dmi))
            {
                answered = (next.Act.Window, now);
                return [waiting.Dequeue().Act.Input];
            }

            if (Reenter(now, dmi.Prompt) is [_] again)
            {
                return again;
            }

            if (now - next.Time <= patience)
            {
                break;
            }

            refused(next.Time, $"the DMI did not offer this: {waiting.Dequeue().Act.Words}");
        }

        return [];
    }

    private DriverInput[] Reenter(Duration now, DmiButton prompt)
    {
        // A DMI may go on prompting for a moment after it has been answered.
        if (!known.TryGetValue(prompt, out var data) || (prompt == answered.Prompt && now - answered.Time <= patience))
        {
            return [];
        }

        Reentered.Add(prompt);
        answered = (prompt, now);
        return [data];
    }
}
