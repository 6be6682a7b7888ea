using BacklogPS.Model;

namespace BacklogPS.Tables;

/// <summary>The faults of reading a file.</summary>
internal static class TableErrors
{
    public static readonly ErrorId FileNotFound = new(nameof(FileNotFound), ErrorKind.NotFound);
    public static readonly ErrorId UnreadableFile = new(nameof(UnreadableFile), ErrorKind.CannotRead);
    public static readonly ErrorId MalformedRow = new(nameof(MalformedRow), ErrorKind.InvalidInput);
    public static readonly ErrorId NoData = new(nameof(NoData), ErrorKind.InvalidInput);
    public static readonly ErrorId AmbiguousWorksheet = new(nameof(AmbiguousWorksheet), ErrorKind.InvalidInput);
    public static readonly ErrorId AmbiguousColumn = new(nameof(AmbiguousColumn), ErrorKind.InvalidInput);
    public static readonly ErrorId AmbiguousDate = new(nameof(AmbiguousDate), ErrorKind.InvalidInput);
    public static readonly ErrorId AmbiguousOutcome = new(nameof(AmbiguousOutcome), ErrorKind.InvalidInput);
    public static readonly ErrorId WorksheetNotFound = new(nameof(WorksheetNotFound), ErrorKind.NotFound);
    public static readonly ErrorId ColumnNotFound = new(nameof(ColumnNotFound), ErrorKind.NotFound);
    public static readonly ErrorId ItemNotFound = new(nameof(ItemNotFound), ErrorKind.NotFound);
}
