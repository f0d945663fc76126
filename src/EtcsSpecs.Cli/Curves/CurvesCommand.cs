using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Onboard.Supervision;
using Spectre.Console;

namespace EtcsSpecs.Cli.Curves;

/// <summary>Prints and draws the braking curves that the reference on-board supervises.</summary>
internal sealed class CurvesCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE.json") { Description = "The train, the track and the target." };
    private readonly Option<bool> csv = new("--csv") { Description = "Print CSV instead of a table." };
    private readonly Option<string> svg =
        new("--svg") { Description = "Draw a chart into this file as well.", HelpName = "FILE" };

    public CurvesCommand(Terminal terminal)
        : base(
            terminal,
            "curves",
            "Calculate the braking curves of a train that approaches a target.",
            "curves docs/examples/signal-at-danger.json",
            "curves docs/examples/signal-at-danger.json --csv --svg curves.svg")
    {
        Add(file);
        Add(csv);
        Add(svg);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var path = arguments.GetRequiredValue(file);
        var study = StudyFile.Read(path);
        var curves = new BrakingCurves(study);
        if (!curves.BrakesSuffice)
        {
            throw new InputException($"{path}: the brakes are too weak for this gradient or adhesion: no speed is low enough");
        }

        if (arguments.GetValue(svg) is { } chart)
        {
            Save(new CurveChart(study, curves).Draw(), chart, path);
        }

        if (arguments.GetValue(csv))
        {
            PrintCsv(curves);
        }
        else
        {
            PrintTable(study, curves);
        }

        return ExitStatus.Success;
    }

    private static void Save(string drawing, string chart, string input)
    {
        if (string.IsNullOrWhiteSpace(chart) || Directory.Exists(chart) || Path.GetFullPath(chart) == Path.GetFullPath(input))
        {
            throw new InputException($"--svg needs a file for the chart, other than the input, but got \"{chart}\"");
        }

        new FileInfo(chart).Directory?.Create();
        File.WriteAllText(chart, drawing);
    }

    private void PrintCsv(BrakingCurves curves)
    {
        string[] heading = ["speed", .. CurveColumn.OfCsv.Select(column => column.Title.ToLowerInvariant())];
        foreach (var row in CurveText.Rows(curves, CurveColumn.OfCsv).Prepend(heading))
        {
            Terminal.Out.WriteLine(string.Join(',', row));
        }
    }

    private void PrintTable(BrakingStudy study, BrakingCurves curves)
    {
        var columns = CurveColumn.In(curves);
        var table = new Table().Border(TableBorder.None);
        var titles = columns.Select(column => column.Title).Prepend("km/h");
        table.AddColumns([.. titles.Select(title => new TableColumn(title).RightAligned())]);
        foreach (var row in CurveText.Rows(curves, columns).Where(row => row[^1] != ""))
        {
            table.AddRow(row);
        }

        Terminal.Out.WriteLine(CurveText.Target(study.Target));
        Terminal.Out.WriteLine(CurveText.Train(study));
        Terminal.Out.WriteLine("Metres before the target at which each speed reaches each limit:");
        Terminal.Out.WriteLine();
        Terminal.Console.Write(table);
        Terminal.Out.WriteLine();
        Terminal.Out.WriteLine($"Pre-indication: {CurveText.Metres(curves.PreIndication)} m before the target");
        if (curves.Release is var (speed, start))
        {
            Terminal.Out.WriteLine(
                $"Release speed: {CurveText.ReleaseSpeed(speed)}, monitored from {CurveText.Metres(start)} m before the target");
        }
    }
}
