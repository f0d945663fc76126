namespace EtcsSpecs.Ports;

/// <summary>The on-board under test broke down or broke the rules of the ports, so no verdict on it can be given.</summary>
public sealed class OnboardFaultException(string message) : Exception(message);
