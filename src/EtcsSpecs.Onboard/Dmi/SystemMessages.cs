using EtcsSpecs.Language;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Dmi;

/// <summary>A set of system status messages, as SYSTEM_STATUS_MESSAGE codes it.</summary>
internal readonly record struct SystemTextSet(int Bits)
{
    public SystemTextSet With(SystemText text, bool include = true) => include ? new(Bits | Bit(text)) : this;

    public bool Contains(SystemText text) => (Bits & Bit(text)) != 0;

    public static SystemTextSet operator |(SystemTextSet a, SystemTextSet b) => new(a.Bits | b.Bits);

    public static SystemTextSet operator &(SystemTextSet a, SystemTextSet b) => new(a.Bits & b.Bits);

    private static int Bit(SystemText text) => 1 << ((int)text - 1);
}

/// <summary>
/// The system status messages that tell of an event, not of a state. Version 3.3.0 of the DMI specification does not say when
/// they end, so that is this on-board's choice.
/// </summary>
internal sealed class SystemMessages(Vehicle vehicle)
{
    private static readonly Duration Lifetime = Duration.FromSeconds(30);

    private readonly Dictionary<SystemText, Duration> until = [];
    private SystemTextSet untilSelection;

    public SystemTextSet Current
    {
        get
        {
            var current = untilSelection;
            foreach (var (text, end) in until)
            {
                current = current.With(text);
                if (vehicle.Now >= end)
                {
                    until.Remove(text);
                }
            }

            return current;
        }
    }

    /// <summary>Shows a message until 30 s after the last call.</summary>
    public void Show(SystemText text) => until[text] = vehicle.Now + Lifetime;

    public void ShowUntilNextSelection(SystemText text) => untilSelection = untilSelection.With(text);

    public void OnSelection() => untilSelection = default;

    public void Clear()
    {
        until.Clear();
        OnSelection();
    }
}
