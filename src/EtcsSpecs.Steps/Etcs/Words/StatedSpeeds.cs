using EtcsSpecs.Language;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>Where a speed that a step does not give as a figure comes from.</summary>
internal enum SpeedSource
{
    Line,
    Unfitted,
    Shunting,
    StaffResponsible,
    OnSight,

    /// <summary>The release speed of the next main signal.</summary>
    Signal,

    /// <summary>Halfway between the warning and the service brake limit over the line speed.</summary>
    Warning,

    /// <summary>Halfway between the service brake and the emergency brake limit.</summary>
    ServiceBrake,
}

/// <summary>A figure, or what is added to the speed of a source. <see cref="LineFigures"/> works it out.</summary>
internal sealed record StatedSpeed(Speed Figure, SpeedSource? Source = null, Speed? AtMost = null);

/// <summary>A speed, or with a side of 1 or -1, all those above or below it.</summary>
internal sealed record StatedRange(StatedSpeed Speed, int Side);

/// <summary>How the train moves as a scenario begins.</summary>
internal sealed record Movement(StatedSpeed Speed);

/// <summary>Speeds that a card may take from its line, so that it runs on another line too.</summary>
[Binding]
internal static class StatedSpeeds
{
    private const string Sources =
        "według linii|the line speed"
        + "|według zmiennej narodowej trybu UN|the national value for mode UN"
        + "|według zmiennej narodowej trybu SH|the national value for mode SH"
        + "|według zmiennej narodowej trybu SR|the national value for mode SR"
        + "|według zmiennej narodowej trybu OS|the national value for mode OS"
        + "|według danych semafora|the value for the signal"
        + "|ze środka zakresu ostrzeżenia|the middle of the warning range"
        + "|ze środka zakresu hamowania służbowego|the middle of the service brake range";

    // The brackets are written by their codes, so that nothing takes them for a group of the pattern.
    private const string Stated = "(?:" + Kmh + "|(?:wartoś(?:ć|ci) |equal to )?(?:" + Sources + ")(?: [+-] " + Kmh + ")?"
        + @"(?: \x28(?:najwyżej|at most) " + Kmh + @"\x29)?)";

    [StepArgumentTransformation("(" + Stated + ")", Name = "pace")]
    public static StatedSpeed ToStated(string text)
    {
        if (Array.Find(Sources.Split('|'), source => text.Contains(source, StringComparison.Ordinal)) is not { } words)
        {
            return new(Quantities.ToSpeed(text));
        }

        var rest = text.Split(words)[1].Split(" (");
        var added = rest[0] == "" ? Speed.Zero : Speed.FromKmh(NumberIn(rest[0]) * (rest[0][1] == '-' ? -1 : 1));
        return new(added, Pick<SpeedSource>(Sources, words), rest is [_, var most] ? Quantities.ToSpeed(most) : null);
    }

    [StepArgumentTransformation("((?:powyżej |above |poniżej |below )?" + Stated + ")", Name = "speeds")]
    public static StatedRange ToRange(string text) =>
        new(ToStated(text), Says(text, "powyżej", "above") ? 1 : Says(text, "poniżej", "below") ? -1 : 0);

    [StepArgumentTransformation("(stoi|stands|(?:jedzie z prędkością|runs at) " + Stated + ")", Name = "moves")]
    public static Movement ToMovement(string text) => new(text is "stoi" or "stands" ? new(Speed.Zero) : ToStated(text));
}
