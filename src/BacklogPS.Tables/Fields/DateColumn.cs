using System.Text.RegularExpressions;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Fields;

/// <summary>The dates of one column. -DateFormat is often given for the sales alone, so dates in another form are still read.</summary>
internal sealed class DateColumn(Table table, int column)
{
    /// <summary>What business systems write where a date must be given and there is none.</summary>
    private static readonly Regex Placeholder = new(@"9999|^[0./\- :]+$|^(0001|1753|1900)-01-01|^1899-12-3|^01[./]01[./](0001|1753|1900)");

    private readonly TableDates _dates = new(
        table.Options with { DateFormat = null }, table.LabelOf(column), table.Rows().Select(row => row[column]), table.Log);

    private readonly Dictionary<object, DateRange?> _known = [];
    private BacklogException? _ambiguity;

    /// <summary>The days that a cell stands for: one, or a week or a month. Null for a placeholder such as 9999-12-31.</summary>
    public DateRange? Read(object cell) => _known.TryGetValue(cell, out var known) ? known : _known[cell] = Parse(cell);

    private DateRange? Parse(object cell)
    {
        if (Placeholder.IsMatch(WrittenDate.DayIn(Cell.Text(cell))))
        {
            return null;
        }

        var exact = cell is string && table.Options.DateFormat is not null ? TableDates.Exact(cell, table.Options) : null;
        var (start, length) = exact ?? Detect(cell);
        return new PlanFrame(length, start, WorkCalendar.AlwaysOpen).DatesOf(0);
    }

    private PeriodDate Detect(object cell)
    {
        try
        {
            // Settling the order of day and month reads the whole column, and is not tried again for each cell.
            return _ambiguity is not null && WrittenDate.Read(cell) is { DependsOnOrder: true } ? throw _ambiguity : _dates.Read(cell);
        }
        catch (BacklogException fault) when (fault.Id == TableErrors.AmbiguousDate)
        {
            _ambiguity = fault;
            throw;
        }
    }
}
