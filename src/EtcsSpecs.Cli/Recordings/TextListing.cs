using System.Globalization;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;

namespace EtcsSpecs.Cli.Recordings;

/// <summary>A line for each record and, if asked, its variables below it.</summary>
internal sealed class TextListing(TextWriter output, bool showsDriver, bool isFull) : Listing(output)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly RecordWords words = new();
    private bool hasHeading;
    private string? driver;

    public override void Add(Found found, Content? content)
    {
        var record = found.Record;
        if (!hasHeading)
        {
            Text.Append(Invariant, $"{(found.Place.IsLine ? "Line" : "Byte"),9}  {"Time (UTC)",-22}  State   km/h  ");
            Text.Append(Invariant, $"{"From the LRBG",-19}  Record");
            EndLine();
            hasHeading = true;
        }

        if (showsDriver && record.DriverId != driver)
        {
            driver = record.DriverId;
            Text.Append(Invariant, $"{"",9}  Driver {Spelling.Printable(driver ?? "unknown")}");
            EndLine();
        }

        Text.Append(Invariant, $"{found.Place.Number,9}  {RecordWords.Time(record.Time),-22}  {RecordWords.State(record),-6}  ");
        Text.Append(Invariant, $"{(int)record.Speed.Kmh,4}  {RecordWords.Position(record.Position),-19}  ");
        Text.Append(Invariant, $"{record.Id} {record.Layout.Name.En}{(found.IsDamaged ? " (damaged)" : "")}");
        if (record.Fields.Count > 0 || record.Data is not null)
        {
            words.Summarise(Text.Append(": "), record, content);
        }

        EndLine();
        if (isFull)
        {
            AddRows(RecordWords.HeaderRows(record).Concat(words.Rows(record)), 11);
            AddRows(content?.Rows ?? [], 13);
            if (record.Data is { } data && (content is not null || showsDriver))
            {
                Text.Append(' ', 11).Append(data.ToHex());
                EndLine();
            }
        }
    }

    public override void Add(Defect defect)
    {
        Text.Append(Invariant, $"DEFECT at {defect.Place.InWords}: {defect.What}");
        EndLine();
    }

    private void AddRows(IEnumerable<FieldRow> rows, int indent)
    {
        foreach (var (name, raw, meaning) in rows)
        {
            Text.Append(' ', indent).Append(name.PadRight(40 - indent)).Append(Invariant, $"{raw,10}");
            Text.Append(meaning == "" ? "" : "  ").Append(Spelling.Printable(meaning));
            EndLine();
        }
    }
}
