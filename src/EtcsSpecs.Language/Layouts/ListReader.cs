using static System.FormattableString;

namespace EtcsSpecs.Language;

/// <summary>What a built packet or message may get away with.</summary>
internal enum Leniency
{
    None,

    /// <summary>Spare values, for a fault made on purpose.</summary>
    Spare,

    /// <summary>More than L_PACKET or L_MESSAGE can count, for a translation that grew and that is never sent.</summary>
    Overlong,
}

/// <summary>
/// Reads fields that a caller gives in bit order, so that what is written passes the same checks as what is read.
/// </summary>
internal sealed class ListReader(List<Field> given, SystemVersion version, Leniency leniency)
    : FieldReader(version, given.Count)
{
    protected override bool AllowsSpare => leniency == Leniency.Spare;

    /// <summary>The given fields as a tree.</summary>
    /// <exception cref="LanguageException">They do not follow the layout.</exception>
    public FieldSet ReadAll(Node[] layout, string subject)
    {
        var set = ReadSet(layout);
        if (Error is { } error)
        {
            var joint = error.Kind == DecodeErrorKind.SpareValue ? " = " : " ";
            throw new LanguageException($"{subject}: {error.Variable}{joint}{error.Problem}.");
        }

        return Fields.Count < given.Count
            ? throw new LanguageException(
                $"{subject}: {given[Fields.Count].Variable} is superfluous after {Fields[^1].Variable}.")
            : set;
    }

    protected override ulong? Next(Variable variable, Coding coding)
    {
        var index = Fields.Count;
        if (index == given.Count || given[index].Variable != variable)
        {
            var place = index == given.Count ? "at the end" : $"where {given[index].Variable} is given";
            Fail(DecodeErrorKind.Truncated, variable, Position, $"is missing {place}");
        }
        else if (leniency == Leniency.Overlong && (variable == Var.L_PACKET || variable == Var.L_MESSAGE))
        {
            return given[index].Raw;
        }
        else if (given[index].Raw > coding.Top)
        {
            var problem = Invariant($"= {given[index].Raw} is out of range (0 to {coding.Top})");
            Fail(DecodeErrorKind.WrongLength, variable, Position, problem);
        }

        return Error is null ? given[index].Raw : null;
    }
}
