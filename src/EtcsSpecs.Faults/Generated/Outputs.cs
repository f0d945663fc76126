using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Faults.Generated.Flaw;

namespace EtcsSpecs.Faults.Generated;

/// <summary>Makes the rows of <see cref="OutputTable"/>.</summary>
internal static class Outputs
{
    private static readonly EventList<RadioRequest> Requests = new(all => all.Radio, (all, radio) => all with { Radio = radio });
    private static readonly EventList<JruRecord> Records = new(all => all.Jru, (all, jru) => all with { Jru = jru });

    /// <summary>For a value that is there or not, such as a symbol. Its glitch is to appear.</summary>
    public static Flaw[] OfFlag => [Stuck, Dropped, Late, Gap, Glitch];

    public static Flaw[] OfState => [Stuck, Dropped, Late, Off, Gap, Glitch];

    /// <summary>For a variable that is sent again and again, and cannot be left out.</summary>
    public static Flaw[] OfVariable => [Stuck, Late, Off, Glitch];

    /// <summary>Something on a display that is lit.</summary>
    public static PortOutput Shown<T>(
        string subject, Flaw[] flaws, Func<DmiState, T?> get, Func<DmiState, T?, DmiState> set, Func<T?, T?> step) =>
        Value("dmi", subject, flaws, step, (output, _, edit) =>
            output.Dmi.Mode is not null && Changes(get(output.Dmi), edit, out var value)
                ? output with { Dmi = set(output.Dmi, value) }
                : output);

    public static PortOutput Flag(string subject, Flaw[] flaws, Func<DmiState, bool> isOn, Func<DmiState, DmiState> toggle) =>
        Shown(subject, flaws, isOn, (dmi, _) => toggle(dmi), _ => true);

    /// <summary>A member of each text on the display.</summary>
    public static PortOutput OfTexts(string member, Func<DmiText, DmiText> step) =>
        new("dmi", $"{nameof(DmiState.Texts)}.{member}", [(Off, Inject.ShownTexts(step))]);

    public static PortOutput OfPlanning(string member, Func<Planning, Planning> step) => Shown<Planning?>(
        $"{nameof(DmiState.Planning)}.{member}",
        [Off],
        dmi => dmi.Planning,
        (dmi, planning) => dmi with { Planning = planning },
        planning => planning is { } shown ? step(shown) : null);

    /// <summary>A command of a powered on-board: with no power, the brakes apply by themselves.</summary>
    public static PortOutput Command(
        string subject, Func<TrainCommands, bool> get, Func<TrainCommands, bool, TrainCommands> set) =>
        Value<bool>("train", subject, OfFlag, _ => true, (output, now, edit) =>
            now.Mode != Mode.NP && Changes(get(output.Train), edit, out var value)
                ? output with { Train = set(output.Train, value) }
                : output);

    /// <summary>The track conditions on the train interface: the list as a whole, or a member of each.</summary>
    public static PortOutput Conditions(string? member, Flaw[] flaws, Func<TrackConditionOutput, TrackConditionOutput> step) =>
        Value<IReadOnlyList<TrackConditionOutput>>(
            "train",
            nameof(OnboardOutput.TrackConditions) + (member is null ? "" : $".{member}"),
            flaws,
            conditions => conditions?.Select(step).ToList(),
            (output, _, edit) => Changes(output.TrackConditions is [] ? null : output.TrackConditions, edit, out var value)
                ? output with { TrackConditions = value ?? [] }
                : output);

    public static PortOutput Request<T>()
        where T : RadioRequest => Events("radio", typeof(T).Name, Requests, (request, _) => request is T);

    /// <summary>A member of each request of one kind.</summary>
    public static PortOutput OfRequest<T>(string member, Func<T, T> step)
        where T : RadioRequest
    {
        Func<RadioRequest, RadioRequest?> edit = request => request is T meant ? step(meant) : request;
        return new("radio", $"{typeof(T).Name}.{member}", [(Off, Inject.Output((output, _) => Requests.Edit(output, edit)))]);
    }

    public static PortOutput Message(int id) =>
        Events("radio", FormattableString.Invariant($"Message {id}"), Requests, (request, now) => now.Read(request)?.Id == id);

