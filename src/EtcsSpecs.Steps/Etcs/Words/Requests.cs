using EtcsSpecs.Files;
using EtcsSpecs.Ports;
using Reqnroll;
using static EtcsSpecs.Steps.Etcs.Words.Wording;

namespace EtcsSpecs.Steps.Etcs.Words;

/// <summary>What the driver may be asked to acknowledge.</summary>
[Binding]
internal static class Requests
{
    private const string Pattern =
        "(?:trybu?|mode) (?:" + Quantities.Modes + ")" +
        "|(?:przejści[ea] do poziomu|the transition to level) (?:0|1|2|3|NTC)" +
        "|komunikatu?|the text" +
        "|zwolnieni[ea] hamulca|the brake release";

    [StepArgumentTransformation("(" + Pattern + ")", Name = "request")]
    public static AcknowledgementRequest ToRequest(string text) =>
        Says(text, "tryb", "mode") ? new(AcknowledgementKind.Mode, Mode: Quantities.ToMode(text.Split(' ')[^1]))
        : Says(text, "poziom", "level") ? new(AcknowledgementKind.Level, Level: Quantities.ToLevel(text.Split(' ')[^1]))
        : new(Says(text, "komunikat", "text") ? AcknowledgementKind.Text : AcknowledgementKind.BrakeRelease);

    public static Bilingual Name(AcknowledgementRequest request) => request.Kind switch
    {
        AcknowledgementKind.Mode => new($"tryb {request.Mode}", $"mode {request.Mode}"),
        AcknowledgementKind.Level => new($"przejście do {request.Level}", $"the transition to {request.Level}"),
        AcknowledgementKind.Text => new("komunikat", "a text"),
        _ => new("zwolnienie hamulca", "the brake release"),
    };
}
