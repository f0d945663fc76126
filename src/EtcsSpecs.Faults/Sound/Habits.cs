using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Sound;

/// <summary>
/// One way in which a run may differ from that of the reference on-board and still be right. Times are in seconds.
/// </summary>
/// <param name="Name">What <c>--sound</c> takes.</param>
/// <param name="Description">How it differs.</param>
internal sealed record Habits(string Name, string Description)
{
    /// <summary>How late the driver's inputs and the radio are taken in. A telegram stays with its odometry.</summary>
    public double Inputs { get; init; }

    public double Dmi { get; init; }

    public double Brakes { get; init; }

    public double Radio { get; init; }

    public double Jru { get; init; }

    /// <summary>Whether each of those four delays wanders between nothing and its figure, in a rhythm of its own.</summary>
    public bool Wanders { get; init; }

    /// <summary>What the on-board makes of the uncertainty of the odometry and of a balise's centre.</summary>
    public double Doubt { get; init; } = 1;

    /// <summary>Metres that it adds to the uncertainty of a balise's centre.</summary>
    public double Margin { get; init; }

    /// <summary>How long the text of an error stays once the brake is released.</summary>
    public double ErrorTexts { get; init; } = double.MaxValue;

    /// <summary>Whether the kinds of record of one cycle, and the requests to different terminals, come in reverse.</summary>
    public bool Reorders { get; init; }

    /// <summary>Whether Start of Mission only offers to take Train Data and the running number, with no prompt.</summary>
    public bool OnlyOffersData { get; init; }

    /// <summary>How long the driver takes before each action whose time the card leaves free.</summary>
    public double DriverWait { get; init; }

    /// <summary>The time that a message takes each way, if not that of the line.</summary>
    public double? RadioDelay { get; init; }

    /// <summary>The on-board with these habits. Disposing of the one disposes of the other.</summary>
    public IOnboard Into(IOnboard onboard) => new SoundOnboard(onboard, this);
}
