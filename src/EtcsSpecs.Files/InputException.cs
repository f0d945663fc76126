namespace EtcsSpecs.Files;

/// <summary>Bad input from a user. The message is complete, and starts with <c>file:line:</c> where there is one.</summary>
internal sealed class InputException(string message, Exception? cause = null) : Exception(message, cause)
{
    public static InputException At(string file, long line, string message) =>
        new(FormattableString.Invariant($"{file}:{line}: {message}"));
}
