namespace EtcsSpecs.Language;

/// <summary>The ETCS language cannot say what was asked. The message names the packet or message and the variable.</summary>
public sealed class LanguageException(string message) : Exception(message);
