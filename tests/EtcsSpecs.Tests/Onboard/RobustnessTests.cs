using CsCheck;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Tests.Support;
using static EtcsSpecs.Language.Var;
using static EtcsSpecs.Tests.Onboard.Track;

namespace EtcsSpecs.Tests.Onboard;

/// <summary>Random journeys with damaged telegrams and messages. ETCS_ONBOARD_JOURNEYS sets how many.</summary>
internal sealed class RobustnessTests
{
    // Table 4.6.2 read by its columns, apart from NP and IS, which follow any mode.
    private static readonly Dictionary<Mode, string> MayEnter = new()
    {
        [Mode.NP] = "SB",
        [Mode.SB] = "SH FS LS SR OS SL NL UN TR SF SN",
        [Mode.PS] = "SB SH SL SF",
        [Mode.SH] = "SB PS NL TR SF",
        [Mode.FS] = "SB SH LS SR OS NL UN TR SF SN RV",
        [Mode.LS] = "SB SH FS SR OS NL UN TR SF SN RV",
        [Mode.SR] = "SB SH FS LS OS NL UN TR SF SN",
        [Mode.OS] = "SB SH FS LS SR NL UN TR SF SN RV",
        [Mode.SL] = "SB",
        [Mode.NL] = "SB",
        [Mode.UN] = "SB SH FS LS SR OS TR SF SN",
        [Mode.TR] = "SH UN PT SF SN",
        [Mode.PT] = "SB SH FS LS SR OS SF",
        [Mode.SN] = "SB SH FS LS SR OS UN TR SF",
        [Mode.RV] = "SB SF",
    };

    private static readonly Packet[] Packets =
    [
        .. Proceed(600), Level1Ma(Timed()), Level1Ma(Ma(10), mainKmh: 0), Links(1, (40, 1), (60, 2), (90, 16383)),
        P(16, (L_SECTION, 90)),
        P(136, (Q_NEWCOUNTRY, 0), (NID_BG, 2)), Tsr(1, 0, 90, 20), P(66, (NID_TSR, 1)), P(141, (Q_GDIR, 0), (G_TSR, 200)),
        National((T_NVCONTACT, 5), (M_NVCONTACT, 1), (Q_NVDRIVER_ADHES, 1), (Q_NVGUIPERM, 1), (D_NVSTFF, 300)),
        P(2, (M_VERSION, 16)),
        LevelOrder(50, 20, Two), LevelOrder(Now, 0, One), LevelOrder(30, 9, Ntc, Zero), ConditionalOrder(Level.Three, One),
        Profile(Mode.OS, 30, 90, 20), Profile(Mode.LS, 0, 900), Profile(Mode.SH, 60, 0, 50, svl: true), Groups(49, 1, 2),
        Groups(63, 1),
        Session(establish: true), Session(establish: false), Session(establish: true, rbc: 2), Handover(40), Handover(0, rbc: 1),
        P(45, (NID_MN, 0x26009F)), P(57, (T_MAR, 9), (T_TIMEOUTRQST, 9), (T_CYCRQST, 3)), P(64),
        P(140, (NID_OPERATIONAL, 0x12FFFFFF)),
        P(58, V((T_CYCLOC, 2), (D_CYCLOC, 9), (M_LOC, 1)).Add(V((D_LOC, 9), (Q_LGTLOC, 0)))),
        P(90, (Q_NEWCOUNTRY, 0), (NID_BG, 2)),
        Conditions((9, 50, 0), (0, 40, 1), (9, 9, 3), (9, 60, 4)), P(71, (D_ADHESION, 0), (L_ADHESION, 900), (M_ADHESION, 0)),
        P(70, V((Q_TRACKINIT, 0)).Add(V((D_SUITABILITY, 90), (Q_SUITABILITY, 1), (M_AXLELOADCAT, 1)))),
        P(51, (Q_TRACKINIT, 1), (D_TRACKINIT, 0)), Text(TextConditions(9, 40, 5, confirm: 2)),
        P(76, TextConditions().And((Q_TEXT, 1))),
        P(88, (NID_LX, 1), (D_LX, 90), (L_LX, 9), (Q_LXSTATUS, 1), (V_LX, 4), (Q_STOPLX, 0)), P(132, (Q_ASPECT, 0)), P(135),
        P(137, (Q_SRSTOP, 0)), P(138, (D_STARTREVERSE, 0), (L_REVERSEAREA, 900)), P(139, (D_REVERSE, 950), (V_REVERSE, 6)),
        P(145),
        P(180, (Q_LSSMA, 1), (T_LSSMA, 1)), P(181), P(254), P(6, (Q_VBCO, 1), (NID_VBCMK, 0), (NID_C, Country), (T_VBC, 1)),
    ];

