using System.Reflection;
using EtcsSpecs.Gsmr.Campaigns;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Writing;

namespace EtcsSpecs.Steps.Cards;

internal enum SnapshotMode
{
    /// <summary>A missing or changed snapshot fails the scenario.</summary>
    Verify,

    /// <summary>Snapshots of scenarios that pass are written when the run ends.</summary>
    Accept,

    /// <summary>Only assertions count.</summary>
    Off,
}

/// <summary>What a card leaves free on the bench's own side.</summary>
/// <param name="DriverWait">How long the driver takes before each action whose time the card does not give.</param>
/// <param name="RadioDelay">In place of the line's.</param>
internal readonly record struct BenchConditions(Duration DriverWait, Duration? RadioDelay);

/// <summary>What a host decides for one run. Runs with different settings may share a process.</summary>
/// <param name="CreateOnboard">Makes an on-board for one scenario, which disposes of it if it is disposable.</param>
internal sealed record RunSettings(Func<IOnboard> CreateOnboard)
{
    /// <summary>Takes the place of <see cref="CreateOnboard"/> for a host that follows the scenario through its log.</summary>
    public Func<PlannedScenario, ScenarioLog, int, IOnboard>? CreateWatchedOnboard { get; init; }

    public SnapshotMode Snapshots { get; init; }

    public BenchConditions Conditions { get; init; }

    /// <summary>What the GSM-R cards judge instead of the sample.</summary>
    public Campaign? Campaign { get; init; }

    /// <summary>Where each scenario with a train is written as a trial, if anywhere.</summary>
    public TrialFolders? Trials { get; init; }

    /// <summary>Assemblies with bindings beside the built-in vocabulary.</summary>
    public IReadOnlyList<Assembly> MoreBindings { get; init; } = [];

    /// <summary>Whether steps are only matched and their arguments converted, with no binding called.</summary>
    public bool Rehearsal { get; init; }
}
