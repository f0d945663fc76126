using EtcsSpecs.Language;
using EtcsSpecs.Onboard.TrainInterface;

namespace EtcsSpecs.Onboard.Protection;

/// <summary>
/// Tells from the brake pressure that the service brake has failed to apply (3.14.1.2). The SRS leaves the means and the
/// release open, so the figures are this on-board's choice.
/// </summary>
internal sealed class ServiceBrakeCheck(Vehicle vehicle)
{
    private const double AppliedBar = 0.5;

    private static readonly Duration TimeToApply = Duration.FromSeconds(4);

    private Duration? unansweredSince;
    private bool hasFailed;

    /// <summary>Whether the emergency brake must stand in. It does until the train stands and the command has ended.</summary>
    public bool HasFailed(bool isCommanded)
    {
        var isUnanswered = isCommanded && vehicle.BrakePressure < AppliedBar;
        unansweredSince = isUnanswered ? unansweredSince ?? vehicle.Now : null;
        var isStillNeeded = isCommanded || !vehicle.AtStandstill;
        hasFailed = (hasFailed && isStillNeeded) || vehicle.Now - unansweredSince >= TimeToApply;
        return hasFailed;
    }
}
