using EtcsSpecs.Evidence;
using EtcsSpecs.Faults;
using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Faults.Generated;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Rules;
using EtcsSpecs.Tests.Protocol;
using EtcsSpecs.Tests.Support;
using static EtcsSpecs.Faults.Defects.Inject;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Tests.Rules;

/// <summary>Each rule is broken by an on-board that is wrong in its way, and says what it saw.</summary>
internal sealed class StandingRuleTests
{
    private const string EmergencyStop = "esc-pl-05-l2/3.8.1";
    private const string Overspeed = "utk/1.4.1";
    private const string Braking = "subset-076/5070300.2";
    private const string RadioFailure = "utk/2.19";

    private static readonly Wrong[] Cases =
    [
        new("trip-brakes", EmergencyStop, Gap(4, 4.5), "there is no emergency brake in mode TR"),
        new("emergency-brake-holds", EmergencyStop, Gap(0.5, 1), "the emergency brake was released at 1"),
        new("emergency-brake-holds", "utk/2.10", Gap(6, 99), "the emergency brake was released at"),
        new("failure-brakes", "srs/4.6", NoEmergencyBrake(now => now.Mode == Mode.SF), "no emergency brake in mode SF"),
        new("failure-brakes", "srs/4.6", NoEmergencyBrake(now => now.Mode == Mode.NP), "no emergency brake with the power off"),
        new("overspeed-brakes", Overspeed, NoServiceBrake(_ => true), "with a limit of 100 km/h, there is no brake"),
        new("intervention-brakes", "utk/2.10", Gap(4, 4.5), "the DMI shows an intervention, with no brake"),
        new("acknowledgement-brakes", "esc-pl-05-l2/3.3.2", Gap(3, 3.5), "the request has waited for"),
        new("brake-holds", Overspeed, Gap(0.6, 99), "the brake for overspeed was released at 10"),
        new("brake-holds", "utk/2.20", Gap(4, 14), "the brake for a balise error was released"),
        new("brake-holds", "utk/2.18", Gap(4, 4.5), "the brake for a communication error was released"),
        new("brake-holds", "utk/1.12.1", Gap(2, 2.5), "the brake for an unacknowledged text was released"),
        new("brake-holds", "srs/3.14", Gap(1, 1.5), "the brake for a runaway movement was released"),
        new("brake-holds", "utk/1.3.2", Gap(0.5, 1), "the brake with no reason shown was released"),
        new("cut-off-holds", Braking, Commands((given, _) => Uncut(given)), "not cut off"),
        new("mode-transitions", EmergencyStop, Recorded(Mode.PT, Mode.SR), "there is no transition from mode TR to SR"),
        new("mode-transitions", EmergencyStop, Acknowledges((request, _) => request.Mode == Mode.TR), "[7] did not hold"),
        new("mode-fits-level", "utk/1.3", Recorded(Mode.UN, Mode.SR), "mode SR in level L0"),
        new("authority-needed", "utk/2.9.1", Recorded(Mode.PT, Mode.FS), "mode FS, although"),
        new("permitted-speed", Overspeed, Misreads(V_STATIC, speed => speed == 20 ? 21 : speed), "is 105 km/h, and at most 100"),
        new("temporary-restrictions", "utk/2.17", Blink(Unrestricted), "within a restriction to 40 km/h"),
        new("status-fits-speed", Overspeed, Dmi(dmi => dmi.Status is null ? dmi : dmi with { Status = 0 }), "status Normal"),
        new("mode-shown", Overspeed, Blink(dmi => dmi with { Mode = Mode.OS }), "the DMI shows mode: OS, and the JRU gives FS"),
        new("mode-shown", Overspeed, Blink(_ => DmiState.Blank), "the DMI shows mode: none"),
        new("level-shown", Overspeed, Blink(dmi => dmi with { Level = new(Level.Two) }), "level: L2, and the JRU gives: L1"),
        new("speed-shown", Overspeed, Blink(dmi => dmi with { TrainSpeed = Speed.FromKmh(3) }), "the DMI shows: 3 km/h"),
        new("brake-shown", Overspeed, Blink(dmi => dmi with { Symbols = DmiSymbols.BrakeApplied }), "shown with no brake"),
        new("limits-shown", Overspeed, Blink(dmi => dmi with { PermittedSpeed = Speed.FromKmh(7) }), "is 7 km/h on the DMI"),
        new("limits-shown", Overspeed, Blink(dmi => dmi with { PermittedSpeed = null }), "no permitted speed in mode FS"),
        new("messages-decode", EmergencyStop, Sent(136, message => message.With(NID_ENGINE, 9)), "NID_ENGINE 9 instead of 1"),
        new("messages-decode", EmergencyStop, Output(CutShort), "message 147 cannot be decoded in version 1.1"),
        new("time-stamps", EmergencyStop, Sent(147, message => message.With(T_TRAIN, 5)), "has T_TRAIN 5"),
        new("messages-acknowledged", EmergencyStop, Withholds(146), "was not acknowledged"),
        new("messages-acknowledged", EmergencyStop, Sent(146, message => message.With(T_TRAIN, 5, 1)), "was not acknowledged"),
        new("emergency-stops-acknowledged", EmergencyStop, Withholds(147), "message 16 with T_TRAIN"),
        new("position-reported", EmergencyStop, Misreports(D_LRBG, Further), "from group 999/"),
        new("position-reported", EmergencyStop, Misreports(Q_DLRBG, side => side == 1 ? 0 : side), "Q_DLRBG 0"),
        new("state-reported", EmergencyStop, Misreports(V_TRAIN, speed => speed / 2), "km/h, for L2/"),
        new("mode-changes-reported", EmergencyStop, Sent(136, message => IsPostTrip(message) ? null : message), "gave mode PT"),
        new("train-data-reported", EmergencyStop, Driver(Faster), "200 m with a speed of 180 km/h"),
        new("brakes-recorded", "utk/2.9.1", Records(NeverReleased), "the JRU has the emergency brake as commanded"),
        new("speed-recorded", Overspeed, Records(record => record with { Speed = Speed.Zero }), "gives 0 km/h"),
        new("cut-off-has-cause", Overspeed, Generated("train-traction-cut-off-glitch"), "cut off in the status Normal"),
        new("limits-shown", Overspeed, Generated("dmi-intervention-speed-off"), "the intervention speed is 11"),
        new("supervision-shown", Overspeed, Generated("dmi-status-gap"), "the DMI shows no supervision status"),
        new("supervision-shown", Overspeed, Generated("dmi-monitoring-gap"), "the DMI shows no type of monitoring"),
        new("supervision-shown", Braking, Generated("dmi-monitoring-late"), "and the JRU gives"),
        new("supervision-shown", Braking, Generated("dmi-target-speed-gap"), "the DMI shows no target speed"),
        new("supervision-shown", Overspeed, Generated("dmi-intervention-speed-gap"), "the DMI shows no intervention speed"),
        new("sounds-fit-status", "esc-pl-l1ls/3.7", Generated("dmi-sounds-overspeed-stuck"), "and no overspeed began"),
        new("sounds-fit-status", "esc-pl-l1ls/3.7", Generated("dmi-sounds-warning-stuck"), "plays in the status Indication"),
        new("sounds-fit-status", Overspeed, Generated("dmi-sounds-warning-gap"), "the warning goes on with no sound"),
        new("announcement-shown", "utk/2.3", Generated("dmi-announced-level-stuck"), "L2 is announced while in force"),
        new("announcement-shown", "utk/2.3", Generated("dmi-announced-level-gap"), "L2 vanished for a moment"),
        new("override-shown", Overspeed, Generated("dmi-symbols-override-active-glitch"), "had not just selected Override"),
        new("override-shown", "utk/2.13", Generated("dmi-symbols-override-active-gap"), "had not just selected Override"),
        new("connection-shown", "utk/2.16", Generated("dmi-symbols-radio-connection-up-stuck"), "and there is none"),
        new("connection-shown", EmergencyStop, Generated("dmi-symbols-radio-connection-up-gap"), "is up, with no symbol"),
        new("connection-shown", EmergencyStop, Generated("dmi-symbols-radio-connection-lost-glitch"), "with no cause"),
        new("connection-shown", RadioFailure, Generated("dmi-symbols-radio-connection-lost-late"), "after 47 s of calling"),
        new("texts-have-cause", Overspeed, Generated("dmi-texts-glitch"), "no packet 254 has come"),
        new("inputs-offered", Overspeed, Generated("dmi-offered-start-glitch"), "mode FS offers Start"),
        new("inputs-offered", "utk/2.13", Generated("dmi-offered-start-gap"), "Start vanished for a moment"),
        new("direction-reported", EmergencyStop, Generated("radio-q-dirtrain-off"), "forwards, with Q_DIRLRBG 1 and Q_DIRTRAIN 0"),
        new("position-recorded", Overspeed, Generated("jru-record-position-off"), "where the train is not"),
        new("position-recorded", Braking, Generated("jru-record-position-gap"), "in mode FS gives no position"),
        new("version-recorded", EmergencyStop, Generated("jru-record-version-off"), "gives version 2.0, and the RBC has 1.1"),
        new("identities-recorded", EmergencyStop, Generated("jru-message-to-rbc-off"), "record 10 names RBC 998/"),
        new("identities-recorded", EmergencyStop, Generated("jru-record-engine-id-off"), "gives NID_ENGINE 0"),
        new("identities-recorded", EmergencyStop, Generated("jru-record-driver-id-off"), "a driver ID that was not entered"),
        new("identities-recorded", "utk/2.20", Generated("jru-balise-group-error-off"), "record 12 names group 998/"),
    ];

