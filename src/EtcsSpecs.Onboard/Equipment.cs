using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Balises;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Monitoring;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Procedures;
using EtcsSpecs.Onboard.Protection;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.Texts;
using EtcsSpecs.Onboard.TrackDescription;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard;

/// <summary>Builds the functions of one on-board and hands each its collaborators. It has no behaviour of its own.</summary>
internal sealed class Equipment
{
    public Equipment(OnboardConfiguration configuration)
    {
        Vehicle = new(configuration);
        var revision = new Revision();
        State = new(revision);
        Occurrences = new();
        Mission = new(revision);
        Position = new(Vehicle, State, Mission, revision);
        Recorder = new(Vehicle, State, Mission, Position);
        Stored = new(State);
        National = new(Position, revision);
        var acknowledgements = new AcknowledgementQueue(Vehicle, State, Recorder);
        ModeAcknowledgement = new(Vehicle, acknowledgements, Occurrences);
        LevelAcknowledgement = new(Vehicle, State, acknowledgements);
        Messages = new(Vehicle);

        Track = new(State, Mission, Position, National, revision);
        Authority = new(revision);
        Signalling = new(Occurrences, revision);
        Profile = new(State, Position, revision);
        Linking = new(Vehicle, Position);
        Levels = new(Vehicle, State, Position, Occurrences, LevelAcknowledgement, revision);
        var monitor = new SpeedAndDistanceMonitor();

        Terminals = new(configuration);
        Sessions = new(Vehicle, Terminals, Track.Conditions);
        Exits = new(State, Position, Sessions);
        Orders = new(State, Mission, Terminals, Sessions, Exits);
        Handover = new(State, Mission, Position, Terminals, Sessions, Exits);
        Reports = new(Vehicle, State, Mission, Sessions);
        Integrity = new(Vehicle, State, Mission, Position, Sessions);
        var positionReport = new PositionReport(Vehicle, State, Position, Integrity);
        ReportTriggers = new(Vehicle, State, Position, Sessions);
        Transmitter = new(Vehicle, Mission, Terminals, Sessions, positionReport, Recorder);
        MaRequests = new(Vehicle, State, Position, Authority, Sessions, monitor);
        var shortening = new Shortening(Authority, Track, Position, Stored, MaRequests);
        Contact = new(Vehicle, State, Occurrences, Mission, National, Track.Conditions, Sessions, shortening, Messages, Recorder);
        Versions = new(State, Sessions);

        Shunting = new(State, Occurrences, Profile, Sessions, Messages, revision);
        StaffResponsible = new(State, Position, National, revision);
        Override = new(Vehicle, State, Occurrences, Position, National, Authority, Track, Profile, StaffResponsible, revision);
        StopOrders = new(State, Occurrences, Shunting, StaffResponsible, Override);
        Trip = new(Vehicle, State, ModeAcknowledgement, Sessions);
        StartOfMission = new(Vehicle, State, Mission, Position, Terminals, Sessions, Reports, Messages, Stored);
        Start = new(Vehicle, State, Sessions, MaRequests, ModeAcknowledgement);
        ModeReporting = new(Vehicle, State, Mission, Sessions);
        Fault = new(Vehicle, State, Mission, Sessions, Recorder);
        ProfileProcedure = new(Vehicle, State, Profile, National, ModeAcknowledgement);
        Reversing = new(Vehicle, State, Position, ModeAcknowledgement, revision);
        TrackAheadFree = new(State, Position);
        PowerUp = new(Vehicle, State, Mission, Position, Levels, Terminals, Recorder);
        Texts = new(Vehicle, State, Position, acknowledgements, Sessions);

        Stops = new(Occurrences, Authority, Stored);
        Timers = new(Vehicle, State, Position, Authority, shortening);
        Authorities = new(Mission, Authority, Timers, Profile, Track, Shunting, Stored);
        var modeSpeeds = new ModeSpeeds(State, Mission, National, Shunting, StaffResponsible, Reversing, Override);
        var supervisionBuilder = new SupervisionBuilder(
            Vehicle, State, Mission, National, Position, Track, Signalling, Profile, modeSpeeds, StaffResponsible);
        Supervision = new(Vehicle, State, Position, Authority, Profile, Reversing, supervisionBuilder, monitor, revision);
        CooperativeShortening = new(Vehicle, State, Position, supervisionBuilder, Authorities, Stored);
        Crossings = new(Vehicle, State, Position, Track.Crossings, Authority, Supervision);
        Lssma = new(Vehicle, State, Mission, National, Position, Profile, Supervision);

        var filter = new InformationFilter(Vehicle, State, Mission, Levels, Stops, Track.Tsrs, Trip);
        Evaluator = new(filter, Levels, Handover, Linking, Authorities, Recorder);
        var calls = new IncomingCalls(State, Terminals, Sessions, Orders, Recorder);
        Radio = new(Vehicle, State, Position, Terminals, Sessions, calls, Evaluator, Messages, Recorder);
        Covers = new(Vehicle);
        MetalMasses = new(Vehicle, State, Position, revision);
        Geography = new(Vehicle, State, Position);
        ConditionOutputs = new(State, Position, Track);
        BaliseErrors = new(Vehicle, State, Occurrences, shortening, Sessions, Messages, Recorder);
        LinkingSupervision = new(Vehicle, State, Position, Linking, BaliseErrors, Occurrences);
        Groups = new(Vehicle, State, Position, National, Versions, Covers, Track, filter, Evaluator);
        var groupConsistency = new GroupConsistency(Vehicle, State, LinkingSupervision, BaliseErrors, Groups);
        Balises = new(Vehicle, State, Occurrences, Covers, groupConsistency, Recorder);

        var modeSituation = new ModeSituation(
            Vehicle, State, Occurrences, Mission, Position, Authority, Track, Profile, Override, Shunting, StaffResponsible);
        Modes = new(modeSituation, Stored);
        TrainDataChange = new(Vehicle, Mission, Position, Track, shortening, Levels, Handover, Reports, Integrity, Recorder);
        VehicleData = new(Vehicle, State, Mission, TrainDataChange, Levels, Handover, acknowledgements, Messages);
        Runaway = new(Vehicle, State, National, acknowledgements);
        Backwards = new(Vehicle, State, National, Reversing, acknowledgements);
        Brakes = new(
            Vehicle, State, Supervision, Runaway, Backwards, BaliseErrors, Contact, ModeAcknowledgement, LevelAcknowledgement,
            Texts, VehicleData);

        var offers = new DriverOffers(
            Vehicle, State, Mission, National, acknowledgements, StartOfMission, Start, Shunting, Trip, Stops, Sessions, Orders,
            TrackAheadFree, Geography, VehicleData);
        var symbolArea = new SymbolArea(State, Brakes, Override, Sessions, Track.Adhesion, Reversing, Crossings, TrackAheadFree);
        var textArea = new TextArea(Vehicle, State, Position, Track, Messages, Texts, Trip, Stops, Runaway, Backwards);
        ConditionArea = new(Vehicle, State, Position, Track.Conditions, Supervision);
        var planningArea = new PlanningArea(State, Position, Supervision);
        Display = new(
            Vehicle, State, Supervision, Lssma, Levels, acknowledgements, offers, symbolArea, textArea, ConditionArea,
            planningArea, new(Vehicle, State, Position, Track.Equipment), Geography);
        var dataEntry = new DataEntry(
            State, Mission, StartOfMission, Levels, TrainDataChange, Terminals, Orders, Reports, StaffResponsible,
            Track.Adhesion, Recorder);
        Driver = new(
            Occurrences, offers, acknowledgements, dataEntry, Start, Override, Shunting, Integrity, TrackAheadFree, Display,
            ConditionArea, Geography, Messages, Recorder);
        StateRecording = new(Vehicle, State, Recorder);
        DisplayRecording = new(textArea, Recorder);
        Wiring.Connect(this);
    }

