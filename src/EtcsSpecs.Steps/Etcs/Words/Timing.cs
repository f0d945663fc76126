using EtcsSpecs.Language;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>When an expectation must hold. Any check may begin with such words.</summary>
internal abstract record Timing
{
    /// <summary>Whether the expectation must hold without a break.</summary>
    public bool IsLasting => this is For or Until or UntilStand;

    /// <summary>Once the on-board has had its time to react to the last action.</summary>
    public sealed record Now : Timing;

    public sealed record Within(Duration Limit) : Timing;

    public sealed record For(Duration Time) : Timing;

    /// <summary>All the way to a place.</summary>
    public sealed record Until(Goal Goal) : Timing;

    /// <summary>For as long as the train moves.</summary>
    public sealed record UntilStand : Timing;

    /// <summary>At some moment on the way to a place.</summary>
    public sealed record Before(Goal Goal) : Timing;

    /// <summary>This long after an event: neither earlier nor later.</summary>
    /// <remarks>With <c>AddsContactTime</c>, the delay counts from the end of the line's T_NVCONTACT.</remarks>
    public sealed record After(Duration Delay, Anchor Anchor, bool AddsContactTime = false) : Timing;

    /// <summary>Counting everything since the train was brought to its starting state.</summary>
    public sealed record WholeTest : Timing;
}

internal enum Anchor
{
    ModeChange,
    LevelChange,
    TextAppeared,
    MessageFromRbc,
    MessageFromTrain,
    BaliseRead,
    StampFromRbc,
}

[Binding]
internal static class Timings
{
    public const string ContactTime = "T_NVCONTACT";

    public const string Anchors =
        "zmianie trybu|the mode change"
        + "|zmianie poziomu|the level change"
        + "|pojawieniu się komunikatu|the text appeared"
        + "|ostatniej wiadomości z RBC|the last message from the RBC"
        + "|ostatniej wiadomości z pociągu|the last message from the train"
        + "|odczycie grupy balis|the balise group was read"
        + "|znaczniku czasu ostatniej wiadomości z RBC|the time stamp of the last message from the RBC";

    private const string Pattern =
        "(?:w ciągu|within|przez|for) "
        + Seconds
        + " "
        + "|(?:dopóki (?:koniec pociągu|pociąg) nie znajdzie się|until the (?:rear of the )?train is) "
        + Places.Somewhere
        + ", "
        + "|dopóki pociąg się nie zatrzyma, |until the train stands, "
        + "|(?:zanim (?:koniec pociągu|pociąg) znajdzie się|before the (?:rear of the )?train is) "
        + Places.Somewhere
        + ", "
        + "|(?:" + Seconds + "|" + ContactTime + "(?: [+-] " + Seconds + ")?)"
        + " (?:po|after) (?:"
        + Anchors
        + ") "
        + "|w całej próbie |in the whole test |";

    [StepArgumentTransformation("(" + Pattern + ")", Name = "when")]
    public static Timing ToTiming(string text) =>
        text.Split(' ')[0] switch
        {
            "" => new Timing.Now(),
            "w" or "in" when Says(text, "całej", "whole") => new Timing.WholeTest(),
            "w" or "within" => new Timing.Within(Quantities.ToDuration(text.Trim())),
            "przez" or "for" => new Timing.For(Quantities.ToDuration(text.Trim())),
            "dopóki" or "until" when text is "dopóki pociąg się nie zatrzyma, " or "until the train stands, " =>
                new Timing.UntilStand(),
            "dopóki" or "until" => new Timing.Until(GoalOf(text)),
            "zanim" or "before" => new Timing.Before(GoalOf(text)),
            _ => AfterOf(text.Trim().Split([" po ", " after "], 2, StringSplitOptions.None)),
        };

    private static Timing.After AfterOf(string[] parts)
    {
        var delay = parts[0] == ContactTime ? Duration.Zero : Quantities.ToDuration(parts[0]);
        return new(Says(parts[0], " - ") ? -delay : delay, Pick<Anchor>(Anchors, parts[1]), Says(parts[0], ContactTime));
    }

    private static Goal GoalOf(string text) =>
        new(
            Places.ToPlace(text.Split(["znajdzie się ", "train is "], 2, StringSplitOptions.None)[1]),
            Says(text, "koniec pociągu", "rear"));
}
