using Reqnroll.Bindings.Reflection;

namespace EtcsSpecs.Steps.Hosting.Engine;

internal static class BindingMethods
{
    /// <summary>Whether a method belongs to the built-in vocabulary, and not to further bindings that a host has added.</summary>
    public static bool IsBuiltIn(this IBindingMethod method) =>
        method is RuntimeBindingMethod runtime && runtime.MethodInfo.Module == typeof(BindingMethods).Module;
}
