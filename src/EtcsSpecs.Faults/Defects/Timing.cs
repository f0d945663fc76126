using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>Gives every output some time after the sound on-board would.</summary>
internal sealed class LateOutputs(Duration delay) : Defect
{
    private readonly Queue<(Duration Due, OnboardOutput Output)> waiting = [];
    private OnboardOutput given = new(DmiState.Blank, new TrainCommands { EmergencyBrake = true }, [], []);

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        waiting.Enqueue((now.Time + delay, output));
        given = given with { Radio = [], Jru = [] };
        while (waiting.TryPeek(out var next) && next.Due <= now.Time)
        {
            var due = waiting.Dequeue().Output;
            given = due with { Radio = [.. given.Radio, .. due.Radio], Jru = [.. given.Jru, .. due.Jru] };
        }

        return given;
    }
}

/// <summary>Edits the commands by how long the sound on-board has been giving one of them.</summary>
internal sealed class TimedCommand(Func<TrainCommands, bool> isOn, Func<TrainCommands, Duration, TrainCommands> edit) : Defect
{
    private Duration? since;

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        since = isOn(output.Train) && now.Mode != Mode.NP ? since ?? now.Time : null;
        return since is { } start ? output with { Train = edit(output.Train, now.Time - start) } : output;
    }
}

/// <summary>Keeps the service brake on for some time after the sound on-board has released it.</summary>
internal sealed class StickingServiceBrake(Duration delay) : Defect
{
    private Duration until;

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        until = output.Train.ServiceBrake ? now.Time + delay : until;
        return now.Time < until ? output with { Train = output.Train with { ServiceBrake = true } } : output;
    }
}
