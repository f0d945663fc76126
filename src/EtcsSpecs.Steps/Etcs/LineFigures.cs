using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>Works out the figures that a card takes from the data of the line and the train, never from the on-board.</summary>
/// <param name="Line">The train's way.</param>
/// <param name="Type">The train.</param>
/// <param name="Front">Where it truly is.</param>
/// <param name="Direction">Which way it faces.</param>
internal sealed record LineFigures(Line Line, TrainType Type, Distance Front, Direction Direction)
{
    private static readonly Duration OrderTime = Duration.FromSeconds(3);

    public Speed Of(StatedSpeed stated)
    {
        var values = Line.NationalValues;
        var speed = stated.Figure + stated.Source switch
        {
            null => Speed.Zero,
            SpeedSource.Line => LineSpeed(),
            SpeedSource.Unfitted => values.SpeedOf(Var.V_NVUNFIT),
            SpeedSource.Shunting => values.SpeedOf(Var.V_NVSHUNT),
            SpeedSource.StaffResponsible => values.SpeedOf(Var.V_NVSTFF),
            SpeedSource.OnSight => values.SpeedOf(Var.V_NVONSIGHT),
            SpeedSource.Signal =>
                NextRelease is { Kind: ReleaseSpeedKind.Given } given ? given.Value : values.SpeedOf(Var.V_NVREL),

            // 3.13.9.2.3, 3.13.9.2.5, 3.13.9.2.6 and A.3.1
            SpeedSource.Warning => Between(Margin(4, 5, 140), Margin(5.5, 10, 210)),
            _ => Between(Margin(5.5, 10, 210), Margin(7.5, 15, 210)),
        };
        return Speed.Min(speed, stated.AtMost ?? speed);
    }

    /// <summary>Of a release speed that the on-board calculates, the line data say only that there is one.</summary>
    public SpeedRange Of(StatedRange stated) =>
        stated.Speed.Source == SpeedSource.Signal && NextRelease is { Kind: ReleaseSpeedKind.Calculated }
            ? new(Speed.Zero, Side: 1)
            : new(Of(stated.Speed), stated.Side);

    /// <summary>On level track, with the whole build-up time unbraked, and time for an order to reach the train.</summary>
    public Distance EmergencyBrakingDistance(Speed speed) =>
        (speed * (OrderTime + Type.BrakeBuildUp))
        + Distance.FromMetres(speed.MetresPerSecond * speed.MetresPerSecond / (2 * Type.EmergencyBrake.MetresPerSecondSquared));

    private ReleaseSpeed? NextRelease => Line.NextMainSignal(Front, Direction)?.ReleaseSpeed;

    /// <summary>The lowest of the train's own maximum and, for its category, of the sections that it is in (3.11.3).</summary>
    private Speed LineSpeed()
    {
        var body = new Stretch(Front, Direction.Advance(Front, -Type.Data.Length));
        return Line.Speeds
            .Where((section, index) =>
                index == Line.SpeedIndexAt(Front) || (section.TrainLengthDelay && Line.SpeedStretch(index).Overlaps(body)))
            .Select(section => section.SpeedFor(Type.Category))
            .Append(Type.Data.MaxSpeed)
            .Min();
    }

    private double Margin(double least, double most, double mostFromKmh) =>
        least + ((most - least) * Math.Clamp((LineSpeed().Kmh - 110) / (mostFromKmh - 110), 0, 1));

    private Speed Between(double lower, double upper) => LineSpeed() + Speed.FromKmh((lower + upper) / 2);
}
