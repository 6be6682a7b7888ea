using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Changes;

/// <summary>What counts as a difference between two plans.</summary>
internal static class ChangeSettings
{
    /// <summary>Figures that differ by less than this share differ only by rounding.</summary>
    public const double Rounding = 1e-6;

    /// <summary>A forecast is named as a cause once it has moved by this share. Every new week of sales moves it a little.</summary>
    public const double NotableShare = 0.02;

    /// <summary>
    /// Beyond its orders, the earlier plan had only an expectation. A quantity is compared with that once it differs by this share, and
    /// stock once it differs by this share of a week's demand.
    /// </summary>
    public const double ShareOfExpected = 0.1;

    /// <summary>
    /// Forecasts and hours are compared over four weeks, which decide the orders, and else over the year, which decides the levels.
    /// </summary>
    public static readonly int[] DaysCompared = [4 * TimeSpans.Week, TimeGrid.YearDays];

    /// <summary>Levels that take this share of a limit are held down by it. Whole lots and kept levels can leave the rest unused.</summary>
    public const double FullShare = 0.95;

    /// <summary>A reason names so many other items at the most, to stay readable.</summary>
    public const int MostNamed = 3;
}
