using EtcsSpecs.Language;
using static EtcsSpecs.Onboard.Modes.Occurrence;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>
/// Table 4.6.3. Conditions [35] and [38] need a national trip procedure, which only an STM reports, so they never hold.
/// </summary>
internal static class ModeConditions
{
    private static readonly Dictionary<int, Func<ModeSituation, bool>> ByNumber = new()
    {
        [1] = s => s.Train.Inputs.Isolated,
        [2] = s => s.Train.DeskOpen,
        [3] = s => !s.Train.Inputs.Sleeping && s.Train.AtStandstill,
        [4] = s => s.Train.Inputs.Powered,
        [5] = s => s.Has(ShuntingSelected) && s.Train.AtStandstill && !s.State.InLevel2Or3,
        [6] = s => s.Shunting.Granted && s.Train.AtStandstill && s.State.InLevel2Or3,
        [7] = s => s.Acknowledged(Mode.TR) && s.Train.AtStandstill && !s.State.InLevel0OrNtc,
        [8] = s => s.Acknowledged(Mode.SR),
        [10] = s => s.HasValidTrainData && s.HasAuthorityAndTrackDescription && !s.Profile.RequiresMode,
        [12] = s => s.State.Level == Level.One && s.Position.MinSafeAntenna > s.EndOfAuthority,
        [13] = s => s.Train.Faulty,
        [14] = s => s.Train.Inputs.Sleeping && s.Train.AtStandstill && !s.Train.DeskOpen,
        [15] = s => s.Acknowledged(Mode.OS),
        [16] = s => s.State.InLevel2Or3 && s.Position.Front.MinSafe > s.EndOfAuthority,
        [17] = s => s.Has(LinkingTrip),
        [18] = s => s.Has(TripOrder) && !s.Override.IsActive,
        [19] = s => s.Has(ExitShuntingSelected) && s.Train.AtStandstill,
        [20] = s => s.Has(UnconditionalStop),
        [21] = s => s.Has(LevelSwitched) && s.State.Level == Level.Zero,
        [22] = s => s.Train.DeskOpen && s.Shunting.StopOnDeskOpening,
        [23] = s => s.Train.DeskOpen && !s.Shunting.StopOnDeskOpening,
        [25] = s => s.SwitchedToLevel1To3 && s.HasAuthorityAndTrackDescription && !s.Profile.RequiresMode,
        [26] = s => !s.Train.DeskOpen && s.Shunting.ContinueOnDeskClosure && s.Train.Inputs.PassiveShunting,
        [27] = s => !s.Train.DeskOpen && !s.Shunting.ContinueOnDeskClosure,
        [28] = s => !s.Train.DeskOpen,
        [29] = s => !s.Train.Inputs.Powered,
        [30] = s => !s.Train.DeskOpen && !s.Train.Inputs.PassiveShunting,
        [31] = s => s.State.InLevel2Or3 && s.HasAuthorityAndTrackDescription && !s.Profile.RequiresMode,
        [32] = s => s.State.Level == Level.One && s.HasAuthorityAndTrackDescription && !s.Profile.RequiresMode
            && !s.Has(TripOrder) && !s.Authority.CameWithTripOrder,
        [34] = s => s.SwitchedToLevel1To3 && s.Profile.IsInside(Mode.OS),
        [35] = _ => false,
        [36] = s => s.Has(UnlistedGroup) && !s.Override.IsActive,
        [37] = s => s.Has(OverrideSelected) && s.Override.SpeedAllowsIt,
        [38] = _ => false,
        [39] = s => s.SwitchedToLevel1To3 && !s.Authority.Exists,
        [40] = s => s.Profile.IsInside(Mode.OS),
        [41] = s => s.Has(ContactTrip),
        [42] = s => s.Position.Front.Estimated > s.StaffResponsible.End && !s.Override.IsActive,
        [43] = s => s.Position.MinSafeAntenna > s.Override.FormerEoa && !s.Override.IsActive,
        [44] = s => s.Override.IsActive && s.Has(LevelSwitched) && s.State.Level == Level.One,
        [45] = s => s.Override.IsActive && !s.Has(UnconditionalStop) && s.Has(LevelSwitched) && s.State.InLevel2Or3,
        [46] = s => s.Has(NonLeadingSelected) && s.Train.AtStandstill && s.Train.Inputs.NonLeading,
        [47] = s => !s.Train.Inputs.NonLeading && s.Train.AtStandstill,
        [49] = s => s.Has(StopIfInShunting) && !s.Override.IsActive,
        [50] = s => s.Acknowledged(Mode.SH),
        [51] = s => s.Profile.IsInside(Mode.SH),
        [52] = s => s.Has(UnlistedGroup) && !s.Override.IsActive,
        [54] = s => s.Has(StopIfInStaffResponsible) && !s.Override.IsActive,
        [56] = s => s.Has(LevelSwitched) && s.State.Level == Level.Ntc,
        [58] = s => s.Acknowledged(Mode.SN) && s.State.Level == Level.Ntc,
        [59] = s => s.Acknowledged(Mode.RV) && s.Train.AtStandstill,
        [60] = s => s.Acknowledged(Mode.UN),
        [61] = s => s.SwitchedToLevel1To3 && s.Profile.IsInside(Mode.SH),
        [62] = s => s.Acknowledged(Mode.TR) && s.Train.AtStandstill && s.State.Level == Level.Zero && s.HasValidTrainData,
        [63] = s => s.Acknowledged(Mode.TR) && s.Train.AtStandstill && s.State.Level == Level.Ntc && s.HasValidTrainData,
        [65] = s => s.Has(VersionTooNew) && !s.State.InLevel0OrNtc,
        [66] = s => s.Has(WrongDirection),
        [67] = s => s.Has(LevelSwitched) && s.State.Level == Level.One && s.Has(TripOrder) && !s.Override.IsActive,
        [68] = s => s.Acknowledged(Mode.TR) && s.Train.AtStandstill && s.State.InLevel0OrNtc && !s.HasValidTrainData,
        [69] = s => s.Position.Front.Estimated < s.Track.KnownFrom,
        [70] = s => s.Acknowledged(Mode.LS),
        [71] = s => s.SwitchedToLevel1To3 && s.Profile.IsInside(Mode.LS),
        [72] = s => s.Profile.IsInside(Mode.LS),
        [73] = s => s.Profile.IsInside(Mode.OS) && !s.Profile.IsInAcknowledgementArea(Mode.LS),
        [74] = s => s.Profile.IsInside(Mode.LS) && !s.Profile.IsInAcknowledgementArea(Mode.OS),
    };

    public static Func<ModeSituation, bool> Numbered(int number) => ByNumber[number];
}
