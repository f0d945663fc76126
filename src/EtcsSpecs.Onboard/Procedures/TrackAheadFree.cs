using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>The RBC's request to confirm that the track ahead is free (3.15.5).</summary>
internal sealed class TrackAheadFree(OperatingState state, TrainPosition position)
{
    private (Location From, Location To, RbcSession? Rbc)? request;
    private bool started;

    public bool IsShown => started && ActiveFunctions.TrackAheadFree.Contains(state.Mode);

    /// <summary>Message 34 (3.15.5.6).</summary>
    public void Receive(Information information)
    {
        var from = information.Origin + information.Content.Distance(D_TAFDISPLAY);
        (request, started) = ((from, from + information.Content.Distance(L_TAFDISPLAY), information.Source.Rbc), false);
    }

    public void Update()
    {
        if (request is var (from, to, _))
        {
            started |= position.Front.Estimated >= from;
            if (position.Front.Estimated > to)
            {
                Delete();
            }
        }
    }

    /// <summary>3.15.5.4.</summary>
    public void Confirm()
    {
        request?.Rbc?.Send(149);
        Delete();
    }

    public void Delete() => (request, started) = (null, false);
}
