using EtcsSpecs.Evidence;
using EtcsSpecs.Language;
using EtcsSpecs.Onboard;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Tests.Protocol;

/// <summary>The cards must pass an on-board that differs from ours only where Subset-026 leaves it free.</summary>
internal sealed class ToleranceTests
{
    private static readonly Habits[] Others =
    [
        new("slow to take in, doubtful, brief") { Inputs = 5, Doubt = 1.25, TextSeconds = 10 },
        new("slow to put out, confident") { Dmi = 5, Brakes = 5, Radio = 5, Jru = 5, Doubt = 0.8 },
        new("slow on the DMI and the radio") { Dmi = 5, Radio = 3 },
        new("slow on the brakes and the JRU") { Brakes = 3, Jru = 5 },
    ];

    [TestCaseSource(nameof(Others))]
    public void Every_card_passes_an_onboard_with_other_habits(Habits habits) =>
        OfficialCards.Run(() => new OtherOnboard(habits)).ShouldBeNoWorseThan(Verdict.Passed);

    [Test]
    public void An_onboard_that_is_slower_than_the_tolerance_fails() =>
        OfficialCards.Run(() => new OtherOnboard(new("too slow") { Brakes = 30 }), null, "utk/2.9.1")
            .ShouldAllBe(each => each.Outcome.Verdict == Verdict.Failed);

    /// <summary>Delays are in cycles of 0.1 s.</summary>
    internal sealed record Habits(string Name)
    {
        /// <summary>Of the driver's inputs and the radio. A telegram has to stay with the odometry of its cycle.</summary>
        public int Inputs { get; init; }

        public int Dmi { get; init; }

        public int Brakes { get; init; }

        public int Radio { get; init; }

        public int Jru { get; init; }

        /// <summary>What it makes of the uncertainty of the odometry and of a balise's centre.</summary>
        public double Doubt { get; init; } = 1;

        /// <summary>How long the text of an error stays once the brake is released.</summary>
        public double TextSeconds { get; init; } = double.MaxValue;

        public override string ToString() => Name;
    }

    private sealed class OtherOnboard(Habits habits) : IOnboard
    {
        private readonly ReferenceOnboard onboard = new();
        private readonly List<OnboardInput> inputs = [];
        private readonly List<OnboardOutput> outputs = [];
        private Duration lastBraked;

        public OnboardIdentity Identity => onboard.Identity;

        public void Reset(OnboardConfiguration configuration) => onboard.Reset(configuration);

        public OnboardOutput Cycle(OnboardInput input)
        {
            Keep(inputs, input);
            var late = Ago(inputs, habits.Inputs, input with { Driver = [], Radio = [] });
            Keep(outputs, onboard.Cycle(input with
            {
                Odometry = input.Odometry with { Uncertainty = input.Odometry.Uncertainty * habits.Doubt },
                Driver = late.Driver,
                Balises = [.. input.Balises.Select(balise => balise with { Accuracy = balise.Accuracy * habits.Doubt })],
                Radio = late.Radio,
            }));

            var nothing = new OnboardOutput(DmiState.Blank, default, [], []);
            var commands = Ago(outputs, habits.Brakes, nothing).Train;
            lastBraked = commands.ServiceBrake || commands.EmergencyBrake ? input.Time : lastBraked;
            return new(
                Reworded(Ago(outputs, habits.Dmi, nothing).Dmi, input.Time),
                commands,
                Reordered(Ago(outputs, habits.Radio, nothing).Radio),
                Reordered(Ago(outputs, habits.Jru, nothing).Jru, input.Time));
        }

        private static void Keep<T>(List<T> history, T latest)
        {
            history.Insert(0, latest);
            history.RemoveRange(Math.Min(history.Count, 40), Math.Max(0, history.Count - 40));
        }

        private static T Ago<T>(List<T> history, int cycles, T before) => cycles < history.Count ? history[cycles] : before;

        /// <summary>The terminals are independent; on one terminal, the time stamps fix the order.</summary>
        private static IReadOnlyList<RadioRequest> Reordered(IReadOnlyList<RadioRequest> requests) =>
            requests.Count < 2 ? requests : [.. requests.OrderByDescending(request => request.Terminal)];

        /// <summary>Kinds of record come in the opposite order, among those made in the same level and mode.</summary>
        private static JruRecord[] Reordered(IReadOnlyList<JruRecord> records, Duration now) =>
        [
            .. records
                .GroupBy(record => (record.Level, record.Mode))
                .SelectMany(state => state.GroupBy(record => record.Message).Reverse())
                .SelectMany(kind => kind.Select(record => record with { Time = now })),
        ];

        private DmiState Reworded(DmiState dmi, Duration now) => dmi.Texts.Count == 0 ? dmi : dmi with
        {
            Texts =
            [
                .. dmi.Texts
                    .Where(text => text.System is not
                        (SystemText.BaliseReadError or SystemText.CommunicationError or SystemText.TracksideMalfunction)
                        || (now - Duration.Max(text.Since, lastBraked)).Seconds < habits.TextSeconds)
                    .Select(text => text with { Since = text.Since + Duration.FromMilliseconds(100 * habits.Dmi) }),
            ],
        };
    }
}
