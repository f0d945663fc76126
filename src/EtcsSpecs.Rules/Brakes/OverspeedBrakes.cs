using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules.Observed;

namespace EtcsSpecs.Rules.Brakes;

internal sealed class OverspeedBrakes() : Rule(
    "overspeed-brakes", "3.13.9.2, 3.13.10.3.3",
    "Przekroczenie prędkości interwencji wywołuje hamowanie", "A speed beyond the intervention limit brings a brake command")
{
    public override void Judge(Moment moment)
    {
        var (now, given) = (moment.Now, moment.History.Given);
        if (Ceiling(now, given) is not { } ceiling || now.Speed <= ceiling)
        {
            return;
        }

        var lacksBrake = !now.IsBraked && !moment.Around.Any(given, static (frame, given) => IsWithin(5.5, 10, frame, given));
        var lacksEmergencyBrake = !now.Commands.EmergencyBrake
            && !moment.Around.Any(given, static (frame, given) => IsWithin(7.5, 15, frame, given));
        if (Fails(!(lacksBrake || lacksEmergencyBrake) || !moment.IsPoweredThroughout))
        {
            var lacking = lacksBrake ? new Bilingual("hamowania", "brake") : new("hamowania awaryjnego", "emergency brake");
            Report(
                moment,
                $"przy {now.Speed.Kmh:0} km/h i ograniczeniu {ceiling.Kmh:0} km/h nie ma {lacking}",
                $"at {now.Speed.Kmh:0} km/h, with a limit of {ceiling.Kmh:0} km/h, there is no {lacking}");
        }
    }

    /// <summary>In ceiling speed monitoring the DMI shows V_MRSP itself.</summary>
    private static Speed? Ceiling(Frame frame, Given given) =>
        frame.Dmi is { Monitoring: MonitoringType.CeilingSpeed, PermittedSpeed: { } shown }
            ? shown
            : given.Ceiling(frame.Mode, frame);

    /// <summary>dV_sbi and dV_ebi grow evenly from their least, at 110 km/h, to their most, at 210 km/h (A.3.1).</summary>
    private static bool IsWithin(double least, double most, Frame frame, Given given) =>
        Ceiling(frame, given) is not { Kmh: var ceiling }
        || frame.Speed.Kmh <= ceiling + least + ((most - least) * Math.Clamp((ceiling - 110) / 100, 0, 1)) + 0.1;
}
