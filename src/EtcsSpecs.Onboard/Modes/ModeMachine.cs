using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>A transition that has been made, with the number of the condition of 4.6.3 that caused it.</summary>
internal readonly record struct ModeChange(Mode From, Mode To, int Condition);

/// <summary>Makes at most one transition of 4.6.2 in a cycle: the one of the highest priority whose condition holds.</summary>
internal sealed class ModeMachine(ModeSituation situation, StoredInformation stored)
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

    /// <summary>Those who need something that 4.10 is about to delete. They change only their own state.</summary>
    public List<Action<ModeChange>> Leaving { get; } = [];

    /// <summary>Those who follow the new mode, once 4.10 has been applied. None depends on another.</summary>
    public List<Action<ModeChange>> Entered { get; } = [];

    public void Update()
    {
        var from = situation.State.Mode;
        foreach (var exit in ExitsByMode[(int)from])
        {
            if (exit.Holds(situation))
            {
                Make(new(from, exit.To, exit.Condition));
                return;
            }
        }
    }

    private void Make(ModeChange change)
    {
        Leaving.ForEach(follow => follow(change));
        situation.State.Mode = change.To;
        stored.OnModeChanged(change);
        Entered.ForEach(follow => follow(change));
    }

    // 4.6.1.5 expects no tie, but one group can give both a mode profile and an immediate order to level 0 or NTC. The level
    // decides, since OS, LS, SR and FS do not exist there (4.4).
    private static bool LeavesEtcsLevels(ModeTransition transition) => transition.AnyOf is [21] or [56];

    private readonly record struct Exit(Mode To, int Condition, Func<ModeSituation, bool> Holds);
}
