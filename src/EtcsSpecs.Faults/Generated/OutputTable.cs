using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Faults.Generated.Flaw;
using static EtcsSpecs.Faults.Generated.Outputs;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Faults.Generated;

/// <summary>Every output of the ports, with the step by which it can be off. A test holds this against the ports.</summary>
internal static class OutputTable
{
    private const int Metres = 100;

    private static readonly Speed SpeedStep = Speed.FromKmh(5);
    private static readonly Distance DistanceStep = Distance.FromMetres(Metres);

    /// <summary>The messages of 8.6.</summary>
    private static readonly int[] Messages =
        [129, 130, 132, 136, 137, 138, 146, 147, 149, 150, 153, 154, 155, 156, 157, 158, 159];

    public static IReadOnlyList<PortOutput> All { get; } = [.. Display, .. Flags, .. Commands, .. Radio, .. Recording];

    /// <summary>Each output with each of its flaws.</summary>
    public static IReadOnlyList<Fault> Faults { get; } = [.. All.SelectMany(output => output.Faults)];

    private static PortOutput[] Display =>
    [
        Shown(nameof(DmiState.Mode), OfState, d => d.Mode, (d, v) => d with { Mode = v }, Next),
        Shown(nameof(DmiState.Level), OfState, d => d.Level, (d, v) => d with { Level = v }, Next),
        Shown(nameof(DmiState.AnnouncedLevel), OfState, d => d.AnnouncedLevel, (d, v) => d with { AnnouncedLevel = v }, Next),
        Shown<AcknowledgementRequest>(nameof(DmiState.Request), OfState, d => d.Request, (d, v) => d with { Request = v },
            request => request is null ? null : request with { Mode = Next(request.Mode), Level = Next(request.Level) }),
        ShownSpeed(nameof(DmiState.TrainSpeed), d => d.TrainSpeed, (d, v) => d with { TrainSpeed = v }),
        ShownSpeed(nameof(DmiState.PermittedSpeed), d => d.PermittedSpeed, (d, v) => d with { PermittedSpeed = v }),
        ShownSpeed(nameof(DmiState.InterventionSpeed), d => d.InterventionSpeed, (d, v) => d with { InterventionSpeed = v }),
        ShownSpeed(nameof(DmiState.TargetSpeed), d => d.TargetSpeed, (d, v) => d with { TargetSpeed = v }),
        ShownSpeed(nameof(DmiState.ReleaseSpeed), d => d.ReleaseSpeed, (d, v) => d with { ReleaseSpeed = v }),
        ShownSpeed(nameof(DmiState.Lssma), d => d.Lssma, (d, v) => d with { Lssma = v }),
        Shown(nameof(DmiState.TargetDistance), OfState, d => d.TargetDistance, (d, v) => d with { TargetDistance = v },
            distance => distance + DistanceStep),
        Shown(nameof(DmiState.Monitoring), OfState, d => d.Monitoring, (d, v) => d with { Monitoring = v }, Next),
        Shown(nameof(DmiState.Status), OfState, d => d.Status, (d, v) => d with { Status = v }, Next),
        Shown(nameof(DmiState.Prompt), OfState, d => d.Prompt, (d, v) => d with { Prompt = v },
            window => (DmiButton)((int)window << 1)),

        Shown<IReadOnlyList<TrackConditionSymbol>>(nameof(DmiState.TrackConditions), OfState,
            d => OrNull(d.TrackConditions), (d, v) => d with { TrackConditions = v ?? [] },
            symbols => symbols?.Select(symbol => symbol with { Condition = Next(symbol.Condition) }).ToList()),

        Shown<TractionSymbol>(nameof(DmiState.Traction), OfState, d => d.Traction, (d, v) => d with { Traction = v },
            symbol => symbol is null ? null : symbol with { Voltage = symbol.Voltage ^ 1 }),
        Shown(nameof(DmiState.GeographicalPosition), OfState,
            d => d.GeographicalPosition, (d, v) => d with { GeographicalPosition = v }, kilometre => kilometre + DistanceStep),
        Shown<IReadOnlyList<DmiText>>(nameof(DmiState.Texts), OfFlag, d => OrNull(d.Texts), (d, v) => d with { Texts = v ?? [] },
            texts => texts ?? [new(default, null, SystemText.TracksideMalfunction, true, false)]),
        OfTexts(nameof(DmiText.Since), text => text with { Since = text.Since + Duration.FromSeconds(60) }),
        OfTexts(nameof(DmiText.Plain), text => text.Plain is [_, .. var rest] ? text with { Plain = rest } : text),
        OfTexts(nameof(DmiText.System), text => text.System is null ? text : text with { System = Next(text.System) }),
        OfTexts(nameof(DmiText.Important), text => text with { Important = !text.Important }),
        OfTexts(nameof(DmiText.AwaitsAcknowledgement), text => text with { AwaitsAcknowledgement = !text.AwaitsAcknowledgement }),

        Shown(nameof(DmiState.Planning), OfState, d => d.Planning, (d, v) => d with { Planning = v },
            planning => planning is { } shown ? shown with { Front = shown.Front - DistanceStep } : null),
        OfPlanning(nameof(Planning.Speeds),
            p => p with { Speeds = [.. p.Speeds.Select(each => each with { Speed = each.Speed + SpeedStep })] }),
        OfPlanning(nameof(Planning.Gradients),
            p => p with { Gradients = [.. p.Gradients.Select(each => each with { PerMille = each.PerMille + 1 })] }),
        OfPlanning(nameof(Planning.Indication), p => p with { Indication = p.Indication + DistanceStep }),
    ];

