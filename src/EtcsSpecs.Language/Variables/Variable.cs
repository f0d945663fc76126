using System.Runtime.CompilerServices;

namespace EtcsSpecs.Language;

/// <summary>A variable of 7.5. <see cref="Var"/> holds them all.</summary>
public sealed class Variable
{
    private readonly Coding current;
    private readonly Coding version1;

    internal Variable(Coding coding, Coding? version1 = null, [CallerMemberName] string name = "")
    {
        current = coding;
        this.version1 = version1 ?? coding;
        Name = name;
    }

    public string Name { get; }

    public override string ToString() => Name;

    internal Coding In(SystemVersion version) => version.X == 1 ? version1 : current;
}

/// <summary>A variable and its raw value.</summary>
public readonly record struct Field(Variable Variable, ulong Raw)
{
    public override string ToString() => FormattableString.Invariant($"{Variable} = {Raw}");
}

/// <summary>A field as a person reads it. <paramref name="Meaning"/> is empty where the number says it all.</summary>
public sealed record FieldRow(string Name, ulong Raw, string Meaning);
