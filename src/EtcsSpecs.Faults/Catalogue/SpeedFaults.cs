using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Faults.Defects.Inject;
using static EtcsSpecs.Faults.OnboardFunction;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Faults.Catalogue;

/// <summary>Faults in the national values and in the speeds that are supervised.</summary>
internal static class SpeedFaults
{
    public static Fault[] All =>
    [
        new("ignores-packet-3", NationalValues,
            "Pomijają zmienne narodowe (pakiet 3) i zostają przy domyślnych.",
            "Ignores the national values (packet 3), and keeps the defaults.",
            IgnoresPacket(3)),
        new("national-values-apply-1-km-late", NationalValues,
            "Stosują nowe zmienne narodowe dopiero 1 km za miejscem ich odebrania.",
            "Applies new national values only 1 km beyond where it got them.",
            Packets(3, values => values.Misread(D_VALIDNV, _ => 0).Lengthened(D_VALIDNV, 1000))),
        new("keeps-default-shunting-speed", NationalValues,
            "Zostają przy domyślnej prędkości manewrowej 30 km/h.",
            "Keeps the default shunting speed of 30 km/h.",
            Misreads(V_NVSHUNT, _ => 6)),
        new("keeps-default-on-sight-speed", NationalValues,
            "Zostają przy domyślnej prędkości jazdy na widoczność 30 km/h.",
            "Keeps the default on-sight speed of 30 km/h.",
            Misreads(V_NVONSIGHT, _ => 6)),

        new("shows-permitted-speed-5-too-high", SpeedSupervision,
            "Pokazują prędkość maksymalną o 5 km/h za wysoką.",
            "Shows a permitted speed 5 km/h too high.",
            Dmi(dmi => dmi.PermittedSpeed is { } speed ? dmi with { PermittedSpeed = Speed.FromKmh(speed.Kmh + 5) } : dmi)),
        new("underreads-speed-by-3-percent", SpeedSupervision,
            "Mierzą prędkość pociągu o 3 % za niską.",
            "Measures the speed of the train 3 % too low.",
            Input((input, _) => input with { Odometry = input.Odometry with { Speed = input.Odometry.Speed * 0.97 } })),
        new("no-overspeed-status", SpeedSupervision,
            "Pokazują stan normalny, dopóki przekroczenie prędkości nie wywoła ostrzeżenia.",
            "Shows the normal status until an overspeed calls for the warning.",
            Dmi(dmi => dmi.Status == SupervisionStatus.Overspeed ? dmi with { Status = SupervisionStatus.Normal } : dmi)),
        new("no-warning-sound", SpeedSupervision,
            "Nie ostrzegają dźwiękiem o przekroczeniu prędkości.",
            "Sounds no warning of an overspeed.",
            Mutes(DmiSounds.Warning)),
        new("brakes-at-warning-speed", SpeedSupervision,
            "Wdrażają hamowanie służbowe już przy prędkości ostrzegania.",
            "Commands the service brake as early as the warning speed.",
            Commands((given, now) => now.Dmi.Status == SupervisionStatus.Warning ? given with { ServiceBrake = true } : given)),
        new("shows-target-100-m-too-far", SpeedSupervision,
            "Pokazują odległość do celu o 100 m za dużą.",
            "Shows a distance to the target 100 m too long.",
            Dmi(dmi => dmi.TargetDistance is { } ahead ? dmi with { TargetDistance = ahead + Distance.FromMetres(100) } : dmi)),

        new("takes-train-100-m-shorter", TrainLength,
            "Przyjmują, że pociąg jest o 100 m krótszy.",
            "Takes the train to be 100 m shorter.",
            TrainLonger(by: -100)),
        new("takes-train-100-m-longer", TrainLength,
            "Przyjmują, że pociąg jest o 100 m dłuższy.",
            "Takes the train to be 100 m longer.",
            TrainLonger(by: 100)),
        new("no-train-length-delay", TrainLength,
            "Podnoszą prędkość, gdy ograniczenie minie czoło pociągu, a nie jego koniec.",
            "Raises the speed when the front of the train leaves a restriction, not its rear.",
            Misreads(Q_FRONT, _ => 1)),

        new("takes-next-higher-cant-deficiency", TrainCategory,
            "Przyjmują kategorię niedoboru przechyłki o jedną wyższą od wprowadzonej.",
            "Takes the cant deficiency category above the one entered.",
            Takes(data => data with { CantDeficiencyCategory = Math.Min(data.CantDeficiencyCategory + 1, 10) })),
        new("takes-next-lower-cant-deficiency", TrainCategory,
            "Przyjmują kategorię niedoboru przechyłki o jedną niższą od wprowadzonej.",
            "Takes the cant deficiency category below the one entered.",
            Takes(data => data with { CantDeficiencyCategory = Math.Max(data.CantDeficiencyCategory - 1, 0) })),

        new("ignores-packet-65", TemporaryRestrictions,
            "Pomijają tymczasowe ograniczenia prędkości (pakiet 65).",
            "Ignores temporary speed restrictions (packet 65).",
            IgnoresPacket(65)),
        new("tsr-speed-5-too-high", TemporaryRestrictions,
            "Nadzorują ograniczenie tymczasowe z prędkością o 5 km/h za wysoką.",
            "Supervises a temporary restriction 5 km/h too high.",
            Misreads(V_TSR, speed => speed + 1)),
        new("tsr-100-m-too-far", TemporaryRestrictions,
            "Umieszczają ograniczenie tymczasowe o 100 m za daleko.",
            "Places a temporary restriction 100 m too far.",
            Packets(65, restriction => restriction.Lengthened(D_TSR, 100))),
        new("tsr-always-for-whole-train", TemporaryRestrictions,
            "Stosują do całego pociągu także ograniczenie, które dotyczy tylko czoła.",
            "Holds the whole train to a temporary restriction that is for its front only.",
            Packets(65, restriction => restriction.Misread(Q_FRONT, _ => 0))),
    ];

    private static Func<Defect> TrainLonger(int by) =>
        Takes(data => data with { Length = Distance.FromMetres(Math.Max(data.Length.Metres + by, 1)) });

    private static Func<Defect> Takes(Func<TrainData, TrainData> edit) => Driver(done =>
        done is DriverInput.EnterTrainData { Data: var data } && edit(data) is var taken && taken != data
            ? new DriverInput.EnterTrainData(taken)
            : done);
}
