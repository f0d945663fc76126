using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard;

/// <summary>
/// Connects the functions where the SRS has one tell another: received information, deletions, and changes of state.
/// </summary>
internal static class Wiring
{
    public static void Connect(Equipment e)
    {
        ConnectInformation(e, e.Evaluator.Users);
        ConnectStoredData(e, e.Stored.Keepers);
        ConnectEvents(e);
        ConnectModeChanges(e);
    }

    // Information without a user here is recorded as accepted but not acted on.
    private static void ConnectInformation(Equipment e, Dictionary<InformationKind, Action<Information>> users)
    {
        users[InformationKind.LevelTransitionOrder] = e.Levels.Receive;
        users[InformationKind.ConditionalLevelTransitionOrder] = e.Levels.Receive;
        users[InformationKind.SystemVersionOrder] = e.Versions.Order;
        users[InformationKind.VirtualBaliseCover] = e.Covers.Order;
        users[InformationKind.NationalValues] = e.National.Receive;
        users[InformationKind.RadioNetwork] = order => e.Terminals.Order(order.Content[NID_MN]);
        users[InformationKind.SessionManagement] = e.Orders.Receive;
        users[InformationKind.Linking] = e.Linking.Replace;
        users[InformationKind.StaticSpeeds] = e.Track.ReplaceStaticSpeeds;
        users[InformationKind.Gradients] = e.Track.ReplaceGradients;
        users[InformationKind.AxleLoadSpeeds] = e.Track.ReplaceAxleLoadSpeeds;
        users[InformationKind.PermittedBrakingDistance] = e.Track.ReplacePermittedBraking;
        users[InformationKind.TsrRevocation] = e.Track.Tsrs.Revoke;
        users[InformationKind.TemporarySpeedRestriction] = e.Track.Tsrs.Add;
        users[InformationKind.TsrInhibition] = order => e.Track.Tsrs.InhibitedBy = order.Source.Rbc;
        users[InformationKind.DefaultGradient] = e.Track.Tsrs.SetDefaultGradient;
        users[InformationKind.RouteSuitability] = e.Track.Suitability.Replace;
        users[InformationKind.AdhesionFactor] = e.Track.Adhesion.Replace;
        users[InformationKind.TrackConditions] = e.Track.Conditions.Replace;
        users[InformationKind.TrackEquipment] = e.Track.Equipment.Replace;
        users[InformationKind.BigMetalMasses] = e.MetalMasses.Replace;
        users[InformationKind.GeographicalPosition] = e.Geography.Receive;
        users[InformationKind.LevelCrossing] = e.Track.Crossings.Replace;
        users[InformationKind.ReversingArea] = e.Reversing.SetArea;
        users[InformationKind.ReversingSupervision] = e.Reversing.SetSupervision;
        users[InformationKind.SignallingSpeed] = e.Signalling.Receive;
        users[InformationKind.MovementAuthority] = e.Authorities.Store;
        users[InformationKind.Repositioning] = e.Authorities.Reposition;
        users[InformationKind.CooperativeShortening] = e.CooperativeShortening.Consider;
        users[InformationKind.LsFunctionMarker] = e.Lssma.SetGenericMarker;
        users[InformationKind.LssmaOn] = e.Lssma.ToggleOn;
        users[InformationKind.LssmaOff] = _ => e.Lssma.ToggleOff();
        users[InformationKind.MaRequestParameters] = e.MaRequests.SetParameters;
        users[InformationKind.PositionReportParameters] = e.ReportTriggers.SetParameters;
        users[InformationKind.SrAuthorisation] = e.StaffResponsible.Authorise;
        users[InformationKind.SrAuthorisation] += _ => e.Start.OnSrAuthorised();
        users[InformationKind.StopIfInSr] = e.StopOrders.OnStopIfInStaffResponsible;
        users[InformationKind.DangerForShunting] = e.StopOrders.OnDangerForShunting;
        users[InformationKind.StopShuntingOnDeskOpening] = _ => e.Shunting.StopOnDeskOpening = true;
        users[InformationKind.ShRefused] = e.Shunting.OnAnswer;
        users[InformationKind.ShAuthorised] = e.Shunting.OnAnswer;
        users[InformationKind.PlainText] = e.Texts.Receive;
        users[InformationKind.FixedText] = e.Texts.Receive;
        users[InformationKind.RbcTransitionOrder] = e.Handover.Receive;
        users[InformationKind.CoordinateSystem] = e.Position.AssignCoordinateSystem;
        users[InformationKind.ExitFromTripRecognised] = _ => e.Trip.RecogniseExit();
        users[InformationKind.TrainDataAcknowledged] = SessionReports.OnTrainDataAcknowledged;
        users[InformationKind.UnconditionalStop] = e.Stops.StopNow;
        users[InformationKind.ConditionalStop] = e.Stops.StopAt;
        users[InformationKind.StopRevocation] = e.Stops.Revoke;
        users[InformationKind.TrackAheadFreeRequest] = e.TrackAheadFree.Receive;
        users[InformationKind.TrackAheadFreeToBorder] = e.MaRequests.OnTrackAheadFree;
        users[InformationKind.TrainRunningNumber] = e.Reports.OnRunningNumber;
        users[InformationKind.TrainRejected] = e.StartOfMission.OnAnswer;
        users[InformationKind.TrainAccepted] = e.StartOfMission.OnAnswer;
        users[InformationKind.PositionConfirmed] = e.StartOfMission.OnAnswer;
        users[InformationKind.DefaultInformation] = _ => e.Messages.Show(SystemText.TracksideMalfunction);
    }

