using EtcsSpecs.Steps.Etcs.Bindings;

namespace EtcsSpecs.Steps.Hosting.Falsification;

/// <summary>The phrases that deny each other.</summary>
internal static class Opposites
{
    /// <summary>An assertion that has several rows is denied by the first.</summary>
    private static readonly (Type Steps, string Assertion, string Denial)[] Pairs =
    [
        (typeof(DmiSteps), nameof(DmiSteps.ShowsMode), nameof(DmiSteps.IsBlank)),
        (typeof(DmiSteps), nameof(DmiSteps.Announces), nameof(DmiSteps.AnnouncesNothing)),
        (typeof(DmiSteps), nameof(DmiSteps.Asks), nameof(DmiSteps.NeverAsks)),
        (typeof(DmiSteps), nameof(DmiSteps.Asks), nameof(DmiSteps.AsksNothing)),
        (typeof(DmiSteps), nameof(DmiSteps.ShowsSymbol), nameof(DmiSteps.ShowsNoSymbol)),
        (typeof(DmiSteps), nameof(DmiSteps.Offers), nameof(DmiSteps.DoesNotOffer)),
        (typeof(DmiSteps), nameof(DmiSteps.ShowsSpeed), nameof(DmiSteps.ShowsNoSpeed)),
        (typeof(DmiSteps), nameof(DmiSteps.ShowsTarget), nameof(DmiSteps.ShowsNoTarget)),
        (typeof(DmiSteps), nameof(DmiSteps.ShowsText), nameof(DmiSteps.ShowsNoText)),
        (typeof(DmiSteps), nameof(DmiSteps.ShowsFaultText), nameof(DmiSteps.ShowsNoFaultText)),
        (typeof(DmiSteps), nameof(DmiSteps.ShowsSystemText), nameof(DmiSteps.ShowsNoSystemText)),
        (typeof(DmiSteps), nameof(DmiSteps.Plays), nameof(DmiSteps.PlaysNothing)),
        (typeof(CabSteps), nameof(CabSteps.Prompts), nameof(CabSteps.PromptsForNothing)),
        (typeof(ExtensionSteps), nameof(ExtensionSteps.ShowsPosition), nameof(ExtensionSteps.ShowsNoPosition)),
        (typeof(JruSteps), nameof(JruSteps.Records), nameof(JruSteps.RecordsNo)),
        (typeof(RadioSteps), nameof(RadioSteps.Calls), nameof(RadioSteps.DoesNotCall)),
        (typeof(RadioSteps), nameof(RadioSteps.HasSession), nameof(RadioSteps.HasNoSession)),
        (typeof(RadioSteps), nameof(RadioSteps.TrainSends), nameof(RadioSteps.TrainDoesNotSend)),
        (typeof(RadioSteps), nameof(RadioSteps.RbcSends), nameof(RadioSteps.RbcDoesNotSend)),
        (typeof(TrainSteps), nameof(TrainSteps.IsCommanded), nameof(TrainSteps.IsReleased)),
        (typeof(TrainSteps), nameof(TrainSteps.IsCommanded), nameof(TrainSteps.IsNeverCommanded)),
        (typeof(TrainSteps), nameof(TrainSteps.IsCommanded), nameof(TrainSteps.NoBrake)),
        (typeof(TrainSteps), nameof(TrainSteps.IsPast), nameof(TrainSteps.IsShortOf)),
        (typeof(TrainSteps), nameof(TrainSteps.RearIsPast), nameof(TrainSteps.RearIsShortOf)),
        (typeof(ShpSteps), nameof(ShpSteps.IsActive), nameof(ShpSteps.IsNotActive)),
        (typeof(DeskSteps), nameof(DeskSteps.TopShows), nameof(DeskSteps.TopIsDark)),
        (typeof(DeskSteps), nameof(DeskSteps.IsProtected), nameof(DeskSteps.IsNotProtected)),
        (typeof(StationSteps), nameof(StationSteps.ShowsOccupied), nameof(StationSteps.ShowsClear)),
        (typeof(StationSteps), nameof(StationSteps.IsOn), nameof(StationSteps.IsOff)),
        (typeof(StationSteps), nameof(StationSteps.Allows), nameof(StationSteps.Refuses)),
        (typeof(DeskSteps), nameof(DeskSteps.ShowsRoute), nameof(DeskSteps.ShowsNoRoute)),
        (typeof(DeskSteps), nameof(DeskSteps.ShowsTrain), nameof(DeskSteps.ShowsNoTrain)),
        (typeof(DeskSteps), nameof(DeskSteps.ShowsAuthorityAtFront), nameof(DeskSteps.ShowsNoTrain)),
        (typeof(DeskSteps), nameof(DeskSteps.ShowsAlarm), nameof(DeskSteps.ShowsNoAlarm)),
        (typeof(DeskSteps), nameof(DeskSteps.ShowsRestriction), nameof(DeskSteps.ShowsNoRestriction)),
    ];

    /// <summary>Whether a sentence says that something is not so, which stays true of most other things too.</summary>
    public static bool IsDenial(Sentence sentence) => Array.Exists(Pairs, pair => (pair.Steps, pair.Denial) == sentence.Binding);

    /// <summary>The method, of the same class, whose phrase says the opposite; null when the vocabulary has none.</summary>
    public static string? Of(Sentence sentence) =>
        sentence.Binding == (typeof(TrainSteps), nameof(TrainSteps.Stands))
            ? nameof(TrainSteps.Runs)
            : Pairs
                .Select(pair =>
                    (pair.Steps, pair.Assertion) == sentence.Binding ? pair.Denial
                    : (pair.Steps, pair.Denial) == sentence.Binding ? pair.Assertion
                    : null)
                .FirstOrDefault(method => method is not null);
}
