using EtcsSpecs.Bench.Trains;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Trackside.Layout;

namespace EtcsSpecs.Bench.Drivers;

/// <summary>Lets time run while a train gets somewhere. Each wait ends when the train does not, with the reason.</summary>
internal sealed class Journey
{
    /// <summary>A train that has stood this long will not get there.</summary>
    private static readonly Duration StandingLimit = Duration.FromSeconds(30);
    private static readonly Duration Limit = Duration.FromSeconds(3600);
    private static readonly Distance StoppingAccuracy = Distance.FromMetres(2);
    private static readonly Speed SpeedAccuracy = Speed.FromKmh(0.5);

    private readonly Train train;
    private readonly TestBench bench;

    internal Journey(Train train, TestBench bench) => (this.train, this.bench) = (train, bench);

    public bool HasReached(Distance place) => !train.RunningDirection.IsAhead(place, train.Front);

    public bool IsAt(Speed speed) =>
        speed == Speed.Zero ? train.IsAtStandstill : Math.Abs((train.Speedometer - speed).Kmh) <= SpeedAccuracy.Kmh;

    public void Reach(Distance place) => RunPast(place, () => train.Front);

    public void PassWithRear(Distance place) => RunPast(place, () => train.Rear);

    public void PassOver(BaliseGroup group) => RunPast(group.Stretch.End(train.RunningDirection), () => train.Antenna);

    public void ReachSpeed(Speed speed)
    {
        train.Driver.DriveAt(speed);
        Await(
            () => IsAt(speed),
            () => new Bilingual($"pociąg nie osiągnął prędkości {speed}", $"the train did not reach {speed}"));
    }

    /// <summary>Waits for the train to stop, whoever brakes it.</summary>
    public void ComeToStand() =>
        Await(() => train.IsAtStandstill, () => new Bilingual("pociąg się nie zatrzymał", "the train did not stop"));

    public void StopAt(Distance place)
    {
        train.Driver.StopAt = place;
        Await(() => train.IsAtStandstill && (train.Front - place).Abs() <= StoppingAccuracy, () => Missed(place));
        train.Driver.DriveAt(Speed.Zero);
        train.Driver.StopAt = null;
    }

    /// <summary>Another engine moves the standing train until its front is exactly at a place, whatever brakes are on.</summary>
    public void TowTo(Distance place)
    {
        if (!train.IsAtStandstill)
        {
            throw new NotReachedException(new Bilingual("pociąg jeszcze jedzie", "the train is still moving"));
        }

        train.Driver.DriveAt(Speed.Zero);
        train.TowTo(place);
        bench.Cycle();
        ComeToStand();
    }

    /// <summary>Runs for as long as the train keeps moving, until a condition holds.</summary>
    public void Await(Func<bool> condition, Func<Bilingual> otherwise)
    {
        var lastMoved = bench.Now;
        bench.RunUntil(
            () =>
            {
                lastMoved = train.IsAtStandstill ? lastMoved : bench.Now;
                return condition() || bench.Now - lastMoved >= StandingLimit;
            },
            Limit);
        if (!condition())
        {
            throw new NotReachedException(otherwise());
        }
    }

    private void RunPast(Distance place, Func<Distance> part)
    {
        if (train.RunningDirection.Between(place, part()) > train.Speed * Duration.FromSeconds(5) + StoppingAccuracy)
        {
            throw new NotReachedException(
                new Bilingual(
                    $"pociąg minął km {Km(place).Replace('.', ',')} już wcześniej",
                    $"the train had already passed km {Km(place)}"));
        }

        Await(() => !train.RunningDirection.IsAhead(place, part()), () => Missed(place));
    }

    private static Bilingual Missed(Distance place) =>
        new($"pociąg nie dojechał do km {Km(place).Replace('.', ',')}", $"the train did not get to km {Km(place)}");

    private static string Km(Distance place) => FormattableString.Invariant($"{place.Kilometres:0.000}");
}
