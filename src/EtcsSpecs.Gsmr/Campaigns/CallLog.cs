using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>log.csv: the calls, messages and registrations of the functional tests.</summary>
internal sealed class CallLog
{
    private const int LowestPriority = 4;

    private static readonly Column Time = Column.Named("time", "data_i_godzina", "czas", "timestamp", "date and time");
    private static readonly Column Event = Column.Named("event", "zdarzenie");
    private static readonly Column Direction = Column.Named("direction", "kierunek").Optional();
    private static readonly Column Duration =
        Column.Time("setup", "zestawianie", "s", "setup time", "czas zestawiania").Optional();
    private static readonly Column Number = Column.Named("number", "numer").Optional();
    private static readonly Column Subscriber = Column.Named("subscriber", "abonent").Optional();
    private static readonly Column Km = Vocabulary.Km.Optional();
    private static readonly Column Priority = Column.Named("priority", "priorytet").Optional();
    private static readonly Column BusyPriority = Column.Named("busy_priority", "priorytet_trwajacego").Optional();
    private static readonly Column Caller = Column.Named("caller_role", "rola_wywolujacego").Optional();
    private static readonly Column Called = Column.Named("called_role", "rola_wywolywanego").Optional();
    private static readonly Column Sent = Column.Named("sent_text", "tekst_wyslany").Optional();
    private static readonly Column Received = Column.Named("received_text", "tekst_odebrany").Optional();
    private static readonly Plausible Signalling = Vocabulary.Signalling(new Bilingual(
        "połączenie lub rejestracja",
        "a call or a registration"));

    private static readonly Words<bool> Directions = new(
        (true, ["out", "wychodzące", "outgoing", "wychodzący", "wychodząca"]),
        (false, ["in", "przychodzące", "incoming", "przychodzący", "przychodząca"]));

    public CallLog(Campaign campaign)
    {
        var rows = new List<LogEntry>();
        Origin = campaign.Read(Format, row => rows.Add(Read(row)));
        Entries =
        [
            .. Follow(rows.GroupBy(entry => entry.Line.File).SelectMany(OldestFirst).OrderBy(entry => entry.Time), campaign.Plan),
        ];
    }

    public static TableFormat Format { get; } = new(
        new("rejestr", "log"),
        Time, Vocabulary.Radio, Event, Direction, Vocabulary.Result, Duration, Number, Subscriber, Km, Priority, BusyPriority,
        Caller, Called, Sent, Received);

    /// <summary>As the log, the steps and the reports name them.</summary>
    public static Words<LogEvent> Events { get; } = new(
        (LogEvent.IndividualCall, ["individual call", "połączenie indywidualne"]),
        (LogEvent.ConferenceCall, ["conference call", "połączenie konferencyjne"]),
        (LogEvent.GroupCall, ["group call", "połączenie grupowe", "VGCS"]),
        (LogEvent.BroadcastCall, ["broadcast call", "połączenie rozsiewcze", "VBS"]),
        (LogEvent.EmergencyCall, ["railway emergency call", "kolejowe połączenie alarmowe", "REC"]),
        (LogEvent.PublicEmergencyCall, ["public emergency call", "publiczne połączenie alarmowe"]),
        (LogEvent.DataCall, ["data call", "połączenie transmisji danych"]),
        (LogEvent.ExternalCall, ["external call", "połączenie z siecią zewnętrzną"]),
        (LogEvent.Sms, ["SMS", "SMS"]),
        (LogEvent.EmergencyConfirmation, ["emergency confirmation", "potwierdzenie połączenia alarmowego"]),
        (LogEvent.NetworkRegistration, ["network registration", "rejestracja w sieci"]),
        (LogEvent.NumberRegistration, ["functional registration", "rejestracja numeru funkcyjnego"]),
        (LogEvent.NumberDeregistration, ["functional deregistration", "wyrejestrowanie numeru funkcyjnego"]));

