namespace BacklogPS.Tables.Histories;

/// <summary>Finds the lone dates far from all others, such as 2204 for 2024, which would add years of zeros to every history.</summary>
internal static class FarDates
{
    public const int Year = 366;

    /// <summary>A gap of this many years needs no further evidence. A shorter one must stand out among enough dates.</summary>
    private const int SureYears = 10, EnoughDates = 10;

    /// <summary>A gap stands out if it is this many times the longest among the other dates.</summary>
    private const int GapFactor = 5;

    /// <summary>More dates together than this share are another stretch of history.</summary>
    private const double MostLone = 0.05;

    public static HashSet<int> Among(IEnumerable<int> slots)
    {
        var runs = new List<List<int>>();
        foreach (var day in slots.OrderBy(day => day))
        {
            runs.AddRange(runs.Count == 0 || day - runs[runs.Count - 1].Last() > Year ? [[]] : []);
            runs[runs.Count - 1].Add(day);
        }

        var main = runs.OrderByDescending(run => run.Count).FirstOrDefault();
        if (runs.Count < 2 || main!.Count < 2)
        {
            return [];
        }

        // The history is what lies between the first and the last run of some size.
        var mostLone = Math.Max(1, MostLone * runs.Sum(run => run.Count));
        var history = runs.FindAll(run => run == main || run.Count > mostLone);
        var (start, end) = (history[0][0], history.Last().Last());
        var longestGap = main.Zip(main.Skip(1), (day, next) => next - day).Max();
        bool IsFar(int distance) => distance > SureYears * Year || (main.Count >= EnoughDates && distance > GapFactor * longestGap);

        return [.. runs.Where(run => IsFar(Math.Max(start - run.Last(), run[0] - end))).SelectMany(run => run)];
    }
}
