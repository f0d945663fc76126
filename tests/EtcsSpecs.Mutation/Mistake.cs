namespace EtcsSpecs.Mutation;

/// <summary>One change to one line of the on-board.</summary>
/// <param name="Id">What switches it on.</param>
/// <param name="File">Within the on-board's folder.</param>
/// <param name="Line">Where the change is.</param>
/// <param name="Change">The member, and what changes in it. No other mistake of the file has the same.</param>
internal sealed record Mistake(int Id, string File, int Line, string Change)
{
    /// <summary>Names it whatever lines are added above it.</summary>
    public string Key => $"{File} {Change}";

    public string Folder => File.Contains('/') ? File[..File.IndexOf('/')] : ".";

    public override string ToString() => $"{File}:{Line} {Change}";
}
