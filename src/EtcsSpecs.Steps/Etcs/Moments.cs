using EtcsSpecs.Evidence;
using EtcsSpecs.Steps.Cards;

namespace EtcsSpecs.Steps.Etcs;

/// <summary>
/// Keeps the pictures that a check saw within a card step and that are gone by its end, such as a request that the driver
/// then acknowledges, so that the reports can show what was asserted.
/// </summary>
internal sealed class Moments(CardRun run)
{
    private Observation? held;
    private string? shown;

    /// <summary>A check has just passed on this picture.</summary>
    public void Note(Observation seen)
    {
        Release(unless: seen);
        held = GistOf(seen) == shown ? null : seen;
    }

    /// <summary>The card step ends on this picture, which is kept in any case.</summary>
    public void EndStep(Observation seen)
    {
        Release(unless: seen);
        (held, shown) = (null, GistOf(seen));
    }

    private static string GistOf(Observation seen) => string.Join(
        '|',
        seen.State,
        seen.Dmi.Request,
        seen.Dmi.AnnouncedLevel,
        seen.Dmi.Symbols,
        seen.Commands,
        seen.Dmi.Status >= Ports.SupervisionStatus.Overspeed ? seen.Dmi.Status : null,
        string.Join('|', seen.Dmi.Texts.Select(text => text.Plain).OfType<string>()));

    private void Release(Observation unless)
    {
        if (held is not null && GistOf(held) != GistOf(unless))
        {
            run.AttachMoment(held);
            shown = GistOf(held);
        }
    }
}
