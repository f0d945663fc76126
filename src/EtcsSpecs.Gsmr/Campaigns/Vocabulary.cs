using EtcsSpecs.Files;
using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>The words and columns that several files share.</summary>
internal static class Vocabulary
{
    public const int MaxSamples = 10_000_000;

    /// <summary>What a modem reports for RXLEV or RXQUAL when it has no reading.</summary>
    public const int NoReading = 99;

    /// <summary>Thirty days in seconds: no test call lasts longer.</summary>
    public const int LongestSession = 2_592_000;

    public static Column Km { get; } = new(
        new(new("km", "km"), "kilometraż", "kilometraż km", "kilometr", "kilometrage", "chainage", "chainage km") { Unit = "km" },
        new(new("kilometraz_m", "chainage_m"), "kilometrage m") { Unit = "m", IsFallback = true });

    /// <summary>When a row was measured, in a file that does not need to say.</summary>
    public static Column When { get; } =
        Column.Named("timestamp", "data_i_godzina").OrElse("date and time", "datetime", "date", "data", "time", "czas");

    /// <summary>What a row is about, in a file that holds several kinds.</summary>
    public static Column Event { get; } = new(
        new(new("typ_komunikatu", "message_type")) { IsFallback = true }, new(new("zdarzenie", "event")) { IsFallback = true });

    public static Column Result { get; } = Column.Named("result", "wynik", "rezultat", "verdict", "ocena");

    public static Column Radio { get; } = Column.Named("radio", "radiotelefon");

    public static Words<bool> YesNo { get; } = new(
        (true, ["yes", "tak", "y", "t", "true", "prawda", "1"]),
        (false, ["no", "nie", "n", "false", "fałsz", "0"]));

    public static Words<Ending> Endings { get; } = new(
        (Ending.Ok, ["ok", "udane", "udany", "udana", "success", "sukces", "yes", "tak", "true", "prawda"]),
        (Ending.Failed, ["failed", "nieudane", "nieudany", "nieudana", "fail", "failure", "nok", "no", "nie", "false", "fałsz"]),
        (Ending.Rejected, ["rejected", "odrzucone", "odrzucony", "barred", "busy", "zajęte", "waiting", "oczekujące"]));

    public static Words<RadioType> Radios { get; } = new(
        (RadioType.Cab, ["cab", "kabinowy"]),
        (RadioType.Gph, ["GPH", "GPH"]),
        (RadioType.Oph, ["OPH", "OPH"]),
        (RadioType.Ops, ["OPS", "OPS"]),
        (RadioType.Fixed, ["fixed", "stacjonarny"]));

    /// <summary>What takes several exchanges of messages, each in a multiframe of 235 ms, and is ended by timers.</summary>
    public static Plausible Signalling(Bilingual what) => new(what, 0.1, 600);

    /// <summary>RXLEV or RXQUAL; null when the modem had no reading.</summary>
    public static int? Reading(Row row, Column column, int highest) => row.Whole(column, 0, NoReading) switch
    {
        null or NoReading => null,
        var value when value <= highest => value,
        var value => throw row.Error(column, Bilingual.Of(
            $"{value} nie jest ani liczbą od 0 do {highest}, ani {NoReading}",
            $"{value} is neither 0 to {highest} nor {NoReading}")),
    };
}

/// <summary>How an attempt ended.</summary>
internal enum Ending
{
    Ok,
    Failed,

    /// <summary>The network or the radio turned it down on purpose, or made it wait.</summary>
    Rejected,
}
