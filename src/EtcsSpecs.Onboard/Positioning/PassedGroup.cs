using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.Positioning;

/// <summary>A balise group that is or was the LRBG.</summary>
/// <param name="id">Its identity.</param>
/// <param name="crossed">The direction in which it was passed.</param>
/// <param name="previous">The "previous LRBG" of 3.4.2.3.3, if there was one in the same direction.</param>
/// <param name="revision">The trip location is predicted from its place and accuracy (3.13.9.4.8.2).</param>
internal sealed class PassedGroup(BaliseGroupId id, Heading crossed, BaliseGroupId? previous, Revision revision)
{
    private readonly Watched<Distance> axis = new(revision, Distance.Zero);
    private readonly Watched<Distance> accuracy = new(revision, Distance.Zero);

    public BaliseGroupId Id => id;

    public Heading Crossed => crossed;

    public BaliseGroupId? Previous => previous;

    /// <summary>Its location reference, counted toward cab A.</summary>
    public Distance Axis { get => axis.Value; set => axis.Value = value; }

    /// <summary>Its nominal direction; null for a single balise that has no co-ordinate system yet (3.4.2.3).</summary>
    public Heading? Nominal { get; set; }

    /// <summary>Q_LOCACC, or Q_NVLOCACC when it was not linked (3.6.4.2.3).</summary>
    public Distance LocationAccuracy { get => accuracy.Value; set => accuracy.Value = value; }
}
