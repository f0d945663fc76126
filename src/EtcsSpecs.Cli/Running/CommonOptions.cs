using System.CommandLine;
using EtcsSpecs.Files;
using EtcsSpecs.Reports;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Cli.Running;

/// <summary>Options that mean the same in every command that has them.</summary>
internal static class CommonOptions
{
    private const int MaxJobs = 256;

    /// <summary>A misspelt option is parsed as a path.</summary>
    public static void RefuseStrayOption(Command command, IEnumerable<string> paths)
    {
        if (paths.FirstOrDefault(path => path.StartsWith('-') && !Path.Exists(path)) is { } stray)
        {
            throw new InputException(Spelling.Unknown("option", stray, command.Options.Select(option => option.Name)));
        }
    }

    public static Option<string> Out() => new OutOption();

    /// <summary>Withdraws the reports in the folder of <see cref="Out"/>, unless that option is itself what is wrong.</summary>
    public static void Withdraw(ParseResult arguments, Option<string> output, params IReadOnlyList<string> keep)
    {
        if (FolderOf(arguments, output) is { } folder)
        {
            ReportFolder.Withdraw(folder, keep);
        }
    }

    /// <summary>Claims the folder of <see cref="Out"/>, if the command has that option and is not only to list things.</summary>
    public static FolderClaim? Claim(ParseResult arguments) =>
        arguments.CommandResult.Command.Options.OfType<OutOption>().FirstOrDefault() is { } output
        && !arguments.Tokens.Any(token => token.Value == "--list")
        && FolderOf(arguments, output) is { } folder
            ? FolderClaim.Take(folder)
            : null;

    public static Option<string[]> Card() =>
        new("--card") { Description = "Only this card, or the cards of this document. May be repeated.", HelpName = "ID" };

    public static Option<string> Workspace() => new("--workspace")
    {
        Description = "The folder with cards.yaml and findings.yaml [default: ./features, else the one built in].",
        HelpName = "DIR",
    };

    /// <summary>The workspace that the value of <see cref="Workspace"/> stands for.</summary>
    public static Workspace WorkspaceNamed(string? folder) =>
        folder is null || (Directory.Exists(folder) && Files.Workspace.RootOf(folder) is not null)
            ? Files.Workspace.Of(folder ?? Selection.DefaultPath())
            : throw new InputException($"{folder}: this is no workspace, since it has no cards.yaml");

    public static Option<Lang?> Language(string description) => new("--lang")
    {
        Description = description,
        HelpName = "pl|en",
        CustomParser = result =>
        {
            Lang? language = result.Tokens[0].Value.ToUpperInvariant() switch { "PL" => Lang.Pl, "EN" => Lang.En, _ => null };
            if (language is null)
            {
                result.AddError($"--lang takes pl or en, not \"{result.Tokens[0].Value}\".");
            }

            return language;
        },
    };

    public static Option<int?> Jobs()
    {
        var option = new Option<int?>("--jobs")
        {
            Description = "How many scenarios run at once [default: one a core].",
            HelpName = "N",
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out var jobs) && jobs is < 1 or > MaxJobs)
            {
                result.AddError(FormattableString.Invariant($"--jobs takes a number from 1 to {MaxJobs}."));
            }
        });
        return option;
    }

    private static string? FolderOf(ParseResult arguments, Option<string> output) =>
        arguments.GetResult(output) is { } given && (given.Implicit || given.Tokens.Count == 1) && !given.Errors.Any()
            ? arguments.GetRequiredValue(output)
            : null;

    private sealed class OutOption : Option<string>
    {
        public OutOption()
            : base("--out") =>
            (Description, HelpName, DefaultValueFactory) = ("The folder for the reports.", "DIR", _ => "reports");
    }
}