    private static PortOutput[] Flags =>
    [
        .. Enum.GetValues<DmiSymbols>()[1..].Select(symbol => Flag(
            $"{nameof(DmiState.Symbols)}.{symbol}",
            OfFlag,
            d => (d.Symbols & symbol) != 0,
            d => d with { Symbols = d.Symbols ^ symbol })),

        // Only the warning lasts, and so can have a gap.
        .. Enum.GetValues<DmiSounds>()[1..].Select(sound => Flag(
            $"{nameof(DmiState.Sounds)}.{sound}",
            sound == DmiSounds.Warning ? OfFlag : [Stuck, Dropped, Late, Glitch],
            d => (d.Sounds & sound) != 0,
            d => d with { Sounds = d.Sounds ^ sound })),
        .. Enum.GetValues<DmiButton>()[1..].Select(button => Flag(
            $"{nameof(DmiState.Offered)}.{button}",
            OfFlag,
            d => (d.Offered & button) != 0,
            d => d with { Offered = d.Offered ^ button })),
    ];

    private static PortOutput[] Commands =>
    [
        Command(nameof(TrainCommands.ServiceBrake), c => c.ServiceBrake, (c, v) => c with { ServiceBrake = v }),
        Command(nameof(TrainCommands.EmergencyBrake), c => c.EmergencyBrake, (c, v) => c with { EmergencyBrake = v }),
        Command(nameof(TrainCommands.TractionCutOff), c => c.TractionCutOff, (c, v) => c with { TractionCutOff = v }),
        Conditions(null, OfState, c => c with { Function = Next(c.Function) }),
        Conditions(nameof(TrackConditionOutput.ToStart), [Off], c => c with { ToStart = c.ToStart + DistanceStep }),
        Conditions(nameof(TrackConditionOutput.ToEnd), [Off], c => c with { ToEnd = c.ToEnd + DistanceStep }),
        Conditions(nameof(TrackConditionOutput.Voltage), [Off], c => c with { Voltage = c.Voltage ^ 1 }),
        Conditions(nameof(TrackConditionOutput.TractionCountry), [Off], c => c with { TractionCountry = c.TractionCountry ^ 1 }),
        Conditions(nameof(TrackConditionOutput.Current), [Off], c => c with { Current = c.Current ^ 1 }),
        Conditions(nameof(TrackConditionOutput.PlatformHeight), [Off], c => c with { PlatformHeight = c.PlatformHeight ^ 1 }),
        Conditions(nameof(TrackConditionOutput.PlatformSide), [Off], c => c with { PlatformSide = (c.PlatformSide + 1) % 3 }),
    ];

