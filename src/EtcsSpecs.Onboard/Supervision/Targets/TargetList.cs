using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;

namespace EtcsSpecs.Onboard.Supervision.Targets;

/// <summary>The list of supervised targets (3.13.8.2).</summary>
internal sealed class TargetList
{
    private readonly BrakingConditions? conditions;
    private readonly EbdTarget[] speedDecreases = [];
    private readonly List<Target> ends = [];
    private readonly Target[] near = [];
    private readonly Dictionary<Location, EoaTarget> virtualStops = [];
    private int firstAhead = -1;

    /// <summary>What is still valid of an <paramref name="earlier"/> list is not calculated again.</summary>
    public TargetList(SupervisionInputs inputs, TargetList? earlier = null)
    {
        Inputs = inputs;
        Mrsp = new(inputs.Mrsp);
        if (inputs.Train is not { } train)
        {
            return;
        }

        var shared = conditions = new(inputs, train, Mrsp, earlier?.conditions);
        speedDecreases =
        [
            .. Enumerable.Range(1, Mrsp.Count - 1)
                .Where(n => Mrsp[n].Speed < Mrsp[n - 1].Speed)
                .Select(n => new EbdTarget(TargetKind.SpeedDecrease, Mrsp[n].From, Mrsp[n].Speed, shared, Mrsp[n].DueToTsr)),
        ];
        Stop = StoppingPointOf(inputs, shared);
        Target?[] candidates =
        [
            Stop?.Eoa,
            Stop?.Svl,
            inputs.Authority is LimitOfAuthority loa ? new EbdTarget(TargetKind.Loa, loa.Location, loa.Speed, shared) : null,
            inputs.StaffResponsibleEnd is { IsFinite: true } end
                ? new EbdTarget(TargetKind.StaffResponsibleEnd, end, Speed.Zero, shared)
                : null,
        ];
        ends.AddRange(candidates.OfType<Target>());
        near = new Target[speedDecreases.Length + ends.Count];
    }

    public SupervisionInputs Inputs { get; }

    public SpeedProfile Mrsp { get; }

    public StoppingPoint? Stop { get; }

    /// <summary>Every decrease of the MRSP, passed or not.</summary>
    public IReadOnlyList<Target> SpeedDecreases => speedDecreases;

    /// <summary>The targets that are not speed decreases.</summary>
    public IReadOnlyList<Target> Ends => ends;

    /// <summary>The earliest approach among the EBD based targets, which is for the max safe front end.</summary>
    public Approach NextEbd { get; private set; } = Approach.Never;

    /// <summary>
    /// That of the EOA, which is for the estimated front end. Never, while an EBD based target certainly comes first.
    /// </summary>
    public Approach NextSbd { get; private set; } = Approach.Never;

    /// <summary>
    /// Keeps the speed decreases in advance of the max safe front end (3.13.8.2.3), and tells whether the list changed.
    /// </summary>
    public bool Update(in FrontEnd front)
    {
        var first = Math.Max(firstAhead, 0);
        while (first < speedDecreases.Length && speedDecreases[first].Location <= front.MaxSafe)
        {
            first++;
        }

        while (first > 0 && speedDecreases[first - 1].Location > front.MaxSafe)
        {
            first--;
        }

        if (first == firstAhead)
        {
            return false;
        }

        firstAhead = first;
        FindNextApproach();
        return true;
    }

    /// <summary>The targets that can have a limit at or in rear of the train. The span holds until the next call.</summary>
    public ReadOnlySpan<Target> Near(in FrontEnd front, in Movement movement)
    {
        var horizon = front.MaxSafe + (conditions?.Reach(movement) ?? Distance.Zero);
        var count = 0;
        foreach (var end in ends)
        {
            if (end.Location <= horizon)
            {
                near[count++] = end;
            }
        }

        for (var i = firstAhead; i < speedDecreases.Length && speedDecreases[i].Location <= horizon; i++)
        {
            near[count++] = speedDecreases[i];
        }

        return new(near, 0, count);
    }

    /// <summary>An SBD to a place that is not supervised, or null without Train Data.</summary>
    public EoaTarget? VirtualStop(Location foot)
    {
        if (!virtualStops.TryGetValue(foot, out var stop) && conditions is not null)
        {
            virtualStops[foot] = stop = new(foot, conditions);
        }

        return stop;
    }

    // A temporary EOA or SvL replaces that of the MA where it is nearer, and then there is no release speed (5.9.3.5).
    private StoppingPoint? StoppingPointOf(SupervisionInputs inputs, BrakingConditions shared)
    {
        var authority = inputs.Authority as EndOfAuthority;
        var temporarySvl = inputs.TemporarySvl ?? Location.FarAhead;
        var temporaryEoa = Location.Min(inputs.TemporaryEoa ?? Location.FarAhead, temporarySvl);
        var eoa = Location.Min(authority?.Location ?? Location.FarAhead, temporaryEoa);
        var svl = Location.Min(authority?.Svl ?? Location.FarAhead, temporarySvl);
        if (!eoa.IsFinite)
        {
            return null;
        }

        return new(
            new(eoa, shared),
            svl.IsFinite ? new(TargetKind.Svl, svl, Speed.Zero, shared) : null,
            authority is not null && authority.Location < temporaryEoa ? authority.Release : ReleaseSpeed.None,
            inputs.TripReference,
            speedDecreases,
            shared);
    }

    private void FindNextApproach()
    {
        (NextEbd, NextSbd) = (Approach.Never, Approach.Never);
        for (var i = firstAhead; i < speedDecreases.Length && CanComeFirst(speedDecreases[i]); i++)
        {
            NextEbd = Approach.Earliest(NextEbd, speedDecreases[i].Approach);
        }

        foreach (var end in ends)
        {
            if (CanComeFirst(end))
            {
                (NextEbd, NextSbd) = end is EoaTarget
                    ? (NextEbd, end.Approach)
                    : (Approach.Earliest(NextEbd, end.Approach), NextSbd);
            }
        }
    }

    private bool CanComeFirst(Target target) => target.Location - conditions?.ApproachReach <= NextEbd.Indication;
}
