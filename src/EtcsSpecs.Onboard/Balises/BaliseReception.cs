using EtcsSpecs.Language;
using EtcsSpecs.Onboard.Jru;
using EtcsSpecs.Onboard.Modes;
using EtcsSpecs.Onboard.Positioning;
using EtcsSpecs.Onboard.SystemData;
using EtcsSpecs.Onboard.TrainInterface;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Onboard.Balises;

/// <summary>Checks each telegram on its own (A.3.3.1), and gathers the balises of a group until it is complete.</summary>
internal sealed class BaliseReception(
    Vehicle vehicle, OperatingState state, Occurrences occurrences, VirtualBaliseCovers covers, GroupConsistency groups,
    Recorder recorder)
{
    // The "maximum distance between balises" of 3.16.2.1.3 is an engineering rule, which Subset-026 does not give.
    private static readonly Distance BaliseSpacing = Distance.FromMetres(12);

    private List<Balise> gathered = [];
    private Distance reach;

    public bool IsInsideGroup => gathered.Count > 0;

    public void Receive(BaliseReading reading)
    {
        if (reading.Telegram is not null)
        {
            recorder.Record(JruMessage.TelegramFromBalise, [], reading.Telegram);
        }

        var header = reading.Telegram is null ? null : TelegramHeader.Read(reading.Telegram);
        if (IsReverseMovement())
        {
            return;
        }

        // 3.17.3.5
        if (header?.Version.X > SystemVersion.V2_0.X)
        {
            occurrences.Raise(Occurrence.VersionTooNew);
        }

        if (header is not null && reading.Telegram is { } bits && IsIgnored(header, bits))
        {
            return;
        }

        Telegram? telegram = null;
        if (reading.Telegram is not null)
        {
            _ = Telegram.TryDecode(reading.Telegram, out telegram, out _);
        }

        // A balise whose place is not a number is known only to have been there.
        var located = (reading.Odometer - vehicle.Odometry.Reading).Abs().Kilometres < 1 && reading.Accuracy.Abs().Kilometres < 1;
        var unread = new Balise(
            null, null, vehicle.ActiveAntenna, Distance.Zero, vehicle.EarlierUncertainty, vehicle.Running, vehicle.Now);
        var place = reading.Odometer + vehicle.ActiveAntennaOffset;
        Gather(located
            ? unread with { Header = header, Telegram = telegram, Odometer = place, Accuracy = reading.Accuracy.Abs() }
            : unread);
    }

    /// <summary>3.16.2.1.3 a.</summary>
    public void Update()
    {
        if (IsInsideGroup && IsOutOfReach(vehicle.ActiveAntenna))
        {
            Finish();
        }
    }

    public void Discard() => gathered.Clear();

    // 3.14.3.6; in PT and RV the permitted direction is backwards (4.4.14.1.3.1, 4.4.18.1.8).
    private bool IsReverseMovement()
    {
        var permitted = state.Mode is Mode.PT or Mode.RV ? vehicle.Orientation.Opposite() : vehicle.Orientation;
        return ActiveFunctions.ReverseMovementProtection.Contains(state.Mode) && vehicle.Running != permitted;
    }

    // 3.17.3.5, 3.15.9.3
    private bool IsIgnored(TelegramHeader header, BitString bits) =>
        !SystemVersionControl.IsSupported(header.Version) || covers.Covers(header, bits);

    private bool IsOutOfReach(Distance odometer)
    {
        var last = gathered[^1];
        var doubtSince = vehicle.Odometry.Uncertainty - last.Uncertainty;
        return (odometer - last.Odometer).Abs() > reach + doubtSince;
    }

    private void Gather(Balise balise)
    {
        var startsAnotherGroup =
            IsInsideGroup && (IsOutOfReach(balise.Odometer) || gathered.Exists(earlier => AreStrangers(earlier, balise)));
        if (startsAnotherGroup)
        {
            Finish();
        }

        gathered.Add(balise);
        var toCome = BalisesToCome();
        reach = (BaliseSpacing * toCome) + (balise.Accuracy * 2);
        if (toCome <= 0)
        {
            Finish();
        }
    }

    private static bool AreStrangers(Balise earlier, Balise later)
    {
        var turnedBack = earlier.Crossed != later.Crossed;
        if (earlier.Header is not { } first || later.Header is not { } second)
        {
            return turnedBack;
        }

        var readAgain = first.Position == second.Position;
        return turnedBack || readAgain || first.Group != second.Group;
    }

    // 3.16.2.1.3 b: once the direction is known, the balises before the last one read are not waited for.
    private int BalisesToCome()
    {
        var headers = gathered.Select(balise => balise.Header).OfType<TelegramHeader>().ToList();
        if (headers.Count == 0)
        {
            return 1;
        }

        var last = headers[^1];
        var (after, before) = (last.Count - 1 - last.Position, last.Position);
        var inNominalDirection = last.Position > headers[0].Position;
        var ahead = headers.Count == 1 ? Math.Max(after, before)
            : inNominalDirection ? after
            : before;
        return Math.Min(ahead, last.Count - gathered.Count);
    }

    private void Finish()
    {
        var group = new BaliseGroup(gathered);
        gathered = [];
        groups.Check(group);
    }
}
