using Reqnroll.Bindings;

namespace EtcsSpecs.Steps.Hosting.Engine;

/// <summary>Reqnroll asks at every step whether all bindings are valid, which cannot change once they are registered.</summary>
internal sealed class SettledRegistry : BindingRegistry, IBindingRegistry
{
    private bool knownValid;

    bool IBindingRegistry.IsValid => knownValid || (Ready ? knownValid = IsValid : IsValid);
}
