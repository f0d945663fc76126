using EtcsSpecs.Cli;
using EtcsSpecs.Cli.Faults;
using EtcsSpecs.Evidence;
using EtcsSpecs.Faults;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Tests.Faults;

internal sealed class FaultTests
{
    private static readonly TelegramHeader Header = new(SystemVersion.V2_0, new(1, 2));

    private static readonly Packet Restriction = Packet.ToTrain(65, new Values()
        .Set(Var.Q_DIR, 1).Set(Var.Q_SCALE, 2).Set(Var.NID_TSR, 1).Set(Var.D_TSR, 30).Set(Var.L_TSR, 20).Set(Var.Q_FRONT, 1)
        .Set(Var.V_TSR, 4));

    [Test]
    public void There_are_at_least_sixty_each_with_its_own_name_and_descriptions()
    {
        var faults = FaultCatalogue.All;

        faults.Count.ShouldBeGreaterThanOrEqualTo(60);
        faults.SelectMany(fault => new[] { fault.Name, fault.Pl, fault.En }).ShouldBeUnique();
        faults.ToList().ForEach(fault => fault.Name.ShouldMatch("^[a-z0-9]+(-[a-z0-9]+)*$"));
        faults.Select(fault => fault.Function).Distinct().ShouldBe(Enum.GetValues<OnboardFunction>());
    }

    [Test]
    public void Each_of_the_79_ETCS_cards_names_functions_that_exist() =>
        Workspace.BuiltIn().Catalogue.Documents
            .Where(document => document.Official)
            .SelectMany(document => document.Cards)
            .Where(card => card.Start.Count > 0)
            .Select(FaultNames.Described)
            .ToList().Count.ShouldBe(79);

    [Test]
    public void An_ignored_packet_does_not_reach_the_onboard_but_the_JRU_has_the_telegram_as_sent()
    {
        var (echo, sent) = (new Echo(), Telegram.Create(Header, Restriction).Encode());

        var output = Into(echo, "ignores-packet-65").Cycle(Input(0) with { Balises = [new(sent, default, default)] });

        echo.Got.ShouldBe([Telegram.Create(Header).Encode()]);
        output.Jru.ShouldHaveSingleItem().Bits.ShouldBe(sent);
    }

    [Test]
    public void A_distance_is_misread_in_the_scale_of_its_packet()
    {
        var echo = new Echo();

        Into(echo, "tsr-100-m-too-far")
            .Cycle(Input(0) with { Balises = [new(Telegram.Create(Header, Restriction).Encode(), default, default)] });

        // 300 m and 100 m, in steps of 10 m.
        echo.Got.ShouldBe([Telegram.Create(Header, Restriction.With(Var.D_TSR, 40)).Encode()]);
    }

    [Test]
    public void An_ignored_message_arrives_empty_so_that_the_link_stays_alive()
    {
        static Values Head() => new Values().Set(Var.T_TRAIN, 500).Set(Var.M_ACK, true).Set(Var.NID_LRBG, 7);
        var echo = new Echo();

        Into(echo, "ignores-emergency-stop").Cycle(Input(0) with
        {
            Radio = [new RadioIndication.Received(0, RadioMessage.Create(16, Head().Set(Var.NID_EM, 1)).Encode())],
        });

        echo.Got.ShouldBe([RadioMessage.Create(24, Head()).Encode()]);
    }

    [Test]
    public void What_cannot_be_decoded_passes_every_fault_unchanged()
    {
        var noise = new BitString([0xA0, 0xFF, 0x13], 24);
        foreach (var fault in FaultCatalogue.All)
        {
            var echo = new Echo();

            fault.Into(echo).Cycle(Input(0) with
            {
                Balises = [new(noise, default, default), new(null, default, default)],
                Radio = [new RadioIndication.Received(0, noise)],
            });

            echo.Got.ShouldBe([noise, null, noise], fault.Name);
        }
    }

