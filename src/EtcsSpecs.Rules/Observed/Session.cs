using EtcsSpecs.Language;

namespace EtcsSpecs.Rules.Observed;

/// <summary>A communication session as the radio port shows it (3.5). It outlives the loss of its connection.</summary>
/// <param name="rbc">NID_C and NID_RBC, as they were called.</param>
internal sealed class Session((int Country, int Number) rbc)
{
    private readonly List<(Duration From, Duration To)> usable = [];
    private uint? lastStamp;
    private bool isEstablished;
    private bool hasEnded;

    public (int Country, int Number) Rbc => rbc;

    public SystemVersion Version { get; private set; } = SystemVersion.V2_0;

    public bool HasBegun { get; private set; }

    public bool IsOpen => HasBegun && !hasEnded;

    /// <summary>Whether it was established and connected all the way from one time to another.</summary>
    public bool WasUsable(Duration from, Duration to) => usable.Exists(period => period.From <= from && period.To > to);

    /// <summary>3.5.3.12: no version is exchanged, so that of the last session holds.</summary>
    public Session InitiatedAgainByRbc() => new(rbc) { Version = Version, isEstablished = true };

    public void Disconnect(Duration now)
    {
        if (usable is [.., { To.IsInfinite: true } open])
        {
            usable[^1] = (open.From, now);
        }
    }

    public void End(Duration now)
    {
        hasEnded = true;
        Disconnect(now);
    }

    public Transmission Receive(BitString bits, Duration now)
    {
        if (!RadioMessage.TryDecode(bits, Flow.ToTrain, Version, out var message, out var error))
        {
            return new(this, bits, null, error);
        }

        var stamp = (uint)message.Raw(Var.T_TRAIN);
        var isInSequence = !message.IsSpecial(Var.T_TRAIN) && unchecked((int)(stamp - lastStamp ?? 1)) > 0;
        lastStamp = isInSequence ? stamp : lastStamp;
        if (message.Id == 32 && !isEstablished && SystemVersion.FromCode(message[Var.M_VERSION]) is { X: 1 or 2 } version)
        {
            (Version, isEstablished) = (version, true);
        }

        return new(this, bits, message, null, isInSequence);
    }

    public Transmission Send(BitString bits, Duration now)
    {
        HasBegun = true;
        RadioMessage.TryDecode(bits, Flow.ToTrack, Version, out var message, out var error);
        if (message?.Id is 154 or 156)
        {
            End(now);
        }
        else if (isEstablished && !hasEnded && usable is not [.., { To.IsInfinite: true }])
        {
            // A new connection alone shows nothing: the termination may have been lost with the old one (3.5.4.5, 3.5.5.3).
            usable.Add((now, Duration.Infinite));
        }

        return new(this, bits, message, error);
    }
}
