using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Balises;
using EtcsSpecs.Trackside.Layout;
using EtcsSpecs.Trackside.Rbc;
using EtcsSpecs.Trackside.Signalling;

namespace EtcsSpecs.Trackside;

/// <summary>The working trackside of one line. It learns of trains only through train detection and the radio.</summary>
internal sealed class Railway
{
    private readonly RadioBlockCentre[] rbcs;

    public Railway(Line line)
    {
        Line = line;
        Interlocking = new Interlocking(line);
        Crossings = new LevelCrossings(line);
        Balises = new BaliseTransmitters(line, new GroupMessages(line, Interlocking, Crossings));
        RbcLink = new RbcLink();
        rbcs = [.. line.Rbcs.Select(area => new RadioBlockCentre(area, this))];
    }

    public Line Line { get; }

    public Interlocking Interlocking { get; }

    public LevelCrossings Crossings { get; }

    public BaliseTransmitters Balises { get; }

    public IReadOnlyList<RadioBlockCentre> Rbcs => rbcs;

    public RbcLink RbcLink { get; }

    public RadioBlockCentre Rbc(string id) => rbcs.First(rbc => rbc.Id == Line.Rbc(id).Id);

    public RadioBlockCentre? RbcAt(Distance place) => Array.Find(rbcs, rbc => rbc.Area.Stretch.Contains(place));

    /// <summary>Tells the axle counters and the crossing sensors where a train is.</summary>
    public void Detect(int train, Stretch stretch)
    {
        Interlocking.Detect(train, stretch);
        Crossings.Detect(train, stretch);
    }

    public void Cycle(Duration now)
    {
        RbcLink.Deliver(now);
        foreach (var rbc in rbcs)
        {
            rbc.Cycle(now);
        }
    }
}
