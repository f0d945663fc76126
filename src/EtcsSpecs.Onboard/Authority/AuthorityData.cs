using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Supervision;
using EtcsSpecs.Onboard.Supervision.Targets;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>One section of an MA, with its timer while that runs (3.8.3.2).</summary>
internal sealed record Section(Location Start, Location End, Duration? Expires = null, Location TimerStop = default);

/// <summary>A danger point or the end of an overlap: how far beyond the EOA it lies, and its release speed.</summary>
internal readonly record struct Margin(Distance Length, ReleaseSpeed Release);

/// <summary>An end section timer or an overlap timer: how far in rear of the EOA it starts, and its time-out.</summary>
internal readonly record struct ApproachTimer(Distance Before, Duration TimeOut);

/// <summary>The content of a movement authority (3.8.3).</summary>
internal sealed record AuthorityData(IReadOnlyList<Section> Sections)
{
    private const int CalculateOnBoard = 126;

    public Location End => Sections[^1].End;

    /// <summary>Above zero for an LOA.</summary>
    public Speed TargetSpeed { get; init; }

    public Duration TargetSpeedExpires { get; init; } = Duration.Infinite;

    public ApproachTimer? EndTimer { get; init; }

    public Margin? DangerPoint { get; init; }

    public Margin? Overlap { get; init; }

    public ApproachTimer? OverlapTimer { get; init; }

    /// <summary>3.8.4.5: null for an LOA.</summary>
    public Location? Svl => TargetSpeed > Speed.Zero ? null : End + ((Overlap ?? DangerPoint)?.Length ?? Distance.Zero);

    /// <summary>When the first section timer or the LOA speed timer expires.</summary>
    public Duration FirstTimeOut
    {
        get
        {
            var first = TargetSpeed > Speed.Zero ? TargetSpeedExpires : Duration.Infinite;
            for (var i = 0; i < Sections.Count; i++)
            {
                first = Duration.Min(first, Sections[i].Expires ?? first);
            }

            return first;
        }
    }

    public AuthorityEnd Target => Svl is { } svl
        ? new EndOfAuthority(End, svl, (Overlap ?? DangerPoint)?.Release ?? ReleaseSpeed.None)
        : new LimitOfAuthority(End, TargetSpeed);

    /// <summary>Packet 12 or 15. Its timers run from the time of its message (3.8.4.2.1, 3.8.4.3.1, 3.8.4.6.5).</summary>
    public static AuthorityData Read(Information authority)
    {
        var (packet, sent) = (authority.Content, authority.Source.Time);
        var sections = new List<Section>();
        var start = authority.Origin;
        foreach (var fields in packet.Items.Append(packet))
        {
            var section = new Section(start, start + fields.Distance(fields == packet ? L_ENDSECTION : L_SECTION));
            sections.Add(fields.Flag(Q_SECTIONTIMER)
                ? section with
                {
                    Expires = sent + fields.Duration(T_SECTIONTIMER),
                    TimerStop = start + fields.Distance(D_SECTIONTIMERSTOPLOC),
                }
                : section);
            start = section.End;
        }

        var overlap = packet.Flag(Q_OVERLAP);
        return new(sections)
        {
            TargetSpeed = packet.Speed(V_LOA),
            TargetSpeedExpires = sent + packet.Duration(T_LOA),
            EndTimer = packet.Flag(Q_ENDTIMER) ? new(packet.Distance(D_ENDTIMERSTARTLOC), packet.Duration(T_ENDTIMER)) : null,
            DangerPoint = packet.Flag(Q_DANGERPOINT) ? new(packet.Distance(D_DP), Release(packet, V_RELEASEDP)) : null,
            Overlap = overlap ? new(packet.Distance(D_OL), Release(packet, V_RELEASEOL)) : null,
            OverlapTimer = overlap ? new(packet.Distance(D_STARTOL), packet.Duration(T_OL)) : null,
        };
    }

    /// <summary>The same sections up to a new EOA, with nothing else beyond it than a danger point.</summary>
    public AuthorityData EndingAt(Location eoa, Margin dangerPoint)
    {
        var kept = Sections.TakeWhile(section => section.Start < eoa).DefaultIfEmpty(new(eoa, eoa)).ToList();
        kept[^1] = kept[^1] with { End = eoa };
        return new(kept) { DangerPoint = dangerPoint };
    }

    /// <summary>3.8.5.1 b, 3.8.5.1.2: an infill MA keeps these sections up to its own first one.</summary>
    public AuthorityData ContinuedBy(AuthorityData infill) =>
        infill with { Sections = [.. EndingAt(infill.Sections[0].Start, default).Sections, .. infill.Sections] };

    /// <summary>3.8.5.2: the section in which a repositioning group lies gets a new end, and those after it move along.</summary>
    public AuthorityData Repositioned(Location group, Location newEnd)
    {
        var current = Math.Min(Sections.Count(section => section.End <= group), Sections.Count - 1);
        var shift = newEnd - Sections[current].End;
        return this with
        {
            Sections =
            [
                .. Sections.Take(current),
                Sections[current] with { End = newEnd },
                .. Sections.Skip(current + 1).Select(section =>
                    new Section(section.Start + shift, section.End + shift, section.Expires, section.TimerStop + shift)),
            ],
        };
    }

    private static ReleaseSpeed Release(FieldSet packet, Variable speed) =>
        !packet.IsSpecial(speed) ? ReleaseSpeed.Given(packet.Speed(speed))
        : packet[speed] == CalculateOnBoard ? ReleaseSpeed.Calculated
        : ReleaseSpeed.National;
}
