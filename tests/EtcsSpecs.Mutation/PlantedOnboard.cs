using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using EtcsSpecs.Ports;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EtcsSpecs.Mutation;

/// <summary>The reference on-board, compiled in memory with all its mistakes planted and switched off.</summary>
internal sealed class PlantedOnboard
{
    private const string Name = "EtcsSpecs.Onboard";
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    // The study serves the command "curves", and nothing at the ports leads to it.
    private const string NotOnBoard = "Supervision/Study/";

    private readonly byte[] image;

    public PlantedOnboard(string folder)
    {
        var files = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
            .Order(StringComparer.Ordinal)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(folder, path)), path: path));
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var sound = CSharpCompilation.Create(
            Name,
            [.. files, CSharpSyntaxTree.ParseText(Usings)],
            libraries.Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

        var planted = sound;
        foreach (var tree in sound.SyntaxTrees.Where(tree => !tree.FilePath.StartsWith(NotOnBoard, StringComparison.Ordinal)))
        {
            var root = new Planter(sound.GetSemanticModel(tree), Mistakes).Visit(tree.GetRoot());
            planted = planted.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(root.ToFullString(), path: tree.FilePath));
        }

        using var stream = new MemoryStream();
        var errors = planted.Emit(stream).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error).ToList();
        image = errors.Count == 0 ? stream.ToArray() : throw new InvalidOperationException(string.Join('\n', errors));
    }

    public List<Mistake> Mistakes { get; } = [];

    /// <summary>Loads a copy of its own and fills its static tables, under whichever mistake is on.</summary>
    public Func<IOnboard> Load()
    {
        var assembly = new AssemblyLoadContext(Name).LoadFromStream(new MemoryStream(image));
        foreach (var type in assembly.GetTypes())
        {
            try
            {
                RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            }
            catch (TypeInitializationException)
            {
                // It is thrown again in the scenario that needs the table.
            }
        }

        var onboard = assembly.GetType($"{Name}.ReferenceOnboard", throwOnError: true)!;
        return () => new Watched((IOnboard)Activator.CreateInstance(onboard)!);
    }

    private sealed class Watched(IOnboard inner) : IOnboard
    {
        public OnboardIdentity Identity => inner.Identity;

        public void Reset(OnboardConfiguration configuration)
        {
            Switchboard.StartCycle();
            inner.Reset(configuration);
        }

        public OnboardOutput Cycle(OnboardInput input)
        {
            Switchboard.StartCycle();
            return inner.Cycle(input);
        }
    }
}
