using System.Globalization;
using OxyPlot.Axes;

namespace BacklogPS.Reports.Charts;

/// <summary>
/// An axis of OLE Automation dates whose ticks fall on the first day of what they name. The library's own steps by a mean
/// number of days, and so can label New Year's Eve with the year that is ending.
/// </summary>
internal sealed class CalendarAxis : LinearAxis
{
    private const int MostTicks = 5;

    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 600, 1200, 12_000];

    public CalendarAxis(double first, double last)
    {
        (Minimum, Maximum) = (first - 0.5, last + 0.5);
        var (start, end) = (DateTime.FromOADate(first), DateTime.FromOADate(last));
        int firstMonth = 12 * start.Year + start.Month - 1, months = 12 * end.Year + end.Month - firstMonth;
        var monthStep = MonthSteps.FirstOrDefault(step => months <= MostTicks * step) is > 0 and var fits ? fits : MonthSteps.Last();
        var dayStep = Math.Max(Math.Ceiling((last - first) / (MostTicks - 1)), 1);
        var isByDay = months < MostTicks;
        var days = Enumerable.Range(0, MostTicks).Select(index => start.Date.AddDays(index * dayStep));
        var roundMonths = Enumerable.Range(firstMonth, months).Where(month => month % monthStep == 0);
        var ticks = isByDay ? days : roundMonths.Select(month => new DateTime(month / 12, month % 12 + 1, 1));
        Ticks = [.. ticks.Select(date => date.ToOADate()).Where(tick => tick >= Minimum && tick <= Maximum)];

        var format = isByDay ? "d MMM" : monthStep < 12 ? "MMM yyyy" : "yyyy";
        LabelFormatter = value => DateTime.FromOADate(value).ToString(format, CultureInfo.InvariantCulture);
    }

    public List<double> Ticks { get; }

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
        (majorLabelValues, majorTickValues, minorTickValues) = (Ticks, Ticks, []);
}
