using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>Where something stands in a file: a byte offset from 0 or, in text and tables, a line from 1.</summary>
internal readonly record struct FilePlace(long Number, bool IsLine)
{
    public Bilingual InWords => IsLine
        ? Bilingual.Of($"wiersz {Number}", $"line {Number}")
        : Bilingual.Of($"bajt {Number}", $"byte {Number}");

    public static FilePlace Byte(long offset) => new(offset, IsLine: false);

    public static FilePlace Line(long line) => new(line, IsLine: true);
}

/// <summary>What reading a recording gives, in the order of the file.</summary>
internal abstract record Item(FilePlace Place);

/// <summary>A record. Of a damaged one only the header is left, and a <see cref="Defect"/> comes just before it.</summary>
internal sealed record Found(FilePlace Place, JuridicalRecord Record, bool IsDamaged = false) : Item(Place);

/// <summary>Something that keeps the file from being evidence between the records before and after it.</summary>
internal sealed record Defect(FilePlace Place, DefectKind Kind, Bilingual What) : Item(Place)
{
    public static Defect Damaged(FilePlace place, int id, Bilingual why) =>
        new(place, DefectKind.DamagedRecord,
            Bilingual.Of($"rekord {id} jest uszkodzony: {why}", $"record {id} is damaged: {why}"));
}

internal enum DefectKind
{
    CutShort,
    DamagedRecord,
    Unreadable,
    UnknownRecord,
    Gap,
    ClockJump,
    UnknownTime,
    OtherEngine,
}
