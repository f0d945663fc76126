using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.Radio;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Onboard.Acceptance;

/// <summary>One piece of information from trackside: a packet, or the variables of a radio message.</summary>
internal sealed record Information(InformationKind Kind, FieldSet Content, Source Source)
{
    /// <summary>Where its distances are counted from.</summary>
    public Location Origin => Source.Reference.Location;
}

/// <summary>The message that information came in.</summary>
/// <param name="Reference">Its location reference (3.6.2).</param>
/// <param name="Time">Its time stamp, or when the first balise of its group was passed.</param>
/// <param name="Packets">Those of its packets that are valid in the train's direction.</param>
internal sealed record Source(Waypoint Reference, Duration Time, IReadOnlyList<Packet> Packets)
{
    /// <summary>The group that sent it, or the LRBG that a radio message names.</summary>
    public BaliseGroupId? Group { get; init; }

    public int Country => Group?.Country ?? 0;

    /// <summary>The nominal direction of a balise group, if it is known.</summary>
    public Heading? Nominal { get; init; }

    /// <summary>Null for a balise group.</summary>
    public RbcSession? Rbc { get; init; }

    /// <summary>T_TRAIN of a radio message.</summary>
    public uint Stamp { get; init; }

    /// <summary>Where the train was when a radio message came.</summary>
    public Location MinSafeFront { get; init; }

    /// <summary>For infill information, the group at the main signal (3.6.2.3.1).</summary>
    public BaliseGroupId? InfillOf { get; init; }

    public bool IsInfill => InfillOf is not null;

    /// <summary>The packets that were left out because their direction or their LRBG could not be told.</summary>
    public IReadOnlyList<Packet> Undecided { get; init; } = [];

    /// <summary>Whether linking announced the group as unknown (3.4.4.2.2).</summary>
    public bool Repositions { get; init; }

    /// <summary>For an unlinked group, by how much its own confidence interval (3.6.4.7.1) exceeds that of the LRBG.</summary>
    public Distance? ExtraDoubt { get; init; }

    /// <summary>Whether it has waited in a transition buffer.</summary>
    public bool Buffered { get; init; }

    public Packet? Find(int id) => Packets.FirstOrDefault(packet => packet.Id == id);

    /// <summary>The variables of a message that answers this one.</summary>
    public Values Answer() => new Values().Set(Part.Answered, new Values().Set(T_TRAIN, (ulong)Stamp));

    /// <summary>The groups of a list of balises, each in the country of the one before unless it names its own.</summary>
    public IEnumerable<(BaliseGroupId Id, FieldSet Item)> GroupsOf(FieldSet list)
    {
        var country = Country;
        foreach (var item in list.Items)
        {
            var id = item.Group(country);
            country = id.Country;
            yield return (id, item);
        }
    }
}
