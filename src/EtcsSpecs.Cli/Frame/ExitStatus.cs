namespace EtcsSpecs.Cli;

internal enum ExitStatus
{
    /// <summary>The command did its job, and all that it judged passed.</summary>
    Success = 0,

    /// <summary>Something failed or was inconclusive.</summary>
    Failed = 1,

    /// <summary>Bad usage, bad input or a broken bench.</summary>
    Error = 2,
}
