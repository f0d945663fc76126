using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Etcs.Words;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>
/// Stands between a train and its on-board, and ends the scenario as not run as soon as it needs something that the on-board
/// does not declare: before the input that needs it goes in.
/// </summary>
/// <param name="onboard">The on-board under test.</param>
/// <param name="type">The vehicle as the scenario has it, whatever this on-board can make use of.</param>
/// <param name="line">The line that it runs on.</param>
/// <param name="run">The scenario.</param>
internal sealed class Needs(IOnboard onboard, TrainType type, Line line, CardRun run) : IOnboard
{
    private const string ReferenceName = "EtcsSpecs reference on-board";
    private const int LevelTransitionOrder = 41;
    private const int SessionManagement = 42;
    private const int ConditionalLevelTransitionOrder = 46;
    private const int BothDirections = 2;

    private readonly bool hasEveryLevel =
        onboard.Identity.Radios > 0 && Enum.GetValues<Level>().All(onboard.Identity.Levels.Contains);

    public OnboardIdentity Identity { get; } = onboard.Identity;

    /// <summary>The train that carries the on-board, once it is on the line.</summary>
    public Train? Train { get; set; }

    /// <summary>The vehicle with no more radios and antennas than the on-board can make use of.</summary>
    public TrainType Fitted => type with
    {
        Radios = Math.Min(type.Radios, Identity.Radios),
        CabBAntennaOffset = Identity.HasAntennaForEachCab ? type.CabBAntennaOffset : null,
    };

    /// <summary>Why a step that is not met from now on says nothing against the on-board; null while it does.</summary>
    public Bilingual? Excuse { get; private set; }

    /// <summary>Null but for the reference on-board in this process, with nothing wrapped round it.</summary>
    public IReadOnlyList<JruField>? SupervisedLimits => (onboard as ITellsHiddenLimits)?.SupervisedLimits;

    public void Level(Level level)
    {
        var name = level == Language.Level.Ntc ? "NTC" : new LevelId(level).ToString()[1..];
        Require(Identity.Levels.Contains(level), new($"poziomu {name}", $"level {name}"));
        if (IsRadioLevel(level))
        {
            Radios(Math.Min(1, type.Radios));
        }
    }

    public void Radios(int count) => Require(
        Identity.Radios >= count,
        count == 1 ? new("terminala radiowego", "a radio") : Say($"{count} terminali radiowych", $"{count} radios"));

    /// <summary>For a check that expects a session with one RBC while the train is connected to another.</summary>
    public void EveryRadio() => Radios(type.Radios);

    /// <summary>For an order to call an RBC, and a check that looks for the train on the radio or in an RBC.</summary>
    public void Rbc()
    {
        Require(Identity.Levels.Any(IsRadioLevel), new("poziomu 2 lub 3", "level 2 or 3"));
        Radios(Math.Min(1, type.Radios));
    }

    /// <summary>Why a step that reads the JRU cannot be judged; null if it can.</summary>
    public Bilingual? WithoutJru() => Identity.HasJru ? null : Lacks(new("JRU", "a JRU"));

    public void Functions(EtcsFunctions used)
    {
        if ((used & Identity.Lacks) is not EtcsFunctions.None and var lacked)
        {
            var name = Spelling.Kebab(Enum.GetValues<EtcsFunctions>().Skip(1).First(each => lacked.HasFlag(each)));
            throw run.NotRun(Say(
                $"scenariusz wymaga funkcji {name}, której brak deklarują urządzenia pokładowe „{Identity.Name}”",
                $"the scenario needs the function {name}, which the on-board “{Identity.Name}” declares that it lacks"));
        }
    }

    public void Extension(PortExtensions needed) => Require(Identity.Extensions.HasFlag(needed), needed switch
    {
        PortExtensions.TrackConditionOutputs => new("wyjść warunków na szlaku", "the outputs of track conditions"),
        PortExtensions.TrackConditionSymbols =>
            new("symboli zasilania i odwołania warunków", "the symbols of traction systems and of conditions called off"),
        PortExtensions.GeographicalPosition => new("pozycji geograficznej", "the geographical position"),
        PortExtensions.BrakePressure => new("wejścia ciśnienia hamulca", "an input for the brake pressure"),
        PortExtensions.BaliseAlarm => new("alarmu transmisji balis", "the alarm of the balise transmission"),
        PortExtensions.ExternalTrainData => new("danych pociągu z pojazdu", "Train Data from the vehicle"),
        _ => new("połączeń wywoływanych przez RBC", "calls from an RBC"),
    });

    /// <summary>For a step that presses buttons, or expects them to be offered or not.</summary>
    public void Buttons(DmiButton buttons)
    {
        Functions(FunctionsUsed.By(buttons));
        if (buttons.HasFlag(DmiButton.ToggleGeographicalPosition))
        {
            Extension(PortExtensions.GeographicalPosition);
        }
    }

    /// <summary>
    /// For what the specifications leave free. The name tells the reference on-board, in process or out. With a fault it is
    /// still that on-board, and is there to be caught.
    /// </summary>
    public void Reference(OwnWay way)
    {
        if (Identity.Name != ReferenceName && !Identity.Name.StartsWith(ReferenceName + " with ", StringComparison.Ordinal))
        {
            var what = OwnWays.Name(way);
            throw run.NotRun(Say(
                $"scenariusz polega na tym, jak wzorcowe urządzenia pokładowe {what}; „{Identity.Name}” mogą to robić inaczej",
                $"the scenario relies on how the reference on-board {what}, which “{Identity.Name}” may do differently"));
        }
    }

