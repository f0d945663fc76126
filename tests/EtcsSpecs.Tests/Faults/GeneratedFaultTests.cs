using EtcsSpecs.Cli.Faults;
using EtcsSpecs.Faults;
using EtcsSpecs.Faults.Generated;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Tests.Faults;

internal sealed class GeneratedFaultTests
{
    private static readonly DmiState Lit = new() { Mode = Mode.FS };

    private static readonly OnboardOutput Quiet = new(Lit, default, [], []);

    [Test]
    public void The_table_has_every_output_of_the_ports()
    {
        var requests = typeof(RadioRequest).GetNestedTypes();
        string[] outputs =
        [
            .. Members<DmiState>("Symbols", "Sounds", "Offered").Select(member => $"dmi {member}"),
            .. Enum.GetNames<DmiSymbols>()[1..].Select(symbol => $"dmi Symbols.{symbol}"),
            .. Enum.GetNames<DmiSounds>()[1..].Select(sound => $"dmi Sounds.{sound}"),
            .. Enum.GetNames<DmiButton>()[1..].Select(button => $"dmi Offered.{button}"),
            .. Members<DmiText>().Select(member => $"dmi Texts.{member}"),

            // The planning area as a whole is off by its front.
            .. Members<Planning>("Front").Select(member => $"dmi Planning.{member}"),
            .. Members<TrainCommands>().Select(member => $"train {member}"),
            "train TrackConditions",
            .. Members<TrackConditionOutput>("Function").Select(member => $"train TrackConditions.{member}"),
            .. requests.Select(request => $"radio {request.Name}"),
            .. requests.SelectMany(request => request.GetProperties(), (request, member) => (request, member.Name))
                .Where(each => each.Name is not ("Terminal" or "Message"))
                .Select(each => $"radio {each.request.Name}.{each.Name}"),
            .. MessageLayout.All(SystemVersion.V2_0).Values.Where(layout => layout.Flow == Flow.ToTrack)
                .Select(layout => $"radio Message {layout.Id}"),
            .. Enum.GetNames<JruMessage>().Select(kind => $"jru {kind}"),

            // The kind and the variables are those of the rows above.
            .. Members<JruRecord>("Message", "Fields").Select(member => $"jru Record.{member}"),
        ];

        Members<OnboardOutput>().ShouldBe(["Dmi", "Train", "Radio", "Jru", "TrackConditions"], ignoreOrder: true);
        outputs.Except(OutputTable.All.Select(output => $"{output.Port} {output.Subject}")).ShouldBeEmpty();
    }

    [Test]
    public void Each_has_a_name_of_its_own_among_all_faults()
    {
        var names = FaultCatalogue.WithGenerated.Select(fault => fault.Name).ToList();

        names.ShouldBeUnique();
        names.ForEach(name => name.ShouldMatch("^[a-z0-9]+(-[a-z0-9]+)*$"));
    }

    [Test]
    public void Each_explanation_names_faults_that_exist_and_that_no_other_names()
    {
        var explained = SurvivorKinds.Stated.SelectMany(kind => kind.Faults).ToList();

        explained.ShouldBeUnique();
        explained.Except(OutputTable.Faults.Select(fault => fault.Name)).ShouldBeEmpty();
    }

    // The sound on-board shows nothing until 1 s, then 40 km/h, and from 10 s on 60 km/h. The brief moment is 4.0 to 4.4 s.
    [TestCase("stuck", "1.0:40")]
    [TestCase("dropped", "")]
    [TestCase("late", "4.0:40 13.0:60")]
    [TestCase("off", "1.0:45 10.0:65")]
    [TestCase("gap", "1.0:40 4.0: 4.5:40 10.0:60 11.0: 11.5:60")]
    [TestCase("glitch", "1.0:40 4.0:45 4.5:40 10.0:60 11.0:65 11.5:60")]
    public void A_value_has_the_flaw_that_its_fault_names(string flaw, string changes) =>
        Changes(
            $"dmi-permitted-speed-{flaw}",
            time => Quiet with { Dmi = Lit with { PermittedSpeed = time < 1 ? null : Speed.FromKmh(time < 10 ? 40 : 60) } },
            output => $"{output.Dmi.PermittedSpeed?.Kmh}").ShouldBe(changes);

    [Test]
    public void A_gap_is_not_made_where_it_would_be_only_a_delay() =>
        Changes(
            "train-service-brake-gap",
            time => Quiet with { Train = new() { ServiceBrake = time >= 3.5 } },
            output => output.Train.ServiceBrake ? "on" : "").ShouldBe("3.5:on 11.0: 11.5:on");

    [TestCase("radio-disconnect-dropped", "2.0:Register 2.1:")]
    [TestCase("radio-disconnect-late", "2.0:Register 2.1: 5.0:Disconnect 5.1:")]
    public void Only_the_events_of_the_kind_named_are_held_back(string fault, string changes) =>
        Changes(
            fault,
            time => time == 2 ? Quiet with { Radio = [new RadioRequest.Disconnect(0), new RadioRequest.Register(0, 1)] } : Quiet,
            output => string.Concat(output.Radio.Select(request => request.GetType().Name))).ShouldBe(changes);

    [Test]
    public void A_variable_of_a_message_is_sent_wrong_and_the_message_still_decodes()
    {
        var sent = RadioMessage.Create(155, new Values().Set(Var.T_TRAIN, 7).Set(Var.NID_ENGINE, 20));
        var onboard = new Scripted(_ => Quiet with { Radio = [new RadioRequest.Send(0, sent.Encode())] });

        var output = OutputTable.Faults.Named("radio-nid-engine-off").Into(onboard).Cycle(Input(0));

        output.Radio.ShouldBe([new RadioRequest.Send(0, sent.With(Var.NID_ENGINE, 21).Encode())]);
    }

    private static IEnumerable<string> Members<T>(params string[] except) =>
        typeof(T).GetProperties().Where(each => each.GetMethod?.IsStatic == false).Select(each => each.Name).Except(except);

    private static OnboardInput Input(int cycle) => new(Duration.FromMilliseconds(cycle * 100), default, default, [], [], []);

    /// <summary>Each change in the first 15 s, as its time and what is then seen.</summary>
    private static string Changes(string fault, Func<double, OnboardOutput> sound, Func<OnboardOutput, string> read)
    {
        var onboard = OutputTable.Faults.Named(fault).Into(new Scripted(sound));
        var seen = Enumerable.Range(0, 150).Select(cycle => read(onboard.Cycle(Input(cycle)))).ToList();
        return string.Join(' ', seen.Index()
            .Where(each => each.Item != (each.Index == 0 ? "" : seen[each.Index - 1]))
            .Select(each => FormattableString.Invariant($"{each.Index / 10.0:0.0}:{each.Item}")));
    }

    private sealed class Scripted(Func<double, OnboardOutput> at) : IOnboard
    {
        public OnboardIdentity Identity { get; } = new("Scripted", [Level.One], [SystemVersion.V2_0], Radios: 1, HasJru: true);

        public void Reset(OnboardConfiguration configuration) => throw new NotSupportedException();

        public OnboardOutput Cycle(OnboardInput input) => at(input.Time.Seconds);
    }
}
