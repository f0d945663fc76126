using EtcsSpecs.Bench;
using EtcsSpecs.Bench.Recording;
using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Recordings.Replaying;
using EtcsSpecs.Recordings.Running;
using EtcsSpecs.Trackside.Layout;
using static EtcsSpecs.Steps.Etcs.Checks.Seen;

namespace EtcsSpecs.Steps.Trials;

/// <summary>Gives the bench one recorded vehicle, and stops the scenario where the recording can say no more.</summary>
internal sealed class Playback(RecordedCourse course, RecordedPlaces places, Line line, string name, Func<Bilingual,
    Exception> stop)
    : IPlayback
{
    private Duration now;

    public RecordedCourse Course => course;

    public RecordedPlaces Places => places;

    /// <summary>When the card's steps begin. Before that the train may be anywhere, and speak to any RBC.</summary>
    public Duration Start { get; init; }

    public OnboardIdentity Identity { get; } = new(name, Enum.GetValues<Level>(), [line.Version], Radios: 2, HasJru: true);

    public OnboardConfiguration Installation => course.Inputs.Installation;

    public double Inaccuracy => course.Inputs.Movement.Inaccuracy;

    public void Reset(OnboardConfiguration configuration) => now = Duration.Zero;

    public OnboardOutput Cycle(OnboardInput input) => course[input.Time].Output;

    /// <summary>Records of one time may stand in any order, so what came in is put before what went out.</summary>
    public PlayedCycle Next()
    {
        now += TestBench.CycleTime;
        return now > course.End ? throw stop(course.Ending)
            : now > Start && !places.Fits(now) ? throw stop(new(
                "przejechana droga nie zgadza się z położeniem balis w danych linii",
                "the distance run does not fit the places of the balises in the line data"))
            : new(
                course[now].Input, places.Front(now), places.Doubt(now), places.WayAt(now),
                [.. course[now].Records.Select(ExchangeOf).OfType<Exchange>().OrderBy(each => each.Kind)]);
    }

    private Exchange? ExchangeOf(Timed timed) => (timed.Record.Message, timed.Record.AtPort(now).Bits) switch
    {
        (JruMessage.TelegramFromBalise, { } bits) =>
            new(now, ExchangeKind.Balise, GroupOf(bits), Recorder.Onboard, line.Version, bits),
        (JruMessage.MessageFromRbc, { } bits) =>
            new(now, ExchangeKind.RadioToTrain, RbcOf(timed), Recorder.Onboard, line.Version, bits),
        (JruMessage.MessageToRbc, { } bits) =>
            new(now, ExchangeKind.RadioToTrack, Recorder.Onboard, RbcOf(timed), line.Version, bits),
        _ => null,
    };

    private string GroupOf(BitString bits) => TelegramHeader.Read(bits)?.Group is { } id
        ? line.Groups.FirstOrDefault(each => line.IdentityOf(each) == id)?.Id ?? id.ToString()
        : "?";

    /// <summary>A check looks only at the line's RBCs, so it would take the messages of another for silence.</summary>
    private string RbcOf(Timed timed)
    {
        var (country, number) = RecordedRadio.RbcOf(timed);
        return line.Rbcs.FirstOrDefault(each => each.Number == number && line.Country == country)?.Id
            ?? (now <= Start ? "RBC" : throw stop(Say(
                $"w danych linii nie ma RBC {country}/{number}", $"the line data have no RBC {country}/{number}")));
    }
}
