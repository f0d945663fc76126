using Spectre.Console;

namespace EtcsSpecs.Cli.Running;

/// <summary>A progress bar on a terminal, and one line anywhere else.</summary>
internal static class Progress
{
    /// <summary><paramref name="work"/> reports each of its <paramref name="total"/> parts by name, from any thread.</summary>
    public static T Show<T>(Terminal terminal, string plainLine, int total, Func<Action<string>?, T> work)
    {
        if (!terminal.Interactive)
        {
            terminal.Out.WriteLine(plainLine);
            return work(null);
        }

        return terminal.Console.Progress()
            .AutoClear(true)
            .Columns(
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(progress =>
            {
                var task = progress.AddTask("starting", maxValue: total);
                return work(name =>
                {
                    task.Description = Markup.Escape(name);
                    task.Increment(1);
                });
            });
    }
}
