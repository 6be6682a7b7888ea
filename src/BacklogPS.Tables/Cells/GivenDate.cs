using System.Globalization;
using BacklogPS.Model;

namespace BacklogPS.Tables.Cells;

/// <summary>Reads a date that the user gives as an argument, in any form that a cell may have.</summary>
internal static class GivenDate
{
    /// <summary>The first day that the value stands for. 01/02/2024 follows <paramref name="culture"/>, or else the user's own.</summary>
    public static DateTime Read(object value, string name, CultureInfo? culture = null) =>
        TryRead(value, culture, OrderOf(culture ?? CultureInfo.CurrentCulture))?.Start ?? throw ModelErrors.UnreadableValue.Because(
            $"{name} has {Cell.Shown(value)}, which is not a date. Write one like 2024-01-31.");

    public static PeriodDate? TryRead(object value, CultureInfo? culture, DateOrder preferred)
    {
        if (Cell.AsDate(value) is { } moment)
        {
            return new PeriodDate(moment.Date, DemandPeriod.Day);
        }

        if (WrittenDate.Read(value is string text ? text.Trim() : value, culture) is { } written)
        {
            return written.In(preferred) ?? written.DayFirst ?? written.MonthFirst ?? written.YearFirst;
        }

        // Forms that only a culture knows, which PowerShell itself takes for a date.
        var parsed = default(DateTime);
        var isParsed = !Cell.IsNumber(value) && new[] { culture ?? CultureInfo.CurrentCulture, CultureInfo.InvariantCulture }
            .Any(reader => DateTime.TryParse(Cell.Text(value), reader, DateTimeStyles.AllowWhiteSpaces, out parsed));
        return isParsed ? new PeriodDate(parsed.Date, DemandPeriod.Day) : null;
    }

    public static DateOrder OrderOf(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern.FirstOrDefault(sign => sign is 'd' or 'M' or 'y') switch
        {
            'd' => DateOrder.DayFirst,
            'M' => DateOrder.MonthFirst,
            _ => DateOrder.YearFirst,
        };
}