    public Vehicle Vehicle { get; }

    public OperatingState State { get; }

    public Occurrences Occurrences { get; }

    public MissionData Mission { get; }

    public TrainPosition Position { get; }

    public Recorder Recorder { get; }

    public StoredInformation Stored { get; }

    public NationalValueStore National { get; }

    public ModeAcknowledgement ModeAcknowledgement { get; }

    public LevelAcknowledgement LevelAcknowledgement { get; }

    public SystemMessages Messages { get; }

    public TrackData Track { get; }

    public MovementAuthority Authority { get; }

    public SignallingSpeed Signalling { get; }

    public ModeProfile Profile { get; }

    public Linking Linking { get; }

    public LevelTransitions Levels { get; }

    public MobileTerminals Terminals { get; }

    public RbcSessions Sessions { get; }

    public AreaExits Exits { get; }

    public SessionOrders Orders { get; }

    public RbcHandover Handover { get; }

    public SessionReports Reports { get; }

    public IntegrityStatus Integrity { get; }

    public PositionReportTriggers ReportTriggers { get; }

    public RadioTransmitter Transmitter { get; }

    public MaRequests MaRequests { get; }

    public ContactSupervision Contact { get; }

    public SystemVersionControl Versions { get; }

    public Shunting Shunting { get; }

    public StaffResponsible StaffResponsible { get; }

    public OverrideProcedure Override { get; }

    public StopOrders StopOrders { get; }

    public TripProcedure Trip { get; }

    public StartOfMission StartOfMission { get; }

    public StartSelection Start { get; }

    public ModeReporting ModeReporting { get; }

    public DeferredFault Fault { get; }

    public ModeProfileProcedure ProfileProcedure { get; }

    public Reversing Reversing { get; }

    public TrackAheadFree TrackAheadFree { get; }

    public PowerUp PowerUp { get; }

    public TextMessages Texts { get; }

    public EmergencyStops Stops { get; }

    public AuthorityTimers Timers { get; }

    public AuthorityReception Authorities { get; }

    public SpeedSupervision Supervision { get; }

    public CooperativeShortening CooperativeShortening { get; }

    public CrossingProcedure Crossings { get; }

    public Lssma Lssma { get; }

    public InformationEvaluator Evaluator { get; }

    public RadioReception Radio { get; }

    public VirtualBaliseCovers Covers { get; }

    public MetalMasses MetalMasses { get; }

    public GeographicalPosition Geography { get; }

    public TrackConditionOutputs ConditionOutputs { get; }

    public TrainDataChange TrainDataChange { get; }

    public TrainDataFromVehicle VehicleData { get; }

    public BaliseErrors BaliseErrors { get; }

    public LinkingSupervision LinkingSupervision { get; }

    public GroupMessages Groups { get; }

    public BaliseReception Balises { get; }

    public ModeMachine Modes { get; }

    public RunawayProtection Runaway { get; }

    public BackwardsDistance Backwards { get; }

    public BrakeCommands Brakes { get; }

    public TrackConditionArea ConditionArea { get; }

    public Display Display { get; }

    public DriverSelections Driver { get; }

    public StateRecording StateRecording { get; }

    public DisplayRecording DisplayRecording { get; }
}
