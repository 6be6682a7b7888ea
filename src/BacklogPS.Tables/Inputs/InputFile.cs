using BacklogPS.Tables.Fields;
using BacklogPS.Tables.Files;

namespace BacklogPS.Tables.Inputs;

/// <summary>A file or one sheet of it, or else rows that a script has given.</summary>
internal sealed record InputFile
{
    private readonly TableSource? _rows;

    public InputFile(string name, Func<Stream> open) => (Name, Open) = (name, open);

    /// <summary>Rows go by the name of their parameter.</summary>
    public InputFile(string parameter, TableSource rows) => (Name, _rows) = (parameter, rows);

    public string Name { get; }

    /// <summary>Null for rows.</summary>
    public Func<Stream>? Open { get; }

    public string? Worksheet { get; init; }

    /// <summary>Whether it is a sheet that was found by its name, and that no parameter asked for.</summary>
    public bool IsFound { get; init; }

    public TableSource Source => _rows ?? new TableSource(Open!);

    public string Label => $"{NameFor(Name)}";

    public TableName NameFor(string parameter) => new(parameter, Open is null ? null : Name, Worksheet);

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

/// <summary>What one parameter of a plan was given.</summary>
internal sealed record Input
{
    public List<InputFile> Files { get; init; } = [];

    public List<DemandHistory> Histories { get; init; } = [];

    public bool IsEmpty => Files.Count + Histories.Count == 0;
}
