using EtcsSpecs.Evidence;
using EtcsSpecs.Files;
using EtcsSpecs.Language;
using EtcsSpecs.Ports;
using EtcsSpecs.Steps.Cards;
using Reqnroll;

namespace EtcsSpecs.Tests.Running;

/// <summary>A tiny vocabulary over a train with no physics, so that the runner is tested apart from the railway.</summary>
[Binding]
internal sealed class ToySteps(CardRun run) : ICardSubject
{
    private DmiState dmi = new() { Level = new(Level.One), Mode = Mode.SB };
    private Duration time;

    public static RunSettings Settings { get; } =
        new(() => throw new NotSupportedException()) { MoreBindings = [typeof(ToySteps).Assembly] };

    [Given("zabawka stoi")]
    [Given("the toy stands")]
    public void Stand() => run.Subject = this;

    [When("zabawka jedzie {double} km\\/h w trybie {word}")]
    [When("the toy runs at {double} km\\/h in mode {word}")]
    public void Drive(double kmh, Mode mode)
    {
        dmi = dmi with { Mode = mode, TrainSpeed = Speed.FromKmh(kmh) };
        time += Duration.FromSeconds(10);
    }

    [When("zabawka wyświetla {string}")]
    [When("the toy shows {string}")]
    public void Show(string text) => dmi = dmi with { Texts = [new(time, text, null, false, true)] };

    [When("zabawka czyta tabelę")]
    [When("the toy reads a table")]
    public void Read(Table table) => Show(string.Join(' ', table.Rows.SelectMany(row => row.Values)));

    [Then("zabawka jest w trybie {word}")]
    [Then("the toy is in mode {word}")]
    public void InMode(Mode mode)
    {
        if (dmi.Mode != mode)
        {
            throw run.Failure(new Bilingual($"oczekiwano {mode}, a jest {dmi.Mode}", $"expected {mode}, but saw {dmi.Mode}"));
        }
    }

    [Then("the toy ends with {word}")]
    public void End(string how) => throw (how switch
    {
        "doubt" => run.Inconclusive("too few samples"),
        "absence" => run.NotRun("no second radio"),
        "bad-input" => new InputException("no line X"),
        "pending" => new PendingStepException(),
        "assertion" => new ShouldAssertException("plainly wrong"),
        _ => (Exception)new InvalidOperationException("broken"),
    });

    [Then("the toy flags a failure")]
    public void Flag() => run.Flag(Verdict.Failed, "over the limit");

    [Then("the toy attaches {int} samples")]
    public void Attach(int count) => run.Attach("samples", $"[{string.Join(',', Enumerable.Range(0, count))}]");

    Observation ICardSubject.Observe() =>
        new(time, Distance.Zero, dmi.TrainSpeed ?? Speed.Zero, $"L1/{dmi.Mode}", dmi, DmiSounds.None, default, null, []);

    string ICardSubject.Whereabouts() => $"@ {time}";

    RunRecord ICardSubject.Record() => new("toy", time, "floor", [], [], [], [], []);
}
