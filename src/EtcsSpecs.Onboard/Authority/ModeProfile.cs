using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.Authority;

/// <summary>The mode profile on board, and where the train is in it (3.12.4).</summary>
internal sealed class ModeProfile(OperatingState state, TrainPosition position, Revision revision)
{
    public WatchedList<ModeArea> Areas { get; } = new(revision);

    /// <summary>The last area that the max safe front end has reached and the min safe front end has not left.</summary>
    public ModeArea? Inside { get; private set; }

    /// <summary>The start of the next area of another mode. Far ahead when there is none.</summary>
    public Location TemporaryEoa => Areas.FirstOrDefault(area => area.IsTemporaryEoaIn(state.Mode))?.Start ?? Location.FarAhead;

    /// <summary>The opposite of "no specific mode is required by a Mode Profile" in 4.6.3.</summary>
    public bool RequiresMode => Inside is not null || IsInAcknowledgementArea(state.Mode);

    /// <summary>The area that accounts for a mode: the train is in it, or has acknowledged it on the approach.</summary>
    public ModeArea? AreaFor(Mode mode) => IsInside(mode) ? Inside : Approaching(mode);

    /// <summary>
    /// 3.12.4.5, 3.12.4.6: the speed limit of the current mode, if the profile accounts for it. Where the ends of the confidence
    /// interval lie in different areas, it is the lowest of theirs.
    /// </summary>
    public Speed? Limit(NationalValues national) => Areas
        .Where(area => area.Mode == state.Mode && (area.Reached || area == AreaFor(state.Mode)))
        .Min(area => (Speed?)area.Limit(national));

    public bool IsInside(Mode mode) => Inside?.Mode == mode;

    public bool IsInAcknowledgementArea(Mode mode) => Approaching(mode) is not null;

    /// <summary>3.12.4.3, 3.12.4.3.1.</summary>
    public void Replace(Information authority)
    {
        var requested = Areas.FirstOrDefault(area => area is { Requested: true, Reached: false })?.Mode;
        var from = authority.Source.IsInfill ? authority.Origin - Tolerance.Rounding : Location.FarBehind;
        Areas.RemoveAll(area => area.Start >= from);
        Areas.ChangeEach(area => area with { End = Location.Min(area.End, authority.Origin) });
        foreach (var area in ModeArea.Read(authority))
        {
            Areas.Add(area);
        }

        Update();

        // 5.7.3.3, 5.9.3.4, 5.19.3.4: a repeated profile does not take back a request.
        if (requested is { } mode && Approaching(mode) is { } repeated)
        {
            NoteRequested(repeated);
        }
    }

    public void NoteRequested(ModeArea requested) =>
        Areas.ChangeEach(area => area == requested ? area with { Requested = true } : area);

    public void Update()
    {
        ModeArea? inside = null;
        for (var i = Areas.Count - 1; i >= 0; i--)
        {
            var area = Areas[i];
            if (position.Front.MinSafe > area.End)
            {
                // 3.12.4.6
                Areas.RemoveAt(i);
                continue;
            }

            var approached = area.Approached || position.Front.Estimated > area.AcknowledgementFrom;
            var reached = area.Reached || position.Front.MaxSafe >= area.Start;
            if (approached != area.Approached || reached != area.Reached)
            {
                Areas[i] = area = area with { Approached = approached, Reached = reached };
            }

            inside ??= area.Reached ? area : null;
        }

        Inside = inside;
    }

    /// <summary>A.3.4 [7], [12].</summary>
    public void DeleteBeyond(Location limit)
    {
        Areas.RemoveAll(area => area.Start > limit + Tolerance.Rounding);
        Update();
    }

    public void Delete() => DeleteBeyond(Location.FarBehind);

    private ModeArea? Approaching(Mode mode)
    {
        foreach (var area in Areas)
        {
            if (area.Mode == mode && area is { Approached: true, Reached: false })
            {
                return area;
            }
        }

        return null;
    }
}
