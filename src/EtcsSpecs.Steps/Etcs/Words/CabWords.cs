using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

internal enum VehicleSignal
{
    Sleeping,
    NoSleeping,
    NonLeading,
    NoNonLeading,
    PassiveShunting,
    NoPassiveShunting,
    IntegrityConfirmed,
    IntegrityLost,
    IntegrityUnknown,
    ImpossibleSpeed,
}

internal enum CabAction
{
    Forward,
    Neutral,
    Backward,
    LetRoll,
    PowerUp,
    Isolate,
    EndIsolation,
}

/// <summary>A movement to a kilometrage or, without one, from where the train stands; a negative distance is backwards.</summary>
internal sealed record Shift(Landmark? To, Distance Forwards)
{
    public Place From(Train train) => new(To ?? new Landmark(LandmarkKind.Kilometre, "", train.Front), Forwards);
}

/// <summary>The words for the cab and the train interface (Subset-034).</summary>
[Binding]
internal static class CabWords
{
    private const string Signals =
        "sygnał uśpienia|sleeping" +
        "|brak sygnału uśpienia|no sleeping" +
        "|sygnał pojazdu podrzędnego|non-leading" +
        "|brak sygnału pojazdu podrzędnego|no non-leading" +
        "|sygnał manewrów pasywnych|passive shunting" +
        "|brak sygnału manewrów pasywnych|no passive shunting" +
        "|integralność pociągu|train integrity" +
        "|utratę integralności pociągu|the loss of train integrity" +
        "|brak informacji o integralności pociągu|nothing about train integrity" +
        "|niemożliwy pomiar prędkości|an impossible speed measurement";

    private const string Actions =
        "ustawia nastawnik kierunku naprzód|puts the direction controller to forward" +
        "|ustawia nastawnik kierunku na zero|puts the direction controller to neutral" +
        "|ustawia nastawnik kierunku wstecz|puts the direction controller to reverse" +
        "|luzuje hamulce i pozwala pociągowi się toczyć|releases the brakes and lets the train roll" +
        "|włącza urządzenia ETCS, nie otwierając pulpitu|switches ETCS on with the desk closed" +
        "|izoluje urządzenia ETCS|isolates ETCS" +
        "|cofa wyłącznik izolujący|turns the isolation switch back";

    private const string Shifts =
        "(?:na|to) " + Places.Kilometre + "|o " + Metres + " do (?:przodu|tyłu)|" + Metres + " (?:forwards|backwards)";

    [StepArgumentTransformation("(" + Signals + ")", Name = "vehicleSignal")]
    public static VehicleSignal ToSignal(string text) => Pick<VehicleSignal>(Signals, text);

    [StepArgumentTransformation("(" + Actions + ")", Name = "cabAction")]
    public static CabAction ToAction(string text) => Pick<CabAction>(Actions, text);

    [StepArgumentTransformation("(" + Shifts + ")", Name = "shift")]
    public static Shift ToShift(string text) => Says(text, "na km", "to km")
        ? new(Places.ToLandmark(text), Distance.Zero)
        : new(null, Distance.FromMetres(NumberIn(text) * (Says(text, "km") ? 1000 : 1) * (Says(text, "tyłu", "back") ? -1 : 1)));

    public static void GiveOn(this VehicleSignal signal, Train train)
    {
        train.HasOdometerFailed |= signal == VehicleSignal.ImpossibleSpeed;
        train.Desk.Set(signal switch
        {
            VehicleSignal.Sleeping or VehicleSignal.NoSleeping =>
                train.Controls with { Sleeping = signal == VehicleSignal.Sleeping },
            VehicleSignal.NonLeading or VehicleSignal.NoNonLeading =>
                train.Controls with { NonLeading = signal == VehicleSignal.NonLeading },
            VehicleSignal.PassiveShunting or VehicleSignal.NoPassiveShunting =>
                train.Controls with { PassiveShunting = signal == VehicleSignal.PassiveShunting },
            VehicleSignal.IntegrityConfirmed => train.Controls with { Integrity = TrainIntegrity.Confirmed },
            VehicleSignal.IntegrityLost => train.Controls with { Integrity = TrainIntegrity.Lost },
            VehicleSignal.IntegrityUnknown => train.Controls with { Integrity = TrainIntegrity.Unknown },
            _ => train.Controls,
        });
    }

    public static void CarryOutOn(this CabAction action, Train train)
    {
        if (action == CabAction.LetRoll)
        {
            train.Driver.LetRoll();
        }

        train.Desk.Set(action switch
        {
            CabAction.Forward => train.Controls with { DirectionController = DirectionController.Forward },
            CabAction.Neutral => train.Controls with { DirectionController = DirectionController.Neutral },
            CabAction.Backward => train.Controls with { DirectionController = DirectionController.Backward },
            CabAction.PowerUp => train.Controls with { Powered = true, ActiveCab = Cab.None },
            CabAction.Isolate or CabAction.EndIsolation => train.Controls with { Isolated = action == CabAction.Isolate },
            _ => train.Controls,
        });
    }
}
