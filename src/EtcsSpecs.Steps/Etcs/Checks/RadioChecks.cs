using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Rbc;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected on the radio, and on the link between two RBCs.</summary>
internal sealed class RadioChecks(Scene scene, CardRun run)
{
    private const int MostListed = 12;

    // One cause may give rise to several messages, in any order.
    private readonly Sequence radio = new(Allowance.Lag);
    private readonly Dialogue dialogue = new();
    private readonly Sequence link = new(Duration.Zero);

    private Train Train => scene.Train;

    /// <summary>The train, for a check that only an on-board with a radio can pass.</summary>
    private Train RadioTrain
    {
        get
        {
            scene.Needs.Rbc();
            return scene.Train;
        }
    }

    private IReadOnlyList<HandoverMessage> Link => scene.Bench.Railway.RbcLink.Sent;

    public Expectation Sent(RbcName rbc, MessageName name, Details details)
    {
        var log = RadioTrain.Recorder.Exchanges;
        var hasCome = radio.Next(
            log,
            exchange => exchange.Time,
            name,
            Fitting(rbc, name, details),
            exchange => dialogue.TakesTurn(log, other => ReferenceEquals(other, exchange)));
        return Expectation.Event(hasCome, Traffic) with
        {
            Source = SourceOf(name),
            FoundAt = () => radio.Found,
            IsCause = name.Flow == Flow.ToTrain,
        };
    }

    public Expectation NotSent(RbcName rbc, MessageName name, Details details) =>
        radio.None(Train.Recorder.Exchanges, exchange => exchange.Time, name, Fitting(rbc, name, details), Traffic) with
        {
            Source = SourceOf(name),
        };

    public Expectation Registers() =>
        Expectation.Event(
            since =>
                RadioTrain.RadioRequests.Any(made =>
                    made.Time > since
                    && made.Request is RadioRequest.Register register
                    && register.Network == scene.Line.Radio?.Network),
            Requested);

    public Expectation Calls() =>
        Expectation.Event(radio.Next(RadioTrain.RadioRequests, made => made.Time, nameof(Calls), IsCall), Requested);

    public Expectation DoesNotCall() =>
        radio.None(Train.RadioRequests, made => made.Time, nameof(Calls), IsCall, Requested);

    /// <summary>A session needs the connection at the train's end as well as the RBC's record of it; with none, both are gone.</summary>
    public Expectation HasSession(RbcName name, bool hasOne)
    {
        var (rbcs, engine) = (name.Among(scene.Bench.Railway), (hasOne ? RadioTrain : Train).EngineId);
        if (scene.Hearing is not null)
        {
            return Expectation.State(
                () => rbcs.Any(HasRecordedSession) == hasOne,
                () => hasOne
                    ? new("zapis nie pokazuje sesji", "the recording shows no session") : new("sesja trwa", "it has one"))
                .SeenAt(Source.Trackside);
        }

        if (hasOne && !rbcs.Any(Train.IsConnectedTo) && scene.Bench.Railway.Rbcs.Any(Train.IsConnectedTo))
        {
            scene.Needs.EveryRadio();
        }

        bool IsKnown(RadioBlockCentre rbc) => rbc.Trains.Any(known => known.Engine == engine && known.HasSession);
        return Expectation.State(
            () =>
                hasOne
                    ? rbcs.Any(rbc => IsKnown(rbc) && Train.IsConnectedTo(rbc))
                    : !rbcs.Any(rbc => IsKnown(rbc) || Train.IsConnectedTo(rbc)),
            () =>
                List(
                    scene.Bench.Railway.Rbcs.Select(rbc =>
                        Say(
                            $"RBC {rbc.Id} {(IsKnown(rbc) ? "ma sesję" : "nie ma sesji")}, {(Train.IsConnectedTo(rbc) ? "jest połączenie" : "brak połączenia")}",
                            $"RBC {rbc.Id} has {(IsKnown(rbc) ? "a" : "no")} session and {(Train.IsConnectedTo(rbc) ? "a" : "no")} connection"
                        )))).SeenAt(Source.Trackside);
    }

    public Expectation BetweenRbcs(string from, HandoverMessageKind kind, bool isAcknowledgement)
    {
        var sender = scene.Bench.Railway.Rbc(from);
        var exchanged = Expectation.Event(
            link.Next(
                Link,
                message => message.Time,
                kind,
                message =>
                    message.From == sender
                    && message.Kind == kind
                    && message.IsAcknowledgement == isAcknowledgement
                    && message.Engine == Train.EngineId),
            since =>
            {
                var sent = List(
                    Link.Where(message => message.Time > since)
                        .Select(message =>
                            Say(
                                $"{message.From.Id}: {(message.IsAcknowledgement ? "potwierdzenie " : "")}{message.Kind} w {message.Time.Seconds:0.0} s",
                                $"{message.From.Id}: {(message.IsAcknowledgement ? "acknowledgement of " : "")}{message.Kind} at {message.Time.Seconds:0.0} s"
                            )));
                return Say($"między RBC przesłano: {sent}", $"the RBCs exchanged: {sent}");
            });
        return exchanged with { Source = Source.Trackside, FoundAt = () => link.Found };
    }

