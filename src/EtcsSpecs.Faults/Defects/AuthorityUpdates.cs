using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>In FS, ignores some of the MAs that come by radio.</summary>
/// <param name="ignores">Decides by how much further than the MA in force the new one ends.</param>
internal sealed class AuthorityUpdates(Func<Distance, Situation, bool> ignores) : Reception
{
    private const int RadioAuthority = 15;

    // Both are places on the odometer, counted in the direction of the active cab.
    private readonly Dictionary<BaliseGroupId, Distance> groups = [];
    private Distance? end;

    public override OnboardInput Take(OnboardInput input, Situation now)
    {
        for (var i = 0; i < input.Balises.Count; i++)
        {
            if (now.Read(input.Balises[i]) is { Header: { Position: 0 } header })
            {
                groups[header.Group] = input.Balises[i].Odometer * (input.Train.ActiveCab == Cab.B ? -1 : 1);
            }
        }

        return base.Take(input, now);
    }

    protected override RadioMessage? Understand(RadioMessage message, Situation now)
    {
        if (message.Find(RadioAuthority) is not { } authority
            || BaliseGroupId.FromCode(message[Var.NID_LRBG]) is not { } lrbg
            || !groups.TryGetValue(lrbg, out var origin))
        {
            return message;
        }

        var shift = message.Has(Var.D_REF) ? message.Distance(Var.D_REF) : Distance.Zero;
        var newEnd = authority.Items.Aggregate(
            origin + shift + authority.Distance(Var.L_ENDSECTION), (sum, section) => sum + section.Distance(Var.L_SECTION));
        if (now.Mode == Mode.FS && end is { } old && ignores(newEnd - old, now))
        {
            return null;
        }

        end = newEnd;
        return message;
    }
}
