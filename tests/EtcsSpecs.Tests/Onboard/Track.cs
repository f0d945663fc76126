using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Tests.Onboard;

/// <summary>
/// Packets for the tests, in metres, km/h and seconds. They are valid in the nominal direction unless it says so.
/// </summary>
internal static class Track
{
    public const int Country = 500;
    public const int Now = 32767;
    public const Level Zero = Level.Zero;
    public const Level Ntc = Level.Ntc;
    public const Level One = Level.One;
    public const Level Two = Level.Two;

    public static Distance Metres(double metres) => Distance.FromMetres(metres);

    public static Speed Kmh(double kmh) => Speed.FromKmh(kmh);

    public static TelegramHeader Header(int number) => new(SystemVersion.V2_0, new(Country, number), Count: 2);

    /// <summary>A packet from raw values.</summary>
    public static Packet P(int id, params (Variable Variable, long Raw)[] fields) => P(id, V(fields));

    public static Packet P(int id, Values values) => Packet.ToTrain(id, values.Set(Q_DIR, 1));

    public static Packet BothWays(this Packet packet) => packet.With(Q_DIR, 2);

    public static Values V(params (Variable Variable, long Raw)[] fields) => new Values().And(fields);

    public static Values And(this Values values, params (Variable Variable, long Raw)[] fields) =>
        fields.Aggregate(values, (all, field) => all.Set(field.Variable, field.Raw));

    /// <summary>The end section of an MA, with nothing optional.</summary>
    public static Values Ma(int length) => V(
        (V_LOA, 0), (T_LOA, 1023), (L_ENDSECTION, length), (Q_SECTIONTIMER, 0), (Q_ENDTIMER, 0), (Q_DANGERPOINT, 0),
        (Q_OVERLAP, 0));

    public static Values DangerPoint(this Values ma, int beyond, int releaseKmh) =>
        ma.And((Q_DANGERPOINT, 1), (D_DP, beyond), (V_RELEASEDP, releaseKmh / 5));

    public static Packet Level1Ma(Values ma, int mainKmh = 160) => P(12, ma.And((V_MAIN, mainKmh / 5)));

    public static Packet Level2Ma(Values ma) => P(15, ma);

    /// <summary>
    /// Steps at distances from the reference; no speed ends the profile. Each holds until the rear has left it.
    /// </summary>
    public static Packet Ssp(params (int From, int? Kmh)[] steps) => P(27, new Values().Add(steps.Select((step, i) =>
        V((D_STATIC, step.From - (i == 0 ? 0 : steps[i - 1].From)), (V_STATIC, step.Kmh / 5 ?? 127), (Q_FRONT, 0)))));

    public static Packet Flat(int length = 20000) =>
        P(21, new Values().Add(V((D_GRADIENT, 0), (Q_GDIR, 1), (G_A, 0)), V((D_GRADIENT, length), (Q_GDIR, 1), (G_A, 255))));

    /// <summary>An MA of level 1 with its track description.</summary>
    public static Packet[] Proceed(int length = 5000) => [Level1Ma(Ma(length)), Ssp((0, 120), (20000, null)), Flat()];

    /// <summary>Groups in their nominal direction, each at a distance from the one before and accurate to 2 m.</summary>
    public static Packet Links(int reaction, params (int Distance, int Number)[] groups) =>
        P(5, new Values().Add(groups.Select(group => V(
            (D_LINK, group.Distance), (Q_NEWCOUNTRY, 0), (NID_BG, group.Number), (Q_LINKORIENTATION, 1),
            (Q_LINKREACTION, reaction), (Q_LOCACC, 2)))));

    public static Packet Groups(int id, params int[] numbers) =>
        P(id, new Values().Add(numbers.Select(number => V((Q_NEWCOUNTRY, 0), (NID_BG, number)))));

    public static Packet Tsr(int id, int from, int length, int kmh) =>
        P(65, (NID_TSR, id), (D_TSR, from), (L_TSR, length), (Q_FRONT, 1), (V_TSR, kmh / 5));

    public static Packet LevelOrder(int distance, int acknowledgement, params Level[] levels) =>
        P(41, V((D_LEVELTR, distance)).Add(levels.Select(level => LevelItem(level).And((L_ACKLEVELTR, acknowledgement)))));

