namespace BacklogPS;

/// <summary>How a file, a sheet or one of its columns went into a plan.</summary>
public sealed class StockPlanInput
{
    internal StockPlanInput()
    {
    }

    /// <summary>The parameter that it was read for, such as Sales or Items. Null for a sheet that none has read.</summary>
    public string? Table { get; internal init; }

    /// <summary>Null for rows that a script gave.</summary>
    public string? File { get; internal init; }

    public string? Sheet { get; internal init; }

    /// <summary>The header as it is written. Null in the row for the whole file or sheet.</summary>
    public string? Column { get; internal init; }

    /// <summary>The plan's name for the column. Null if the plan does not use it.</summary>
    public string? ReadAs { get; internal init; }

    public string? Unit { get; internal init; }

    /// <summary>For a column of a table of things, those that have a value in it. Null for a column that is not used.</summary>
    public int? RowsUsed { get; internal init; }

    public int? RowsSkipped { get; internal init; }

    /// <summary>Why rows were skipped, or what became of a column.</summary>
    public string? Note { get; internal init; }
}
