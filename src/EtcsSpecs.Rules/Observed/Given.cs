using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Rules.Observed;

/// <summary>
/// The most that the trackside and the driver have allowed an on-board since the reset. It counts whatever came in, accepted
/// or not, so it needs none of the filters of 4.8 and is never stricter than a sound on-board.
/// </summary>
internal sealed class Given(GroupsRead groups)
{
    /// <summary>The national value for the speed of a mode, and its default (A.3.2).</summary>
    private static readonly (Mode Mode, Variable Value, int Default)[] NationalSpeeds =
    [
        (Mode.SH, V_NVSHUNT, 30), (Mode.SR, V_NVSTFF, 40), (Mode.OS, V_NVONSIGHT, 30), (Mode.LS, V_NVLIMSUPERV, 100),
        (Mode.UN, V_NVUNFIT, 100),
    ];

    /// <summary>By M_MAMODE.</summary>
    private static readonly Mode[] ProfileModes = [Mode.OS, Mode.SH, Mode.LS];

    private readonly Speed?[] modeSpeeds =
    [
        .. Enum.GetValues<Mode>().Select(mode =>
            NationalSpeeds.Where(each => each.Mode == mode).Select(each => (Speed?)Speed.FromKmh(each.Default)).FirstOrDefault()),
    ];

    private readonly HashSet<Mode> profiled = [];
    private readonly List<string> drivers = [];
    private readonly HashSet<long> linkedCountries = [];
    private readonly HashSet<long> linkedNumbers = [];
    private readonly List<TrainData> trainData = [];
    private Speed? trainSpeed;

    public SpeedProfiles Profiles { get; } = new();

    public IReadOnlyList<TrainData> TrainData => trainData;

    /// <summary>Q_NVEMRRLS.</summary>
    public bool MayReleaseEmergencyBrakeEarly { get; private set; }

    /// <summary>Q_NVSBTSMPERM.</summary>
    public bool MayWithholdServiceBrake { get; private set; }

    public bool HasUnconditionalStop { get; private set; }

    public bool HasProfileFor(Mode mode) => profiled.Contains(mode);

    /// <summary>A link with no country of its own takes that of an earlier group, so any that has been met will do.</summary>
    public bool MayHaveLinked(long country, long number) =>
        linkedNumbers.Contains(number) && (linkedCountries.Contains(country) || groups.HasCountry(country));

    /// <summary>The highest speed that the mode, the train and the track can have allowed in a frame (3.13.7).</summary>
    public Speed? Ceiling(Mode mode, Frame frame) => mode switch
    {
        Mode.FS or Mode.OS or Mode.LS => Lower(Lower(modeSpeeds[(int)mode], trainSpeed), frame.TrackSpeed),
        Mode.SR or Mode.UN => Lower(modeSpeeds[(int)mode], trainSpeed),
        _ => modeSpeeds[(int)mode],
    };

    public bool HasDriver(string id) => drivers.Contains(id);

    public void Note(IReadOnlyList<DriverInput> inputs)
    {
        foreach (var input in inputs)
        {
            if (input is DriverInput.EnterTrainData { Data: var data })
            {
                Note(data);
            }
            else if (input is DriverInput.EnterStaffResponsibleData entered)
            {
                Allow(Mode.SR, entered.Speed);
            }
            else if (input is DriverInput.EnterDriverId driver)
            {
                drivers.Add(driver.DriverId);
            }
        }
    }

    public void Note(TrainData data)
    {
        trainData.Add(data);
        trainSpeed = Speed.Max(trainSpeed ?? Speed.Zero, data.MaxSpeed);
    }

    /// <summary>Infill counts from a group ahead (8.4.2.3), which may be named in an earlier telegram.</summary>
    public void Note(Telegram telegram, Distance place, Frame frame)
    {
        var isInfill = groups.Of(telegram.Header.Group)[^1].Packets.Any(packet => packet.Id == 136);
        Note(telegram.Packets, isInfill ? null : new(place, frame.Facing, GroupsRead.Spacing * telegram.Header.Position));
    }

    public void Note(RadioMessage message, Frame frame)
    {
        HasUnconditionalStop |= message.Id == 16;
        if (message.Packets.Count > 0)
        {
            var shift = message.Has(D_REF) ? message.Distance(D_REF).Abs() : Distance.Zero;
            var lrbg = BaliseGroupId.FromCode(message[NID_LRBG]) is { } id && !groups.HasMovedUnseen ? groups.Of(id) : [];
            Note(message.Packets, lrbg is [.., var passage] ? new(passage.Place, frame.Facing, shift) : null);
        }
    }

    private static Speed? Lower(Speed? one, Speed? other) => one is null || other < one ? other : one;

    private static IEnumerable<long> ValuesOf(Variable variable, Packet packet) =>
        packet.Fields.Where(field => field.Variable == variable).Select(field => (long)field.Raw);

    private void Note(IReadOnlyList<Packet> packets, Origin? origin)
    {
        foreach (var packet in packets)
        {
            switch (packet.Id)
            {
                case 3:
                    NoteNationalValues(packet);
                    break;
                case 5:
                    linkedCountries.UnionWith(ValuesOf(NID_C, packet));
                    linkedNumbers.UnionWith(ValuesOf(NID_BG, packet));
                    break;
                case 27:
                    Profiles.Add(packet, origin);
                    break;
                case 80:
                    NoteModeProfile(packet);
                    break;
                case 139:
                    Allow(Mode.RV, packet.Speed(V_REVERSE));
                    break;
            }
        }
    }

    private void NoteNationalValues(Packet packet)
    {
        MayReleaseEmergencyBrakeEarly |= packet.Flag(Q_NVEMRRLS);
        MayWithholdServiceBrake |= (packet.Optional(Q_NVSBTSMPERM) ?? packet.Optional(Q_NVSRBKTRG)) == 0;
        foreach (var (mode, value, _) in NationalSpeeds.Where(each => packet.Has(each.Value)))
        {
            Allow(mode, packet.Speed(value));
        }
    }

    private void NoteModeProfile(Packet packet)
    {
        foreach (var area in packet.Items)
        {
            var mode = ProfileModes[area[M_MAMODE]];
            profiled.Add(mode);
            Allow(mode, area.IsSpecial(V_MAMODE) ? Speed.Zero : area.Speed(V_MAMODE));
        }
    }

    private void Allow(Mode mode, Speed speed) => modeSpeeds[(int)mode] = Speed.Max(modeSpeeds[(int)mode] ?? speed, speed);
}
