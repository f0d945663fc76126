namespace EtcsSpecs.Steps.Hosting.Checks;

/// <summary>Something wrong that shows without running a card.</summary>
internal sealed record Remark(string File, int Line, string Message)
{
    public static Remark At(FinishedScenario scenario, string message) =>
        new(scenario.File.Path, scenario.Scenario.Line, message);

    public override string ToString() => FormattableString.Invariant($"{File}:{Line}: {Message}");
}
