using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;

namespace EtcsSpecs.Tests.Recordings;

internal sealed class CodecTests
{
    private const string Equipment = "M_ELECTROPNEUMATICBRAKE=0 Q_TRACTIONCUTOFFINTERFACE=1 Q_SERVICEBRAKEINTERFACE=1 "
        + "Q_SERVICEBRAKEFEEDBACK=0 ";

    private const string Train = "V_MAXTRAIN=32 NC_CDTRAIN=3 NC_TRAIN=4 L_TRAIN=200 T_TRACTION_CUT_OFF=150 M_BRAKE_POSITION=0 ";

    [TestCase(Worked.General, "", null)]
    [TestCase(Worked.Monitoring, "M_SDMTYPE=2 M_SDMSUPSTAT=1 V_PERM=120 V_SBI=126 V_TARGET=0 D_TARGET=850 V_RELEASE=1023", null)]
    [TestCase(Worked.Symbols, "DMI_SYMB_STATUS_HIGH=2097152 DMI_SYMB_STATUS=549757911048", null)]
    [TestCase(Worked.Text, "L_TEXT=4 X_TEXT=83 X_TEXT=116 X_TEXT=243 X_TEXT=106", null)]
    [TestCase(
        Worked.Additional,
        "M_ADHESION=1 NID_MN=2490527 Q_RBCENTRY=2 NID_C=426 NID_RBC=7 NID_RADIO=20286214330384383 NID_OPERATIONAL=1393623039",
        null)]
    [TestCase(Worked.ToRbc, "NID_C=426 NID_RBC=7", "9B02800000FA000499C0")]
    [TestCase(Worked.Stm, "NID_STMX=26 NID_STMEVENT=2 NID_STMPACKET=15 L_STMPACKET=4", "70")]
    [TestCase(
        Worked.Lambda,
        Train + "M_NOM_ROT_MASS=16 M_REGENERATIVEBRAKE=0 M_EDDYCURRENTBRAKE=0 M_MAGNETICSHOEBRAKE=0 " + Equipment
        + "Q_BRAKE_CAPT_TYPE=0 M_BRAKE_PERCENTAGE=150 N_BRAKE_CONF=1 M_BRAKE_LAMBDA_CONF=0 T_BRAKE_SERVICE=128 "
        + "M_BRAKE_LAMBDA_CONF=4 T_BRAKE_SERVICE=100 M_LOADINGGAUGE=3 N_AXLE=24 M_AXLELOADCAT=4 N_ITER=2 M_VOLTAGE=3 "
        + "NID_CTRACTION=999 M_VOLTAGE=0 N_ITER=1 NID_NTC=26 M_AIRTIGHT=0",
        null)]
    [TestCase(
        Worked.Gamma,
        Train + "M_NOM_ROT_MASS=8 M_REGENERATIVEBRAKE=3 M_EDDYCURRENTBRAKE=0 M_MAGNETICSHOEBRAKE=1 " + Equipment
        + "Q_BRAKE_CAPT_TYPE=1 N_BRAKE_CONF=0 M_BRAKE_GAMMA_CONF=5 T_BRAKE_EMERGENCY=60 N_BRAKE_SECTIONS=1 "
        + "V_BRAKE_EMERGENCY_COMP=0 A_BRAKE_EMERGENCY_COMP=120 M_KDRY_RST=20 M_KDRY_RST=19 M_KDRY_RST=18 M_KDRY_RST=17 "
        + "M_KDRY_RST=16 M_KDRY_RST=15 M_KDRY_RST=14 M_KDRY_RST=13 M_KDRY_RST=12 M_KDRY_RST=11 M_KWET_RST=16 T_BRAKE_SERVICE=80 "
        + "N_BRAKE_SECTIONS=2 V_BRAKE_SERVICE_COMP=0 A_BRAKE_SERVICE_COMP=100 V_BRAKE_SERVICE_COMP=80 A_BRAKE_SERVICE_COMP=95 "
        + "M_LOADINGGAUGE=3 N_AXLE=24 M_AXLELOADCAT=4 N_ITER=0 N_ITER=0 M_AIRTIGHT=1",
        null)]
    public void A_worked_record_reads_as_its_values_and_is_written_from_them(string hex, string values, string? data)
    {
        var (record, problem) = new RecordDecoder().Decode(Convert.FromHexString(hex));

        problem.ShouldBeNull();
        string.Join(' ', record.Fields.Select(field => $"{field.Variable}={field.Raw}")).ShouldBe(values);
        (record.Data?.ToHex()).ShouldBe(data);
        var written = RecordEncoder.Encode(record.Id, [.. Worked.HeaderAt(), .. Named(record.Fields)], record.Data);
        Convert.ToHexString(written).ShouldBe(hex);
    }

