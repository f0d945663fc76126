using System.Runtime.CompilerServices;
using System.Text.Json;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Protocol.Json;

/// <summary>What the values of an enumeration are called in the protocol: as in the SRS, or else in kebab-case.</summary>
internal static class Names<T>
    where T : struct, Enum
{
    /// <summary>A value called None has no name: it is left out.</summary>
    public static (T Value, int Code, string Name)[] All { get; } =
    [
        .. Enum.GetValues<T>()
            .Where(value => value.ToString() != "None")
            .Select(value => (value, Unsafe.BitCast<T, int>(value), Spell(value))),
    ];

    public static string? Of(T value)
    {
        var code = Unsafe.BitCast<T, int>(value);
        foreach (var entry in All)
        {
            if (entry.Code == code)
            {
                return entry.Name;
            }
        }

        return null;
    }

    private static string Spell(T value) => value switch
    {
        Mode or Cab => value.ToString(),
        Level level => new LevelId(level).ToString(),
        _ => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()),
    };
}