    private static void ConnectStoredData(Equipment e, Dictionary<StoredData, Keeper> keepers)
    {
        var (track, mission) = (e.Track, e.Mission);
        keepers[StoredData.PendingNationalValues] = new(e.National.DeletePending, e.National.DeletePendingBeyond);
        keepers[StoredData.Linking] = new(e.Linking.Delete + (Action)e.LinkingSupervision.Reset, e.Linking.DeleteBeyond);
        keepers[StoredData.MovementAuthority] = new(e.Authority.Delete, e.Authority.DeleteBeyond);
        keepers[StoredData.Gradients] = new(track.Gradients.Delete, track.Gradients.DeleteBeyond);
        keepers[StoredData.StaticSpeeds] = new(track.StaticSpeeds.Delete, track.StaticSpeeds.DeleteBeyond);
        keepers[StoredData.AxleLoadSpeeds] = new(track.AxleLoadSpeeds.Delete, track.AxleLoadSpeeds.DeleteBeyond);
        keepers[StoredData.PermittedBrakingDistance] = new(track.PermittedBraking.Delete, track.PermittedBraking.DeleteBeyond);
        keepers[StoredData.LevelTransitionOrder] = new(e.Levels.DeleteOrder);
        keepers[StoredData.StopShuntingOnDeskOpening] = new(() => e.Shunting.StopOnDeskOpening = false);
        keepers[StoredData.ShuntingBalises] = new(e.Shunting.DeleteBalises);
        keepers[StoredData.MaRequestParameters] = new(e.MaRequests.DeleteParameters);
        keepers[StoredData.PositionReportParameters] = new(e.ReportTriggers.DeleteParameters);
        keepers[StoredData.StaffResponsibleData] = new(e.StaffResponsible.Delete);
        keepers[StoredData.TemporarySpeedRestrictions] = new(track.Tsrs.Delete);
        keepers[StoredData.TsrInhibition] = new(() => track.Tsrs.InhibitedBy = null);
        keepers[StoredData.DefaultGradient] = new(track.Tsrs.DeleteDefaultGradient);
        keepers[StoredData.SignallingSpeed] = new(e.Signalling.Profile.Delete, e.Signalling.Profile.DeleteBeyond);
        keepers[StoredData.RouteSuitability] = new(track.Suitability.Delete, track.Suitability.DeleteBeyond);
        keepers[StoredData.AdhesionFromTrackside] = new(track.Adhesion.Reduced.Delete);
        keepers[StoredData.AdhesionFromDriver] = new(() => track.Adhesion.Select(slippery: false));
        keepers[StoredData.Texts] = new(e.Texts.Delete, e.Texts.DeleteBeyond);
        keepers[StoredData.GeographicalPosition] = new(e.Geography.Delete);
        keepers[StoredData.ModeProfile] = new(e.Profile.Delete, e.Profile.DeleteBeyond);
        keepers[StoredData.RbcTransitionOrder] = new(e.Handover.DeleteOrder, e.Handover.DeleteOrderBeyond);
        keepers[StoredData.TrackConditions] = new(
            track.Conditions.DeleteOrders + (Action)track.Equipment.Delete,
            track.Conditions.Profile.DeleteBeyond + (Action<Location>)track.Equipment.DeleteBeyond);
        keepers[StoredData.TrackAdvice] = new(track.Conditions.DeleteAdvice, track.Conditions.Profile.DeleteBeyond);
        keepers[StoredData.BigMetalMasses] = new(e.MetalMasses.Profile.Delete, e.MetalMasses.Profile.DeleteBeyond);
        keepers[StoredData.UnconditionalStops] = new(e.Stops.Delete);
        keepers[StoredData.ConditionalStops] = new(e.Stops.Delete);
        keepers[StoredData.TrainPosition] = new(Invalidate: e.Position.Invalidate);
        keepers[StoredData.TrainData] = new(mission.Train.Delete, Invalidate: mission.Train.Invalidate);
        keepers[StoredData.Level] = new(Invalidate: e.State.InvalidateLevel);
        keepers[StoredData.LevelPriorities] = new(Invalidate: e.Levels.Priorities.Invalidate);
        keepers[StoredData.DriverId] = new(mission.DriverId.Delete, Invalidate: mission.DriverId.Invalidate);
        keepers[StoredData.RbcContact] = new(mission.Rbc.Delete, Invalidate: mission.Rbc.Invalidate);
        keepers[StoredData.TrainRunningNumber] = new(mission.RunningNumber.Delete, Invalidate: mission.RunningNumber.Invalidate);
        keepers[StoredData.ReversingArea] = new(e.Reversing.DeleteArea, e.Reversing.DeleteAreaBeyond);
        keepers[StoredData.ReversingSupervision] = new(e.Reversing.DeleteSupervision);
        keepers[StoredData.TrackAheadFreeRequest] = new(e.TrackAheadFree.Delete);
        keepers[StoredData.LevelCrossings] = new(track.Crossings.Delete);
        keepers[StoredData.LssmaOrder] = new(e.Lssma.ToggleOff);
    }

