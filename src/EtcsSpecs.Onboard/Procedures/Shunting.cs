using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.Storage;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Procedures;

/// <summary>Shunting on the driver's request (5.6), and what is supervised in SH and PS (4.4.8, 4.4.20).</summary>
internal sealed class Shunting(
    OperatingState state, Occurrences occurrences, ModeProfile profile, RbcSessions sessions, SystemMessages messages,
    Revision revision)
{
    private readonly Watched<Speed?> givenSpeed = new(revision, null);
    private RbcSession? asked;
    private List<BaliseGroupId>? balises;

    /// <summary>The speed that the mode profile gave, if it did (3.11.7.1.1).</summary>
    public Speed? GivenSpeed => givenSpeed.Value;

    /// <summary>S050.</summary>
    public bool AwaitsRbc => asked is { IsEstablished: true };

    public bool Granted { get; private set; }

    public bool ContinueOnDeskClosure { get; set; }

    public bool StopOnDeskOpening { get; set; }

    /// <summary>4.4.8.1.1 b.</summary>
    public bool Allows(BaliseGroupId group) => balises?.Contains(group) ?? true;

    public void Select()
    {
        if (!state.InLevel2Or3)
        {
            DeleteBalises();
            occurrences.Raise(Occurrence.ShuntingSelected);
        }
        else if (sessions.Supervising is { } session)
        {
            // A045, 5.6.4.1
            asked = session;
            session.Send(130);
            session.Insist(
                Awaited.ShuntingAnswer, () => session.Send(130),
                onGivingUp: () => messages.ShowUntilNextSelection(SystemText.ShuntingRequestFailed));
        }
    }

    /// <summary>Messages 28 (A050) and 27 (A220).</summary>
    public void OnAnswer(Information answer)
    {
        if (asked is null || answer.Source.Rbc != asked || !asked.Answers(answer.Content, 130))
        {
            return;
        }

        StopAsking();
        Granted = answer.Kind == InformationKind.ShAuthorised;
        if (Granted)
        {
            SetBalises(answer.Source);
        }
        else
        {
            messages.ShowUntilNextSelection(SystemText.ShuntingRefused);
        }
    }

    /// <summary>Packet 49 of a message; without it every group may be passed.</summary>
    public void SetBalises(Source message) =>
        balises = message.Find(49) is { } list ? [.. message.GroupsOf(list).Select(group => group.Id)] : null;

    public void DeleteBalises() => balises = null;

    /// <summary>4.10 deletes the mode profile on entering SH, but its speed still holds.</summary>
    public void OnLeavingMode(ModeChange change)
    {
        if (change is { To: Mode.SH, From: not Mode.PS })
        {
            givenSpeed.Value = change.Condition is 50 or 51 or 61 ? profile.AreaFor(Mode.SH)?.Speed : null;
        }
    }

    public void OnModeChanged()
    {
        StopAsking();

        // 4.4.20.1.7
        (Granted, ContinueOnDeskClosure) = (false, false);
    }

    private void StopAsking()
    {
        asked?.StopInsisting(Awaited.ShuntingAnswer);
        asked = null;
    }
}
