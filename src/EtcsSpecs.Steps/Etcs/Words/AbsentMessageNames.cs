using EtcsSpecs.Ports;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>The names of <see cref="MessageNames"/> after a negation, where Polish needs the genitive.</summary>
[Binding]
internal static class AbsentMessageNames
{
    private const string ByNumber = @"(?:wiadomości|message) \d{1,3}|";

    private const string FromTrain =
        "raportu o pozycji|a position report" +
        "|raportu o pozycji przy starcie misji|a Start of Mission position report" +
        "|raportu o błędzie|an error report" +
        "|danych pociągu|its Train Data" +
        "|żądania MA|an MA request" +
        "|żądania jazdy manewrowej|a request for shunting" +
        "|potwierdzenia odbioru|an acknowledgement" +
        "|potwierdzenia zatrzymania awaryjnego|an acknowledgement of the emergency stop" +
        "|zgody na skrócenie MA|its consent to shorten the MA" +
        "|odmowy skrócenia MA|its refusal to shorten the MA" +
        "|raportu o potwierdzeniu komunikatu|a report of the text acknowledged"
        + "|raportu o końcu misji|End of Mission" +
        "|żądania nawiązania sesji|the initiation of a session" +
        "|potwierdzenia nawiązania sesji|the session established report" +
        "|zgłoszenia zakończenia sesji|the termination of the session";

    private const string FromRbc =
        "zezwolenia na jazdę|an MA" +
        "|autoryzacji do jazdy w trybie SR|an SR authorisation" +
        "|potwierdzenia wyjścia z trybu TR|its recognition of the exit from TR" +
        "|potwierdzenia danych pociągu|an acknowledgement of the Train Data" +
        "|prośby o skrócenie MA|a request to shorten the MA" +
        "|polecenia warunkowego zatrzymania awaryjnego|a conditional emergency stop" +
        "|polecenia bezwarunkowego zatrzymania awaryjnego|an unconditional emergency stop" +
        "|odwołania zatrzymania awaryjnego|the revocation of the emergency stop" +
        "|zgody na jazdę manewrową|its consent to shunting" +
        "|wersji systemu|its system version" +
        "|potwierdzenia zakończenia sesji|an acknowledgement of the termination" +
        "|potwierdzenia przyjęcia pociągu|its acceptance of the train" +
        "|polecenia zakończenia sesji|an order to terminate the session" +
        "|parametrów raportów o pozycji|position report parameters" +
        "|parametrów żądań MA|MA request parameters" +
        "|zmiennych narodowych|national values" +
        "|zapowiedzi zmiany poziomu|a level transition announcement" +
        "|polecenia zmiany RBC|an RBC transition order" +
        "|tymczasowego ograniczenia prędkości|a temporary speed restriction" +
        "|komunikatu tekstowego|a text message";

    private const string Records =
        "stanu ogólnego|the general message" +
        "|danych pociągu|the Train Data" +
        "|stanu hamowania awaryjnego|the emergency brake command" +
        "|stanu hamowania służbowego|the service brake command" +
        "|telegramu balisy|a balise telegram" +
        "|wiadomości od RBC|a message from the RBC" +
        "|wiadomości do RBC|a message to the RBC" +
        "|czynności maszynisty|the driver's action"
        + "|nadzoru prędkości|the speed monitoring" +
        "|błędu grupy balis|a balise group error" +
        "|błędu radiowego|a radio error" +
        "|początku wyświetlania komunikatu|the start of a plain text" +
        "|końca wyświetlania komunikatu|the end of a plain text";

    [StepArgumentTransformation("(" + ByNumber + FromTrain + ")", Name = "noTrainMessage")]
    public static MessageName ToTrainMessage(string text) => MessageNames.ToTrainMessage(InEnglish(FromTrain, text));

    [StepArgumentTransformation("(" + ByNumber + FromRbc + ")", Name = "noRbcMessage")]
    public static RbcMessageName ToRbcMessage(string text) => MessageNames.ToRbcMessage(InEnglish(FromRbc, text));

    [StepArgumentTransformation(@"((?:rekordu|record) \d{1,3}|" + Records + ")", Name = "noRecord")]
    public static JruMessage ToRecord(string text) => MessageNames.ToRecord(InEnglish(Records, text));

    /// <summary>English has one form for both uses. A name that ends in a number is read by that number alone.</summary>
    private static string InEnglish(string pairs, string text) =>
        char.IsAsciiDigit(text[^1]) ? text : Pick(pairs, text, [.. pairs.Split('|').Where((_, index) => index % 2 == 1)]);
}
