using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Reports.Markup;

namespace EtcsSpecs.Reports.Dmi;

/// <summary>Area D at its 4000 m range (ERA_ERTMS_015560, 8.3).</summary>
internal sealed class PlanningArea(Canvas canvas, Planning plan)
{
    private const double Range = 4000;
    private const int Bottom = 298;
    private const int Top = 30;
    private const int ProfileX = 481;
    private const int ProfileWidth = 93;

    private static readonly Lazy<Raw> Scale = new(DrawScale);

    /// <summary>Linear up to a fortieth of the range, logarithmic beyond.</summary>
    public static double YOf(double metres) => metres <= Range / 40
        ? Bottom - (33 * Math.Max(metres, 0) / (Range / 40))
        : Math.Max(Top, Bottom - 33 - (229 * Math.Log(metres / (Range / 40)) / Math.Log(40)));

    public void Draw()
    {
        canvas.Fill(new(ProfileX, Top, ProfileWidth + 6, 270), Colour.ProfileDark);
        var ceiling = plan.Speeds.LastOrDefault(speed => speed.At <= plan.Front).Speed;
        var ahead = plan.Speeds.Where(speed => speed.At > plan.Front).ToList();
        Profile(ceiling, ahead);
        canvas.Background(Scale.Value);
        Gradients();
        var before = ceiling;
        foreach (var (at, speed) in ahead.Where(speed => (speed.At - plan.Front).Metres <= Range))
        {
            var colour = speed == Speed.Zero ? Colour.Yellow : Colour.Grey;
            if (speed != before)
            {
                canvas.Symbol(speed > before ? Symbols.SpeedIncrease : Symbols.SpeedDecrease, ProfileX, YOf(at), colour);
            }

            before = speed;
        }

        if (plan.Indication is { } indication && (indication - plan.Front).Metres is >= 0 and <= Range)
        {
            canvas.Fill(new(ProfileX, YOf(indication) - 2, ProfileWidth, 2), Colour.Yellow);
        }
    }

    private static Raw DrawScale()
    {
        var scale = new Canvas(Lang.En, new(""));
        foreach (var metres in new[] { 0, 100, 200, 300, 400, 500, 1000, 2000, 4000 })
        {
            var (y, thick) = (Math.Round(YOf(metres)), metres is 0 or 500 or 4000);
            scale.Fill(new(374, y, 200, thick ? 2 : 1), thick ? Colour.MediumGrey : Colour.DarkGrey);
            if (metres is 0 or >= 500)
            {
                scale.Number(metres, 371, y, 10, Colour.MediumGrey, Anchor.End);
            }
        }

        return scale
            .Svg.Add(
                $"""<path d="M349 23h10M349 308h10M354 303v10M556 18h9v9h-9z" """ +
                $"""fill="none" stroke="{Colour.Grey}" stroke-width="1.5"/>""")
            .ToRaw();
    }

    // 8.3.7: up to three reductions, in quarters of the ceiling speed, and then the stop. A rise never widens the profile.
    private void Profile(Speed ceiling, List<PlannedSpeed> ahead)
    {
        var (from, quarters, reductions, lowest) = ((double)Bottom, 4.0, 0, ceiling);
        var end = ahead.Count > 0 ? YOf(ahead[^1].At) : Bottom;
        foreach (var (at, speed) in ahead)
        {
            if (speed == Speed.Zero)
            {
                end = YOf(at);
                break;
            }

            if (speed < lowest && ++reductions <= 3)
            {
                Block(YOf(at));
                (lowest, quarters) = (speed, Math.Max(1, Math.Floor(4 * speed.Kmh / ceiling.Kmh)));
            }
        }

        Block(end);

        void Block(double to)
        {
            if (to < from)
            {
                canvas.Fill(new(ProfileX, to, ProfileWidth * quarters / 4, from - to), Colour.ProfileLight);
                from = to;
            }
        }
    }

    private void Gradients()
    {
        var end = plan.Speeds is [.., var last] ? YOf(last.At) : Top;
        foreach (var (index, (at, perMille)) in plan.Gradients.Index())
        {
            var from = YOf(at);
            var to = Math.Max(end, index + 1 < plan.Gradients.Count ? YOf(plan.Gradients[index + 1].At) : end);
            if (from - to < 2)
            {
                continue;
            }

            var (ink, sign) = perMille < 0 ? (Colour.White, "−") : (Colour.Black, "+");
            canvas.Fill(new(449, to, 18, from - to - 1), perMille < 0 ? Colour.DarkGrey : Colour.Grey);
            if (from - to >= 15)
            {
                canvas.Number(Math.Abs((double)perMille), 458, (from + to) / 2, 10, ink);
            }

            if (from - to >= 42)
            {
                canvas.Text(sign, 458, to + 8, 10, ink);
                canvas.Text(sign, 458, from - 9, 10, ink);
            }
        }
    }

    private double YOf(Distance place) => YOf((place - plan.Front).Metres);
}
