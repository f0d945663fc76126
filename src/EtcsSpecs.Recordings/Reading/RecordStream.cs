using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Recordings.Reading;

/// <summary>
/// Reads records that follow one another with nothing between. They have no marker and no checksum, so after damage the next
/// one is found by its form.
/// </summary>
internal sealed class RecordStream(Stream stream)
{
    /// <summary>How far a file may run before its first record.</summary>
    private const int LongestPreamble = 1024 * 1024;

    private readonly RecordDecoder decoder = new();
    private readonly byte[] window = new byte[256 * 1024];
    private readonly long end = stream.Length;
    private long windowStart;
    private int windowLength;
    private int? engine;

    public IEnumerable<Item> Read()
    {
        for (var at = 0L; at < end;)
        {
            var place = FilePlace.Byte(at);
            if (decoder.HeaderProblem(From(at)) is { } problem)
            {
                var found = NextRecord(at + 1, engine is null ? Math.Min(end, LongestPreamble) : end) ?? end;
                yield return Unreadable(place, found - at, problem);
                at = found;
                continue;
            }

            var stated = RecordDecoder.StatedLength(From(at));
            var (record, fault) = decoder.Decode(From(at)[..(int)Math.Min(stated, end - at)]);
            var next = Math.Min(at + stated, end);
            var isFollowed = at + stated == end || decoder.HasHeader(From(next));
            if ((fault is not null || !isFollowed) && NextRecord(at + 1, next) is { } inside)
            {
                next = inside;
                (record, fault) = decoder.Decode(From(at)[..(int)(inside - at)]);
            }

            if (next - at < RecordDecoder.ShortestRecord || (fault is not null && !isFollowed && record.EngineId != engine))
            {
                next = NextRecord(at + 1, end) ?? end;
                yield return Unreadable(place, next - at, fault.GetValueOrDefault());
                at = next;
                continue;
            }

            if (fault is { } why)
            {
                yield return next == end && at + stated > end ? CutShort(place, why) : Defect.Damaged(place, record.Id, why);
            }

            yield return new Found(place, record, fault is not null);
            (at, engine) = (next, record.EngineId);
        }
    }

    private static Defect CutShort(FilePlace place, Bilingual why) => new(
        place, DefectKind.CutShort, Bilingual.Of($"plik urywa się w rekordzie: {why}", $"the file ends inside a record: {why}"));

    private Defect Unreadable(FilePlace place, long count, Bilingual why) =>
        engine is not null && place.Number + count == end && From(place.Number) is var rest
        && rest.Length < RecordDecoder.LongestRecord && rest.Length < Math.Max(3, RecordDecoder.StatedLength(rest))
            ? CutShort(place, why)
            : new(place, DefectKind.Unreadable, Bilingual.Of(
                $"{count} B nie tworzy rekordu: {why}", $"{count} bytes are no record: {why}"));

    /// <summary>Where the first whole record begins from one offset up to another.</summary>
    private long? NextRecord(long from, long to)
    {
        for (var at = from; at < to; at++)
        {
            if (IsRecord(At(at), at))
            {
                return at;
            }
        }

        return null;
    }

    // Chance gives a valid header in about one place of a hundred, so something else must speak for the record too.
    private bool IsRecord(ReadOnlySpan<byte> bytes, long at)
    {
        if (!RecordLayout.Of(bytes[0]).IsKnown || !decoder.HasHeader(bytes)
            || (RecordDecoder.StatedLength(bytes) is var length && length > bytes.Length)
            || decoder.Decode(bytes[..length]) is not (var record, null))
        {
            return false;
        }

        return record.EngineId == engine || (record.Time is not null && record.DriverId?.Any(char.IsControl) != true
            && (record.Layout.HasOwnLength || at + length == end || decoder.HasHeader(bytes[length..])));
    }

    private ReadOnlySpan<byte> From(long at) => at < end ? At(at) : [];

    /// <summary>The bytes from an offset on: two of the longest records at least, or all that is left.</summary>
    private ReadOnlySpan<byte> At(long at)
    {
        var windowEnd = windowStart + windowLength;
        if (at < windowStart || (at + (2 * RecordDecoder.LongestRecord) > windowEnd && windowEnd < end))
        {
            stream.Position = windowStart = Math.Max(0, at - RecordDecoder.LongestRecord);
            windowLength = (int)Math.Min(window.Length, end - windowStart);
            stream.ReadExactly(window, 0, windowLength);
        }

        return window.AsSpan((int)(at - windowStart), windowLength - (int)(at - windowStart));
    }
}
