using EtcsSpecs.Faults.Catalogue;

namespace EtcsSpecs.Faults;

internal static class FaultCatalogue
{
    /// <summary>Every fault, in the order of the functions.</summary>
    public static IReadOnlyList<Fault> All { get; } =
    [
        .. ProcedureFaults.All
            .Concat(AuthorityFaults.All)
            .Concat(SpeedFaults.All)
            .Concat(ProtectionFaults.All)
            .Concat(RadioFaults.All)
            .Concat(InterfaceFaults.All)
            .OrderBy(fault => fault.Function),
    ];
}