    /// <summary>Versions with the same X are compatible, and a later Y holds all that an earlier one does.</summary>
    public void SystemVersion() => Require(
        Identity.SystemVersions.Any(version => version.X == line.Version.X && version.Y >= line.Version.Y),
        new($"wersji systemu {line.Version}", $"system version {line.Version}"));

    public void Reset(OnboardConfiguration configuration) => onboard.Reset(configuration);

    public OnboardOutput Cycle(OnboardInput input)
    {
        if (!Identity.HasJru && input.Train is { Powered: true, ActiveCab: Cab.None })
        {
            Require(isDeclared: false, new(
                "JRU (przy zamkniętym pulpicie tylko JRU podaje tryb)",
                "a JRU (nothing else tells the mode with the desk closed)"));
        }

        if (!Identity.HasAntennaForEachCab && type.CabBAntennaOffset is not null
            && Train is { FrontCab: Cab.B, IsAtStandstill: false })
        {
            Excuse ??= Lacks(new("anteny dla każdej kabiny", "an antenna for each cab"));
        }

        if (input.BaliseAlarm)
        {
            Extension(PortExtensions.BaliseAlarm);
        }

        if (Identity.Lacks != EtcsFunctions.None)
        {
            var packets = input.Balises.SelectMany(PacketsForTheTrain).Concat(input.Radio.SelectMany(PacketsOf));
            Functions(packets.Select(FunctionsUsed.By).Concat(input.Radio.Select(FunctionsUsed.By))
                .Aggregate(FunctionsUsed.By(input.Train), (all, each) => all | each));
        }

        if (hasEveryLevel)
        {
            return onboard.Cycle(input);
        }

        if (input.Driver.Count + input.Balises.Count + input.Radio.Count > 0)
        {
            Screen(input);
        }

        // However it got there, what an on-board does in a level that it does not declare proves nothing.
        var output = onboard.Cycle(input);
        foreach (var level in output.Jru.Select(record => record.Level).Append(output.Dmi.Level?.Level).OfType<Level>())
        {
            if (!Identity.Levels.Contains(level))
            {
                Level(level);
            }
        }

        return output;
    }

    private static bool IsRadioLevel(Level level) => level is Language.Level.Two or Language.Level.Three;

    private void Screen(OnboardInput input)
    {
        var packets = input.Balises.SelectMany(PacketsForTheTrain).Concat(input.Radio.SelectMany(PacketsOf)).ToList();
        var selected = input.Driver.OfType<DriverInput.SelectLevel>().Select(choice => choice.Level.Level);
        foreach (var level in packets.SelectMany(LevelOrdered).Concat(selected))
        {
            Level(level);
        }

        if (type.Radios > 0 && packets.Exists(packet => packet.Id == SessionManagement && packet.Flag(Var.Q_RBC)))
        {
            Rbc();
        }
    }

    private IEnumerable<Packet> PacketsOf(RadioIndication indication) =>
        indication is RadioIndication.Received received
        && RadioMessage.TryDecode(received.Message, Flow.ToTrain, line.Version, out var message, out _) ? message.Packets : [];

    private IEnumerable<Packet> PacketsForTheTrain(BaliseReading reading)
    {
        if (reading.Telegram is not { } bits || !Telegram.TryDecode(bits, out var telegram, out _))
        {
            return [];
        }

        var group = line.Groups.FirstOrDefault(group => line.IdentityOf(group) == telegram.Header.Group);
        var direction = group?.Direction == Train?.Direction ? 1 : 0;
        return telegram.Packets.Where(packet =>
            packet.Optional(Var.Q_DIR) is var valid && (valid == BothDirections || valid == direction));
    }

    /// <summary>5.10.2.4, 5.10.2.7: the first level of the table that the vehicle is fitted for, or else the last.</summary>
    private IEnumerable<Level> LevelOrdered(Packet packet)
    {
        if (packet.Id is not (LevelTransitionOrder or ConditionalLevelTransitionOrder))
        {
            return [];
        }

        var table = packet.Items.Select(item => item.Level(Var.M_LEVELTR)).ToList();
        var staysInLevel =
            packet.Id == ConditionalLevelTransitionOrder && table.Exists(each => each.Level == Train?.Recorder.Level);
        return staysInLevel ? [] : [table.Where(IsFitted).DefaultIfEmpty(table[^1]).First().Level];
    }

    private bool IsFitted(LevelId level) =>
        level.Ntc is { } system ? type.NationalSystems.Contains(system) : !IsRadioLevel(level.Level) || type.Radios > 0;

    private void Require(bool isDeclared, Bilingual what)
    {
        if (!isDeclared)
        {
            throw run.NotRun(Lacks(what));
        }
    }

    private Bilingual Lacks(Bilingual what) => new(
        $"scenariusz wymaga {what.Pl}, czego urządzenia pokładowe „{Identity.Name}” nie deklarują",
        $"the scenario needs {what.En}, which the on-board “{Identity.Name}” does not declare");
}
