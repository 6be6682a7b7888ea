using BacklogPS.Planning.Model;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Histories;

namespace BacklogPS.Tables.Factories;

/// <summary>A file, or one sheet of it.</summary>
internal sealed record InputFile(string Name, Func<Stream> Open, string? Worksheet = null)
{
    public string Label => Worksheet is null ? Name : $"{Name}, sheet {Worksheet}";

    /// <summary>Does some reading, and puts the file's name in front of any fault that ends it.</summary>
    public T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BacklogException fault)
        {
            throw fault.At(Label);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw TableErrors.UnreadableFile.Because($"{Label}: {fault.Message}", fault);
        }
    }
}

/// <summary>One of a plan's four inputs, in any of the forms in which it may be given.</summary>
internal sealed record Input
{
    public List<InputFile> Files { get; init; } = [];

    public List<DemandHistory> Histories { get; init; } = [];

    public List<Sheet> Sheets { get; init; } = [];

    public bool IsEmpty => Files.Count + Histories.Count + Sheets.Count == 0;
}

/// <summary>All that a user gives for a plan, before any of it is read.</summary>
internal sealed record FactoryInputs(Input Sales, Input Items, Input Lines, Input Forecast)
{
    /// <summary>The sheets of items in the sales' own workbook, if <see cref="Items"/> are other tables.</summary>
    public Input WorkbookItems { get; init; } = new();

    /// <summary>Values for empty cells of the item tables.</summary>
    public Record Defaults { get; init; } = new("");

    public WorkCalendar Calendar { get; init; } = WorkCalendar.AlwaysOpen;

    public double HorizonDays { get; init; } = TimeSpans.Year;

    /// <summary>The plan's first day, for inputs that have no dates.</summary>
    public DateTime? Start { get; init; }

    /// <summary>For every file. Its worksheet is that of the sales alone.</summary>
    public TableOptions Options { get; init; } = new();

    public HistoryOptions SalesOptions { get; init; } = new();
}
