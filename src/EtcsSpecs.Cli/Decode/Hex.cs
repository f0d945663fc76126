using EtcsSpecs.Files;
using EtcsSpecs.Language;

namespace EtcsSpecs.Cli;

/// <summary>Hexadecimal as people paste it: in either case, in groups, with or without 0x.</summary>
internal static class Hex
{
    /// <summary>Four bits for each digit.</summary>
    public static BitString Parse(string text)
    {
        var groups = text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        var digits = string.Concat(groups.Select(group => WithoutPrefix(group, isAlone: groups.Length == 1)));
        if (digits.Length == 0)
        {
            throw new InputException("There are no hexadecimal digits to decode.");
        }

        var valid = digits.TakeWhile(char.IsAsciiHexDigit).Count();
        if (valid < digits.Length)
        {
            var wrong = digits[valid];
            var shown = char.IsControl(wrong) || char.IsSurrogate(wrong) ? $"U+{(int)wrong:X4}" : $"\"{wrong}\"";
            throw new InputException($"{shown} is not a hexadecimal digit (digit {valid + 1}, bit {valid * 4}).");
        }

        return new(Convert.FromHexString(digits.Length % 2 == 0 ? digits : digits + "0"), digits.Length * 4);
    }

    private static string WithoutPrefix(string group, bool isAlone)
    {
        if (!group.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            return group;
        }

        // In a list such as "0x90 0x2", a byte that lost its leading zero would shift every bit after it.
        return isAlone || group.Length % 2 == 0
            ? group[2..]
            : throw new InputException("Each group that starts with 0x needs an even number of digits: write 0x02, not 0x2.");
    }
}
