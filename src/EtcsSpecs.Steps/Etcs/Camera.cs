using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>
/// Films the steps of a card: a picture at the end of each, one whenever the DMI or the brakes change in kind, and some of the
/// running in between. The site has room for only a few from each run.
/// </summary>
internal sealed class Camera(CardRun run)
{
    private const int MostIfPassed = 12;
    private const int MostOtherwise = 30;

    private static readonly Duration Interval = Duration.FromSeconds(5);

    private readonly List<(Train Train, Worth Worth, FilmFrame Frame)> taken = [];
    private Gist gist;

    private enum Worth
    {
        StepEnd,
        Change,
        Running,
    }

    public void EndStep(Train train, Observation seen)
    {
        if (run.KeepsEvidence)
        {
            gist = GistOf(train);
            Take(train, Worth.StepEnd, seen);
        }
    }

    /// <summary>Called after each cycle. Nothing is filmed before the first marker.</summary>
    public void Look(TestBench bench, Train train, bool showDesk)
    {
        if (taken is not [.., var last])
        {
            return;
        }

        var now = GistOf(train);
        if (now != gist || (!train.IsAtStandstill && bench.Now - last.Frame.Seen.Time >= Interval))
        {
            Take(train, now == gist ? Worth.Running : Worth.Change, Witness.Observe(bench, train, bench.Now, showDesk));
            gist = now;
        }
    }

    /// <summary>Keeps every end of a step, and then as many changes and as much running as there is room for, evenly.</summary>
    public void Attach(Train train)
    {
        var own = taken.Take(taken.FindLastIndex(each => each.Worth == Worth.StepEnd) + 1).Where(each => each.Train == train)
            .OrderBy(each => each.Worth)
            .DistinctBy(each => each.Frame.Seen.Time)
            .ToLookup(each => each.Worth, each => each.Frame);
        var (frames, most) = (own[Worth.StepEnd].ToList(), run.Verdict > Verdict.NotRun ? MostOtherwise : MostIfPassed);
        foreach (var more in new[] { own[Worth.Change].ToList(), [.. own[Worth.Running]] })
        {
            var room = Math.Clamp(most - frames.Count, 0, more.Count);
            frames.AddRange(Enumerable.Range(0, room).Select(n => more[((2 * n) + 1) * more.Count / (2 * room)]));
        }

        if (frames.Count > 1)
        {
            run.Attach(new Film([.. frames.OrderBy(frame => frame.Seen.Time)]));
        }
    }

    private static Gist GistOf(Train train)
    {
        var dmi = train.Dmi;
        return new(
            dmi.Mode, dmi.Level, dmi.AnnouncedLevel, dmi.Request, dmi.Symbols, dmi.Status, dmi.Texts.Count, train.Commands);
    }

    private void Take(Train train, Worth worth, Observation seen) =>
        taken.Add((train, worth, new(run.Place.Section, seen with { Heard = DmiSounds.None, Desk = null, Panels = [] })));

    private readonly record struct Gist(
        Mode? Mode,
        LevelId? Level,
        LevelId? Announced,
        AcknowledgementRequest? Request,
        DmiSymbols Symbols,
        SupervisionStatus? Status,
        int Texts,
        TrainCommands Commands);
}
