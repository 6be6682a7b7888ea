namespace BacklogPS.Model;

/// <summary>What kind of thing went wrong. Each maps to one PowerShell error category.</summary>
internal enum ErrorKind
{
    InvalidInput,
    NoAnswer,
    LimitExceeded,
    NotFound,
    AlreadyExists,
    CannotRead,
    CannotWrite,
}

/// <summary>A stable name for a fault, on which users' scripts may branch.</summary>
internal sealed record ErrorId(string Name, ErrorKind Kind)
{
    public BacklogException Because(string message, Exception? cause = null) => new(this, message, cause);
}