    private static readonly Func<Rig, Rig>[] Beginnings =
    [
        rig => rig.Start(Zero), rig => rig.Start(Ntc), rig => rig.Start(), rig => rig.InFullSupervision(), rig => rig.CallRbc(),
        rig => rig.InFullSupervision(Timed()), rig => rig.InLevel2(), rig => rig.InLevel2(Timed()),
        rig => rig.InLevel2StaffResponsible(),
    ];

    [Test]
    public void No_bit_string_makes_it_throw_or_break_a_standing_rule_or_the_table_of_modes()
    {
        var journeys = int.TryParse(Environment.GetEnvironmentVariable("ETCS_ONBOARD_JOURNEYS"), out var count) ? count : 200;
        var random = new PCG(1, 26);
        var visited = new HashSet<Mode>();
        var breaches = new List<string>();
        for (var journey = 0; journey < journeys; journey++)
        {
            var rig = new Rig(Pick(random, Cab.A, Cab.B), Pick(random, 1, 2), coldMovementDetector: true);
            rig.Radio.Version = Pick(random, SystemVersion.V2_0, SystemVersion.V2_0, SystemVersion.V1_1);
            rig.Radio.ReadsBothVersions = true;
            Pick(random, Beginnings)(rig);
            for (var move = 0; move < 40; move++)
            {
                Move(rig, random);
                (rig.Mode != Mode.TR || rig.Commands.EmergencyBrake)
                    .ShouldBeTrue($"journey {journey}: TR without the emergency brake");
            }

            breaches.AddRange(rig.Rules.Breaches().Select(breach => $"journey {journey}: {breach}"));
            var modes = rig.All(JruMessage.General).Select(record => record.Mode).ToList();
            modes.Zip(modes.Skip(1)).Where(change => !IsAllowed(change.First, change.Second)).ShouldBeEmpty($"journey {journey}");
            visited.UnionWith(modes);
        }

        breaches.ShouldBeEmpty();
        visited.Count.ShouldBeGreaterThanOrEqualTo(12);
        visited.ShouldNotContain(Mode.SF);
    }

    private static bool IsAllowed(Mode from, Mode to) =>
        from == to || to is Mode.NP or Mode.IS || MayEnter[from].Contains(to.ToString(), StringComparison.Ordinal);

    private static Values Timed() => Ma(300).DangerPoint(20, 630).Add(V((L_SECTION, 90), (Q_SECTIONTIMER, 0))).And(
        (V_LOA, 0), (Q_SECTIONTIMER, 1), (T_SECTIONTIMER, 30), (D_SECTIONTIMERSTOPLOC, 9), (Q_ENDTIMER, 1), (T_ENDTIMER, 9),
        (D_ENDTIMERSTARTLOC, 90), (Q_OVERLAP, 1), (D_STARTOL, 200), (T_OL, 9), (D_OL, 90), (V_RELEASEOL, 127));

    private static T Pick<T>(PCG random, params T[] options) => options[random.Next((uint)options.Length)];

    private static void Move(Rig rig, PCG random) => Pick<Action>(
        random,
        () => PassGroup(rig, random),
        () => PassGroup(rig, random),
        () => PassGroup(rig, random),
        () => rig.Radio.Deliver(Damaged(Message(rig, random), random), Pick(random, 1, 1, 2)),
        () => rig.Radio.Deliver(Damaged(Message(rig, random), random)),
        () => rig.RunTo(rig.Antenna + Pick(random, -9, 30, 200), Pick(random, 36, 140)),
        () => rig.Stop().Do(new DriverInput.Acknowledge()).Wait(Pick(random, 0, 1.1, 16)),
        () => rig.Stop().Press((DmiButton)(1 << (int)random.Next(17))).Do(new DriverInput.Acknowledge()),
        () => rig.Stop().Press(Pick(random, DmiButton.Start, DmiButton.Override)).Do(new DriverInput.Acknowledge()),
        () => Intervene(rig, random))();

