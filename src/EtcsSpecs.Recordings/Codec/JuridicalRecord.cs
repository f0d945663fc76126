using System.Buffers.Binary;
using System.Text;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Recordings.Codec;

/// <summary>One record as a recorder holds it.</summary>
/// <param name="header">The values of <see cref="RecordLayout.Header"/>.</param>
/// <param name="fields">The complementary variables, in bit order.</param>
/// <param name="data">The telegram, message or other data that ends the record.</param>
internal sealed class JuridicalRecord(ulong[] header, Field[] fields, BitString? data)
{
    private const int Unknown = 32767;

    // Places in the header.
    private const int Date = 2, Scale = 9, Lrbg = 10, FromLrbg = 11, Facing = 12, Side = 13, Doubts = 14;
    private const int TrainSpeed = 16, Driver = 17, Engine = 19, SystemVersionCode = 20, LevelCode = 21, ModeCode = 22;

    public int Id => (int)header[0];

    public JruMessage Message => (JruMessage)Id;

    public RecordLayout Layout => RecordLayout.Of(Id);

    public IEnumerable<Field> Header => RecordLayout.Header.Select((variable, index) => new Field(variable, header[index]));

    public IReadOnlyList<Field> Fields => fields;

    public BitString? Data => data;

    /// <summary>UTC, in the years from 2000. Null when the recorder did not know it.</summary>
    public DateTime? Time { get; } = TimeOf(header.AsSpan(Date));

    public Level Level => (Level)header[LevelCode];

    public Mode Mode => (Mode)header[ModeCode];

    public Speed Speed => IsAtStandstill ? Speed.Zero : Speed.FromKmh(header[TrainSpeed]);

    /// <summary>A train that creeps has a speed of 0 and is not at standstill.</summary>
    public bool IsAtStandstill => header[TrainSpeed] == JruVar.V_TRAIN.Coding().Top;

    public int EngineId => (int)header[Engine];

    public SystemVersion Version => SystemVersion.FromCode((int)header[SystemVersionCode]);

    /// <summary>Null when it is unknown.</summary>
    public string? DriverId
    {
        get
        {
            Span<byte> characters = stackalloc byte[16];
            BinaryPrimitives.WriteUInt64BigEndian(characters, header[Driver]);
            BinaryPrimitives.WriteUInt64BigEndian(characters[8..], header[Driver + 1]);
            return characters.ContainsAnyExcept("? \0"u8) ? Encoding.Latin1.GetString(characters.Trim(" \0"u8)) : null;
        }
    }

    public JruPosition? Position =>
        BaliseGroupId.FromCode((int)header[Lrbg]) is { } group && header[FromLrbg] != Unknown
            ? new(group, Scaled(FromLrbg) * (header[Side] == 0 ? -1 : 1), Scaled(Doubts), Scaled(Doubts + 1))
            {
                Orientation = header[Side] == 2 ? LrbgOrientation.Unknown : (LrbgOrientation)header[Facing],
            }
            : null;

    /// <summary>The characters of records 18 and 19.</summary>
    public string? Text => Message is JruMessage.StartPlainText or JruMessage.StopPlainText
        ? string.Concat(fields.Where(each => each.Variable == Var.X_TEXT).Select(each => (char)each.Raw))
        : null;

    /// <summary>The first value of a complementary variable, or null when the record lacks it.</summary>
    public long? this[Variable variable]
    {
        get
        {
            foreach (var field in fields)
            {
                if (field.Variable == variable)
                {
                    return unchecked((long)field.Raw);
                }
            }

            return null;
        }
    }

    /// <summary>The record as an on-board gives it at its port, at a time since the reset.</summary>
    public JruRecord AtPort(Duration time) => new(
        Message, time, Level, Mode, Speed, Position, Version,
        [.. fields.Where(each => each.Variable != Var.X_TEXT).Select(each => new JruField(each.Variable.Name, (long)each.Raw))],
        Message == JruMessage.TelegramFromBalise && data is { Length: > Telegram.MaxLength and < Telegram.MaxLength + 8 }
            ? new(data.Bytes, Telegram.MaxLength)
            : data,
        Text)
    {
        DriverId = DriverId,
        EngineId = EngineId,
    };

    // A recorder that lacks only the fraction of a second still gives a time.
    private static DateTime? TimeOf(ReadOnlySpan<ulong> clock) =>
        clock is [<= 99 and var year, >= 1 and <= 12 and var month, >= 1 and var day, <= 23 and var hour, <= 59 and var minute,
            <= 59 and var second, var twentieths, ..]
        && (int)day <= DateTime.DaysInMonth(2000 + (int)year, (int)month)
            ? new DateTime(
                2000 + (int)year, (int)month, (int)day, (int)hour, (int)minute, (int)second,
                twentieths < 20 ? (int)twentieths * 50 : 0, DateTimeKind.Utc)
            : null;

    private Distance Scaled(int index) => header[index] == Unknown
        ? Distance.Infinite
        : Distance.FromMetres(header[Scale] switch { 0 => header[index] / 10.0, 1 => header[index], _ => header[index] * 10.0 });
}
