using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Recordings.Codec;
using EtcsSpecs.Recordings.Meaning;
using EtcsSpecs.Recordings.Reading;

namespace EtcsSpecs.Cli.Recordings;

/// <summary>One object a line. Variables are pairs of a name and a raw value, as <c>decode</c> gives them.</summary>
internal sealed class JsonListing : Listing
{
    private const ulong LargestExact = (1UL << 53) - 1;

    private readonly ArrayBufferWriter<byte> bytes = new();
    private readonly Utf8JsonWriter json;
    private readonly bool showsDriver;

    public JsonListing(TextWriter output, bool showsDriver)
        : base(output)
    {
        this.showsDriver = showsDriver;
        json = new(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });
    }

    public override void Add(Found found, Content? content)
    {
        var record = found.Record;
        Start(found);
        json.WriteNumber("nidMessage", record.Id);
        json.WriteString("name", record.Layout.Name.En);
        json.WriteString("time", record.Time is null ? null : RecordWords.Time(record.Time).Replace(' ', 'T') + "Z");
        json.WriteString("level", new LevelId(record.Level).ToString());
        json.WriteString("mode", record.Mode.ToString());
        json.WriteNumber("speedKmh", record.Speed.Kmh);
        json.WriteNumber("nidEngine", record.EngineId);
        json.WriteString("systemVersion", record.Version.ToString());
        if (showsDriver)
        {
            json.WriteString("driverId", record.DriverId);
        }

        WritePosition(record);
        WriteFields("fields", record.Fields);
        WriteRest(found, content);
        End();
    }

    public override void Add(Defect defect)
    {
        Start(defect);
        json.WriteString("defect", Spelling.Kebab(defect.Kind));
        json.WriteString("message", defect.What.En);
        End();
    }

    public override void Dispose()
    {
        json.Dispose();
        base.Dispose();
    }

    private void WritePosition(JuridicalRecord record)
    {
        if (record.Position is not { } position)
        {
            return;
        }

        json.WriteStartObject("position");
        json.WriteNumber("nidC", position.Lrbg.Country);
        json.WriteNumber("nidBg", position.Lrbg.Number);
        WriteMetres("fromLrbgMetres", position.FromLrbg);
        WriteMetres("doubtOverMetres", position.DoubtOver);
        WriteMetres("doubtUnderMetres", position.DoubtUnder);
        json.WriteString("orientation", position.Orientation switch
        {
            Ports.LrbgOrientation.Nominal => "nominal",
            Ports.LrbgOrientation.Reverse => "reverse",
            _ => "unknown",
        });
        json.WriteEndObject();
    }

    private void WriteMetres(string name, Distance distance)
    {
        if (!distance.IsInfinite)
        {
            json.WriteNumber(name, distance.Metres);
        }
    }

    private void WriteRest(Found found, Content? content)
    {
        if (found.IsDamaged)
        {
            json.WriteBoolean("damaged", true);
        }

        if (found.Record.Text is { } text)
        {
            json.WriteString("text", text);
        }

        if (found.Record.Data is { } data && (content is not null || showsDriver))
        {
            json.WriteString("hex", data.ToHex());
        }

        if (content?.Error is { } error)
        {
            json.WriteString("contentError", error.ToString());
        }
        else if (content is not null)
        {
            WriteFields("content", content.Telegram?.Fields ?? content.Message?.Fields ?? []);
        }
    }

    private void WriteFields(string name, IReadOnlyList<Field> fields)
    {
        json.WriteStartArray(name);
        for (var i = 0; i < fields.Count; i++)
        {
            json.WriteStartArray();
            json.WriteStringValue(fields[i].Variable.Name);
            if (fields[i].Raw <= LargestExact)
            {
                json.WriteNumberValue(fields[i].Raw);
            }
            else
            {
                json.WriteStringValue(fields[i].Raw.ToString(CultureInfo.InvariantCulture));
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private void Start(Item item)
    {
        json.WriteStartObject();
        json.WriteNumber(item.Place.IsLine ? "line" : "offset", item.Place.Number);
    }

    private void End()
    {
        json.WriteEndObject();
        json.Flush();
        Text.Append(Encoding.UTF8.GetString(bytes.WrittenSpan));
        EndLine();
        json.Reset();
        bytes.ResetWrittenCount();
    }
}
