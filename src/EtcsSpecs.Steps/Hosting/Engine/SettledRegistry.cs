using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Reqnroll asks at every step whether all bindings are valid. Once they are all registered, that cannot change.</summary>
internal sealed class SettledRegistry : BindingRegistry, IBindingRegistry
{
    private bool knownValid;

    bool IBindingRegistry.IsValid => knownValid || (Ready ? knownValid = IsValid : IsValid);
}