    private static void Intervene(Rig rig, PCG random) => Pick<Action>(
        random,
        () => rig.Stop().EnterLevel(Pick(random, Enum.GetValues<Level>())).EnterTrain(),
        () => rig.Stop().CallRbc().EnterTrain(Rig.Train with { AxleLoadCategory = 9, Length = Metres(700) }),
        () => rig.Radio.LoseConnection().Radio.Reachable = random.Next(2) == 0,
        () => rig.Set(inputs => inputs with { Powered = false }).Set(inputs => inputs with { Powered = true }),
        () => rig.Set(inputs => inputs with { DirectionController = (DirectionController)random.Next(4) }),
        () => rig.Set(inputs => inputs with
        {
            ActiveCab = (Cab)random.Next(4),
            Sleeping = random.Next(2) == 0,
            NonLeading = random.Next(2) == 0,
            PassiveShunting = true,
            Integrity = (TrainIntegrity)random.Next(4),
        }))();

    private static void PassGroup(Rig rig, PCG random)
    {
        var header = Header(1 + (int)random.Next(3)) with { Count = Pick(random, 1, 2, 2, 2), Linked = random.Next(8) > 0 };
        var at = rig.Antenna + 20;
        for (var position = 0; position < header.Count; position++)
        {
            Packet[] packets = [.. position == 1 && random.Next(2) == 0 ? Proceed(600) : [], Any(random), Any(random)];
            var telegram = Telegram.Create(header with { Position = position }, packets);
            rig.Balise(at + (2 * position), telegram.Length <= Telegram.MaxLength ? Damaged(telegram.Encode(), random) : null);
        }

        rig.RunTo(at + 5);
    }

    // Mostly as it is; otherwise with one variable at a random or an extreme value, which may be a spare one.
    private static Packet Any(PCG random)
    {
        var packet = Pick(random, Packets);
        var field = Pick(random, [.. packet.Fields]);
        try
        {
            return random.Next(2) == 0
                ? packet
                : packet.With(field.Variable, Pick<ulong>(random, 0, 1, 2, 120, 126, 254, 1023, 32767));
        }
        catch (LanguageException)
        {
            return packet;
        }
    }

    private static BitString Message(Rig rig, PCG random)
    {
        var answering = RadioRig.Answering(rig.Radio.Sent.Count > 0 ? rig.Radio.Sent[^1].Message : rig.Radio.Make(1, 24, new()));
        Packet[] authority = [Level2Ma(Pick(random, Ma(600), Timed())), Ssp((0, 120), (900, null)), Flat()];
        var (id, values, packets) = Pick<(int, Values, Packet[])>(
            random,
            (24, new(), []), (24, new(), []), (3, new(), authority), (3, new(), authority), (33, V((D_REF, 0)), authority),
            (9, new(), authority[..1]), (2, V((D_SR, 90)), []), (6, new(), []), (8, answering, []), (27, answering, []),
            (28, answering, []), (15, V((NID_EM, 1), (D_REF, 0), (Q_DIR, 2), (D_EMERGENCYSTOP, 200)), []),
            (16, V((NID_EM, 1)), []),
            (18, V((NID_EM, 1)), []), (34, V((D_REF, 0), (Q_DIR, 1), (D_TAFDISPLAY, 0), (L_TAFDISPLAY, 900)), []),
            (32, V((M_VERSION, 32)), []), (38, new(), []), (39, new(), []), (40, new(), []), (41, new(), []), (43, new(), []),
            (45, V((Q_ORIENTATION, 0)), []));
        try
        {
            return rig.Radio.Make(1, id, values, id is 3 or 24 or 33 ? [.. packets, Any(random)] : packets).Encode();
        }
        catch (LanguageException)
        {
            // The message may not carry that packet, or version 1 cannot say it.
            return rig.Radio.Make(1, 24, new()).Encode();
        }
    }

    private static BitString Damaged(BitString bits, PCG random)
    {
        var (bytes, bit) = (bits.Bytes.ToArray(), (int)random.Next((uint)bits.Length));
        switch (random.Next(16))
        {
            case 0:
                return new(bytes, bit);
            case 1:
                return new(Gen.Byte.Array[bytes.Length].Generate(random, null, out _), bits.Length);
            case < 6:
                bytes[bit / 8] ^= (byte)(0x80 >> (bit % 8));
                break;
        }

        return new(bytes, bits.Length);
    }
}