    [Test]
    public void Every_rule_has_a_case() =>
        Cases.Select(wrong => wrong.Rule).Distinct().ShouldBe(StandingRules.Create().Select(rule => rule.Id), ignoreOrder: true);

    [TestCaseSource(nameof(Cases))]
    public void A_rule_fails_the_onboard_that_breaks_it(Wrong wrong)
    {
        var fault = new Fault("test", OnboardFunction.General, "", "", wrong.Defect);
        var problems = OfficialCards.Run(() => fault.Into(new ReferenceOnboard()), null, wrong.Card)
            .SelectMany(each => each.Outcome.Problems)
            .ToList();
        problems.ShouldContain(
            problem => problem.Rule == wrong.Rule && problem.Verdict == Verdict.Failed && problem.Message.Contains(wrong.Seen),
            string.Join('\n', problems.Select(problem => problem.Message)));
    }

    [Test]
    public void A_breach_is_put_down_to_the_step_in_which_it_happened_and_the_later_steps_still_run()
    {
        var fault = FaultCatalogue.All.Single(each => each.Name == "drops-brakes-for-10-s");
        var outcome = OfficialCards.Run(() => fault.Into(new ReferenceOnboard()), null, EmergencyStop).Single().Outcome;
        outcome.Verdict.ShouldBe(Verdict.Failed);
        outcome.Problems.ShouldAllBe(problem => problem.Section == "4" && problem.Rule != null);
        outcome.End.ShouldBe("L2/PT");
    }

