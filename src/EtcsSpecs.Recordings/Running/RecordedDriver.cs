using System.Globalization;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using static EtcsSpecs.Language.Var;

namespace EtcsSpecs.Recordings.Running;

/// <summary>Something that the driver did, and the button or window that has to be offered for it.</summary>
/// <param name="Input">The same at the port.</param>
/// <param name="Window">None for an acknowledgement.</param>
/// <param name="Words">What it was.</param>
/// <param name="Request">What is acknowledged.</param>
internal sealed record DriverAct(DriverInput Input, DmiButton Window, string Words, AcknowledgementRequest? Request = null)
{
    /// <summary>Additional data entered again unchanged. Which they were is not recorded.</summary>
    public static DriverAct Revalidation { get; } =
        new(new DriverInput.Press(DmiButton.None), DmiButton.None, "data revalidated");

    public bool IsOffered(DmiState dmi) => Request is null
        ? dmi.Offered.HasFlag(Window)
        : dmi.Request is { } asked
            && (asked.Kind, asked.Mode, asked.Level?.Level) == (Request.Kind, Request.Mode, Request.Level?.Level);
}

/// <summary>
/// Finds what the driver did in records 2, 11, 24 and 25, and in the header. It has to see every record in turn.
/// </summary>
internal sealed class RecordedDriver(IReadOnlyList<Timed> records)
{
    private const int Validation = 21;

    /// <summary>How many records may stand between two that belong to one event.</summary>
    private const int Nearby = 40;

    /// <summary>By M_DRIVER_ACTION (Subset-027 4.2.4.11.2).</summary>
    private static readonly Dictionary<long, Mode> Modes = new()
    {
        [0] = Mode.OS,
        [1] = Mode.SH,
        [2] = Mode.TR,
        [3] = Mode.SR,
        [4] = Mode.UN,
        [5] = Mode.RV,
        [13] = Mode.LS,
        [28] = Mode.SN,
    };

    private static readonly Dictionary<long, DmiButton> Buttons = new()
    {
        [11] = DmiButton.Shunting,
        [12] = DmiButton.NonLeading,
        [14] = DmiButton.Override,
        [15] = DmiButton.MaintainShunting,
        [17] = DmiButton.ExitShunting,
        [19] = DmiButton.Start,
        [22] = DmiButton.TrackAheadFree,
        [25] = DmiButton.ToggleLimits,
        [26] = DmiButton.TrainIntegrity,
        [27] = DmiButton.ToggleLimits,
    };

    private static readonly Level[] Levels = [Level.Zero, Level.One, Level.Two, Level.Three, Level.Ntc];

    private string? driver;
    private JuridicalRecord? additional;
    private (int Country, int Rbc, ulong Number)? contact;

    /// <summary>The latest data of each window. A recording does not show that data were entered again unchanged.</summary>
    public Dictionary<DmiButton, DriverInput> Known { get; } =
        new() { [DmiButton.DriverId] = new DriverInput.EnterDriverId("0") };

    /// <summary>What the record shows to have been done, in its order.</summary>
    public List<DriverAct> See(int index)
    {
        var record = records[index].Record;
        List<DriverAct> acts = [];
        if (record.DriverId is var id && id != driver && (driver = id) is { } entered)
        {
            // The identity itself decides nothing, and the DMI takes only letters and digits.
            var plain = string.Concat(entered.Where(char.IsAsciiLetterOrDigit)).PadLeft(1, '0');
            acts.Add(Entry(DmiButton.DriverId, new DriverInput.EnterDriverId(plain), "driver ID entered"));
        }

        acts.AddRange(record.Message switch
        {
            JruMessage.DriverAction => Action(index) is { } action ? [action] : [],
            JruMessage.TrainData when HasValidated(index) =>
                [Entry(DmiButton.TrainData, new DriverInput.EnterTrainData(RecordedTrainData.Of(record)), "Train Data entered")],
            JruMessage.AdditionalData => Additional(record),
            JruMessage.StaffResponsibleData =>
            [
                new(
                    new DriverInput.EnterStaffResponsibleData(
                        Speed.FromKmh(record[JruVar.V_SR].GetValueOrDefault()), Distance.FromMetres(record[JruVar.D_SR] ?? 0)),
                    DmiButton.StaffResponsibleData, "SR data entered"),
            ],
            _ => [],
        });
        return acts is [] && record.Message == JruMessage.AdditionalData ? [DriverAct.Revalidation] : acts;
    }