    public Expectation TookOver(string rbc, Takeover takeover)
    {
        var accepting = scene.Bench.Railway.Rbc(rbc);
        HandoverMessage? Last(Duration since) => Link.LastOrDefault(message =>
            message is { Kind: HandoverMessageKind.TakingOver, IsAcknowledgement: false }
            && (message.From, message.Engine) == (accepting, Train.EngineId)
            && message.Time > since);
        return Expectation.Event(
            since => Last(since)?.IsOnBorderGroup == (takeover == Takeover.OnBorderGroup),
            since => Last(since) switch
            {
                null => new("pociągu nie przejęto", "the train was not taken over"),
                { IsOnBorderGroup: true } => new("LRBG była już grupa graniczna", "the border group was already the LRBG"),
                _ => new("grupa graniczna nie była jeszcze LRBG", "the border group was not yet the LRBG"),
            }).SeenAt(Source.Trackside);
    }

    private static Source SourceOf(MessageName name) => name.Flow == Flow.ToTrain ? Source.Trackside : Source.Onboard;

    private static bool IsCall((Duration Time, RadioRequest Request) made) => made.Request is RadioRequest.Connect;

    internal static RadioMessage? Read(Exchange exchange, Flow flow) =>
        exchange.Kind == (flow == Flow.ToTrain ? ExchangeKind.RadioToTrain : ExchangeKind.RadioToTrack)
        && exchange.Bits is { } bits
        && RadioMessage.TryDecode(bits, flow, exchange.Version, out var message, out _)
            ? message
            : null;

    /// <summary>From message 159 or 38 to message 39. No record says what a lost connection leaves of a session.</summary>
    private bool HasRecordedSession(RadioBlockCentre rbc)
    {
        var powered = Train.Recorder.States.LastOrDefault(state => state.Mode == Mode.NP)?.Time ?? Duration.Zero;
        var last = Train.Recorder.Exchanges.LastOrDefault(each => each.Time > powered && each.Kind != ExchangeKind.Balise
            && (each.From == rbc.Id || each.To == rbc.Id) && each.Bits is { Bytes: [159 or 38 or 39, ..] });
        var isOpen = last?.Bits is { Bytes: [not 39, ..] };
        return isOpen && !Train.Dmi.Symbols.HasFlag(DmiSymbols.RadioConnectionUp)
            ? throw run.NotRun(new Bilingual("zapis nie pokazuje stanu połączenia", "the recording does not show the connection"))
            : isOpen;
    }

    private Func<Exchange, bool> Fitting(RbcName rbc, MessageName name, Details details)
    {
        var rbcs = rbc.Among(scene.Bench.Railway);
        return exchange =>
            rbcs.Any(one => one.Id == (name.Flow == Flow.ToTrain ? exchange.From : exchange.To))
            && Read(exchange, name.Flow) is { } message
            && name.Fits(message)
            && details.Fit(Content.Of(message), scene);
    }

    /// <summary>Both ways, since a message may have failed only by coming out of turn.</summary>
    private Bilingual Traffic(Duration since)
    {
        var messages = List(
            Train
                .Recorder.Exchanges.Where(exchange => exchange.Time > since)
                .Select(exchange => (exchange.Time, Message: Read(exchange, Flow.ToTrain) ?? Read(exchange, Flow.ToTrack)))
                .Where(entry => entry.Message is not null)
                .TakeLast(MostListed)
                .Select(entry =>
                    Say(
                        $"{entry.Message?.Id} [{PacketsOf(entry.Message)}] w {entry.Time.Seconds:0.0} s",
                        $"{entry.Message?.Id} [{PacketsOf(entry.Message)}] at {entry.Time.Seconds:0.0} s")));
        return Say($"ostatnie wiadomości [pakiety] to: {messages}", $"the last messages [packets] were: {messages}");
    }

    private static string PacketsOf(RadioMessage? message) =>
        string.Join(' ', message?.Packets.Select(packet => packet.Id) ?? []);

    private Bilingual Requested(Duration since)
    {
        var requests = List(
            Train
                .RadioRequests.Where(made => made.Time > since)
                .TakeLast(MostListed)
                .Select(made =>
                    Say(
                        $"{(IsCall(made) ? "połączenie" : "rejestracja")} w {made.Time.Seconds:0.0} s",
                        $"{(IsCall(made) ? "a connection" : "a registration")} at {made.Time.Seconds:0.0} s")));
        return Say($"urządzenia pokładowe żądały: {requests}", $"the on-board asked for: {requests}");
    }
}
