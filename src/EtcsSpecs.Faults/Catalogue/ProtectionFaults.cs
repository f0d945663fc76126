using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Faults.Defects.Inject;
using static EtcsSpecs.Faults.OnboardFunction;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Faults.Catalogue;

/// <summary>Faults in what stops the train: the trip, emergency stops and linking.</summary>
internal static class ProtectionFaults
{
    // The values of Q_LINKREACTION.
    private const int TrainTrip = 0;
    private const int ServiceBrake = 1;
    private const int NoReaction = 2;

    public static Fault[] All =>
    [
        new("ignores-stop-aspect", Trip,
            "Pomijają zezwolenie z V_MAIN = 0, czyli sygnał „Stój” z balisy.",
            "Ignores an MA with V_MAIN = 0, which is the stop aspect from a balise.",
            Packets(12, authority => authority[V_MAIN] == 0 ? null : authority)),
        new("trips-without-emergency-brake", Trip,
            "Pokazują tryb TR, lecz nie wdrażają hamowania awaryjnego.",
            "Shows TR, but does not command the emergency brake.",
            NoEmergencyBrake(now => now.Mode == Mode.TR)),
        new("releases-trip-brake-at-standstill", Trip,
            "Zwalniają hamulec w trybie TR po zatrzymaniu, nie czekając na potwierdzenie.",
            "In TR, releases the brake at standstill without waiting for the acknowledgement.",
            NoEmergencyBrake(now => now.Mode == Mode.TR && now.Speed == Speed.Zero)),
        new("acknowledges-trip-itself", Trip,
            "Potwierdzają tryb TR za maszynistę.",
            "Acknowledges a trip for the driver.",
            Acknowledges((request, _) => request.Mode == Mode.TR)),
        new("keeps-brake-after-trip", Trip,
            "Nie zwalniają hamowania awaryjnego w trybie PT.",
            "Keeps the emergency brake on in PT.",
            Commands((given, now) => now.Mode == Mode.PT ? given with { EmergencyBrake = true } : given)),
        new("hides-trip-reason", Trip,
            "Nie podają maszyniście przyczyny przejścia do trybu TR.",
            "Does not tell the driver why the train was tripped.",
            Hides(SystemText.UnauthorizedPassingOfEoa, SystemText.EmergencyStop, SystemText.NoMaAtLevelTransition)),

        new("ignores-emergency-stop", EmergencyStops,
            "Pomijają polecenie bezwarunkowego zatrzymania awaryjnego (wiadomość 16).",
            "Ignores an unconditional emergency stop (message 16).",
            IgnoresMessage(16)),
        new("ignores-conditional-stop", EmergencyStops,
            "Pomijają polecenie warunkowego zatrzymania awaryjnego (wiadomość 15).",
            "Ignores a conditional emergency stop (message 15).",
            IgnoresMessage(15)),
        new("conditional-stop-100-m-too-far", EmergencyStops,
            "Przyjmują miejsce warunkowego zatrzymania o 100 m za daleko.",
            "Places a conditional emergency stop 100 m too far.",
            Received(15, stop =>
                stop.With(D_EMERGENCYSTOP, (ulong)Misreading.Lengthened(stop[D_EMERGENCYSTOP], stop[Q_SCALE], 100)))),
        new("does-not-acknowledge-emergency-stop", EmergencyStops,
            "Nie potwierdzają RBC zatrzymania awaryjnego (wiadomość 147).",
            "Does not acknowledge an emergency stop to the RBC (message 147).",
            Withholds(147)),
        new("ignores-revocation-of-stop", EmergencyStops,
            "Pomijają odwołanie zatrzymania awaryjnego (wiadomość 18).",
            "Ignores the revocation of an emergency stop (message 18).",
            IgnoresMessage(18)),

        new("ignores-packet-5", Linking,
            "Pomijają informację o powiązaniu grup balis (pakiet 5).",
            "Ignores linking information (packet 5).",
            IgnoresPacket(5)),
        new("no-linking-reaction", Linking,
            "Nie reagują na brak lub błąd zapowiedzianej grupy balis.",
            "Does not react to an announced balise group that is missing or faulty.",
            Misreads(Q_LINKREACTION, _ => NoReaction)),
        new("linking-never-trips", Linking,
            "Na błąd powiązania odpowiadają hamowaniem służbowym, choć nakazano tryb TR.",
            "Answers a linking error with the service brake where a trip is ordered.",
            Misreads(Q_LINKREACTION, reaction => reaction == TrainTrip ? ServiceBrake : reaction)),
        new("linking-always-trips", Linking,
            "Na każdy błąd powiązania odpowiadają trybem TR.",
            "Answers every linking error with a trip.",
            Misreads(Q_LINKREACTION, _ => TrainTrip)),
        new("expects-groups-50-m-too-far", Linking,
            "Oczekują każdej zapowiedzianej grupy balis o 50 m za daleko.",
            "Expects each announced balise group 50 m too far.",
            Packets(5, linking => linking.Lengthened(D_LINK, 50))),
        new("expects-groups-reversed", Linking,
            "Oczekują zapowiedzianych grup balis w odwrotnej orientacji.",
            "Expects the announced balise groups the wrong way round.",
            Misreads(Q_LINKORIENTATION, orientation => 1 - orientation)),
        new("overlooks-empty-telegrams", Linking,
            "Nie zauważają balisy, której telegram nie zawiera żadnego pakietu.",
            "Overlooks a balise whose telegram holds no packet.",
            Input((input, now) => input.Balises.Count == 0 ? input : WithoutEmptyTelegrams(input, now))),
        new("hides-balise-error", Linking,
            "Nie pokazują komunikatu o błędzie odczytu balisy.",
            "Does not show the message about a balise read error.",
            Hides(SystemText.BaliseReadError)),
        new("does-not-report-balise-error", Linking,
            "Nie zgłaszają RBC błędu grupy balis (pakiet 4).",
            "Does not report a balise group error to the RBC (packet 4).",
            Sent(136, report => report.Find(4) is null ? report : report.Without(4))),
    ];

    private static OnboardInput WithoutEmptyTelegrams(OnboardInput input, Situation now) =>
        input with { Balises = input.Balises.Edited(reading => now.Read(reading) is { Packets: [] } ? null : reading) };
}
