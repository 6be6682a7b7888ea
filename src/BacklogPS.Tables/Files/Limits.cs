using BacklogPS.Model;

namespace BacklogPS.Tables.Files;

/// <summary>The sizes beyond which a file is refused, before it has cost time or memory.</summary>
internal static class Limits
{
    public const int LongestLine = 16_000_000;
    public const int MostColumns = 100_000;

    /// <summary>Items times periods. Histories of this size take 2 GB if they are all kept.</summary>
    public const long MostQuantities = 250_000_000;

    public static BacklogException LineTooLong() => ModelErrors.LimitExceeded.Because(
        $"A line is longer than the limit of {Numbers.Grouped(LongestLine)} characters. Has the file lost its line breaks?");

    public static BacklogException TooManyColumns() => ModelErrors.LimitExceeded.Because(
        $"A line has more cells than the limit of {Numbers.Grouped(MostColumns)} columns. Has the file lost its line breaks?");

    public static void RequireRoom(int items, long periods)
    {
        const string Remedy = "Keep less with -From and -To, or give a longer -Period.";
        if (periods > DemandHistory.MaximumPeriods)
        {
            throw ModelErrors.LimitExceeded.Because(
                $"{Numbers.Grouped(periods)} periods are above the limit of {Numbers.Grouped(DemandHistory.MaximumPeriods)}. {Remedy}");
        }

        if (items * periods > MostQuantities)
        {
            throw ModelErrors.LimitExceeded.Because(
                $"{Numbers.Grouped(items)} items × {Numbers.Grouped(periods)} periods are above the limit of "
                + $"{Numbers.Grouped(MostQuantities)}. {Remedy} -Item also helps.");
        }
    }
}
