namespace BacklogPS.Planning.Model;

/// <summary>Lengths of time in days, which is a plan's own unit.</summary>
internal static class TimeSpans
{
    public const int HoursPerDay = 24;
    public const int Week = 7;
    public const double Year = 365.25;
    public const double Month = Year / 12;

    public static double DaysIn(DemandPeriod period) => period switch
    {
        DemandPeriod.Day => 1,
        DemandPeriod.Week => Week,
        _ => Month,
    };
}
