using System.Reflection;
using System.Runtime.CompilerServices;
using EtcsSpecs.Reports;
using EtcsSpecs.Steps.Hosting;

namespace EtcsSpecs.Cli.Running;

/// <summary>A short run is spent mostly on compiling its code. A spare core compiles what will be needed later.</summary>
internal static class WarmUp
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    public static void Start() => _ = Task.Run(() =>
    {
        FeatureRunner.WarmUp();
        Compile(typeof(AllReports).Assembly);
    });

    private static void Compile(Assembly assembly)
    {
        var methods = assembly.GetTypes()
            .SelectMany(type => type.GetMethods(Declared))
            .Where(method => !method.IsAbstract && !method.ContainsGenericParameters && !method.IsVirtual);
        foreach (var method in methods)
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
