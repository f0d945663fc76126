using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>Areas A2 and A3: the distance to the target (ERA_ERTMS_015560, 8.2.2.1 and 8.2.2.2).</summary>
internal static class TargetDistance
{
    private const string Scale =
        "<path d=\"M12 284h13v2H12zM12 144h13v2H12zM12 98h13v2H12zM16 251h9v1h-9zM16 204h9v1h-9zM16 178h9v1h-9zM16 158h9v1h-9z" +
        $"M16 131h9v1h-9zM16 121h9v1h-9zM16 112h9v1h-9zM16 105h9v1h-9z\" fill=\"{Colour.Grey}\"/>";

    /// <summary>In cells: linear up to 100 m, then logarithmic up to 1000 m.</summary>
    public static double BarHeight(double metres) =>
        metres <= 100 ? 0.33 * Math.Max(metres, 0) : 33 + (153 * Math.Log10(Math.Min(metres, 1000) / 100));

    public static void Draw(Canvas canvas, DmiState dmi)
    {
        if (dmi.TargetDistance is not { } distance || (dmi.Monitoring == MonitoringType.CeilingSpeed && dmi.Mode != Mode.RV))
        {
            return;
        }

        var rounded = Math.Round(Math.Min(distance.Metres, 99990) / 10, MidpointRounding.AwayFromZero) * 10;
        canvas.Number(rounded, 44, 84, 10, Colour.Grey, Anchor.End);
        if (dmi.Mode is Mode.FS or Mode.RV)
        {
            var height = BarHeight(distance.Metres);
            canvas.Background(new(Scale));
            canvas.Fill(new(29, 285 - height, 10, height), Colour.Grey);
        }
    }
}