    private static PortOutput[] Radio =>
    [
        Request<RadioRequest.Register>(),
        OfRequest<RadioRequest.Register>(nameof(RadioRequest.Register.Network), r => r with { Network = r.Network ^ 1 }),
        Request<RadioRequest.Connect>(),
        OfRequest<RadioRequest.Connect>(nameof(RadioRequest.Connect.Country), r => r with { Country = r.Country + 1 }),
        OfRequest<RadioRequest.Connect>(nameof(RadioRequest.Connect.Rbc), r => r with { Rbc = r.Rbc + 1 }),
        OfRequest<RadioRequest.Connect>(
            nameof(RadioRequest.Connect.PhoneNumber), r => r with { PhoneNumber = r.PhoneNumber ^ (1UL << 60) }),
        Request<RadioRequest.Send>(),
        OfRequest<RadioRequest.Send>(nameof(RadioRequest.Terminal), r => r with { Terminal = r.Terminal ^ 1 }),
        Request<RadioRequest.Disconnect>(),
        .. Messages.Select(Message),

        // T_TRAIN is off by 3 s, and V_TRAIN by two units, since one may be its rounding.
        Sent(T_TRAIN, [Stuck, Off, Glitch], raw => raw + 300),
        Sent("Answered.T_TRAIN", T_TRAIN, occurrence: 1, [Stuck, Off], raw => raw + 1),
        Sent(NID_ENGINE, [Off, Glitch], raw => raw + 1),
        Sent(NID_LRBG, OfVariable, raw => raw + 1),
        Sent(D_LRBG, OfVariable, raw => raw + Metres),
        Sent(Q_DIRLRBG, OfVariable, Reversed),
        Sent(Q_DLRBG, OfVariable, Reversed),
        Sent(Q_DIRTRAIN, OfVariable, Reversed),
        Sent(L_DOUBTOVER, OfVariable, raw => raw + Metres),
        Sent(L_DOUBTUNDER, OfVariable, raw => raw + Metres),
        Sent(V_TRAIN, OfVariable, raw => raw + 2),
        Sent(M_MODE, OfVariable, raw => raw ^ 1),
        Sent(M_LEVEL, OfVariable, raw => raw == 3 ? 2UL : 3UL),
        Sent(Q_STATUS, [Off], Reversed),
        Sent(Q_MARQSTREASON, [Stuck, Off], raw => raw << 1),
        Sent(NID_EM, [Off], raw => raw ^ 1),
        Sent(Q_EMERGENCYSTOP, [Off], raw => (raw + 1) % 3),
        Sent(M_ERROR, [Off], raw => raw ^ 1),
        Sent(NID_OPERATIONAL, [Off], raw => raw ^ (1UL << 28)),
        Sent(L_TRAIN, [Off], raw => raw + Metres),
        Sent(V_MAXTRAIN, [Off], raw => raw + 1),
    ];

    private static PortOutput[] Recording =>
    [
        .. Enum.GetValues<JruMessage>().Select(Record),
        Recorded<Duration?>(nameof(JruRecord.Time), [Stuck, Off, Glitch],
            r => r.Time, (r, v) => r with { Time = v ?? r.Time }, time => time + Delay),
        Recorded(nameof(JruRecord.Level), OfState, r => r.Level, (r, v) => r with { Level = v }, Next),
        Recorded<Mode?>(nameof(JruRecord.Mode), OfVariable, r => r.Mode, (r, v) => r with { Mode = v ?? r.Mode }, Next),
        Recorded<Speed?>(nameof(JruRecord.Speed), OfVariable,
            r => r.Speed, (r, v) => r with { Speed = v ?? r.Speed }, speed => speed + SpeedStep),
        Recorded(nameof(JruRecord.Position), OfState, r => r.Position, (r, v) => r with { Position = v },
            position => position is { } known ? known with { FromLrbg = known.FromLrbg + DistanceStep } : null),
        Recorded<SystemVersion?>(nameof(JruRecord.Version), OfVariable,
            r => r.Version, (r, v) => r with { Version = v ?? r.Version },
            version => version?.X == 1 ? SystemVersion.V2_0 : SystemVersion.V1_0),
        Recorded<string>(nameof(JruRecord.DriverId), [Off], r => r.DriverId, (r, v) => r with { DriverId = v },
            id => id is [_, .. var rest] ? rest : id),
        Recorded(nameof(JruRecord.EngineId), [Off], r => r.EngineId, (r, v) => r with { EngineId = v }, id => id ^ 1),
        Recorded<BitString>(nameof(JruRecord.Bits), [Dropped, Off], r => r.Bits, (r, v) => r with { Bits = v },
            bits => bits is { Bytes: [var first, .. var rest] } ? new([(byte)(first ^ 1), .. rest], bits.Length) : bits),
        Recorded<string>(nameof(JruRecord.Text), [Dropped, Off], r => r.Text, (r, v) => r with { Text = v },
            text => text is [_, .. var rest] ? rest : text),
    ];

    private static PortOutput ShownSpeed(string member, Func<DmiState, Speed?> get, Func<DmiState, Speed?, DmiState> set) =>
        Shown(member, OfState, get, set, speed => speed + SpeedStep);

    private static IReadOnlyList<T>? OrNull<T>(IReadOnlyList<T> items) => items.Count == 0 ? null : items;

    private static ulong Reversed(ulong direction) => direction == 0 ? 1UL : 0UL;

    private static LevelId? Next(LevelId? level) =>
        level is { } given ? new LevelId(given.Level == Level.One ? Level.Two : Level.One) : null;

    private static T? Next<T>(T? value)
        where T : struct, Enum => value is { } given ? Next(given) : null;

    private static T Next<T>(T value)
        where T : struct, Enum
    {
        var all = Enum.GetValues<T>();
        return all[(Array.IndexOf(all, value) + 1) % all.Length];
    }
}
