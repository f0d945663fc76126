using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace EtcsSpecs.Cli;

/// <summary>
/// Runs the tool from the ReadyToRun copies of its assemblies, where the build has made them for this platform. The runtime
/// prefers the portable ones beside the tool, so the copies need a context of their own.
/// </summary>
internal sealed class PrecompiledCode(string folder) : AssemblyLoadContext("precompiled")
{
    /// <summary>The exit status; null where there are no copies, or when they are already what is running.</summary>
    public static int? TryRun(string[] args)
    {
        var tool = typeof(PrecompiledCode).Assembly;
        var folder = Path.Combine(AppContext.BaseDirectory, "precompiled", RuntimeInformation.RuntimeIdentifier);
        if (GetLoadContext(tool) != Default || !Directory.Exists(folder))
        {
            return null;
        }

        var context = new PrecompiledCode(folder);
        var main = context.LoadFromAssemblyName(tool.GetName()).EntryPoint;

        // Otherwise .NET would find types that it knows only by name, such as type converters, among the portable assemblies.
        using var reflection = context.EnterContextualReflection();
        return (int?)main?.Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, [args], culture: null);
    }

    // Every assembly of the tool is loaded here, so that none exists twice. Those of .NET are shared.
    protected override Assembly? Load(AssemblyName assemblyName) =>
        LoadFrom(folder, assemblyName) ?? LoadFrom(AppContext.BaseDirectory, assemblyName);

    private Assembly? LoadFrom(string place, AssemblyName name) =>
        Path.Combine(place, name.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
}
