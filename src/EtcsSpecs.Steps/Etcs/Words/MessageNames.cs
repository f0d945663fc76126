using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>A radio message as a step names it: by its number, by a packet that it carries, or by both.</summary>
internal sealed record MessageName(Flow Flow, int? Id, int? PacketId = null)
{
    /// <summary>Packet 1 is a position report as much as packet 0 is.</summary>
    public bool Fits(RadioMessage message) =>
        (Id is null || message.Id == Id)
        && (PacketId is not { } packet || (message.Find(packet) ?? (packet == 0 ? message.Find(1) : null)) is not null);
}

/// <summary>The names of radio messages (chapter 8) and of JRU records (Subset-027).</summary>
[Binding]
internal static class MessageNames
{
    private const string ByNumber = @"(?:wiadomość|message) \d{1,3}|";

    private const string FromTrain =
        "raport o pozycji|a position report"
        + "|raport o pozycji przy starcie misji|a Start of Mission position report"
        + "|raport o błędzie|an error report"
        + "|dane pociągu|its Train Data"
        + "|żądanie MA|an MA request"
        + "|żądanie jazdy manewrowej|a request for shunting"
        + "|potwierdzenie odbioru|an acknowledgement"
        + "|potwierdzenie zatrzymania awaryjnego|an acknowledgement of the emergency stop"
        + "|zgodę na skrócenie MA|its consent to shorten the MA"
        + "|odmowę skrócenia MA|its refusal to shorten the MA"
        + "|raport o potwierdzeniu komunikatu|a report of the text acknowledged"
        + "|raport o końcu misji|End of Mission"
        + "|żądanie nawiązania sesji|the initiation of a session"
        + "|potwierdzenie nawiązania sesji|the session established report"
        + "|zgłoszenie zakończenia sesji|the termination of the session";

    private const string FromRbc =
        "zezwolenie na jazdę|an MA"
        + "|autoryzację do jazdy w trybie SR|an SR authorisation"
        + "|potwierdzenie wyjścia z trybu TR|its recognition of the exit from TR"
        + "|potwierdzenie danych pociągu|an acknowledgement of the Train Data"
        + "|prośbę o skrócenie MA|a request to shorten the MA"
        + "|polecenie warunkowego zatrzymania awaryjnego|a conditional emergency stop"
        + "|polecenie bezwarunkowego zatrzymania awaryjnego|an unconditional emergency stop"
        + "|odwołanie zatrzymania awaryjnego|the revocation of the emergency stop"
        + "|zgodę na jazdę manewrową|its consent to shunting"
        + "|wersję systemu|its system version"
        + "|potwierdzenie zakończenia sesji|an acknowledgement of the termination"
        + "|potwierdzenie przyjęcia pociągu|its acceptance of the train"
        + "|polecenie zakończenia sesji|an order to terminate the session"
        + "|parametry raportów o pozycji|position report parameters"
        + "|parametry żądań MA|MA request parameters"
        + "|zmienne narodowe|national values"
        + "|zapowiedź zmiany poziomu|a level transition announcement"
        + "|polecenie zmiany RBC|an RBC transition order"
        + "|tymczasowe ograniczenie prędkości|a temporary speed restriction"
        + "|komunikat tekstowy|a text message";

    private const string Records =
        "stan ogólny|the general message"
        + "|dane pociągu|the Train Data"
        + "|stan hamowania awaryjnego|the emergency brake command"
        + "|stan hamowania służbowego|the service brake command"
        + "|telegram balisy|a balise telegram"
        + "|wiadomość od RBC|a message from the RBC"
        + "|wiadomość do RBC|a message to the RBC"
        + "|czynność maszynisty|the driver's action"
        + "|nadzór prędkości|the speed monitoring"
        + "|błąd grupy balis|a balise group error"
        + "|błąd radiowy|a radio error"
        + "|początek wyświetlania komunikatu|the start of a plain text"
        + "|koniec wyświetlania komunikatu|the end of a plain text";

    [StepArgumentTransformation("(" + ByNumber + FromTrain + ")", Name = "trainMessage")]
    public static MessageName ToTrainMessage(string text) =>
        Named(
            Flow.ToTrack,
            FromTrain,
            text,
            (null, 0),
            (157, null),
            (null, 4),
            (129, null),
            (132, null),
            (130, null),
            (146, null),
            (147, null),
            (137, null),
            (138, null),
            (158, null),
            (150, null),
            (155, null),
            (159, null),
            (156, null));

    [StepArgumentTransformation("(" + ByNumber + FromRbc + ")", Name = "rbcMessage")]
    public static RbcMessageName ToRbcMessage(string text) =>
        new(
            Named(
                Flow.ToTrain,
                FromRbc,
                text,
                (null, 15),
                (2, null),
                (6, null),
                (8, null),
                (9, null),
                (15, null),
                (16, null),
                (18, null),
                (28, null),
                (32, null),
                (39, null),
                (41, null),
                (null, 42),
                (null, 58),
                (null, 57),
                (null, 3),
                (null, 41),
                (null, 131),
                (null, 65),
                (null, 72)));

    [StepArgumentTransformation(@"((?:rekord|record) \d{1,3}|" + Records + ")", Name = "record")]
    public static JruMessage ToRecord(string text) =>
        (JruMessage)(
            char.IsAsciiDigit(text[^1])
                ? (int)NumberIn(text)
                : Pick(Records, text, 1, 2, 3, 4, 6, 9, 10, 11, 20, 12, 13, 18, 19));

    private static MessageName Named(Flow flow, string pairs, string text, params (int? Id, int? PacketId)[] meanings)
    {
        var (id, packet) = char.IsAsciiDigit(text[^1]) ? ((int)NumberIn(text), null) : Pick(pairs, text, meanings);
        return new MessageName(flow, id, packet);
    }
}

/// <summary>A message to the train. It is a type of its own because both directions have a message "by number".</summary>
internal sealed record RbcMessageName(MessageName Name);
