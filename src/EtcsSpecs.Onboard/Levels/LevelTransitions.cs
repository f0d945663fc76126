using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Levels;

/// <param name="From">Null when the level was unknown.</param>
/// <param name="To">The new level.</param>
/// <param name="Border">Null when the driver changed the level.</param>
internal readonly record struct LevelChange(LevelId? From, LevelId To, Waypoint? Border)
{
    public bool LeavesLevel2Or3 => From?.Level is Level.Two or Level.Three && !EntersLevel2Or3;

    public bool EntersLevel2Or3 => To.Level is Level.Two or Level.Three;
}

/// <summary>Stores, announces and executes level transition orders, and takes the driver's choice of level (5.10).</summary>
internal sealed class LevelTransitions(
    Vehicle vehicle, OperatingState state, TrainPosition position, Occurrences occurrences, LevelAcknowledgement acknowledgement,
    Revision revision)
{
    private LevelOrder? order;

    public event Action<LevelChange>? Changed;

    /// <summary>An order has been executed, even if it left the level as it was, or the driver has selected a level.</summary>
    public event Action? Performed;

    public TransitionBuffer Buffer { get; } = new();

    /// <summary>The table of the area that the train is in; an announced one applies from its border.</summary>
    public Datum<LevelId[]> Priorities { get; } = new(revision);

    /// <summary>The level that the stored order will change to, if it changes anything (5.10.1.3).</summary>
    public LevelId? Announced => order is not null && Changes(order) ? order.Level : null;

    /// <summary>4.8.3 [11].</summary>
    public bool AwaitsBorder => order is { Immediate: false } && Announced is not null;

    /// <summary>5.10.1.6, 4.8.5.4 a.</summary>
    public void Receive(Information information)
    {
        var next = LevelOrder.Read(information, vehicle.Configuration, position.Here);
        if (next.Level != order?.Level)
        {
            DeleteOrder();
        }

        order = next;
    }

    public void ExecuteIfDue()
    {
        // 4.4.8.1.5, 4.4.20.1.11
        if (order is not { } due || state.Mode is Mode.SH or Mode.PS)
        {
            return;
        }

        // 4.4.14.2.1: PT does not exist in levels 0 and NTC, and 4.6.2 has no way from it to UN or SN.
        if (state.Mode == Mode.PT && due.Level.Level is Level.Zero or Level.Ntc)
        {
            return;
        }

        var changes = Changes(due);
        var beyond = position.Beyond(due.Border);

        // 5.10.1.5
        var reached = due.Immediate || beyond >= Distance.Zero;

        // 5.10.4.1
        if (changes && (reached || beyond + position.Doubt + due.AcknowledgementLength > Distance.Zero))
        {
            acknowledgement.Ask(due.Level);
        }

        if (!reached)
        {
            return;
        }

        order = null;
        Priorities.Set(due.Priorities);
        acknowledgement.OnOrderExecuted();
        if (changes)
        {
            Switch(due.Level, due.Border);
        }

        Performed?.Invoke();
    }

    /// <summary>3.18.4.2.5.</summary>
    public bool IsSelectable(LevelId level) =>
        Priorities.Valid?.Contains(level) ?? LevelOrder.IsAvailable(level, vehicle.Configuration);

    /// <summary>5.10.3.15.1.</summary>
    public void Select(LevelId level)
    {
        Switch(level, null);
        Performed?.Invoke();
    }

    public void DeleteOrder()
    {
        order = null;
        Buffer.Clear();
        acknowledgement.OnOrderDeleted();
    }

    // 5.10.3.14.2, 5.10.3.14.3
    private bool Changes(LevelOrder stored) =>
        state.LevelId is not { } current || (stored.Conditional ? !stored.Priorities.Contains(current) : stored.Level != current);

    private void Switch(LevelId level, Waypoint? border)
    {
        var from = state.LevelId;
        state.SetLevel(level);
        if (from != level)
        {
            occurrences.Raise(Occurrence.LevelSwitched);
            Changed?.Invoke(new(from, level, border));
        }
    }
}
