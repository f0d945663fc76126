using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Trackside;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;

namespace EtcsSpecs.Bench.Radio;

/// <summary>The GSM-R network of the line: where it reaches, whether it works, and which RBC a call gets.</summary>
internal sealed class RadioNetwork
{
    /// <summary>The EIRENE short number of the RBC, 1500, which the network routes by the caller's place.</summary>
    private const ulong ShortNumber = 0x1500_FFFF_FFFF_FFFF;

    private readonly Railway railway;
    private readonly RadioCoverage? coverage;

    internal RadioNetwork(Railway railway)
    {
        this.railway = railway;
        coverage = railway.Line.Radio;
    }

    public bool HasFailed { get; set; }

    /// <summary>Asked once for each message, by its NID_MESSAGE, whether it is lost on its way.</summary>
    public Func<int, bool>? Loses { get; set; }

    internal int? Id => coverage?.Network;

    internal Duration Delay => coverage?.Delay ?? Duration.Zero;

    /// <summary>Without a network, an attempt still takes its time to fail.</summary>
    internal Duration SetUpTime => coverage?.SetUpTime ?? Duration.FromSeconds(2);

    internal int Country => railway.Line.Country;

    internal SystemVersion Version => railway.Line.Version;

    public void LoseNext(int message) => Loses = id =>
    {
        Loses = id == message ? null : Loses;
        return id == message;
    };

    internal bool Carries(BitString message) => Loses is null || message.Length == 0 || !Loses(message.Bytes[0]);

    internal bool Covers(Distance place)
    {
        if (coverage is null || HasFailed)
        {
            return false;
        }

        for (var i = 0; i < coverage.Gaps.Count; i++)
        {
            if (coverage.Gaps[i].Contains(place))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A safe connection needs the right number and the right ETCS identity.</summary>
    internal RbcConnection? Dial(RadioRequest.Connect call, int engine, Distance place)
    {
        var rbc = call.PhoneNumber == ShortNumber
            ? railway.RbcAt(place)
            : railway.Rbcs.FirstOrDefault(rbc => rbc.Area.PhoneNumber == call.PhoneNumber);
        return Covers(place) && call.Country == railway.Line.Country && rbc?.Area.Number == call.Rbc ? rbc.Answer(engine) : null;
    }
}
