using EtcsSpecs.Gsmr.Tables;

namespace EtcsSpecs.Gsmr.Campaigns;

/// <summary>The words and columns that several files share.</summary>
internal static class Vocabulary
{
    public const int MaxSamples = 10_000_000;

    /// <summary>What a modem reports for RXLEV or RXQUAL when it has no reading.</summary>
    public const int NoReading = 99;

    public static Column Km { get; } =
        Column.Named("km", "km", "kilometraż", "kilometraż km", "kilometr", "kilometrage", "chainage");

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

    /// <summary>RXLEV or RXQUAL; null when the modem had no reading.</summary>
    public static int? Reading(Row row, Column column, int highest) => row.Whole(column, 0, NoReading) switch
    {
        null => throw row.Empty(column, FormattableString.Invariant($"; write {NoReading} for no reading")),
        NoReading => null,
        var value when value <= highest => value,
        var value => throw row.Error(column, FormattableString.Invariant($"{value} is neither 0 to {highest} nor {NoReading}")),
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
