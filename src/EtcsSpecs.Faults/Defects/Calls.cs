using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Defects;

/// <summary>Sets up no more connections once something has happened on the radio.</summary>
internal sealed class NoFurtherCalls(bool afterLoss) : Defect
{
    private const int Termination = 156;

    private bool hasGivenUp;

    public override OnboardInput Take(OnboardInput input, Situation now)
    {
        hasGivenUp |= afterLoss && input.Radio.Count > 0 && input.Radio.Any(told => told is RadioIndication.Disconnected);
        return input;
    }

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        for (var i = 0; i < output.Radio.Count; i++)
        {
            hasGivenUp |= !afterLoss && now.Read(output.Radio[i]) is { Id: Termination };
        }

        return hasGivenUp
            ? output with { Radio = output.Radio.Edited(asked => asked is RadioRequest.Connect ? null : asked) }
            : output;
    }
}

/// <summary>On entering SH with no connection, calls the last RBC, which 5.5.3.1.3 does not ask for.</summary>
internal sealed class CallOnEnteringShunting : Defect
{
    private RadioRequest.Connect? lastCall;
    private bool isConnected;

    public override OnboardOutput Give(OnboardOutput output, Situation now)
    {
        for (var i = 0; i < output.Radio.Count; i++)
        {
            (lastCall, isConnected) = output.Radio[i] switch
            {
                RadioRequest.Connect call => (call, true),
                RadioRequest.Disconnect => (lastCall, false),
                _ => (lastCall, isConnected),
            };
        }

        if (now.Mode != Mode.SH || isConnected || lastCall is null || now.Speed == Speed.Zero)
        {
            return output;
        }

        isConnected = true;
        return output with { Radio = [.. output.Radio, lastCall] };
    }
}

/// <summary>After an RBC transition order, ignores the order to terminate a session.</summary>
internal sealed class KeptSession : Reception
{
    private const int SessionManagement = 42;
    private const int RbcTransitionOrder = 131;

    private bool isHandedOver;

    protected override Packet? Understand(Packet packet, Situation now)
    {
        isHandedOver |= packet.Id == RbcTransitionOrder;
        return isHandedOver && packet.Id == SessionManagement && !packet.Flag(Var.Q_RBC) ? null : packet;
    }
}

/// <summary>While it has two connections, reports its position on the older one only.</summary>
internal sealed class ReportsToOneRbc : Defect
{
    private const int PositionReport = 136;

    private readonly List<int> terminals = [];

    public override OnboardOutput Give(OnboardOutput output, Situation now) =>
        output.Radio.Count == 0 ? output : output with { Radio = Sifted(output.Radio, now) };

    private IReadOnlyList<RadioRequest> Sifted(IReadOnlyList<RadioRequest> requests, Situation now) => requests.Edited(request =>
    {
        if (request is RadioRequest.Connect or RadioRequest.Disconnect)
        {
            terminals.Remove(request.Terminal);
        }

        if (request is RadioRequest.Connect)
        {
            terminals.Add(request.Terminal);
        }

        return terminals.IndexOf(request.Terminal) > 0 && now.Read(request) is { Id: PositionReport } ? null : request;
    });
}
