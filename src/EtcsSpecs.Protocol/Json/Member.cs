using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using EtcsSpecs.Language;
using static System.FormattableString;

namespace EtcsSpecs.Protocol.Json;

/// <summary>A value in a message, which may be absent. Whatever does not fit is a <see cref="JsonException"/>.</summary>
internal readonly struct Member(string name, JsonElement element)
{
    /// <summary>Far beyond any line, and small enough for sums of them to stay exact to the millimetre.</summary>
    private const double Largest = 1e12;
    private const double FastestKmh = 1023;

    /// <summary>L_MESSAGE counts up to 1023 bytes.</summary>
    private const int MostBits = 1023 * 8;

    public bool IsAbsent => element.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    /// <summary>Null for a member that is absent.</summary>
    public Member? Optional => IsAbsent ? null : this;

    /// <summary>A member of this object. An absent object is an empty one.</summary>
    public Member this[string member] => element.ValueKind switch
    {
        JsonValueKind.Object => new(member, element.TryGetProperty(member, out var value) ? value : default),
        JsonValueKind.Undefined or JsonValueKind.Null => new(member, default),
        _ => throw Unfit("an object"),
    };

    public JsonException Unfit(string expected) =>
        new(IsAbsent ? $"\"{name}\" is missing; it must be {expected}" : $"\"{name}\" must be {expected}");

    public bool Flag() => element.ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False or JsonValueKind.Undefined or JsonValueKind.Null => false,
        _ => throw Unfit("true or false"),
    };

    public double Number(double least = -Largest, double most = Largest) =>
        IsNumber(least, most, out var value) ? value : throw Unfit(Invariant($"a number from {least} to {most}"));

    public int Integer(int least, int most) => IsNumber(least, most, out var value) && double.IsInteger(value)
        ? (int)value
        : throw Unfit(Invariant($"a whole number from {least} to {most}"));

    /// <summary>Up to 64 bits without a sign, as a number or a string of digits.</summary>
    public ulong Raw() => element.ValueKind switch
    {
        JsonValueKind.Number when element.TryGetUInt64(out var value) => value,
        JsonValueKind.String when ulong.TryParse(Text(), NumberStyles.None, CultureInfo.InvariantCulture, out var value) => value,
        _ => throw Unfit("a whole number without a sign, or a string of its digits"),
    };

    public string Text(int longest = int.MaxValue)
    {
        try
        {
            return (element.ValueKind == JsonValueKind.String ? element.GetString() : null) switch
            {
                null => throw Unfit("a string"),
                var text when text.Length > longest => throw Unfit(Invariant($"a string of at most {longest} characters")),
                var text => text,
            };
        }
        catch (InvalidOperationException)
        {
            throw Unfit("valid UTF-8");
        }
    }

    public Distance Metres() => Distance.FromMetres(Number());

    public Speed Kmh() => Speed.FromKmh(Number(0, FastestKmh));

    public Speed Mps() => Speed.FromMetresPerSecond(Number(0));

    public Acceleration Mps2() => Acceleration.FromMetresPerSecondSquared(Number());

    public Duration Milliseconds() => Duration.FromMilliseconds(Number(0));

    /// <summary>A number in binary-coded decimal, a hexadecimal digit for each of its four bits.</summary>
    public ulong Bcd(int digits) =>
        Text() is var text && text.Length == digits
        && ulong.TryParse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code)
            ? code
            : throw Unfit(Invariant($"{digits} hexadecimal digits"));

    public SystemVersion Version() => Text().Split('.') is [[>= '1' and <= '7' and var x], var minor]
        && int.TryParse(minor, NumberStyles.None, CultureInfo.InvariantCulture, out var y) && y <= 15
            ? new(x - '0', y)
            : throw Unfit("a system version such as \"2.0\"");

    /// <summary>The members "level" and "nidNtc" of this object.</summary>
    public LevelId LevelId() =>
        this["level"].Choice<Level>() is var level and not Level.Ntc
            ? new(level)
            : new(Level.Ntc, this["nidNtc"].Integer(0, 255));

    public BitString Bits()
    {
        var length = this["bits"].Integer(0, MostBits);
        var (hex, digits) = (this["hex"].Text(), (length + 7) / 8 * 2);
        return hex.Length == digits && hex.All(char.IsAsciiHexDigit)
            ? new(Convert.FromHexString(hex), length)
            : throw this["hex"].Unfit(Invariant($"{digits} hexadecimal digits for {length} bits"));
    }

    public T Choice<T>()
        where T : struct, Enum
    {
        var text = element.ValueKind == JsonValueKind.String ? Text() : null;
        foreach (var entry in Names<T>.All)
        {
            if (entry.Name == text)
            {
                return entry.Value;
            }
        }

        throw Unfit("one of " + string.Join(", ", Names<T>.All.Select(entry => entry.Name)));
    }

    /// <summary>Flags, as a list of their names.</summary>
    public T Set<T>()
        where T : struct, Enum
    {
        var all = 0;
        foreach (var code in List(item => Unsafe.BitCast<T, int>(item.Choice<T>())))
        {
            all |= code;
        }

        return Unsafe.BitCast<int, T>(all);
    }

    public T[] List<T>(Func<Member, T> read)
    {
        if (element.ValueKind != JsonValueKind.Array)
        {
            return IsAbsent ? [] : throw Unfit("a list");
        }

        var (items, next) = (new T[element.GetArrayLength()], 0);
        foreach (var item in element.EnumerateArray())
        {
            items[next++] = item.ValueKind == JsonValueKind.Null ? throw Unfit("a list without null") : read(new(name, item));
        }

        return items;
    }

    private bool IsNumber(double least, double most, out double value)
    {
        value = 0;
        return element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out value) && value >= least && value <= most;
    }
}
