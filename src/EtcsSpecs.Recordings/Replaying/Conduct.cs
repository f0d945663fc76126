using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static System.FormattableString;

namespace EtcsSpecs.Recordings.Replaying;

/// <summary>A change of level, mode or brake command, a message sent, or an error noted.</summary>
/// <param name="Time">Since the start of the run.</param>
/// <param name="What">In words, which are the same for the same deed.</param>
/// <param name="IsMishap">Whether a run within all limits would have none such.</param>
internal sealed record Deed(Duration Time, string What, bool IsMishap = false);

/// <summary>What an on-board does, whether a recording or the on-board itself tells it.</summary>
internal sealed class Conduct
{
    private const int PositionReport = 136;
    private const int ErrorPacket = 4;

    private readonly List<Deed> deeds = [];
    private (bool Service, bool Emergency) brakes;
    private Level? level;

    public IReadOnlyList<Deed> Deeds => deeds;

    public Mode Mode { get; private set; } = Mode.NP;

    /// <summary>A header has no code for an unknown level, so the level counts only once SB is left.</summary>
    public void NoteState(Duration time, Level? now, Mode mode)
    {
        if (mode is not (Mode.NP or Mode.SB) && now is { } known && known != level)
        {
            deeds.Add(new(time, $"level {new LevelId(known).ToString().TrimStart('L')}"));
            level = known;
        }

        if (mode != Mode && mode != Mode.NP)
        {
            deeds.Add(new(time, $"mode {mode}", mode is Mode.TR or Mode.SF));
        }

        (Mode, brakes) = (mode, mode is Mode.NP or Mode.IS ? default : brakes);
    }

    /// <summary>Nothing is recorded of the brakes in NP and IS.</summary>
    public void NoteBrakes(Duration time, bool? service, bool? emergency)
    {
        if (Mode is not (Mode.NP or Mode.IS))
        {
            brakes = (Note("service", brakes.Service, service), Note("emergency", brakes.Emergency, emergency));
        }

        bool Note(string brake, bool before, bool? now)
        {
            if (now is { } isOn && isOn != before)
            {
                deeds.Add(new(time, $"{brake} brake {(isOn ? "commanded" : "released")}", isOn));
            }

            return now ?? before;
        }
    }

    /// <summary>Position reports go by each on-board's own timer, so only those that tell of an error count.</summary>
    public void NoteSent(Duration time, (int Country, int Number) rbc, BitString bits)
    {
        var message = RadioMessage.TryDecode(bits, Flow.ToTrack, SystemVersion.V2_0, out var decoded, out _) ? decoded
            : RadioMessage.TryDecode(bits, Flow.ToTrack, SystemVersion.V1_1, out decoded, out _) ? decoded
            : null;
        var error = message?.Find(ErrorPacket)?[Var.M_ERROR];
        if (message?.Id != PositionReport || error is not null)
        {
            var name = message is null ? "a message that does not decode" : Invariant($"message {message.Id}");
            var about = error is not null ? Invariant($" (M_ERROR = {error})")
                : message?.Optional(Var.Q_EMERGENCYSTOP) is { } stop ? Invariant($" (Q_EMERGENCYSTOP = {stop})")
                : "";
            deeds.Add(
                new(time, Invariant($"{name}{about} to RBC {rbc.Country}/{rbc.Number}"), message is null || error is not null));
        }
    }

    public void NoteOutputs(Duration time, in OnboardOutput output, bool hasJru, bool isPowered)
    {
        foreach (var record in output.Jru)
        {
            NoteState(time, record.Level, record.Mode);
        }

        if (!isPowered || (!hasJru && output.Dmi.Mode is not null))
        {
            NoteState(time, output.Dmi.Level?.Level, isPowered ? output.Dmi.Mode.GetValueOrDefault() : Mode.NP);
        }

        NoteBrakes(time, output.Train.ServiceBrake, output.Train.EmergencyBrake);
    }
}
