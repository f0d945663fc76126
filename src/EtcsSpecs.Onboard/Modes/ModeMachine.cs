using EtcsSpecs.Language;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>A transition that has been made, with the number of the condition of 4.6.3 that caused it.</summary>
internal readonly record struct ModeChange(Mode From, Mode To, int Condition);

/// <summary>Makes at most one transition of 4.6.2 in a cycle: the one of the highest priority whose condition holds.</summary>
internal sealed class ModeMachine(ModeSituation situation)
{
    private static readonly Exit[][] ExitsByMode =
    [
        .. Enum.GetValues<Mode>().Select(mode => ModeTransitions.Table
            .Where(transition => transition.From == mode)
            .OrderBy(transition => transition.Priority)
            .ThenBy(transition => !LeavesEtcsLevels(transition))
            .SelectMany(transition => transition.AnyOf.Select(id => new Exit(transition.To, id, ModeConditions.Numbered(id))))
            .ToArray()),
    ];

    public event Action<ModeChange>? Changed;

    public void Update()
    {
        var from = situation.State.Mode;
        foreach (var exit in ExitsByMode[(int)from])
        {
            if (exit.Holds(situation))
            {
                situation.State.Mode = exit.To;
                Changed?.Invoke(new(from, exit.To, exit.Condition));
                return;
            }
        }
    }

    // 4.6.1.5 expects no tie, but one group can give both a mode profile and an immediate order to level 0 or NTC. The level
    // decides, since OS, LS, SR and FS do not exist there (4.4).
    private static bool LeavesEtcsLevels(ModeTransition transition) => transition.AnyOf is [21] or [56];

    private readonly record struct Exit(Mode To, int Condition, Func<ModeSituation, bool> Holds);
}
