using EtcsSpecs.Language;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Radio;

/// <summary>Repeats messages that are not answered, as often and as slowly as A.3.1 says, and then gives up.</summary>
internal sealed class Repetitions(Vehicle vehicle)
{
    private readonly List<Repetition> running = [];

    public bool Any => running.Count > 0;

    /// <summary>The caller has sent the message for the first time.</summary>
    public void Start(Awaited answer, Action repeat, Action giveUp)
    {
        Stop(answer);
        running.Add(new(answer, repeat, giveUp));
    }

    public void Stop(Awaited answer) => running.RemoveAll(repetition => repetition.Answer == answer);

    public void StopAll() => running.Clear();

    public void Update()
    {
        for (var i = 0; i < running.Count; i++)
        {
            var repetition = running[i];
            if (vehicle.Now < (repetition.Due ??= vehicle.Now + FixedValueData.RepetitionWait))
            {
                continue;
            }

            if (repetition.Made++ == FixedValueData.Repetitions)
            {
                running.RemoveAt(i);
                repetition.GiveUp();
                return;
            }

            repetition.Due = vehicle.Now + FixedValueData.RepetitionWait;
            repetition.Repeat();
        }
    }

    private sealed record Repetition(Awaited Answer, Action Repeat, Action GiveUp)
    {
        public Duration? Due { get; set; }

        public int Made { get; set; }
    }
}
