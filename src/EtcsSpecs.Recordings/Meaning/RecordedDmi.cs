using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Codec;
using static EtcsSpecs.Recordings.Codec.JruVar;

namespace EtcsSpecs.Recordings.Meaning;

/// <summary>
/// The DMI as records 16 to 23 and 44 give it. No record holds the planning area, the buttons, the data entry windows or
/// whether a text awaits acknowledgement.
/// </summary>
internal sealed class RecordedDmi
{
    private const int StatusMessages = 23;

    private int? nationalSystem;

    public DmiState State { get; private set; } = DmiState.Blank;

    /// <summary>Takes in a record. The time is the one that a new text gets.</summary>
    public void See(JuridicalRecord record, Duration time)
    {
        nationalSystem = record.Message == JruMessage.NtcSelected ? (int?)record[Var.NID_NTC] : nationalSystem;
        State = record.Message switch
        {
            // The symbols of a start-up may have been recorded just before it, and are recorded anew in any case.
            JruMessage.ColdMovement => DmiState.Blank with { Mode = State.Mode, Level = State.Level, Symbols = State.Symbols },
            JruMessage.SpeedAndDistanceMonitoring => WithLimits(record),
            JruMessage.DmiSymbolStatus => DmiSymbolBits.Show(
                State, new((ulong)(record[DMI_SYMB_STATUS_HIGH] ?? 0), unchecked((ulong)(record[DMI_SYMB_STATUS] ?? 0))),
                nationalSystem),
            JruMessage.DmiSystemStatusMessage => WithStatusMessages(record[SYSTEM_STATUS_MESSAGE] ?? 0, time),
            JruMessage.StartFixedText or JruMessage.StartPlainText =>
                State with { Texts = [.. State.Texts, TextOf(record, time)] },
            JruMessage.StopFixedText or JruMessage.StopPlainText => Without(TextOf(record, time)),
            JruMessage.NtcSelected when State.Level?.Level == Level.Ntc => State with { Level = new(Level.Ntc, nationalSystem) },
            JruMessage.Lssma => State with { Lssma = SpeedOf(record, V_LSSMA) },
            _ => State,
        };
    }

    /// <summary>The picture at a record, whose header gives the speed.</summary>
    public DmiState At(JuridicalRecord record) => State.Mode is null ? State : State with { TrainSpeed = record.Speed };

    private static Speed? SpeedOf(JuridicalRecord record, Variable variable) =>
        record[variable] is <= 600 and var kmh ? Speed.FromKmh(kmh) : null;

    private static DmiText TextOf(JuridicalRecord record, Duration time) =>
        new(time, record.Text, SystemText.LevelCrossingNotProtected + (int?)record[Var.Q_TEXT], Important: false, false);

    private DmiState WithLimits(JuridicalRecord record)
    {
        var limits = State with
        {
            Monitoring = (MonitoringType?)record[M_SDMTYPE],
            Status = (SupervisionStatus?)record[M_SDMSUPSTAT],
            PermittedSpeed = SpeedOf(record, V_PERM),
            InterventionSpeed = SpeedOf(record, V_SBI),
            TargetSpeed = SpeedOf(record, V_TARGET),
            TargetDistance = record[D_TARGET] is < 32767 and var metres ? Distance.FromMetres(metres) : null,
            ReleaseSpeed = SpeedOf(record, V_RELEASE),
        };

        // The record has no value for "no monitoring".
        return record.Mode is Mode.SB or Mode.TR or Mode.PT or Mode.SF or Mode.IS or Mode.SL or Mode.NL or Mode.PS or Mode.SN
            ? limits with { Monitoring = null, Status = null }
            : limits;
    }

    private DmiState WithStatusMessages(long bits, Duration time)
    {
        var shown = Enumerable.Range(1, StatusMessages).Where(bit => ((bits >> (bit - 1)) & 1) == 1).Cast<SystemText>().ToList();
        var kept = State.Texts.Where(text => text.System is not { } id || (int)id > StatusMessages || shown.Remove(id)).ToList();
        return State with { Texts = [.. kept, .. shown.Select(id => new DmiText(time, null, id, Important: true, false))] };
    }

    private DmiState Without(DmiText ended)
    {
        var first = State.Texts.FirstOrDefault(text => (text.Plain, text.System) == (ended.Plain, ended.System));
        return State with { Texts = [.. State.Texts.Where(text => !ReferenceEquals(text, first))] };
    }
}
