using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Authority;
using EtcsSpecs.Onboard.Balises;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Levels;
using EtcsSpecs.Onboard.Radio;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>Passes the information of a message through the filters of 4.8, and hands what is accepted to its users.</summary>
internal sealed class InformationEvaluator(
    InformationFilter filter, LevelTransitions levels, RbcHandover handover, Linking linking, AuthorityReception authorities,
    Recorder recorder)
{
    public Dictionary<InformationKind, Action<Information>> Users { get; } = [];

    public void Evaluate(IEnumerable<Information> message)
    {
        EvaluateSet(handover.Admit([.. message.Where(InformationKinds.IsWhole).OrderBy(information => information.Kind)]));
        levels.ExecuteIfDue();
    }

    /// <summary>
    /// Makes the level transition and the RBC handover that are due, and evaluates what waited for them (4.8.5.5).
    /// </summary>
    public void PassBorders()
    {
        levels.ExecuteIfDue();
        if (handover.ExecuteIfDue())
        {
            handover.Buffer.Release().ForEach(EvaluateSet);
            levels.ExecuteIfDue();
        }
    }

    /// <summary>4.8.5.5. What waits for yet another level goes back into the buffer.</summary>
    public void OnLevelTransitionPerformed() => levels.Buffer.Release().ForEach(EvaluateSet);

    private void EvaluateSet(List<Information> set)
    {
        var buffered = new List<Information>();

        // 4.8.1.5, 4.8.1.6
        Use(Filter(linking.Relocate(set.FindAll(information => !information.Source.IsInfill)), buffered));
        Use(linking.LocateInfill(Filter(set.FindAll(information => information.Source.IsInfill), buffered)));
        levels.Buffer.Store(buffered);
    }

    private List<Information> Filter(List<Information> set, List<Information> buffered)
    {
        var accepted = new List<Information>(set.Count);
        foreach (var information in set)
        {
            switch (filter.Judge(information))
            {
                case FilterResult.Accepted when information.Kind <= InformationKind.ConditionalLevelTransitionOrder
                    && !information.Source.IsInfill:
                    // 4.8.1.3, 4.8.1.3.1: the rest of the message is judged with the order stored, but not yet executed.
                    Users[information.Kind](information);
                    break;
                case FilterResult.Accepted:
                    accepted.Add(information);
                    break;
                case FilterResult.Buffered:
                    buffered.Add(information);
                    break;
                default:
                    EmergencyStops.OnRejected(information);
                    break;
            }
        }

        return accepted;
    }

    private void Use(List<Information> accepted)
    {
        var usable = accepted.FindAll(information =>
            information.Kind is not (InformationKind.MovementAuthority or InformationKind.CooperativeShortening)
            || authorities.CanSupervise(information, accepted));
        usable.FindAll(information => information.Kind == InformationKind.MovementAuthority)
            .ForEach(authorities.DeleteWhatItShortens);
        foreach (var information in usable)
        {
            if (Users.TryGetValue(information.Kind, out var use))
            {
                use(information);
            }
            else if (information.Content is Packet packet)
            {
                recorder.Record(JruMessage.Proprietary, [new("NID_PACKET", packet.Id)], text: "accepted but not acted on");
            }
        }
    }
}
