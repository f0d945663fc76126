using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Reading;

namespace EtcsSpecs.Recordings.Judging;

/// <summary>A train of a trial, by the number that the card gives it.</summary>
internal sealed record TrialVehicle(int Train, string? Name, string? Onboard, int? Engine, Recording? Recording);

/// <summary>A witness's word on one Gherkin step. With no name or no answer it is only a question.</summary>
internal sealed record Testimony(string Step, string Says, string? By, bool? Confirmed, TimeBound? At, bool Simulated, long Line);

/// <summary>trial.yaml: which scenario was driven, where and with what, and what witnesses confirmed.</summary>
internal sealed class Trial
{
    public const string FileName = "trial.yaml";

    private Trial(string path, YamlMap map)
    {
        (File, Card, Variants) = (path, map.Text("card"), map.Has("variants") ? map.Texts("variants") : null);
        Language = map.OptionalChoice<Lang>("language") ?? Lang.En;
        (Scenario, Row) = (map.OptionalInteger("scenario", min: 1) ?? 1, map.OptionalInteger("row", min: 1) ?? 1);
        (Simulated, Line, Site) = (map.Flag("simulated"), Filled(map, "line")?.Text(), Beside(Filled(map, "site")));
        Window = new(TimeOf(Filled(map, "from")), TimeOf(Filled(map, "to")));
        Vehicles = map.List("vehicles", VehicleOf);
        Witnesses = map.List("witnesses", TestimonyOf);
        if (Window.IsEmpty)
        {
            throw map.Error("to", "this is before \"from\"; across midnight, give the dates too");
        }

        if (Vehicles.Count == 0 || Vehicles.DistinctBy(each => each.Train).Count() < Vehicles.Count)
        {
            throw map.Error("vehicles", "give each train of the card once");
        }
    }

    public string File { get; }

    public string Card { get; }

    /// <summary>Null if the file does not say.</summary>
    public IReadOnlyList<string>? Variants { get; }

    public Lang Language { get; }

    public int Scenario { get; }

    public int Row { get; }

    public bool Simulated { get; }

    public string? Line { get; }

    /// <summary>The path of the site file; null for the card's own line.</summary>
    public string? Site { get; }

    public TimeWindow Window { get; }

    public IReadOnlyList<TrialVehicle> Vehicles { get; }

    public IReadOnlyList<Testimony> Witnesses { get; }

    public static Trial Read(string path) => YamlFile.Read(path, map => new Trial(path, map));

    private static YamlValue? Filled(YamlMap map, string key) => map.Optional(key) is { IsBlank: false } value ? value : null;

    private static TimeBound? TimeOf(YamlValue? value) => value is null
        ? null
        : TimeBound.Parse(value.Text()) ?? throw value.Error("this is not a time such as 08:15:00 or \"2026-03-31 08:15:00\"");

    private string? Beside(YamlValue? name) => name is null ? null : Path.Combine(Path.GetDirectoryName(File) ?? "", name.Text());

    private TrialVehicle VehicleOf(YamlMap map)
    {
        var columns = Beside(Filled(map, "columns")) is { } mapping ? ExportColumns.Read(mapping) : null;
        return new(
            map.Integer("train"), Filled(map, "name")?.Text(), Filled(map, "onboard")?.Text(),
            Filled(map, "engine")?.WholeNumber(min: 0),
            Beside(Filled(map, "recording")) is { } file ? new(file, columns) : null);
    }

    private Testimony TestimonyOf(YamlMap map) => map.Flag("simulated") && !Simulated
        ? throw map.Error("simulated", "the bench's word cannot stand in a trial that is not simulated")
        : new(
            map.Text("step"), map.Text("says"), Filled(map, "by")?.Text(), Filled(map, "confirmed")?.Flag(),
            TimeOf(Filled(map, "at")), map.Flag("simulated"), map.Line);
}