    [Test]
    public void The_header_reads_as_its_quantities()
    {
        var (record, _) = new RecordDecoder().Decode(Convert.FromHexString(Worked.General));

        (record.Time, record.DriverId, record.EngineId).ShouldBe((Worked.Time, "KOWALSKI 77", 4711));
        (record.Speed.Kmh, record.Version, record.Level, record.Mode).ShouldBe((123, SystemVersion.V2_0, Level.Two, Mode.OS));
        record.Position.ShouldBe(
            new JruPosition(new(426, 352), Distance.FromMetres(-1234), Distance.FromMetres(17), Distance.FromMetres(19))
            {
                Orientation = LrbgOrientation.Nominal,
            });
    }

    [TestCase(12.34, 12.3)]
    [TestCase(-4000.4, -4000)]
    [TestCase(40_004, 40_000)]
    public void A_position_is_written_in_the_finest_scale_that_holds_it(double metres, double read)
    {
        JruPosition position = new(new(1, 2), Distance.FromMetres(metres), Distance.Zero, Distance.Zero);
        var bytes = RecordEncoder.Encode(1, [.. HeaderValues.Of(position), .. Worked.HeaderAt()]);

        new RecordDecoder().Decode(bytes).Record.Position.ShouldNotBeNull().FromLrbg.Metres.ShouldBe(read, 1e-9);
    }

    /// <summary>The bits of each record's own variables, added up from 4.2.4, with every value at its lowest.</summary>
    [Test]
    public void Every_record_of_table_1_has_the_length_of_its_table()
    {
        Dictionary<int, int[]> recordsOfLength = new()
        {
            [0] = [1, 6, 7, 27, 255],
            [1] = [3, 4, 30, 31, 32, 33, 34, 35, 36, 37, 40, 43],
            [2] = [15, 38, 39, 41],
            [3] = [22],
            [8] = [11, 16, 17, 18, 19, 26],
            [9] = [42],
            [10] = [44],
            [16] = [29],
            [20] = [14],
            [23] = [23],
            [24] = [5, 8, 9, 10, 28],
            [27] = [25],
            [32] = [12, 13],
            [59] = [24],
            [60] = [20],
            [87] = [21],
            [133] = [2],
        };
        var expected = recordsOfLength.SelectMany(each => each.Value.Select(id => (id, each.Key))).Order();

        RecordLayout.All.Select(layout => (layout.Id, Lowest(layout).Fields.Sum(field => field.Variable.Coding().Length)))
            .ShouldBe(expected);
    }

    [Test]
    public void Any_valid_values_come_back_from_any_record()
    {
        var random = new Random(27);
        foreach (var layout in Enumerable.Repeat(RecordLayout.All, 20).SelectMany(all => all))
        {
            List<Field> fields = [];
            var data = Draw(layout.Body, fields, random);
            var bytes = RecordEncoder.Encode(layout.Id, [.. Worked.HeaderAt(), .. Named(fields)], data);

            var (record, problem) = new RecordDecoder().Decode(bytes);

            problem.ShouldBeNull();
            record.Fields.ShouldBe(fields);
            RecordEncoder.Encode(layout.Id, [.. Named(record.Header), .. Named(record.Fields)], record.Data).ShouldBe(bytes);
        }
    }

    [TestCase(3, "record 3 lacks M_BRAKE_COMMAND_STATE")]
    [TestCase(6, "record 6 lacks its data")]
    [TestCase(44, "V_LSSMA = 1024 does not fit its 10 bits")]
    public void A_record_is_not_written_with_a_value_missing_or_cut(int id, string message) =>
        Should.Throw<LanguageException>(() => RecordEncoder.Encode(id, [.. Worked.HeaderAt(), new("V_LSSMA", 1024)]))
            .Message.ShouldBe(message);

    private static IEnumerable<JruField> Named(IEnumerable<Field> fields) =>
        fields.Select(field => new JruField(field.Variable.Name, unchecked((long)field.Raw)));

    private static JuridicalRecord Lowest(RecordLayout layout)
    {
        var zeros = layout.Variables.SelectMany(variable => Enumerable.Repeat(new JruField(variable.Name, 0), 2));
        return new RecordDecoder().Decode(RecordEncoder.Encode(layout.Id, [.. Worked.HeaderAt(), .. zeros], new([], 0))).Record;
    }

    private static BitString? Draw(Entry[] entries, List<Field> fields, Random random)
    {
        BitString? data = null;
        foreach (var entry in entries)
        {
            if (entry is Entry.One(var variable))
            {
                // Sixteen configurations of seven sections would not fit a record.
                var (coding, raw) = (variable.Coding(), 0UL);
                do
                {
                    raw = (ulong)random.NextInt64((long)Math.Min(coding.Top, variable == JruVar.N_BRAKE_CONF ? 7 : 9999UL) + 1);
                }
                while (coding.IsSpare(raw));
                fields.Add(new(variable, raw));
            }
            else if (entry is Entry.Block block)
            {
                for (var left = block.Count(fields.Last(field => field.Variable == block.Variable).Raw); left > 0; left--)
                {
                    data = Draw(block.Body, fields, random);
                }
            }
            else if (entry is Entry.Data(var unit, _, var counter))
            {
                var bytes = new byte[256];
                random.NextBytes(bytes);
                data = new(bytes, counter is null ? random.Next(830) / unit * unit : (int)fields[^1].Raw);
            }
        }

        return data;
    }
}
