using EtcsSpecs.Faults.Defects;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using static EtcsSpecs.Faults.Defects.Inject;
using static EtcsSpecs.Faults.OnboardFunction;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Faults.Catalogue;

/// <summary>Faults in the movement authority and its mode profile.</summary>
internal static class AuthorityFaults
{
    public static Fault[] All =>
    [
        new("eoa-100-m-too-far", MovementAuthority,
            "Przyjmują koniec zezwolenia na jazdę i opisu toru o 100 m za daleko.",
            "Takes the MA and the track description to end 100 m too far.",
            Packets((packet, _) => Overreaching(packet))),
        new("eoa-100-m-too-near", MovementAuthority,
            "Przyjmują koniec zezwolenia na jazdę o 100 m za blisko.",
            "Takes the MA to end 100 m too near.",
            Packets((packet, _) => packet.Lengthened(L_ENDSECTION, -100))),
        new("ignores-shortened-ma", MovementAuthority,
            "W trybie FS pomijają zezwolenie z RBC, które jest krótsze od dotychczasowego.",
            "In FS, ignores an MA from the RBC that is shorter than the one in force.",
            () => new AuthorityUpdates((gain, _) => gain < -SamePlace)),
        new("ignores-ma-extension", MovementAuthority,
            "W trybie FS pomijają zezwolenie z RBC, które jest dłuższe od dotychczasowego.",
            "In FS, ignores an MA from the RBC that is longer than the one in force.",
            () => new AuthorityUpdates((gain, _) => gain > SamePlace)),
        new("ignores-ma-extension-near-eoa", MovementAuthority,
            "Pomijają rozszerzenie zezwolenia z RBC, gdy nadzorują już dojazd do jego końca.",
            "Ignores an extension from the RBC once it supervises the approach to the EOA.",
            () => new AuthorityUpdates((gain, now) => gain > SamePlace && now.Dmi.TargetSpeed == Speed.Zero)),
        new("never-requests-ma-extension", MovementAuthority,
            "W trybie FS nie proszą o nowe zezwolenie na jazdę (wiadomość 132).",
            "In FS, never asks for a new MA (message 132).",
            Sent((message, now) => message.Id == 132 && now.Mode == Mode.FS ? null : message)),
        new("ignores-packet-57", MovementAuthority,
            "Pomijają parametry żądania zezwolenia na jazdę (pakiet 57).",
            "Ignores the MA request parameters (packet 57).",
            IgnoresPacket(57)),
        new("takes-loa-for-eoa", MovementAuthority,
            "Traktują LOA jak EOA, czyli każą się zatrzymać.",
            "Takes an LOA for an EOA, and so supervises a stop there.",
            Misreads(V_LOA, _ => 0)),
        new("hides-release-speed", MovementAuthority,
            "Nie pokazują prędkości dojazdu.",
            "Does not show the release speed.",
            Dmi(dmi => dmi.ReleaseSpeed is null ? dmi : dmi with { ReleaseSpeed = null })),

        new("ignores-packet-80", ModeProfiles,
            "Pomijają każdy profil trybu (pakiet 80).",
            "Ignores every mode profile (packet 80).",
            IgnoresPacket(80)),
        new("ignores-on-sight-profile", ModeProfiles,
            "Pomijają profil trybu, który nakazuje jazdę na widoczność.",
            "Ignores a mode profile that orders running on sight.",
            Packets(80, profile => OrdersOnSight(profile) ? null : profile)),
        new("ignores-on-sight-profile-speed", ModeProfiles,
            "W trybie OS nadzorują prędkość ze zmiennej narodowej, a nie z profilu trybu.",
            "In OS, supervises the national speed instead of that of the mode profile.",
            Packets(80, profile => OrdersOnSight(profile) ? profile.Misread(V_MAMODE, _ => 127) : profile)),
        new("on-sight-ends-100-m-early", ModeProfiles,
            "Kończą jazdę na widoczność 100 m przed końcem jej odcinka.",
            "Leaves OS 100 m before the end of its area.",
            Packets(80, profile => OrdersOnSight(profile) ? profile.Lengthened(L_MAMODE, -100) : profile)),
        new("acknowledges-mode-profile-itself", ModeProfiles,
            "Potwierdzają tryby OS i LS za maszynistę.",
            "Acknowledges OS and LS for the driver.",
            Acknowledges((request, _) => request.Mode is Mode.OS or Mode.LS)),
    ];

    /// <summary>Two MAs from different groups end this near each other when they mean the same place.</summary>
    private static Distance SamePlace => Distance.FromMetres(25);

    private static bool OrdersOnSight(Packet profile) => profile.Items.Any(area => area[M_MAMODE] == 0);

    // With the profiles left as they are, the on-board would merely reject the MA (3.7.2.3).
    private static Packet Overreaching(Packet packet) =>
        packet.Lengthened(L_ENDSECTION, 100).EndLengthened(D_STATIC, 100).EndLengthened(D_GRADIENT, 100);
}
