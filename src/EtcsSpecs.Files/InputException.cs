namespace EtcsSpecs.Files;

/// <summary>Bad input from a user. The message is complete, and starts with <c>file:line:</c> where there is one.</summary>
internal sealed class InputException(Bilingual text, Exception? cause = null) : Exception(text.En, cause)
{
    /// <summary>For a mistake that is told in one language only.</summary>
    public InputException(string message, Exception? cause = null)
        : this(new Bilingual(message, message), cause)
    {
    }

    public Bilingual Text => text;

    public static InputException At(string file, long line, string message) => At(file, line, new Bilingual(message, message));

    public static InputException At(string file, long line, Bilingual message) =>
        new(Bilingual.Of($"{file}:{line}: {message}", $"{file}:{line}: {message}"));
}