    private static void ConnectEvents(Equipment e)
    {
        e.Authorities.Accepted += e.Signalling.OnAuthorityAccepted;
        e.Authorities.Accepted += e.Override.OnAuthorityAccepted;
        e.Authorities.Accepted += e.MaRequests.OnAuthorityAccepted;
        e.Authorities.Accepted += e.Lssma.OnAuthorityAccepted;
        e.Radio.AuthorityReceived += e.MaRequests.OnAuthorityReceived;

        e.Track.Conditions.Left += e.ConditionArea.OnLeft;
        e.Groups.Passed += e.StopOrders.OnGroupPassed;
        e.Groups.BecameLrbg += e.ReportTriggers.OnNewLrbg;
        e.Groups.Located += e.Geography.OnGroupRead;
        e.TrainDataChange.EnteredByDriver += e.VehicleData.OnEnteredByDriver;

        e.Levels.Changed += e.Stored.OnLevelChanged;
        e.Levels.Changed += e.Contact.OnLevelChanged;
        e.Levels.Changed += e.Orders.OnLevelChanged;
        e.Levels.Changed += _ => e.MaRequests.OnLevelChanged();
        e.Levels.Performed += e.Evaluator.OnLevelTransitionPerformed;
    }

    // The order within each list means nothing.
    private static void ConnectModeChanges(Equipment e)
    {
        e.Modes.Leaving.AddRange(_ => e.Brakes.OnLeavingMode(), e.PowerUp.OnLeavingMode, e.Shunting.OnLeavingMode);
        e.Modes.Entered.AddRange(
            e.Backwards.OnModeChanged,
            e.Crossings.OnModeChanged,
            _ => e.Display.OnModeChanged(),
            _ => e.Integrity.OnModeChanged(),
            e.LevelAcknowledgement.OnModeChanged,
            _ => e.MaRequests.OnModeChanged(),
            e.ModeAcknowledgement.OnModeChanged,
            e.ModeReporting.OnModeChanged,
            e.Orders.OnModeChanged,
            e.Override.OnModeChanged,
            e.PowerUp.OnModeChanged,
            e.Runaway.OnModeChanged,
            _ => e.Shunting.OnModeChanged(),
            e.StaffResponsible.OnModeChanged,
            e.StartOfMission.OnModeChanged,
            e.Trip.OnModeChanged,
            OnPowerOff(e.BaliseErrors.Reset),
            OnPowerOff(e.Balises.Discard),
            OnPowerOff(() => e.ConditionArea.ShowsTunnelStoppingArea = false),
            OnPowerOff(e.Contact.Reset),
            OnPowerOff(() => e.Geography.IsRequested = false),
            OnPowerOff(e.Messages.Clear));
    }

    private static Action<ModeChange> OnPowerOff(Action forget) => change =>
    {
        if (change.To == Mode.NP)
        {
            forget();
        }
    };
}
