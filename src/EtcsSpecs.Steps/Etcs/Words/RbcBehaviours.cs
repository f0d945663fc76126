using EtcsSpecs.Trackside.Layout;
using Reqnroll;

namespace EtcsSpecs.Steps.Etcs.Words;

internal enum RbcBehaviour
{
    ExtendsOnRequest,
    ExtendsUnasked,
    ExitsWithLimit,
    ExitsWithEnd,
    AnnouncesExit,
    LeavesExitToBalises,
    StartsInStaffResponsible,
    StartsOnSight,
    AuthorisesOnTheMove,
    AuthorisesAtStandstill,
    TakesOverAtGroup,
    TakesOverByFrontEnd,
    RefusesShunting,
    RejectsUnknownPosition,
    IsManual,
    IsSilent,
    RepeatsTimeStamp,
    IsSound,
}

/// <summary>The engineering choices of an RBC that a scenario may make.</summary>
[Binding]
internal static class RbcBehaviours
{
    private const string Pattern =
        "rozszerza MA tylko na żądanie|extends an MA on request only" +
        "|rozszerza MA bez żądania|extends an MA unasked" +
        "|wyprowadza z obszaru z LoA na granicy|leads out of its area with an LOA at the border" +
        "|wyprowadza z obszaru z EoA za granicą|leads out of its area with an EOA beyond the border" +
        "|samo zapowiada wyjazd z obszaru|announces the exit itself" +
        "|pozostawia zapowiedź wyjazdu balisom|leaves the exit announcement to the balises" +
        "|odpowiada na Start trybem SR|answers Start with mode SR" +
        "|odpowiada na Start trybem OS|answers Start with mode OS" +
        "|daje MA pociągowi w trybie SR także w ruchu|gives a train in SR an MA on the move" +
        "|daje MA pociągowi w trybie SR dopiero na postoju|gives a train in SR an MA at standstill only" +
        "|przejmuje pociąg, gdy grupa graniczna staje się LRBG|takes a train over once the border group is its LRBG" +
        "|przejmuje pociąg, gdy jego maksymalne bezpieczne czoło minie granicę|takes a train over once its max safe front end is past the border" +
        "|odmawia jazdy manewrowej|refuses shunting" +
        "|odrzuca pociągi o nieznanej pozycji|rejects trains whose position is unknown" +
        "|wysyła odtąd tylko to, co podaje próba|from now on sends only what the test gives it" +
        "|milknie|falls silent" +
        "|powtarza swój ostatni znacznik czasu|repeats its last time stamp" +
        "|znów nadaje prawidłowo|transmits properly again";

    [StepArgumentTransformation("(" + Pattern + ")", Name = "rbcBehaviour")]
    public static RbcBehaviour ToBehaviour(string text) => Wording.Pick<RbcBehaviour>(Pattern, text);

    public static RbcSettings With(this RbcSettings settings, RbcBehaviour behaviour) => behaviour switch
    {
        RbcBehaviour.ExtendsOnRequest => settings with { ExtendsOnRequestOnly = true },
        RbcBehaviour.ExtendsUnasked => settings with { ExtendsOnRequestOnly = false, RequestLeadTime = null },
        RbcBehaviour.ExitsWithLimit => settings with { ExitsWithLimitOfAuthority = true },
        RbcBehaviour.ExitsWithEnd => settings with { ExitsWithLimitOfAuthority = false },
        RbcBehaviour.AnnouncesExit => settings with { AnnouncesExit = true },
        RbcBehaviour.LeavesExitToBalises => settings with { AnnouncesExit = false },
        RbcBehaviour.StartsInStaffResponsible => settings with { StartsInStaffResponsible = true },
        RbcBehaviour.StartsOnSight => settings with { StartsInStaffResponsible = false },
        RbcBehaviour.AuthorisesOnTheMove => settings with { OnSightAtStandstillOnly = false },
        RbcBehaviour.AuthorisesAtStandstill => settings with { OnSightAtStandstillOnly = true },
        RbcBehaviour.TakesOverAtGroup => settings with { TakesOverAtBorderGroup = true },
        RbcBehaviour.TakesOverByFrontEnd => settings with { TakesOverAtBorderGroup = false },
        RbcBehaviour.RefusesShunting => settings with { RefusesShunting = true },
        RbcBehaviour.RejectsUnknownPosition => settings with { RejectsUnknownPosition = true },
        RbcBehaviour.IsSilent => settings with { IsSilent = true },
        RbcBehaviour.RepeatsTimeStamp => settings with { RepeatsTimeStamp = true },
        RbcBehaviour.IsSound => settings with { IsSilent = false, RepeatsTimeStamp = false },
        _ => settings with { IsManual = true },
    };
}
