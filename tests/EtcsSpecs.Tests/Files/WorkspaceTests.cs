using EtcsSpecs.Files;
using EtcsSpecs.Tests.Support;

namespace EtcsSpecs.Tests.Files;

internal sealed class WorkspaceTests
{
    [Test]
    public void A_path_belongs_to_the_nearest_folder_with_a_catalogue()
    {
        using var folder = new TempFolder();
        folder.Write("outer/cards.yaml", "format: 1");
        folder.Write("outer/inner/cards.yaml", "format: 1");

        Workspace.Of(folder.Write("outer/inner/pl/a.feature", "")).Root.ShouldBe(folder.PathOf("outer/inner"));
        Workspace.Of(folder.PathOf("outer")).Root.ShouldBe(folder.PathOf("outer"));
        Workspace.Of(folder.Write("loose.feature", "")).IsBuiltIn.ShouldBeTrue();
    }

    [Test]
    public void A_workspace_takes_what_it_lacks_from_its_fallback()
    {
        using var folder = new TempFolder();
        folder.Write("base/lines/E20.yaml", "base");
        folder.Write("base/lines/E65.yaml", "base");
        folder.Write("own/lines/E65.yaml", "own");
        var workspace = new Workspace(folder.PathOf("own"), new Workspace(folder.PathOf("base")));

        workspace.Load(WorkspaceItem.Line, "E65", File.ReadAllText).ShouldBe("own");
        workspace.Load(WorkspaceItem.Line, "E20", File.ReadAllText).ShouldBe("base");
        Should.Throw<InputException>(() => workspace.PathOf(WorkspaceItem.Line, "e65")).Message
            .ShouldBe("no line \"e65\"; did you mean \"E65\"? known: E20, E65");
    }

    [Test]
    public void An_item_is_read_once_however_many_threads_ask()
    {
        using var folder = new TempFolder();
        folder.Write("trains/a.yaml", "");
        var workspace = new Workspace(folder.Root);
        var reads = 0;

        Parallel.For(0, 20, _ => workspace.Load<object>(WorkspaceItem.Train, "a", _ => Interlocked.Increment(ref reads)));

        reads.ShouldBe(1);
    }
}