    public Origin Origin { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<LogEntry> Entries { get; }

    // Rows of one time keep their order, which in a log that starts with the newest runs upwards.
    private static IEnumerable<LogEntry> OldestFirst(IEnumerable<LogEntry> file)
    {
        var steps = file.Zip(file.Skip(1), (earlier, later) => later.Time.CompareTo(earlier.Time)).ToList();
        return steps.Exists(step => step < 0) && !steps.Exists(step => step > 0) ? file.Reverse() : file;
    }

    private static LogEntry Read(Row row)
    {
        var kind = row.Word(Event, Events) ?? throw row.Empty(Event);
        var registers = kind is LogEvent.NumberRegistration or LogEvent.NumberDeregistration;
        var (priority, met) = (row.Whole(Priority, 0, LowestPriority), row.Whole(BusyPriority, 0, LowestPriority));
        var ending = row.Word(Vocabulary.Result, Vocabulary.Endings) ?? throw row.Empty(Vocabulary.Result);
        var outgoing = row.Word(Direction, Directions) ?? (kind <= LogEvent.Sms ? throw row.Empty(Direction) : null);

        // A called radio may count from the moment that it is paged, and so take next to no time.
        var timed = ending == Ending.Ok && outgoing != false;
        var entry = new LogEntry(
            row.Line,
            row.Time(Time) ?? throw row.Empty(Time),
            row.Word(Vocabulary.Radio, Vocabulary.Radios) ?? throw row.Empty(Vocabulary.Radio),
            kind,
            ending)
        {
            Outgoing = outgoing,
            Seconds = row.Seconds(Duration, timed ? Signalling : null),
            Number = row.Digits(Number) ?? (registers ? throw row.Empty(Number) : null),
            Subscriber = row.Digits(Subscriber) ?? (kind == LogEvent.NumberRegistration ? throw row.Empty(Subscriber) : null),
            Place = row.Centimetres(Km),
            Priorities = met is { } busy
                ? (priority ?? throw row.Empty(Priority, new Bilingual(
                    ", choć połączenie trafiło na inne",
                    ", although the call met another")), busy)
                : null,
            Roles = (row.Text(Caller), row.Text(Called)) switch
            {
                (null, null) => null,
                ({ } caller, { } called) => (caller, called),
                (var caller, _) => throw row.Empty(caller is null ? Caller : Called, new Bilingual(
                    ", choć podano drugą rolę",
                    ", although the other role is given")),
            },
            SentText = row.Verbatim(Sent) ?? (kind == LogEvent.Sms ? throw row.Empty(Sent) : null),
            ReceivedText = row.Verbatim(Received),
        };
        return entry.IsCall || (entry.Priorities is null && entry.Roles is null)
            ? entry
            : throw row.Error(entry.Roles is null ? BusyPriority : Caller, new Bilingual(
                "może to mieć tylko połączenie",
                "only a call can have this"));
    }

    private static IEnumerable<LogEntry> Follow(IEnumerable<LogEntry> entries, NetworkPlan plan)
    {
        // A number that has been given up stays here with no holder.
        var holders = new Dictionary<string, string?>();
        foreach (var entry in entries)
        {
            if (entry is { IsOk: true, Number: { } number, Event: LogEvent.NumberRegistration or LogEvent.NumberDeregistration })
            {
                holders[number] = entry.Event == LogEvent.NumberRegistration ? entry.Subscriber : null;
            }

            string? holder = null;
            var functional = entry is { IsCall: true, Number: { } dialled } && holders.TryGetValue(dialled, out holder);
            var barred = entry.Roles is var (caller, called) && plan.RuleFor(caller, called) is { Allowed: false };

            // EIRENE SRS 10.2: a railway emergency call has the highest priority, whatever a faulty radio gave it.
            var outranked = entry.Priorities is var (own, met) && (entry.Event == LogEvent.EmergencyCall ? 0 : own) >= met;
            yield return entry with
            {
                Holder = holder,
                Refusal = (barred ? Refusal.Barred : 0) | (outranked ? Refusal.Outranked : 0)
                    | (functional && holder is null ? Refusal.Deregistered : 0),
            };
        }
    }
}