    /// <summary>Whether the Train Data of a record are the driver's, and not from another source (5.17).</summary>
    public bool HasValidated(int index) => records.Skip(Math.Max(0, index - Nearby)).Take(2 * Nearby).Any(each =>
        each.Record[JruVar.M_DRIVER_ACTION] == Validation && Math.Abs((each.Time - records[index].Time).Seconds) <= 2);

    private DriverAct Entry(DmiButton window, DriverInput input, string words) => new(Known[window] = input, window, words);

    private DriverAct? Action(int index)
    {
        var code = records[index].Record[JruVar.M_DRIVER_ACTION].GetValueOrDefault();
        var words = JruVar.M_DRIVER_ACTION.Coding().Meaning((ulong)code, 0);
        AcknowledgementRequest? request = code switch
        {
            _ when Modes.TryGetValue(code, out var mode) => new(AcknowledgementKind.Mode, mode),
            >= 6 and <= 10 => new(AcknowledgementKind.Level, Level: new(Levels[code - 6])),
            16 => new(AcknowledgementKind.BrakeRelease),
            23 or 24 => new(AcknowledgementKind.Text),
            _ => null,
        };
        return request is not null ? new(new DriverInput.Acknowledge(), DmiButton.None, words, request)
            : Buttons.TryGetValue(code, out var button) ? new(new DriverInput.Press(button), button, words)
            : code is >= 34 and <= 38
                ? Entry(DmiButton.Level, new DriverInput.SelectLevel(Selected(Levels[code - 34], index)), words)
            : null;
    }

    /// <summary>Record 26 names the national system once the level has changed.</summary>
    private LevelId Selected(Level level, int index) => new(
        level,
        level == Level.Ntc
            ? (int?)records.Skip(index).Take(Nearby).Concat(records.Take(index).Reverse())
                .FirstOrDefault(each => each.Record.Message == JruMessage.NtcSelected)?.Record[NID_NTC]
            : null);

    /// <summary>Record 24 has all the additional data, and does not say which of them were entered.</summary>
    private IEnumerable<DriverAct> Additional(JuridicalRecord record)
    {
        var (before, network) = (additional, (int)record[NID_MN].GetValueOrDefault());
        additional = record;
        if (record[JruVar.Q_RBCENTRY] == 2)
        {
            contact = ((int)(record[NID_C] ?? 0), (int)(record[NID_RBC] ?? 0), unchecked((ulong)(record[NID_RADIO] ?? 0)));
        }

        if (record[JruVar.Q_RBCENTRY] is 1 or 2 && (contact ?? Partner()) is var (country, rbc, number))
        {
            var dialled = record[JruVar.Q_RBCENTRY] == 1 ? ulong.MaxValue : number;
            yield return Entry(
                DmiButton.RbcContact, new DriverInput.EnterRbcContact(network, country, rbc, dialled), "RBC entered");
        }

        if (record[JruVar.NID_OPERATIONAL] is var coded && coded != before?[JruVar.NID_OPERATIONAL]
            && int.TryParse(
                JruVar.NID_OPERATIONAL.Coding().Digits((ulong)(coded ?? 0)), CultureInfo.InvariantCulture, out var train))
        {
            yield return Entry(
                DmiButton.TrainRunningNumber, new DriverInput.EnterTrainRunningNumber(train), "train number entered");
        }

        if (record[M_ADHESION] != (before?[M_ADHESION] ?? 1))
        {
            yield return new(new DriverInput.SetAdhesion(record[M_ADHESION] == 0), DmiButton.Adhesion, "adhesion selected");
        }
    }

    /// <summary>The short number names no RBC, so it is the first that was spoken to.</summary>
    private (int Country, int Rbc, ulong Number)? Partner() =>
        records.FirstOrDefault(each => each.Record.Message == JruMessage.MessageToRbc)?.Record is { } first
            ? ((int)(first[NID_C] ?? 0), (int)(first[NID_RBC] ?? 0), ulong.MaxValue)
            : null;
}
