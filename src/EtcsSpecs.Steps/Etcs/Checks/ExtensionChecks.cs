using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;
using EtcsSpecs.Steps.Etcs.Words;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs.Checks;

/// <summary>What can be expected of the outputs that an on-board need not have. Even their absence needs the output.</summary>
internal sealed class ExtensionChecks(Scene scene, DmiChecks dmi)
{
    private static readonly Dictionary<string, Func<TrackConditionOutput, int?>> Variables = new()
    {
        [Var.M_VOLTAGE.Name] = output => output.Voltage,
        [Var.NID_CTRACTION.Name] = output => output.TractionCountry,
        [Var.M_CURRENT.Name] = output => output.Current,
        [Var.M_PLATFORM.Name] = output => output.PlatformHeight,
        [Var.Q_PLATFORM.Name] = output => output.PlatformSide,
    };

    public Expectation Orders(TrainFunction function, OrderState state, Literal variables)
    {
        var wanted = variables.Values.Select(Condition).ToList();
        IEnumerable<OrderState> StatesIn(Frame frame) => frame.TrackConditions
            .Where(output => output.Function == function && wanted.TrueForAll(holds => holds(output)))
            .Select(StateOf);
        return State(
            PortExtensions.TrackConditionOutputs,
            frame => state == OrderState.Absent ? StatesIn(frame).All(each => each == state) : StatesIn(frame).Contains(state),
            OutputsIn);
    }

    /// <summary>Of the nearest one that lies ahead.</summary>
    public Expectation Starts(TrainFunction function, Place place)
    {
        scene.Needs.Extension(PortExtensions.TrackConditionOutputs);
        return dmi.Ahead(place, frame => frame.TrackConditions
            .Where(output => output.Function == function && StateOf(output) == OrderState.Ahead)
            .Min(output => (Distance?)output.ToStart));
    }

    public Expectation Presents(Voltage voltage, Presentation presentation) => State(
        PortExtensions.TrackConditionSymbols,
        frame => presentation == (frame.Dmi.Traction is not { } symbol || symbol.Voltage != voltage.Code ? Presentation.Absent
            : symbol.Announced ? Presentation.Announced
            : Presentation.InForce),
        frame => frame.Dmi.Traction switch
        {
            null => new("DMI nie pokazuje systemu zasilania", "the DMI shows no traction system"),
            { Announced: true, Voltage: var code } =>
                Say($"DMI zapowiada M_VOLTAGE {code}", $"the DMI announces M_VOLTAGE {code}"),
            { Voltage: var code } => Say($"DMI pokazuje M_VOLTAGE {code}", $"the DMI shows M_VOLTAGE {code}"),
        });

    public Expectation Position(Distance kilometre) => State(
        PortExtensions.GeographicalPosition,
        frame => (frame.Dmi.GeographicalPosition - kilometre)?.Abs() <= Tolerances.Kilometre(scene.Train),
        PositionIn);

    public Expectation NoPosition() =>
        State(PortExtensions.GeographicalPosition, frame => frame.Dmi.GeographicalPosition is null, PositionIn);

    /// <summary>An on-board may go on giving a condition that has been left, as long as its distance says so.</summary>
    private static OrderState StateOf(TrackConditionOutput output) =>
        output.ToEnd <= Distance.Zero ? OrderState.Absent
        : output.ToStart > Distance.Zero ? OrderState.Ahead
        : OrderState.InForce;

    private static Func<TrackConditionOutput, bool> Condition(WrittenValue written) =>
        Variables.TryGetValue(written.Name, out var read)
        && int.TryParse(written.Value, CultureInfo.InvariantCulture, out var raw)
            ? output => read(output) == raw
            : throw new InputException($"A function of the train takes raw values of {string.Join(", ", Variables.Keys)}.");

    private static Bilingual OutputsIn(Frame frame)
    {
        var given = List(frame.TrackConditions.Select(Describe));
        return Say($"interfejs pojazdu podaje: {given}", $"the train interface gives: {given}");
    }

    private static Bilingual Describe(TrackConditionOutput output)
    {
        var values = string.Concat(Variables.Where(each => each.Value(output) is not null)
            .Select(each => FormattableString.Invariant($", {each.Key} = {each.Value(output)}")));
        var end = OrNothing(output.ToEnd is { } toEnd ? Distance.FromMetres(Math.Round(toEnd.Metres)) : null);
        return Say(
            $"{output.Function}, do początku {output.ToStart.Metres:0} m, do końca {end}{values}",
            $"{output.Function}, to its start {output.ToStart.Metres:0} m, to its end {end}{values}");
    }

    private static Bilingual PositionIn(Frame frame) => Say(
        $"na DMI pozycja geograficzna: {Km(frame.Dmi.GeographicalPosition)}",
        $"the DMI has the geographical position: {Km(frame.Dmi.GeographicalPosition)}");

    private Expectation State(PortExtensions needed, Func<Frame, bool> holds, Func<Frame, Bilingual> seen)
    {
        scene.Needs.Extension(needed);
        return Expectation.State(scene.Train.History, holds, seen);
    }
}
