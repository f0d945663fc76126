using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside.Layout;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>How the train interface gives a track condition.</summary>
internal enum OrderState
{
    InForce,
    Ahead,
    Absent,
}

/// <summary>M_VOLTAGE.</summary>
internal sealed record Voltage(int Code);

internal enum TrainDatumKind
{
    Length,
    MaxSpeed,
    BrakePercentage,
    CantDeficiency,
    AxleLoad,
    LoadingGauge,
}

/// <summary>One of the Train Data with a new value: in metres, in km/h, in per cent or as its code.</summary>
internal sealed record TrainDatum(TrainDatumKind Kind, double Value)
{
    public TrainData In(TrainData data) => Kind switch
    {
        TrainDatumKind.Length => data with { Length = Distance.FromMetres(Value) },
        TrainDatumKind.MaxSpeed => data with { MaxSpeed = Speed.FromKmh(Value) },
        TrainDatumKind.BrakePercentage => data with { BrakePercentage = (int)Value },
        TrainDatumKind.AxleLoad => data with { AxleLoadCategory = (int)Value },
        TrainDatumKind.LoadingGauge => data with { LoadingGauge = (int)Value },
        _ => data with { CantDeficiencyCategory = (int)Value },
    };
}

/// <summary>The words for what crosses the extensions of the ports.</summary>
[Binding]
internal static class ExtensionWords
{
    private const string OrderStates = "nakazuje|orders|zapowiada|announces|pomija|leaves out";

    private const string Functions =
        "opuszczenie pantografu|lower pantograph"
        + "|wyłączenie wyłącznika głównego|main power switch off"
        + "|szczelność|air tightness"
        + "|zakaz hamowania odzyskowego|no regenerative brake"
        + "|zakaz służbowego hamowania wiroprądowego|no eddy current service brake"
        + "|zakaz awaryjnego hamowania wiroprądowego|no eddy current emergency brake"
        + "|zakaz hamowania magnetycznego|no magnetic shoe brake"
        + "|zmiana systemu zasilania|change of traction system"
        + "|zmiana dozwolonego prądu|change of allowed current"
        + "|peron|station platform";

    private const string Voltages =
        "brak sieci trakcyjnej|not electrified"
        + "|25 kV prądu przemiennego|AC 25 kV"
        + "|15 kV prądu przemiennego|AC 15 kV"
        + "|3 kV prądu stałego|DC 3 kV"
        + "|1500 V prądu stałego|DC 1500 V"
        + "|600 lub 750 V prądu stałego|DC 600 or 750 V";

    private const string TrainData =
        "(?:długość|length) " + Metres + "|(?:prędkość maksymalna|maximum speed) " + Kmh
        + @"|(?:procent masy hamującej|brake percentage) \d{1,3}|(?:niedobór przechyłki|cant deficiency) \d{1,3} mm"
        + @"|(?:M_AXLELOADCAT|M_LOADINGGAUGE) = \d{1,2}";

    [StepArgumentTransformation("(" + OrderStates + ")", Name = "orders")]
    public static OrderState ToOrderState(string text) => Pick<OrderState>(OrderStates, text);

    [StepArgumentTransformation("(" + Functions + ")", Name = "trainFunction")]
    public static TrainFunction ToFunction(string text) => Pick<TrainFunction>(Functions, text);

    [StepArgumentTransformation("(" + Voltages + ")", Name = "voltage")]
    public static Voltage ToVoltage(string text) => new(Pick(Voltages, text, 0, 1, 2, 3, 4, 5));

    [StepArgumentTransformation("(" + TrainData + ")", Name = "trainDatum")]
    public static TrainDatum ToTrainDatum(string text) =>
        Says(text, "długość", "length") ? new(TrainDatumKind.Length, Within(Quantities.ToDistance(text).Metres, 1, 4095, text))
        : Says(text, "km/h") ? new(TrainDatumKind.MaxSpeed, Within(NumberIn(text), 5, 600, text))
        : Says(text, " mm") ? new(TrainDatumKind.CantDeficiency, CantDeficiency(text.Split(' ')[^2]))
        : Says(text, "M_AXLELOADCAT") ? new(TrainDatumKind.AxleLoad, Within(NumberIn(text), 0, 12, text))
        : Says(text, "M_LOADINGGAUGE") ? new(TrainDatumKind.LoadingGauge, Within(NumberIn(text), 0, 4, text))
        : new(TrainDatumKind.BrakePercentage, Within(NumberIn(text), 10, 250, text));

    private static int CantDeficiency(string millimetres) =>
        TrainCategory.CantDeficiencies.ToList().IndexOf(millimetres) is >= 0 and var code
            ? code
            : throw new InputException($"A cant deficiency is one of {string.Join(", ", TrainCategory.CantDeficiencies)} mm.");

    private static double Within(double value, int least, int most, string text) => value >= least && value <= most
        ? value
        : throw new InputException(FormattableString.Invariant($"Train Data take {least} to {most} here, unlike \"{text}\"."));
}
