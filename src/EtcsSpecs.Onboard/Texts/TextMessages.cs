using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Acceptance;
using EtcsSpecs.Onboard.Dmi;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Texts;

/// <summary>
/// Displays the texts from trackside, takes their acknowledgements and brakes for those that are missing (3.12.3).
/// </summary>
internal sealed class TextMessages(
    Vehicle vehicle, OperatingState state, TrainPosition position, AcknowledgementQueue queue, RbcSessions sessions)
{
    private readonly List<TracksideText> texts = [];

    /// <summary>A new list whenever anything in it changes.</summary>
    public IReadOnlyList<DmiText> Shown { get; private set; } = [];

    /// <summary>3.12.3.4.7, 3.12.3.4.7.1; in NL the on-board protects nothing (4.4.15.3.1).</summary>
    public bool IsOverdue(Confirmation confirmation)
    {
        foreach (var text in texts)
        {
            if (text is { Ended: true, Request: not null } && text.Confirmation == confirmation)
            {
                return state.Mode != Mode.NL;
            }
        }

        return false;
    }

    /// <summary>Packets 72 and 76.</summary>
    public void Receive(Information information)
    {
        // 3.12.3.5.3, 4.8.3 [12]
        var text = new TracksideText(information);
        if (text.Report is not { Id: var id } || !texts.Exists(other => !other.Acknowledged && other.Report?.Id == id))
        {
            texts.Add(text);
        }
    }

    public void Update()
    {
        if (!ActiveFunctions.Texts.Contains(state.Mode))
        {
            return;
        }

        for (var i = 0; i < texts.Count; i++)
        {
            if (IsOver(texts[i]))
            {
                Remove(texts[i--]);
            }
        }
    }

    /// <summary>A.3.4 [8] and [13].</summary>
    public void DeleteBeyond(Location limit) =>
        texts.FindAll(text => text.Shown is null && text.Conditions.StartLocation > limit).ForEach(Remove);

    public void Delete() => texts.ToList().ForEach(Remove);

    private bool IsOver(TracksideText text)
    {
        var front = position.Front.Estimated;
        if (text.Shown is null)
        {
            if (!text.Conditions.StartHolds(front, state))
            {
                return false;
            }

            // 3.12.3.4.4
            text.Conditions.Start(front, vehicle.Now);
            if (text.Conditions.EndHolds(front, vehicle.Now, state))
            {
                return true;
            }

            Show(text);
        }

        text.Ended |= text.Conditions.EndHolds(front, vehicle.Now, state);
        return text is { Ended: true, Request: null };
    }

    private void Show(TracksideText text)
    {
        var shown = text.Shown = text.ShownSince(vehicle.Now);
        Shown = [.. Shown, shown];
        if (shown.AwaitsAcknowledgement)
        {
            var action = shown.Plain is null ? DriverActions.FixedText : DriverActions.PlainText;
            text.Request = new(new(AcknowledgementKind.Text), action, ActiveFunctions.Texts, () => Acknowledge(text, shown));
            queue.Add(text.Request);
        }
    }

    private void Acknowledge(TracksideText text, DmiText shown)
    {
        var acknowledged = shown with { AwaitsAcknowledgement = false };
        (text.Request, text.Acknowledged, text.Shown) = (null, true, acknowledged);
        Shown = [.. Shown.Select(other => ReferenceEquals(other, shown) ? acknowledged : other)];

        // 3.12.3.4.7.2, 6.6.2.1.1
        text.Ended |= !text.OutlastsAcknowledgement || state.Version.X == 1;

        // 3.12.3.5.2, 6.6.3.4.1.1
        if (text.Report is var (id, rbc) && sessions.With(rbc) is { Version.X: > 1 } session)
        {
            session.Send(158, new Values().Set(NID_TEXTMESSAGE, id));
        }
    }

    private void Remove(TracksideText text)
    {
        texts.Remove(text);
        queue.Remove(text.Request);
        if (text.Shown is { } shown)
        {
            Shown = [.. Shown.Where(other => !ReferenceEquals(other, shown))];
        }
    }
}