    public static Packet ConditionalOrder(params Level[] levels) => P(46, new Values().Add(levels.Select(LevelItem)));

    public static Packet Profile(Mode mode, int from, int length, int acknowledgement = 0, int? kmh = null, bool svl = false) =>
        P(80, new Values().Add(V(
            (D_MAMODE, from), (M_MAMODE, mode switch { Mode.OS => 0, Mode.SH => 1, _ => 2 }), (V_MAMODE, kmh / 5 ?? 127),
            (L_MAMODE, length), (L_ACKMAMODE, acknowledgement), (Q_MAMODE, svl ? 1 : 0))));

    public static Packet Session(bool establish, int rbc = 1) =>
        P(42, (Q_RBC, establish ? 1 : 0), (NID_C, Country), (NID_RBC, rbc), (NID_RADIO, 0x123FFFFFFFFFFFFF), (Q_SLEEPSESSION, 0))
            .BothWays();

    public static Packet Handover(int distance, int rbc = 2) =>
        P(131, (D_RBCTR, distance), (NID_C, Country), (NID_RBC, rbc), (NID_RADIO, 0x124FFFFFFFFFFFFF), (Q_SLEEPSESSION, 0));

    public static Packet Conditions(params (int Distance, int Length, int Kind)[] areas) => P(68, V((Q_TRACKINIT, 0)).Add(
        areas.Select(area => V((D_TRACKCOND, area.Distance), (L_TRACKCOND, area.Length), (M_TRACKCOND, area.Kind)))));

    /// <summary>The default values of A.3.2, valid at once, with some changed.</summary>
    public static Packet National(params (Variable Variable, long Raw)[] changes) => P(3, NationalDefaults().And(changes));

    public static Values NationalDefaults() => V(
        (D_VALIDNV, Now), (V_NVSHUNT, 6), (V_NVSTFF, 8), (V_NVONSIGHT, 6), (V_NVLIMSUPERV, 20), (V_NVUNFIT, 20), (V_NVREL, 8),
        (D_NVROLL, 2), (Q_NVSBTSMPERM, 1), (Q_NVEMRRLS, 0), (Q_NVGUIPERM, 0), (Q_NVSBFBPERM, 0), (Q_NVINHSMICPERM, 0),
        (V_NVALLOWOVTRP, 0), (V_NVSUPOVTRP, 6), (D_NVOVTRP, 200), (T_NVOVTRP, 60), (D_NVPOTRP, 200), (M_NVCONTACT, 2),
        (T_NVCONTACT, 255), (M_NVDERUN, 1), (D_NVSTFF, 32767), (Q_NVDRIVER_ADHES, 0), (A_NVMAXREDADH1, 20), (A_NVMAXREDADH2, 14),
        (A_NVMAXREDADH3, 14), (Q_NVLOCACC, 12), (M_NVAVADH, 0), (M_NVEBCL, 9), (Q_NVKINT, 0)).Add(V((NID_C, Country)));

    /// <summary>The conditions of packets 72 and 76. Any one event starts or ends the display.</summary>
    public static Values TextConditions(
        int from = Now, int length = 32767, int seconds = 1023, int confirm = 0, int startMode = 15, int endMode = 15)
    {
        var values = V((Q_TEXTCLASS, 1), (Q_TEXTDISPLAY, 0), (Q_TEXTCONFIRM, confirm))
            .Set(Part.Start, V((D_TEXTDISPLAY, from), (M_MODETEXTDISPLAY, startMode), (M_LEVELTEXTDISPLAY, 5)))
            .Set(Part.End,
                V((L_TEXTDISPLAY, length), (T_TEXTDISPLAY, seconds), (M_MODETEXTDISPLAY, endMode), (M_LEVELTEXTDISPLAY, 5)));
        return confirm == 0 ? values : values.And((Q_CONFTEXTDISPLAY, 0), (Q_TEXTREPORT, 0));
    }

    public static Packet Text(Values conditions) => P(72, conditions.SetText("W6a"));

    private static Values LevelItem(Level level) =>
        new Values().Set(M_LEVELTR, new LevelId(level, level == Ntc ? Rig.Shp : null));
}