    [Test]
    public void A_late_onboard_gives_each_output_once_and_forgets_them_at_a_reset()
    {
        var late = Into(new Echo(), "reacts-3-s-late");
        var reading = Input(0) with { Balises = [new(Telegram.Create(Header).Encode(), default, default)] };

        late.Cycle(reading);
        late.Reset(new() { EngineId = 1 });

        OnboardInput[] inputs = [reading, Input(2.9), Input(3), Input(3.1)];
        inputs.Select(input => late.Cycle(input).Jru.Count).ToList().ShouldBe([0, 0, 1, 0]);
    }

    [Test]
    public void A_faulty_onboard_has_the_fault_in_its_name_and_disposes_of_the_sound_one()
    {
        var echo = new Echo();
        var faulty = Into(echo, "ignores-override");

        faulty.Identity.ShouldBe(echo.Identity with { Name = "Echo with the fault ignores-override" });
        faulty.ShouldBeAssignableTo<IDisposable>().ShouldNotBeNull().Dispose();
        echo.IsDisposed.ShouldBeTrue();
    }

    [Test]
    public void A_fault_that_the_probe_finds_idle_really_leaves_the_run_as_it_was()
    {
        var scenario = new Selection([Workspace.BuiltIn().Root]) { Cards = ["utk/2.1.2"], Language = Lang.En }.Load()[0];
        using var trials = new FaultTrials(Program.DefaultSettings, jobs: 1, CancellationToken.None);
        var acting = trials.RunSound([scenario], FaultCatalogue.All)[0].Acting;
        var idle = FaultCatalogue.All.Except(acting).ToList();

        // Each wrapper that leaves the run alone leaves it alone for the next, so one run tries them all.
        var sound = Transcript(scenario, onboard => onboard);
        Transcript(scenario, onboard => idle.Aggregate(onboard, (inner, fault) => fault.Into(inner))).ShouldBe(sound);
        idle.Select(fault => fault.Name).ShouldContain("ignores-packet-72");
        acting.Select(fault => fault.Name).ShouldContain("opens-no-second-session");
    }

    private static List<string> Transcript(SelectedScenario scenario, Func<IOnboard, IOnboard> wrap)
    {
        var lines = new List<string>();
        using var runner = new FeatureRunner(
            new(() => new Tap(wrap(new ReferenceOnboard()), lines)) { Snapshots = SnapshotMode.Off });
        runner.Run([scenario], jobs: 1)[0].Outcome.Verdict.ShouldBe(Verdict.Passed);
        return lines;
    }

    private static IOnboard Into(IOnboard onboard, string fault) => FaultCatalogue.All.Named(fault).Into(onboard);

    private static OnboardInput Input(double seconds) => new(Duration.FromSeconds(seconds), default, default, [], [], []);

    /// <summary>Keeps the bits that it is given, and records them in the JRU.</summary>
    private sealed class Echo : IOnboard, IDisposable
    {
        public List<BitString?> Got { get; } = [];

        public bool IsDisposed { get; private set; }

        public OnboardIdentity Identity { get; } = new("Echo", [Level.One], [SystemVersion.V2_0], Radios: 1, HasJru: true);

        public void Reset(OnboardConfiguration configuration) => Got.Clear();

        public OnboardOutput Cycle(OnboardInput input)
        {
            var bits = input.Balises.Select(reading => reading.Telegram)
                .Concat(input.Radio.OfType<RadioIndication.Received>().Select(received => received.Message))
                .ToList();
            Got.AddRange(bits);
            var record = new JruRecord(JruMessage.TelegramFromBalise, input.Time, Level.One, Mode.FS, default, null, default, []);
            return new(DmiState.Blank, default, [], [.. bits.Select(each => record with { Bits = each })]);
        }

        public void Dispose() => IsDisposed = true;
    }

    private sealed class Tap(IOnboard onboard, List<string> lines) : IOnboard
    {
        public OnboardIdentity Identity => onboard.Identity;

        public void Reset(OnboardConfiguration configuration) => onboard.Reset(configuration);

        public OnboardOutput Cycle(OnboardInput input)
        {
            var output = onboard.Cycle(input);
            lines.Add(string.Join(
                ' ', [output.Dmi, .. output.Dmi.Texts, output.Train, .. output.Radio, .. (IEnumerable<object>)output.Jru]));
            return output;
        }
    }
}
