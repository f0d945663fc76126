using System.CommandLine;
using EtcsSpecs.Steps.Cards;
using EtcsSpecs.Steps.Hosting;
using EtcsSpecs.Steps.Hosting.Checks;

namespace EtcsSpecs.Cli.Authoring;

internal sealed class CheckCommand : ToolCommand
{
    private readonly RunSettings settings;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Feature files, YAML files or folders [default: ./features, else the cards built in].",
    };

    public CheckCommand(Terminal terminal, RunSettings settings)
        : base(terminal, "check", "Find mistakes in features and YAML files without running them.", "check my-cards")
    {
        this.settings = settings;
        Add(paths);
    }

    protected override ExitStatus Run(ParseResult arguments, CancellationToken cancellation)
    {
        var check = FileCheck.Of(settings, arguments.GetValue(paths) is [_, ..] named ? named : [Selection.DefaultPath()]);
        var remarks = check.Remarks;
        foreach (var remark in remarks)
        {
            Terminal.Out.WriteLine(remark.OnOneLine());
        }

        foreach (var note in check.Notes)
        {
            Terminal.Out.WriteLine((note with { Message = $"will be inconclusive: {note.Message}" }).OnOneLine());
        }

        foreach (var warning in check.Warnings)
        {
            Terminal.Out.WriteLine((warning with { Message = $"warning: {warning.Message}" }).OnOneLine());
        }

        Terminal.Out.WriteLine(
            FormattableString.Invariant($"Files: {check.Files}, scenarios: {check.Scenarios}, problems: {remarks.Count}"));
        return remarks.Count == 0 ? ExitStatus.Success : ExitStatus.Error;
    }
}
