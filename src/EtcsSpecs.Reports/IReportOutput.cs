namespace EtcsSpecs.Reports;

/// <summary>Where the files of the reports go.</summary>
internal interface IReportOutput
{
    /// <summary>Threads may write different files at once.</summary>
    void Write(string relative, Action<Stream> write);

    /// <summary>Follows the last file.</summary>
    void Complete();
}
