using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Roles;

/// <summary>Says when a row happened: by a date, by a period's number, or not at all. The last of its columns is the finest.</summary>
internal sealed class Timeline(string description, params ColumnProfile[] columns)
{
    public static readonly Timeline None = new("no dates, so each row is the next period");

    public string Description { get; } = description;

    public ColumnProfile[] Columns { get; } = columns;

    public bool Exists => Columns.Length > 0;

    /// <summary>Null where rows have no dates.</summary>
    public Func<TableRow, PeriodDate>? DateOf { get; init; }

    /// <summary>The reader of a column of dates, which knows what it has settled about them.</summary>
    public TableDates? Dates { get; init; }

    /// <summary>Null unless the rows have period numbers in place of dates.</summary>
    public Func<TableRow, int>? NumberOf { get; init; }

    /// <summary>Whether those numbers are written in the file, and not made up here to put its periods in order.</summary>
    public bool HasOwnNumbers { get; init; }

    /// <summary>A row's month or week within a year that the row does not name. Null if it has none.</summary>
    public Func<TableRow, int>? PartOf { get; init; }

    /// <summary>The length of a numbered period, if the file tells it.</summary>
    public DemandPeriod? NumberedPeriod { get; init; }

    /// <summary>A reason to doubt the periods, if there is one.</summary>
    public string? Caution { get; init; }

    public static int Whole(Table table, TableRow row, ColumnProfile column) =>
        Require.Count(table.Numbers.Required(row, column.Index), column.Label, 0, int.MaxValue);

    /// <summary>A row's day or period number, for a look ahead. Null if it has none that can be read.</summary>
    public int? TrySlot(TableRow row)
    {
        try
        {
            return DateOf is { } dateOf ? (int)(dateOf(row).Start.Ticks / TimeSpan.TicksPerDay) : NumberOf?.Invoke(row);
        }
        catch (BacklogException fault) when (!fault.EndsFile)
        {
            // The row is reported when it is read.
            return null;
        }
    }
}