    /// <summary>A variable, in whatever message or packet it is sent.</summary>
    public static PortOutput Sent(Variable variable, Flaw[] flaws, Func<ulong, ulong> step) =>
        Sent(variable.Name, variable, 0, flaws, step);

    public static PortOutput Sent(string subject, Variable variable, int occurrence, Flaw[] flaws, Func<ulong, ulong> step) =>
        Value<ulong?>("radio", subject, flaws, raw => raw is { } given ? step(given) : null, (output, now, edit) =>
            output.Radio.Count == 0 ? output : EditSent(output, now, variable, occurrence, edit));

    /// <summary>A kind of record, which is off when the lowest bit of each of its variables is.</summary>
    public static PortOutput Record(JruMessage kind)
    {
        Func<JruRecord, JruRecord?> step = record => record.Message == kind && record.Fields.Count > 0
            ? record with { Fields = [.. record.Fields.Select(field => field with { Value = field.Value ^ 1 })] }
            : record;
        var events = Events("jru", kind.ToString(), Records, (record, _) => record.Message == kind);
        var hasVariables = kind is not (JruMessage.General or JruMessage.TelegramFromBalise or JruMessage.SafetyCriticalFault);
        return hasVariables
            ? events with { Defects = [.. events.Defects, (Off, Inject.Output((output, _) => Records.Edit(output, step)))] }
            : events;
    }

    /// <summary>A member of every record.</summary>
    public static PortOutput Recorded<T>(
        string member, Flaw[] flaws, Func<JruRecord, T?> get, Func<JruRecord, T?, JruRecord> set, Func<T?, T?> step)
    {
        OnboardOutput Edit(OnboardOutput output, Func<T?, T?> edit) =>
            Records.Edit(output, record => Changes(get(record), edit, out var value) ? set(record, value) : record);

        return Value(
            "jru", $"Record.{member}", flaws, step, (output, _, edit) => output.Jru.Count == 0 ? output : Edit(output, edit));
    }

    private static PortOutput Value<T>(string port, string subject, Flaw[] flaws, Func<T?, T?> step, ValueAccess<T> access)
    {
        Func<Defect> Defect(Flaw flaw) => () => new WrongValue<T>(access, flaw, step, isOptional: flaws.Contains(Dropped));
        return new(port, subject, [.. flaws.Select(flaw => (flaw, Defect(flaw)))]);
    }

    private static PortOutput Events<T>(string port, string subject, EventList<T> list, Func<T, Situation, bool> isMeant)
        where T : class => new(
            port,
            subject,
            [
                (Dropped, () => new WrongEvents<T>(list, isMeant, Duration.Infinite)),
                (Late, () => new WrongEvents<T>(list, isMeant, Delay)),
            ]);

    private static bool Changes<T>(T? given, Func<T?, T?> edit, out T? edited) =>
        !EqualityComparer<T>.Default.Equals(given, edited = edit(given));

    private static OnboardOutput EditSent(
        OnboardOutput output, Situation now, Variable variable, int occurrence, Func<ulong?, ulong?> edit) =>
        Requests.Edit(output, request =>
            now.Read(request) is { } message
            && RawIn(message.Fields, variable, occurrence) is { } raw
            && edit(raw) is { } wrong
            && wrong != raw
            && With(message, variable, occurrence, wrong) is { } edited
                ? new RadioRequest.Send(request.Terminal, edited.Encode())
                : request);

    private static ulong? RawIn(IReadOnlyList<Field> fields, Variable variable, int occurrence) =>
        fields.Where(field => field.Variable == variable).Select(field => (ulong?)field.Raw).ElementAtOrDefault(occurrence);

    /// <summary>Null where the value does not fit, or would change which variables follow it.</summary>
    private static RadioMessage? With(RadioMessage message, Variable variable, int occurrence, ulong raw)
    {
        try
        {
            return message.Packets.FirstOrDefault(packet => RawIn(packet.Fields, variable, occurrence) is not null) is { } holder
                ? message.WithPackets(
                    message.Packets.Select(each => each == holder ? each.With(variable, raw, occurrence) : each))
                : message.With(variable, raw, occurrence);
        }
        catch (LanguageException)
        {
            return null;
        }
    }
}
