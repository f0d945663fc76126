using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Rules.Observed;

/// <summary>
/// What was observed of one on-board: the frames of the last seconds, and what the trackside has given it since the reset.
/// It is fed with the ports alone, at most every 100 ms, and does not know whether they come from a bench.
/// </summary>
internal sealed class History
{
    /// <summary>A power of two, and 12.8 s at least.</summary>
    private const int Kept = 128;

    private readonly Frame[] frames = new Frame[Kept];

    public History(OnboardConfiguration installation, bool hasJru)
    {
        (Installation, HasJru) = (installation, hasJru);
        Given = new(Groups);
        Authorities = new(Groups);
        for (var i = 0; i < Kept; i++)
        {
            frames[i] = new();
        }
    }

    public OnboardConfiguration Installation { get; }

    public bool HasJru { get; }

    public GroupsRead Groups { get; } = new();

    public Sessions Sessions { get; } = new();

    public Given Given { get; }

    public AuthoritiesGiven Authorities { get; }

    /// <summary>The number of the latest frame. Frame 0 is the on-board as delivered, before the first cycle.</summary>
    public long Count { get; private set; }

    /// <summary>The time of the first cycle.</summary>
    public Duration Began { get; private set; }

    public Frame Latest => this[Count];

    private long Oldest => Math.Max(0, Count - Kept + 1);

    public Frame this[long number] => frames[number & (Kept - 1)];

    /// <summary>The frames that are still kept from one time to another, both included.</summary>
    public Period Between(Duration from, Duration to)
    {
        var last = Count;
        while (last >= Oldest && this[last].Time > to)
        {
            last--;
        }

        var first = last + 1;
        while (first > Oldest && this[first - 1].Time >= from)
        {
            first--;
        }

        return new(this, first, last);
    }

    /// <summary>Where the end of the engine is that looks one way, as <see cref="Frame.Facing"/> gives it.</summary>
    public Distance Front(Frame frame, int facing) =>
        facing > 0 ? frame.Antenna + Installation.AntennaToCabA : frame.Antenna - Installation.AntennaToCabB;

    /// <param name="input">What the on-board was given.</param>
    /// <param name="output">What it answered.</param>
    /// <param name="antenna">What an odometer with no error would read.</param>
    public void Add(in OnboardInput input, in OnboardOutput output, Distance antenna)
    {
        var (before, frame) = (Latest, this[++Count]);
        if (Count == 1)
        {
            before.Time = Began = input.Time;
        }

        (frame.Time, frame.Antenna) = (input.Time, antenna);
        (frame.Speed, frame.Motion) = (input.Odometry.Speed, input.Odometry.Motion);
        (frame.Controls, frame.Dmi, frame.Commands) = (ControlsOf(input.Train, before), output.Dmi, output.Train);
        frame.Facing = frame.Controls.ActiveCab switch { Cab.A => 1, Cab.B => -1, _ => before.Facing };
        frame.TrackConditions = output.TrackConditions;
        (frame.Records, frame.Recorded) = (output.Jru, RecordedBy(output, before.Recorded));
        if (!input.Train.Powered)
        {
            Sessions.LosePower(frame.Time);
            Groups.HasMovedUnseen |= !frame.IsAtStandstill;
        }

        if (input.ExternalTrainData is { } change)
        {
            Given.Note(change.Data);
        }

        var isEventful = input.Driver.Count + input.Balises.Count + input.Radio.Count + output.Radio.Count > 0;
        frame.Events = isEventful ? EventsOf(input, output, frame) : Events.None;
        frame.Connection = !input.Train.Powered ? Connection.None
            : isEventful ? before.Connection.After(frame)
            : before.Connection;
        frame.IsInsideGroup = Groups.MayHaveMore(ActiveAntenna(frame));
        frame.TrackSpeed = Given.Profiles.SpeedAt(Front(frame, frame.Facing));
    }

    /// <summary>5.12.2: one desk closes before the other opens, even when both are reported in one cycle.</summary>
    private static TrainInputs ControlsOf(in TrainInputs controls, Frame before) =>
        (before.Controls.ActiveCab, controls.ActiveCab) is (Cab.None or Cab.A, Cab.A) or (Cab.None or Cab.B, Cab.B)
            ? controls
            : controls with { ActiveCab = Cab.None };

    private Distance ActiveAntenna(Frame frame) =>
        frame.Facing < 0 && Installation.CabBAntenna is { } second ? Front(frame, frame.Facing) + second : frame.Antenna;

    private Recorded RecordedBy(in OnboardOutput output, Recorded recorded)
    {
        if (!HasJru)
        {
            var level = output.Dmi.Level?.Level;
            return output.Dmi.Mode is { } mode && (mode, level) != (recorded.Mode, recorded.Level) ? new(mode, level) : recorded;
        }

        for (var i = 0; i < output.Jru.Count; i++)
        {
            recorded = recorded.With(output.Jru[i]);
        }

        return recorded;
    }

    private Events EventsOf(in OnboardInput input, in OnboardOutput output, Frame frame)
    {
        List<Passage> groups = [];
        List<Packet> packets = [];
        foreach (var reading in input.Balises)
        {
            var place = ActiveAntenna(frame) - (input.Odometry.Reading - reading.Odometer);
            if (Groups.Note(reading, place) is var (telegram, passage))
            {
                packets.AddRange(telegram.Packets);
                Given.Note(telegram, place, frame);
                Authorities.Note(telegram, passage);
                groups.AddRange(passage.IsWhole ? [passage] : []);
            }
        }

        var received = Sessions.Note(input.Radio, frame.Time);
        foreach (var message in received.Select(each => each.Message).OfType<RadioMessage>())
        {
            packets.AddRange(message.Packets);
            Given.Note(message, frame);
            Authorities.Note(message);
        }

        Given.Note(input.Driver);
        return new(input.Driver, groups, packets, received, Sessions.Note(output.Radio, frame.Time))
        {
            Indications = input.Radio,
            Requests = output.Radio,
        };
    }
}
