using EtcsSpecs.Language;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.SystemData;

/// <summary>Reads packet 3.</summary>
internal static class NationalValuesPacket
{
    /// <summary>What a version 1 packet does not carry keeps its stored value (6.6.3.2.3.3, 6.6.3.2.3.4).</summary>
    public static NationalValues Read(FieldSet packet, NationalValues stored)
    {
        var values = stored with
        {
            V_NVSHUNT = packet.Speed(V_NVSHUNT),
            V_NVSTFF = packet.Speed(V_NVSTFF),
            V_NVONSIGHT = packet.Speed(V_NVONSIGHT),
            V_NVLIMSUPERV = packet.Has(V_NVLIMSUPERV) ? packet.Speed(V_NVLIMSUPERV) : stored.V_NVLIMSUPERV,
            V_NVUNFIT = packet.Speed(V_NVUNFIT),
            V_NVREL = packet.Speed(V_NVREL),
            D_NVROLL = packet.Distance(D_NVROLL),
            Q_NVSBTSMPERM = packet.Flag(Q_NVSBTSMPERM),
            Q_NVEMRRLS = packet.Flag(Q_NVEMRRLS),
            V_NVALLOWOVTRP = packet.Speed(V_NVALLOWOVTRP),
            V_NVSUPOVTRP = packet.Speed(V_NVSUPOVTRP),
            D_NVOVTRP = packet.Distance(D_NVOVTRP),
            T_NVOVTRP = packet.Duration(T_NVOVTRP),
            D_NVPOTRP = packet.Distance(D_NVPOTRP),
            M_NVCONTACT = (ContactReaction)packet[M_NVCONTACT],
            T_NVCONTACT = packet.Duration(T_NVCONTACT),
            M_NVDERUN = packet.Flag(M_NVDERUN),
            D_NVSTFF = packet.Distance(D_NVSTFF),
            Q_NVDRIVER_ADHES = packet.Flag(Q_NVDRIVER_ADHES),
            Q_NVLOCACC = packet.Has(Q_NVLOCACC) ? packet.Distance(Q_NVLOCACC) : stored.Q_NVLOCACC,
        };
        return packet.Has(Q_NVKINT) ? WithBrakingCurveValues(values, packet) : values;
    }

    private static NationalValues WithBrakingCurveValues(NationalValues values, FieldSet packet)
    {
        var (factors, defaults) = (packet.Flag(Q_NVKINT), NationalValues.Default);
        return values with
        {
            Q_NVGUIPERM = packet.Flag(Q_NVGUIPERM),
            Q_NVSBFBPERM = packet.Flag(Q_NVSBFBPERM),
            Q_NVINHSMICPERM = packet.Flag(Q_NVINHSMICPERM),
            A_NVMAXREDADH1 = packet.Acceleration(A_NVMAXREDADH1),
            A_NVMAXREDADH2 = packet.Acceleration(A_NVMAXREDADH2),
            A_NVMAXREDADH3 = packet.Acceleration(A_NVMAXREDADH3),
            M_NVAVADH = packet.Number(M_NVAVADH),
            M_NVEBCL = packet[M_NVEBCL],
            KvFreight = Kv(packet, passenger: false) ?? defaults.KvFreight,
            KvPassenger = Kv(packet, passenger: true) ?? defaults.KvPassenger,
            Kr = factors ? [.. packet.ItemsOf(L_NVKRINT).Select(Kr).OrderBy(step => step.FromLength)] : defaults.Kr,
            M_NVKTINT = factors ? packet.Number(M_NVKTINT) : defaults.M_NVKTINT,
        };
    }

    private static KrStep Kr(FieldSet step) => new(step.Distance(L_NVKRINT), step.Number(M_NVKRINT));

    private static KvSet? Kv(FieldSet packet, bool passenger)
    {
        if (packet.ItemsOf(Q_NVKVINTSET).FirstOrDefault(item => item.Flag(Q_NVKVINTSET) == passenger) is not { } set)
        {
            return null;
        }

        KvStep[] steps =
        [
            .. set.Items
                .Select(step => new KvStep(
                    step.Speed(V_NVKVINT), step.Number(M_NVKVINT),
                    (passenger ? step[Part.HighDeceleration] : step).Number(M_NVKVINT)))
                .OrderBy(step => step.FromSpeed),
        ];
        return passenger ? new(steps, set.Acceleration(A_NVP12), set.Acceleration(A_NVP23)) : new(steps);
    }
}
