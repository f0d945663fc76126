using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Recordings.Reading;

namespace EtcsSpecs.Cli.Recordings;

/// <summary>The options that name a recording and a period in it.</summary>
internal sealed class RecordingOptions(string description)
{
    private readonly Argument<string> file = new("FILE") { Description = description };

    private readonly Option<string> columns = new("--columns")
    {
        Description = "Read a supplier's CSV or XLSX table, whose columns this YAML file names.",
        HelpName = "MAPPING",
    };

    private readonly Option<string> from = new("--from")
    {
        Description = "From this time in UTC: 08:15:00, or \"2026-03-31 08:15:00\".",
        HelpName = "TIME",
    };

    private readonly Option<string> to = new("--to") { Description = "Up to this time.", HelpName = "TIME" };

    public void AddTo(Command command)
    {
        command.Add(file);
        command.Add(columns);
        command.Add(from);
        command.Add(to);
    }

    public string Path(ParseResult arguments) => arguments.GetRequiredValue(file);

    public bool HasMore(ParseResult arguments) => new[] { columns, from, to }.Any(each => arguments.GetValue(each) is not null);

    public Recording Recording(ParseResult arguments) =>
        new(Path(arguments), arguments.GetValue(columns) is { } mapping ? ExportColumns.Read(mapping) : null);

    public TimeWindow Window(ParseResult arguments) =>
        new TimeWindow(Bound(arguments, from), Bound(arguments, to)) is { IsEmpty: false } window
            ? window
            : throw new InputException("--to is before --from. Across midnight, give the dates too.");

    private static TimeBound? Bound(ParseResult arguments, Option<string> option) => arguments.GetValue(option) switch
    {
        null => null,
        var text when TimeBound.Parse(text) is { } time => time,
        var text =>
            throw new InputException($"{option.Name}: \"{text}\" is not a time such as 08:15:00 or \"2026-03-31 08:15:00\"."),
    };
}
