using System.Management.Automation;
using BacklogPS.Model;

namespace BacklogPS.Hosting;

/// <summary>The one place where a fault becomes an <see cref="ErrorRecord"/>.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord Of(BacklogException fault, object? target) => new(fault, fault.Id.Name, CategoryOf(fault.Id.Kind), target);

    private static ErrorCategory CategoryOf(ErrorKind kind) => kind switch
    {
        ErrorKind.NoAnswer => ErrorCategory.InvalidResult,
        ErrorKind.LimitExceeded => ErrorCategory.LimitsExceeded,
        ErrorKind.NotFound => ErrorCategory.ObjectNotFound,
        ErrorKind.AlreadyExists => ErrorCategory.ResourceExists,
        ErrorKind.CannotRead => ErrorCategory.ReadError,
        ErrorKind.CannotWrite => ErrorCategory.WriteError,
        _ => ErrorCategory.InvalidData,
    };
}
