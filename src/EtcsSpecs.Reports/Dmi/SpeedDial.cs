using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Markup;
using static EtcsSpecs.Ports.MonitoringType;
using static EtcsSpecs.Ports.SupervisionStatus;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>Area B: the dial, its pointer, the circular speed gauge and the hooks (ERA_ERTMS_015560, 8.2.1).</summary>
internal sealed class SpeedDial(Canvas canvas, DmiState dmi)
{
    private const int CentreX = 194;
    private const int CentreY = 165;
    private const int Outer = 137;
    private const int Band = 128;
    private const int Wide = 117;
    private const double Zero = -144;
    private const double DegreesACell = 180 / (Math.PI * Outer);

    private static readonly Lazy<Raw> Face = new(DrawFace);

    private bool HasTarget => dmi.Monitoring is not (null or CeilingSpeed);

    /// <summary>Degrees clockwise from straight up. The dial, of 400 km/h, runs at half the rate above 200 km/h.</summary>
    public static double Angle(double kmh) => Zero + (0.96 * Math.Clamp(kmh, 0, 200)) + (0.48 * Math.Clamp(kmh - 200, 0, 200));

    /// <summary>Table 8.</summary>
    public static string PointerColour(DmiState dmi)
    {
        var speed = dmi.TrainSpeed ?? Speed.Zero;
        var belowTarget = dmi.Mode == Mode.LS || speed < dmi.TargetSpeed;
        return (dmi.Mode, dmi.Monitoring, dmi.Status) switch
        {
            (Mode.TR, _, _) => Colour.Red,
            (Mode.SB or Mode.PT or Mode.NL, _, _) => Colour.Grey,
            (_, _, Overspeed or Warning) => Colour.Orange,
            (_, ReleaseSpeed, Intervention) when !(speed <= dmi.ReleaseSpeed) => Colour.Red,
            (_, ReleaseSpeed, _) => Colour.Yellow,
            (_, _, Intervention) when !(speed <= dmi.PermittedSpeed) => Colour.Red,
            (_, null or CeilingSpeed, _) => Colour.Grey,
            (not Mode.LS, TargetSpeed, Indication) => Colour.Yellow,
            _ when belowTarget => Colour.Grey,
            (_, TargetSpeed, Intervention) => Colour.Yellow,
            _ => Colour.White,
        };
    }

    public void Draw()
    {
        if (dmi.TrainSpeed is not { } speed)
        {
            return;
        }

        canvas.Background(Face.Value);
        if (dmi is { Mode: Mode.FS, PermittedSpeed: { } permitted })
        {
            Gauge(permitted);
        }
        else if (dmi.Mode is Mode.OS or Mode.SR or Mode.SH or Mode.RV)
        {
            Hook(HasTarget && dmi.Mode is (Mode.OS or Mode.SR) ? dmi.TargetSpeed : null, 10, Colour.MediumGrey);
            Hook(dmi.PermittedSpeed, 10, Colour.White);
        }

        if (HasTarget && dmi.ReleaseSpeed is { } release)
        {
            canvas.Number(release.Kmh, Area.B6.CentreX, Area.B6.CentreY, 17, Colour.MediumGrey);
        }

        Pointer(speed);
    }

    private static (double X, double Y) At(double degrees, double radius)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return (CentreX + (radius * sin), CentreY - (radius * cos));
    }

    private static Raw DrawFace()
    {
        var face = new Canvas(Lang.En, new(""));
        var ticks = new Html(Lang.En);
        for (var kmh = 0; kmh <= 400; kmh += 10)
        {
            var (angle, isLong) = (Angle(kmh), kmh % 50 == 0);
            var (from, to) = (At(angle, 125), At(angle, isLong ? 100 : 110));
            ticks.Add($"M{from.X} {from.Y}L{to.X} {to.Y}");
            if (isLong && kmh is not (250 or 350))
            {
                var (x, y) = At(angle, 87 - (Math.Abs(double.SinPi(angle / 180)) * (kmh < 100 ? 2 : 8)));
                face.Number(kmh, x, y, 16, Colour.White);
            }
        }

        return face.Svg.Add($"""<path d="{ticks}" stroke="{Colour.White}"/>""").ToRaw();
    }

    // Table 9.
    private void Gauge(Speed permitted)
    {
        var colour = (dmi.Monitoring, dmi.Status) switch
        {
            (null or CeilingSpeed, _) => Colour.DarkGrey,
            (PreIndication, _) or (TargetSpeed, Normal) => Colour.White,
            _ => Colour.Yellow,
        };
        var limit = AngleOf(permitted);
        var target = HasTarget ? Math.Min(AngleOf(dmi.TargetSpeed ?? Speed.Zero), limit) : limit;
        var release = HasTarget && dmi.ReleaseSpeed is { } speed ? AngleOf(speed) : Zero;
        Arc(Zero - 5, target, Band, Outer, Colour.DarkGrey);
        Arc(Math.Max(target, release), limit, Band, Outer, colour);
        Arc(target, Math.Min(release, limit), Band, Band + 3, colour);
        Arc(Math.Min(release, limit), release, Band, Outer, Colour.MediumGrey);
        if (dmi is { Monitoring: not ReleaseSpeed, Status: >= Overspeed, InterventionSpeed: { } intervention })
        {
            Arc(limit, AngleOf(intervention), Wide, Outer, dmi.Status == Intervention ? Colour.Red : Colour.Orange);
        }

        Hook(permitted, 6, colour);
        Arc(Zero, Math.Min(release, limit), Band + 4, Outer, Colour.MediumGrey);
    }

    private void Hook(Speed? speed, int cells, string colour)
    {
        if (speed is { } at)
        {
            Arc(AngleOf(at) - (cells * DegreesACell), AngleOf(at), Wide, Outer, colour);
        }
    }

    private void Arc(double from, double to, int inner, int outer, string colour)
    {
        if (to > from)
        {
            var radius = (inner + outer) / 2.0;
            var (start, end) = (At(from, radius), At(to, radius));

            // In two halves, since rounding would shift the centre of an arc near 180 degrees.
            var middle = At((from + to) / 2, radius);
            canvas
                .Svg.Add($"<path d=\"M{start.X} {start.Y}A{radius} {radius} 0 0 1 {middle.X} {middle.Y}")
                .Add(
                    $"""A{radius} {radius} 0 0 1 {end.X} {end.Y}" """ +
                    $"""fill="none" stroke="{colour}" stroke-width="{outer - inner}"/>""");
        }
    }

    // Figure 34.
    private void Pointer(Speed speed)
    {
        var colour = PointerColour(dmi);
        canvas.Svg
            .Add($"""<path d="M189.5 140.4V83l3-8V60h3v15l3 8v57.4a25 25 0 1 1-9 0z" fill="{colour}" """)
            .Add($"""transform="rotate({AngleOf(speed)} {CentreX} {CentreY})"/>""");
        var digits = Math.Abs(speed.Kmh).ToString("0", CultureInfo.InvariantCulture);
        canvas.Text(
            digits, CentreX + 21, CentreY, 18, colour == Colour.Red ? Colour.White : Colour.Black, Anchor.End, bold: true);
    }

    private static double AngleOf(Speed speed) => Angle(speed.Kmh);
}
