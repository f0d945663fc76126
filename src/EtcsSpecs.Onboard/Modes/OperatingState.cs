using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Storage;

namespace EtcsSpecs.Onboard.Modes;

/// <summary>The current mode, level and system version.</summary>
internal sealed class OperatingState(Revision revision)
{
    private readonly Watched<Mode> mode = new(revision, Mode.NP);
    private readonly Watched<Level> level = new(revision, Level.Zero);

    public Mode Mode { get => mode.Value; set => mode.Value = value; }

    /// <summary>Null while the level is unknown.</summary>
    public LevelId? LevelId { get; private set; }

    public bool LevelIsValid { get; private set; }

    /// <summary>An unknown level counts as level 0, in which nothing is supervised and least is accepted.</summary>
    public Level Level => level.Value;

    public bool InLevel2Or3 => Level is Level.Two or Level.Three;

    public bool InLevel0OrNtc => Level is Level.Zero or Level.Ntc;

    /// <summary>3.17.2.9.1: the highest version until trackside gives another.</summary>
    public SystemVersion Version { get; set; } = SystemVersion.V2_0;

    public void SetLevel(LevelId id) => (LevelId, level.Value, LevelIsValid) = (id, id.Level, true);

    public void InvalidateLevel() => LevelIsValid = false;

    public void RevalidateLevel() => LevelIsValid = LevelId is not null;
}