    [TestCase("", true)]
    [TestCase("And balise group \"G12\" is unlinked", true)]
    [TestCase("And balise group \"G12\" faces the other way", false)]
    public void A_restriction_from_a_balise_counts_if_it_is_for_the_train(string trait, bool counts)
    {
        var fault = new Fault("test", OnboardFunction.General, "", "", IgnoresPacket(65));
        var outcome = OwnFeature.Run(() => fault.Into(new ReferenceOnboard()), $"""
            {trait}
            And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 60 km/h)
            And train 1 runs at 40 km/h at km 1.15, in level 1, in mode FS
            Then for 40 s the DMI shows mode FS
            """).Outcome;
        outcome.Problems.Select(problem => problem.Rule).ShouldBe(counts ? ["temporary-restrictions"] : []);
    }

    [Test]
    public void The_permitted_speed_is_held_to_the_maximum_speed_that_the_driver_entered()
    {
        var fault = new Fault("test", OnboardFunction.General, "", "", Driver(Faster));
        var outcome = OwnFeature.Run(() => fault.Into(new ReferenceOnboard()), """
            And the train is of type "freight"
            And train 1 runs at 40 km/h at km 1.9, in level 1, in mode FS
            Then for 5 s the DMI shows mode FS
            """).Outcome;
        outcome.Problems.ShouldHaveSingleItem().ShouldSatisfyAllConditions(
            problem => problem.Rule.ShouldBe("permitted-speed"),
            problem => problem.Message.ShouldContain("and at most 100 km/h was given"));
    }

