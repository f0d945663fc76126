using EtcsSpecs.Bench;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Signalling;
using static EtcsSpecs.Tests.Support.Lines;

namespace EtcsSpecs.Tests.Railways;

/// <summary>The interlocking of a passing loop, with trains that exist only for train detection.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class LockingTests
{
    private Railway railway = new(Parse(Scenarios.LoopLine));

    private Interlocking Box => railway.Interlocking;

    [TestCase("A-C", "", "S5")]
    [TestCase("A-C", "C-Y", "S2")]
    [TestCase("A-D", "", "S13")]
    [TestCase("A-D", "D-Y", "S12")]
    public void The_aspect_gives_the_speed_of_the_route_and_of_the_next(string route, string onward, string aspect)
    {
        Set(route, onward);
        Shown("A").ShouldBe(aspect);
    }

    [TestCase(null, null, "S2")]
    [TestCase(null, 100, "S3")]
    [TestCase(null, 60, "S4")]
    [TestCase(100, 40, "S8")]
    [TestCase(130, 0, "S9")]
    [TestCase(40, null, "S10")]
    [TestCase(50, 100, "S11")]
    [TestCase(80, null, "S10a")]
    [TestCase(60, 0, "S13a")]
    public void A_speed_between_those_of_the_aspects_takes_the_lower(int? here, int? next, string aspect) =>
        Aspects.For(here is { } own ? Kmh(own) : null, next is { } ahead ? Kmh(ahead) : null).ToString().ShouldBe(aspect);

    [TestCase("A-C", "B-E", "conflicts with route A-C")]
    [TestCase("A-D", "E-V", "conflicts with route A-D")]
    [TestCase("C-Y", "D-Y", "points 2 are locked by route C-Y")]
    [TestCase("C-Y", "Z-B", "conflicts with route C-Y")]
    [TestCase("A-D", "B-E", null)]
    [TestCase("A-D", "C-Y", null)]
    public void Routes_that_meet_exclude_each_other(string set, string wanted, string? objection)
    {
        Set(set);
        (Objection(wanted) ?? "none").ShouldEndWith(objection ?? "none");
    }

    [Test]
    public void A_route_is_released_section_by_section_behind_the_train()
    {
        Set("A-D");
        Run("2", from: 3.9, to: 4.39);
        Box.RouteFrom(railway.Line.Signal("A")).ShouldBeNull();
        Objection("A-C").ShouldBe("points 1 are locked by route A-D, which its train has not yet left");

        Run("2", from: 4.39, to: 4.5);
        Objection("A-C").ShouldBeNull();
        Objection("B-F").ShouldBe("route B-F conflicts with route A-D, which its train has not yet left");
    }

    [Test]
    public void Points_do_not_move_under_a_train_that_has_no_route()
    {
        Run("1", from: 4.2, to: 4.2);
        Should.Throw<RefusedException>(() => Box.Throw(railway.Line.PointsNamed("1"), Lie.Diverging)).Message.ShouldContain(
            "occupied");
    }

    [Test]
    public void A_route_cancelled_in_front_of_a_train_is_released_by_time_and_any_other_at_once()
    {
        Set("A-C");
        Box.PutToStop(railway.Line.Signal("A"));
        Objection("A-D").ShouldBeNull();

        Set("A-C", "C-Y");
        Run("1", from: 2, to: 2);
        Box.PutToStop(railway.Line.Signal("A"));
        Box.PutToStop(railway.Line.Signal("C"));
        railway.Cycle(S(119));
        Objection("A-D").ShouldBe("points 1 are locked by route A-C, which is cancelled but not yet released");
        Objection("D-Y").ShouldNotBeNull("The train may overrun the first signal.");
        railway.Cycle(S(120));
        (Objection("A-D") ?? Objection("D-Y")).ShouldBeNull();
    }

    [Test]
    public void A_train_that_overruns_the_signal_keeps_the_cancelled_route_locked()
    {
        Set("A-C");
        Run("1", from: 3.9, to: 3.9);
        Box.PutToStop(railway.Line.Signal("A"));
        Run("1", from: 3.9, to: 4.1);
        railway.Cycle(S(500));
        Objection("B-E").ShouldNotBeNull();
    }

    [Test]
    public void An_overlap_locks_the_points_beyond_the_signal_until_the_train_has_had_time_to_stop()
    {
        railway =
            new(Parse(Scenarios.LoopLine.Replace("id: D, km: 5.0,", "id: D, km: 5.0, overlap: 80,", StringComparison.Ordinal)));
        Set("A-D");
        Box.Points.LieOf(railway.Line.PointsNamed("2")).ShouldBe(Lie.Diverging);
        Objection("B-E").ShouldBe("route B-E conflicts with route A-D");
        Objection("C-Y").ShouldBe("points 2 are locked by route A-D");
        Objection("D-Y").ShouldBeNull();

        Run("2", from: 3.9, to: 4.9);
        railway.Cycle(S(119));
        Objection("B-E").ShouldNotBeNull();
        railway.Cycle(S(120));
        Objection("B-E").ShouldBeNull();
    }

    [Test]
    public void A_signal_does_not_clear_while_its_overlap_is_occupied_and_drops_when_its_points_move()
    {
        railway =
            new(Parse(Scenarios.LoopLine.Replace("id: C, km: 5.0,", "id: C, km: 5.0, overlap: 80,", StringComparison.Ordinal)));
        Run("1", from: 5.33, to: 5.33);
        Set("A-C");
        Shown("A").ShouldBe("S1");
        Run("1", from: 5.33, to: 5.5);
        Shown("A").ShouldBe("S5");
        Box.Force(railway.Line.PointsNamed("1"), Lie.Diverging);
        Shown("A").ShouldBe("S1");
    }

    [Test]
    public void No_route_is_set_against_a_level_1_train_that_has_left_its_signal_behind()
    {
        var bench = new TestBench(Named("LAB"));
        bench.DriveIn(1, 1.5, 0, Level.One);
        Should.Throw<RefusedException>(() => bench.Signaller.SetRouteFrom(bench.Line.Signal("P")))
            .Message.ShouldBe("route P-R conflicts with route A-B, which its train has not yet left");
    }

    [Test]
    public void A_way_has_the_speeds_gradients_and_groups_of_its_own_tracks()
    {
        var own = "to-km: 5.15, speeds: [{ from-km: 4.15, speed: 60 }], gradients: [{ from-km: 4.15, per-mille: 3 }] }";
        railway = new(Parse(Scenarios.LoopLine.Replace("to-km: 5.15 }", own, StringComparison.Ordinal)));
        var line = railway.WayThrough("2", Km(4.5)).Line;

        line.Speeds.Select(section => (Math.Round(section.From.Metres), Math.Round(section.Speed.Kmh)))
            .ShouldBe([(0, 120), (4150, 40), (4200, 60), (5100, 40), (5150, 120)]);
        new[] { 4.1, 4.5, 5.2 }.Select(km => line.GradientAt(Km(km))).ShouldBe([0, 3, 0]);
        line.GroupsIn(new Stretch(Km(4), Km(5.2)), Direction.Up).Select(group => group.Id).ShouldBe(["F", "D"]);
    }

    private void Set(params string[] routes) => routes.Where(id => id != "").Select(railway.Line.Route).ToList().ForEach(Box.Set);

    private string? Objection(string route) => Box.ObjectionTo(railway.Line.Route(route))?.En;

    private string Shown(string signal) => Box.AspectOf(railway.Line.Signal(signal)).ToString();

    /// <summary>Moves a train of 200 m up the way through a track of the loop.</summary>
    private void Run(string track, double from, double to)
    {
        for (var front = from; front <= to + 0.001; front += 0.01)
        {
            railway.Detect(1, railway.WayThrough(track, Km(4.5)), new Stretch(Km(front - 0.2), Km(front)));
        }
    }
}
