namespace EtcsSpecs.Onboard.Storage;

/// <summary>
/// Counts the changes to whatever speed and distance monitoring is built from, so that it is rebuilt only then.
/// </summary>
internal sealed class Revision
{
    public int Number { get; private set; }

    public void Touch() => Number++;
}
