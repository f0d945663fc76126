using CsCheck;
using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Tests.Support;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;
using static EtcsSpecs.Tests.Support.Lines;

namespace EtcsSpecs.Tests.Trackside;

/// <summary>The RBC, with the reference on-board at the other end of the radio.</summary>
internal sealed class RbcTests
{
    [Test]
    public void A_following_train_is_held_at_the_signal_behind_the_first_and_goes_on_as_that_one_clears_the_block()
    {
        var bench = new TestBench(Named("L2"));
        var first = bench.DriveIn(1, 10.0, 0, Level.Two);
        bench.DriveIn(2, 8.2, 0, Level.Two);
        EndOf(bench, 2).ShouldBe(Km(9.2));

        first.Driver.DriveAt(Kmh(80));
        first.Journey.StopAt(Km(11.5));
        bench.RunFor(S(10));
        EndOf(bench, 2).ShouldBe(Km(10.6));
    }

    [Test]
    public void No_two_trains_are_ever_given_the_same_track_however_they_run()
    {
        foreach (var phases in Gen.Select(Gen.Int[0, 120], Gen.Int[0, 120], Gen.Int[0, 120], Gen.Bool).Array[6].Cases(12))
        {
            var bench = new TestBench(Named("L2"));
            Train[] trains =
            [
                bench.DriveIn(1, 10.0, 0, Level.Two),
                bench.DriveIn(2, 8.2, 0, Level.Two),
                bench.DriveIn(3, 6.3, 0, Level.Two),
            ];
            foreach (var (first, second, third, setsRoutes) in phases)
            {
                foreach (var (train, kmh) in trains.Zip([first, second, third]))
                {
                    train.Driver.DriveAt(Kmh(kmh));
                }

                foreach (
                    var signal in bench.Line.Signals.Where(signal =>
                        setsRoutes && bench.Railway.Interlocking.RouteFrom(signal) is null))
                {
                    bench.Signaller.SetRouteFrom(signal);
                }

                bench
                    .RunUntil(
                        () => trains.Zip(trains.Skip(1)).Any(pair => EndOf(bench, pair.Second.Number) > pair.First.Rear),
                        S(60))
                    .ShouldBeFalse();
            }

            bench.ShouldHaveKeptTheRules();

            trains.Select(train => train.Recorder.Mode).ShouldAllBe(mode => mode == Mode.FS);
        }
    }

    [Test]
    public void A_train_in_the_same_section_limits_the_MA_although_no_signal_stands_between()
    {
        var bench = new TestBench(Named("L2"));
        var first = bench.DriveIn(1, 10.2, 0, Level.Two);
        var second = bench.DriveIn(2, 9.14, 0, Level.Two);
        second.Driver.AllowPast(bench.Line.Signal("92"));
        second.Desk.Press(DmiButton.Override);
        second.Driver.DriveAt(Kmh(20));
        second.Journey.StopAt(Km(9.6));
        bench.Railway.Rbc("A").Settings = bench.Railway.Rbc("A").Settings with { OnSightWithin = M(2000) };
        second.Desk.Press(DmiButton.Start);
        bench.RunFor(S(20));

        // Signal 106 is at proceed, but for the first train.
        bench.Railway.Interlocking.ShowsProceed(bench.Line.Signal("106")).ShouldBeTrue();
        (EndOf(bench, 2), second.Recorder.Mode).ShouldBe((null, Mode.SR));
        EndOf(bench, 1).ShouldNotBeNull().ShouldBeGreaterThan(first.Front);
    }

    [Test]
    public void A_section_that_fails_within_an_MA_shortens_it()
    {
        var bench = new TestBench(Named("L2"));
        bench.DriveIn(1, 8.2, 0, Level.Two);
        EndOf(bench, 1).ShouldBe(Km(12.0));
        bench.Railway.Interlocking.SetSectionFailed(bench.Line.Signal("106"), isFailed: true);
        bench.RunFor(S(1));
        EndOf(bench, 1).ShouldBe(Km(10.6));
    }

    [TestCase(9.0, true)]
    [TestCase(11.2, false)]
    public void A_route_is_cancelled_by_agreement_only_while_the_train_can_still_stop(double km, bool isGranted)
    {
        var bench = new TestBench(Named("L2") with { Rbcs = [Named("L2").Rbcs[0] with { Settings = new RbcSettings() }] });
        var signal = bench.Line.Signal("K");
        bench.Signaller.SetRouteFrom(signal);
        bench.Signaller.SetRouteFrom(bench.Line.Signal("M"));
        bench.DriveIn(1, km, 120, Level.Two);
        bench.Signaller.Command(1, (panel, train) => panel.RequestShortening(train, signal));
        bench.RunFor(S(3));
        (bench.Railway.Interlocking.AspectOf(signal) == Aspect.S1, EndOf(bench, 1) == signal.At).ShouldBe((isGranted, isGranted));
    }

