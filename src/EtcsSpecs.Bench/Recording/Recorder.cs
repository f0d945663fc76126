using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;
using EtcsSpecs.Trackside;

namespace EtcsSpecs.Bench.Recording;

/// <summary>Keeps what crossed the ports of one on-board, for the checks and for the evidence.</summary>
internal sealed class Recorder
{
    /// <summary>The name of the on-board in exchanges.</summary>
    public const string Onboard = "OBU";

    private static readonly Duration TraceInterval = Duration.FromSeconds(1);

    private readonly Train train;
    private readonly Railway railway;
    private readonly List<JruRecord> jru = [];
    private readonly List<Exchange> exchanges = [];
    private readonly List<StateChange> states = [];
    private readonly List<TracePoint> trace = [];
    private readonly List<(Duration Time, DmiSounds Sounds)> sounds = [];
    private readonly List<(Duration Time, TrainCommands Commands)> commands = [(Duration.Zero, default)];
    private readonly List<(Duration Time, AcknowledgementRequest? Request)> requests = [(Duration.Zero, null)];
    private IReadOnlyList<DmiText> texts = [];
    private (long? Type, long? Status) monitoring;
    private Duration nextTrace;

    internal Recorder(Train train, Railway railway) => (this.train, this.railway) = (train, railway);

    /// <summary>The level that the on-board last reported, on the JRU or else on the DMI.</summary>
    public Level? Level { get; private set; }

    public Mode Mode { get; private set; } = Mode.NP;

    /// <summary>Such as L1/FS.</summary>
    public string State => $"{(Level is { } level ? new LevelId(level).ToString() : "?")}/{Mode}";

    public JruPosition? Position { get; private set; }

    /// <summary>The records, with number 20 only where the monitoring or its status changed.</summary>
    public IReadOnlyList<JruRecord> Jru => jru;

    /// <summary>Set to keep every record, for a recording.</summary>
    public List<JruRecord>? Whole { get; set; }

    public IReadOnlyList<Exchange> Exchanges => exchanges;

    public IReadOnlyList<StateChange> States => states;

    /// <summary>Each cycle in which the DMI played something.</summary>
    public IReadOnlyList<(Duration Time, DmiSounds Sounds)> Sounds => sounds;

    /// <summary>Each change of the commands on the train interface.</summary>
    public IReadOnlyList<(Duration Time, TrainCommands Commands)> Commands => commands;

    /// <summary>Each change of the request for acknowledgement.</summary>
    public IReadOnlyList<(Duration Time, AcknowledgementRequest? Request)> Requests => requests;

    /// <summary>When a text from trackside last appeared on the DMI.</summary>
    public Duration? TextAppeared { get; private set; }

    /// <summary>The true place and speed, once a second.</summary>
    public IReadOnlyList<TracePoint> Trace => trace;

    /// <summary>The end of the last MA that a balise group sent.</summary>
    internal Distance? SignalledEnd { get; private set; }

    internal void Add(Exchange exchange) => exchanges.Add(exchange);

    internal void NoteAuthority(Distance? end) => SignalledEnd = end ?? SignalledEnd;

    internal void Record(Duration now, IReadOnlyList<JruRecord> records)
    {
        for (var i = 0; i < records.Count; i++)
        {
            Keep(now, records[i]);
        }

        var dmi = train.Dmi;
        if (!train.Controls.Powered)
        {
            NoteState(now, Level, Mode.NP);
        }
        else if (!train.Onboard.HasJru && dmi.Mode is { } shown)
        {
            NoteState(now, dmi.Level?.Level, shown);
        }

        NoteOutputs(now, dmi);
        if (now >= nextTrace)
        {
            nextTrace = now + TraceInterval;
            var limits = train.History.Latest.Recorded.Limits;
            trace.Add(new TracePoint(now, train.Front, train.Speed, limits.Permitted, limits.Intervention, EndOfAuthority()));
        }
    }

    private void Keep(Duration now, JruRecord record)
    {
        Whole?.Add(record);
        var changesState = NoteState(now, record.Level, record.Mode);
        Position = record.Position;
        if (record.Message == JruMessage.SpeedAndDistanceMonitoring)
        {
            var before = monitoring;
            monitoring = (record.Value("M_SDMTYPE"), record.Value("M_SDMSUPSTAT"));
            if (monitoring == before)
            {
                return;
            }
        }
        else if (changesState && !record.Mode.IsMonitored())
        {
            monitoring = default;
        }

        jru.Add(record);
    }

    private bool NoteState(Duration now, Level? level, Mode mode)
    {
        if (level == Level && mode == Mode)
        {
            return false;
        }

        (Level, Mode) = (level, mode);
        states.Add(new StateChange(now, level, mode));
        nextTrace = now;
        return true;
    }

    private void NoteOutputs(Duration now, DmiState dmi)
    {
        if (dmi.Sounds != DmiSounds.None)
        {
            sounds.Add((now, dmi.Sounds));
        }

        if (train.Commands != commands[^1].Commands)
        {
            commands.Add((now, train.Commands));
        }

        if (dmi.Request != requests[^1].Request)
        {
            requests.Add((now, dmi.Request));
        }

        if (!ReferenceEquals(dmi.Texts, texts))
        {
            var isNew = dmi.Texts.Any(text => text.Plain is not null && texts.All(old => old.Plain != text.Plain));
            (TextAppeared, texts) = (isNew ? now : TextAppeared, dmi.Texts);
        }
    }

    private Distance? EndOfAuthority()
    {
        if (Mode is not (Mode.FS or Mode.OS or Mode.LS))
        {
            return null;
        }

        return Level == Language.Level.One
            ? SignalledEnd
            : railway.RbcAt(train.Front)?.Trains.FirstOrDefault(known => known.Number == train.Number)?.EndOfAuthority;
    }
}
