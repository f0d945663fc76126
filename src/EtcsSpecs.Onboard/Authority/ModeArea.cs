using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>One element of a mode profile (3.12.4).</summary>
internal sealed record ModeArea
{
    private ModeArea(Location start, FieldSet element)
    {
        Mode = element[M_MAMODE] switch { 0 => Mode.OS, 1 => Mode.SH, _ => Mode.LS };
        Start = start;

        // 3.12.4.2
        End = Mode == Mode.SH ? Location.FarAhead : start + element.Distance(L_MAMODE);
        AcknowledgementFrom = start - element.Distance(L_ACKMAMODE);
        Speed = element.IsSpecial(V_MAMODE) ? null : element.Speed(V_MAMODE);
        StartIsSvl = element.Flag(Q_MAMODE);
    }

    public Mode Mode { get; }

    public Location Start { get; }

    public Location End { get; init; }

    public Location AcknowledgementFrom { get; }

    /// <summary>Null for the national value.</summary>
    public Speed? Speed { get; }

    public bool StartIsSvl { get; }

    /// <summary>
    /// The estimated front end has entered the acknowledgement area. Like the next two, it is never undone (A.3.5.1).
    /// </summary>
    public bool Approached { get; init; }

    /// <summary>The train has been inside the "rectangle of acknowledgement".</summary>
    public bool Requested { get; init; }

    /// <summary>The max safe front end has reached the start (3.12.4.5).</summary>
    public bool Reached { get; init; }

    /// <summary>The elements of the packet 80 that came with an MA, nearest first.</summary>
    public static IEnumerable<ModeArea> Read(Information authority)
    {
        var start = authority.Origin;
        foreach (var element in authority.Source.Find(80)?.Items ?? [])
        {
            start += element.Distance(D_MAMODE);
            yield return new(start, element);
        }
    }

    /// <summary>5.7.3.4, 5.9.3.5, 5.19.3.5: whether its start is supervised as the EOA in a mode.</summary>
    public bool IsTemporaryEoaIn(Mode mode) => !Reached && Mode != mode;

    /// <summary>3.11.7.1.1.</summary>
    public Speed Limit(NationalValues national) => Speed ?? Mode switch
    {
        Mode.OS => national.V_NVONSIGHT,
        Mode.LS => national.V_NVLIMSUPERV,
        _ => national.V_NVSHUNT,
    };
}
