using BacklogPS.Model;

namespace BacklogPS;

/// <summary>A fault in the user's input. The message says what was wrong, where, and what would work.</summary>
public sealed class BacklogException : Exception
{
    internal BacklogException(ErrorId id, string message, Exception? cause = null)
        : base(message, cause) => Id = id;

    internal ErrorId Id { get; }

    /// <summary>Whether a fault met in one row leaves the whole file unreadable.</summary>
    internal bool EndsFile { get; private init; }

    internal BacklogException EndingFile() => new(Id, Message, InnerException) { EndsFile = true };

    /// <summary>The same fault, with its place (a row, a file) put in front of the message.</summary>
    internal BacklogException At(string place) => new(Id, $"{place}: {Message}", InnerException);
}
