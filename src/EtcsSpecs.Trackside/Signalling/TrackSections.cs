using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Trackside.Signalling;

/// <summary>Train detection. The line is cut into sections at the joint of every signal.</summary>
internal sealed class TrackSections
{
    private readonly Distance[] joints;
    private readonly int[] trains;
    private readonly bool[] failed;
    private readonly Dictionary<int, (int First, int Last)> lastSeen = [];

    public TrackSections(Line line)
    {
        joints = [.. line.Signals.Select(signal => signal.Joint).Append(line.Extent.Low).Distinct().Order()];
        trains = new int[joints.Length];
        failed = new bool[joints.Length];
    }

    /// <summary>The sections that a stretch touches by more than an end.</summary>
    public (int First, int Last) Covering(Stretch stretch)
    {
        var first = Line.IndexAt(joints, joint => joint, stretch.Low);
        var last = Line.IndexAt(joints, joint => joint, stretch.High);
        return (first, last > first && joints[last] == stretch.High ? last - 1 : last);
    }

    /// <summary>Notes where a train is now, and says whether that changed any section.</summary>
    public bool Detect(int train, Stretch stretch)
    {
        var isKnown = lastSeen.TryGetValue(train, out var before);
        if (isKnown && Holds(before.First, stretch.Low) && Holds(before.Last, stretch.High))
        {
            return false;
        }

        if (isKnown)
        {
            Count(before, -1);
        }

        var now = lastSeen[train] = Covering(stretch);
        Count(now, +1);
        return !isKnown || now != before;
    }

    public void SetFailed(Stretch stretch, bool isFailed)
    {
        var (first, last) = Covering(stretch);
        Array.Fill(failed, isFailed, first, last - first + 1);
    }

    /// <summary>A failed section shows occupied, as it does on a real desk.</summary>
    public bool IsClear(Stretch stretch)
    {
        var (first, last) = Covering(stretch);
        for (var i = first; i <= last; i++)
        {
            if (trains[i] > 0 || failed[i])
            {
                return false;
            }
        }

        return true;
    }

    private bool Holds(int section, Distance place) =>
        place > joints[section] && (section == joints.Length - 1 || place < joints[section + 1]);

    private void Count((int First, int Last) sections, int change)
    {
        for (var i = sections.First; i <= sections.Last; i++)
        {
            trains[i] += change;
        }
    }
}
