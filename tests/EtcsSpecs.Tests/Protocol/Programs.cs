namespace EtcsSpecs.Tests.Protocol;

/// <summary>Commands for programs that were built beside the tests.</summary>
internal static class Programs
{
    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string Tool => Path.Combine(AppContext.BaseDirectory, "etcs-specs.dll");

    public static string Reference => $"\"{Dotnet}\" \"{Tool}\" onboard";

    public static string Bad(string how, int scenario, string folder) => FormattableString.Invariant(
        $"\"{Dotnet}\" \"{Path.Combine(AppContext.BaseDirectory, "EtcsSpecs.BadOnboard.dll")}\" {how} {scenario} \"{folder}\"");
}