    [Test]
    public void The_panel_keeps_the_last_report_through_a_coverage_gap_and_the_session_survives_it()
    {
        var line = Named("L2");
        var bench = new TestBench(line with { Radio = line.Radio! with { Gaps = [new Stretch(Km(9.0), Km(9.2))] } });
        var train = bench.DriveIn(1, 8.8, 80, Level.Two);
        train.Journey.Reach(Km(9.19));
        var known = bench.Railway.Rbc("A").Trains.ShouldHaveSingleItem();
        known.Place.ShouldNotBeNull().ShouldBeLessThan(Km(9.01));
        bench.Railway.Rbc("A").Alarms.ShouldBe([new RbcAlarm(AlarmKind.RadioLost, 1)]);

        train.Journey.Reach(Km(9.6));
        known.Place.ShouldNotBeNull().ShouldBeGreaterThan(Km(9.4));
        bench.Railway.Rbc("A").Alarms.ShouldBeEmpty();
        train.Recorder.Commands.ShouldAllBe(change => !change.Commands.ServiceBrake);
    }

    [Test]
    public void With_its_neighbour_failed_an_RBC_gives_an_MA_no_further_than_its_border()
    {
        var bench = new TestBench(Named("E65-RBC"));
        bench.Railway.Rbc("B").SetFailed(true);
        bench.DriveIn(1, 3.5, 0, Level.Two);
        bench.Signaller.SetRouteFrom(bench.Line.Signal("M"));
        bench.RunFor(S(10));
        EndOf(bench, 1).ShouldBe(Km(4.8));

        bench.Railway.Rbc("B").SetFailed(false);
        bench.RunFor(S(10));
        EndOf(bench, 1).ShouldBe(Km(10.2));
    }

    [Test]
    public void A_handover_is_cancelled_with_the_route()
    {
        var bench = new TestBench(Named("E65-RBC"));
        var train = bench.DriveIn(1, 3.5, 0, Level.Two);
        bench.Signaller.SetRouteFrom(bench.Line.Signal("M"));
        bench.RunFor(S(10));
        train.IsConnectedTo(bench.Railway.Rbc("B")).ShouldBeTrue();

        bench.Railway.Interlocking.PutToStop(bench.Line.Signal("M"));
        bench.RunFor(S(10));
        EndOf(bench, 1).ShouldBe(Km(4.2));
        bench.Railway.Rbc("B").Trains.ShouldBeEmpty();
    }

    [Test]
    public void A_restriction_reaches_a_train_whose_MA_leads_over_it_and_is_lifted_by_its_revocation()
    {
        var bench = new TestBench(Named("L2"));
        var train = bench.DriveIn(1, 8.5, 0, Level.Two);
        var panel = bench.Railway.Rbc("A").Operator;
        Should.Throw<RefusedException>(() => panel.Propose(new Stretch(Km(1), Km(2)), Kmh(40), true));
        Should.Throw<RefusedException>(panel.Confirm);

        panel.Propose(new Stretch(Km(8.0), Km(9.0)), Kmh(40), true);
        panel.Confirm();
        bench.RunFor(S(2));
        train.Dmi.PermittedSpeed.ShouldBe(Kmh(40));
        panel.RevokeRestrictions();
        bench.RunFor(S(2));
        train.Dmi.PermittedSpeed.ShouldBe(Kmh(120));
    }

    [Test]
    public void A_train_that_runs_down_the_line_gets_its_MA_from_groups_that_face_the_other_way()
    {
        var bench = new TestBench(
            Parse(
                """
                from-km: 0
                to-km: 6
                country: 1
                gsm-r: { network: 1 }
                rbcs: [{ id: A, from-km: 0, to-km: 6 }]
                speeds: [{ from-km: 0, speed: 60 }, { from-km: 2, speed: 100 }]
                signals:
                  - { id: Z, km: 0.5, kind: entry, direction: down }
                  - { id: Y, km: 5.0, kind: entry, direction: down }
                balise-groups: [{ id: G, km: 5.1 }, { id: H, km: 3.0 }]
                mission-starts: [{ km: 5.15, direction: down, levels: [2] }]
                """));
        var train = bench.DriveIn(1, 3.8, 80, Level.Two, Direction.Down);
        (EndOf(bench, 1), train.Dmi.PermittedSpeed).ShouldBe((Km(0.5), Kmh(100)));
        train.Journey.Reach(Km(1.9));
        train.Dmi.PermittedSpeed.ShouldBe(Kmh(60));
        train.Recorder.Commands.ShouldAllBe(change => !change.Commands.ServiceBrake);
    }

    private static Distance? EndOf(TestBench bench, int train) => bench.Signaller.Find(train)?.Train.EndOfAuthority;
}
