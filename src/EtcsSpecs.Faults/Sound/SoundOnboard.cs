using EtcsSpecs.Language;
using EtcsSpecs.Ports;

namespace EtcsSpecs.Faults.Sound;

/// <summary>An on-board that differs from the one inside it only where the specifications leave it free.</summary>
internal sealed class SoundOnboard(IOnboard inner, Habits habits) : IOnboard, IDisposable
{
    private Wiring wiring = new(habits);

    public OnboardIdentity Identity => field ??= inner.Identity with { Name = $"{inner.Identity.Name} as {habits.Name}" };

    public void Reset(OnboardConfiguration configuration)
    {
        wiring = new(habits);
        inner.Reset(configuration);
    }

    public OnboardOutput Cycle(OnboardInput input) => wiring.Give(inner.Cycle(wiring.Take(input)), input.Time);

    public void Dispose() => (inner as IDisposable)?.Dispose();

    /// <summary>What lies between the ports and the on-board, from one reset to the next.</summary>
    private sealed class Wiring(Habits habits)
    {
        private readonly Delay<OnboardInput> inputs = new(habits.Inputs);
        private readonly Delay<DmiState> dmi = new(habits.Dmi, habits.Wanders ? 7 : 0);
        private readonly Delay<OnboardOutput> trainInterface = new(habits.Brakes, habits.Wanders ? 5 : 0);
        private readonly Delay<IReadOnlyList<RadioRequest>> radio = new(habits.Radio, habits.Wanders ? 11 : 0);
        private readonly Delay<IReadOnlyList<JruRecord>> jru = new(habits.Jru, habits.Wanders ? 3 : 0);
        private DmiState shown = DmiState.Blank;
        private OnboardOutput toTrain = new() { Train = new() { EmergencyBrake = true } };
        private Duration lastBraked;

        public OnboardInput Take(OnboardInput input)
        {
            var due = inputs.Pass(input.Time, input);
            return input with
            {
                Odometry = input.Odometry with { Uncertainty = input.Odometry.Uncertainty * habits.Doubt },
                Driver = Joined(due.ConvertAll(each => each.Driver)),
                Radio = Joined(due.ConvertAll(each => each.Radio)),
                Balises = input.Balises.Count == 0 ? input.Balises : [.. input.Balises.Select(Doubted)],
            };
        }

        public OnboardOutput Give(OnboardOutput output, Duration now)
        {
            toTrain = trainInterface.Pass(now, output) is [.., var latest] ? latest : toTrain;
            lastBraked = toTrain.Train.ServiceBrake || toTrain.Train.EmergencyBrake ? now : lastBraked;

            // A sound that starts is an event: it is neither repeated with a held picture nor lost with a skipped one.
            var pictures = dmi.Pass(now, output.Dmi);
            shown = pictures is [.., var picture] ? picture : shown;
            var sounds = pictures.Aggregate(
                shown.Sounds & DmiSounds.Warning, (all, each) => all | (each.Sounds & ~DmiSounds.Warning));
            var (requests, records) = (Joined(radio.Pass(now, output.Radio)), Joined(jru.Pass(now, output.Jru)));
            return new(
                Mannered(sounds == shown.Sounds ? shown : shown with { Sounds = sounds }, now),
                toTrain.Train,
                habits.Reorders ? [.. requests.OrderByDescending(request => request.Terminal)] : requests,
                habits.Reorders ? Reordered(records) : records)
            {
                TrackConditions = toTrain.TrackConditions,
            };
        }

        private static IReadOnlyList<T> Joined<T>(List<IReadOnlyList<T>> lists) =>
            lists is [var only] ? only : [.. lists.SelectMany(list => list)];

        /// <summary>The header of the latest record is the state, so only records of one level and mode change places.</summary>
        private static JruRecord[] Reordered(IReadOnlyList<JruRecord> records) =>
        [
            .. records
                .GroupBy(record => (record.Level, record.Mode))
                .SelectMany(state => state.GroupBy(record => record.Message).Reverse())
                .SelectMany(kind => kind),
        ];

        private BaliseReading Doubted(BaliseReading balise) =>
            balise with { Accuracy = (balise.Accuracy * habits.Doubt) + Distance.FromMetres(habits.Margin) };

        private DmiState Mannered(DmiState state, Duration now)
        {
            bool HasGone(DmiText text) =>
                text.System is SystemText.BaliseReadError or SystemText.CommunicationError or SystemText.TracksideMalfunction
                && (now - Duration.Max(text.Since, lastBraked)).Seconds >= habits.ErrorTexts;

            state = state.Texts.Any(HasGone) ? state with { Texts = [.. state.Texts.Where(text => !HasGone(text))] } : state;
            return habits.OnlyOffersData
                && state is { Mode: Mode.SB, Prompt: DmiButton.TrainData or DmiButton.TrainRunningNumber }
                ? state with { Prompt = DmiButton.None }
                : state;
        }
    }
}