    [TestCase(Braking)]
    [TestCase(RadioFailure)]
    public void An_adapter_that_leaves_out_what_is_optional_breaks_no_rule(string card)
    {
        var fault = new Fault("test", OnboardFunction.General, "", "", Output((output, _) => Sparing(output)));
        OfficialCards.Run(() => fault.Into(new ReferenceOnboard()), null, card)
            .SelectMany(each => each.Outcome.Problems)
            .ShouldAllBe(problem => problem.Rule == null);
    }

    [Test]
    public void A_call_with_the_wrong_country_reaches_no_RBC()
    {
        var fault = new Fault("test", OnboardFunction.General, "", "", Generated("radio-connect-country-off"));
        OfficialCards.Run(() => fault.Into(new ReferenceOnboard()), null, "utk/2.3")
            .ShouldAllBe(each => each.Outcome.Verdict != Verdict.Passed);
    }

    [Test]
    public void The_manual_lists_every_rule()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/verdicts.md"));
        StandingRules.Create().ShouldAllBe(rule => page.Contains($"| `{rule.Id}` | {rule.Title.En} | {rule.Clauses} |"));
    }

    [Test]
    public void A_sound_run_names_the_rules_that_applied_and_no_others()
    {
        var rules = OfficialCards.Run(() => new ReferenceOnboard(), null, Overspeed).Single().Outcome.Rules ?? [];
        rules.ShouldContain("brake-holds");
        rules.ShouldNotContain("trip-brakes");
        rules.ShouldNotContain("position-reported");
    }

    private static Func<Defect> Generated(string name) => OutputTable.Faults.Single(fault => fault.Name == name).Create;

    private static OnboardOutput Sparing(OnboardOutput output) => output with
    {
        Dmi = output.Dmi with
        {
            Monitoring = null,
            Status = null,
            InterventionSpeed = null,
            Sounds = DmiSounds.None,
            Symbols = output.Dmi.Symbols & DmiSymbols.BrakeApplied,
        },
        Jru = output.Jru.Edited(record =>
            record.Message == JruMessage.EmergencyBrakeCommand ? null : record with { Position = null }),
    };

    private static int Further(int metres) => metres is > 500 and < 30000 ? metres + 100 : metres;

    private static bool IsPostTrip(RadioMessage message) => message.Packets[0][M_MODE] == (int)Mode.PT;

    private static TrainCommands Uncut(TrainCommands given) => given with { TractionCutOff = false };

    private static Func<Defect> Misreports(Variable variable, Func<int, int> edit) =>
        Inject.Reports(report => report.Misread(variable, edit));

    private static DmiState Unrestricted(DmiState dmi) => dmi with { PermittedSpeed = Speed.FromKmh(120) };

    private static JruRecord NeverReleased(JruRecord record) =>
        record.Message == JruMessage.EmergencyBrakeCommand ? record with { Fields = [new("M_BRAKE_COMMAND_STATE", 1)] } : record;

    private static DriverInput Faster(DriverInput input) => input is DriverInput.EnterTrainData { Data: var data }
        ? new DriverInput.EnterTrainData(data with { MaxSpeed = Speed.FromKmh(180) })
        : input;

    private static OnboardOutput CutShort(OnboardOutput output, Situation now) => output with
    {
        Radio = output.Radio.Edited(request => request is RadioRequest.Send { Message.Bytes: [147, ..] } send
            ? send with { Message = new(send.Message.Bytes[..9], 72) }
            : request),
    };

    /// <summary>No brake between two times of each braking.</summary>
    private static Func<Defect> Gap(double from, double to) => () => new TimedCommand(
        given => given.ServiceBrake || given.EmergencyBrake,
        (given, time) => time.Seconds >= from && time.Seconds < to ? default : given);

    /// <summary>A wrong picture in FS for half a second in every 20 s.</summary>
    private static Func<Defect> Blink(Func<DmiState, DmiState> edit) => Output((output, now) =>
        now.Mode == Mode.FS && now.Time.Seconds % 20 < 0.5 ? output with { Dmi = edit(output.Dmi) } : output);

    private static Func<Defect> Records(Func<JruRecord, JruRecord> edit) =>
        Output((output, _) => output with { Jru = output.Jru.Edited(edit) });

    private static Func<Defect> Recorded(Mode truly, Mode instead) =>
        Records(record => record.Mode == truly ? record with { Mode = instead } : record);

    internal sealed record Wrong(string Rule, string Card, Func<Defect> Defect, string Seen)
    {
        public override string ToString() => $"{Rule}: {Seen}";
    }
}
