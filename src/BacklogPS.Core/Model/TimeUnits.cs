namespace BacklogPS.Model;

/// <summary>A time unit is the user's own label, and converts nothing.</summary>
internal static class TimeUnits
{
    /// <summary>Whether two labels can mean the same, as Day, days and d do.</summary>
    public static bool AreSame(string one, string other)
    {
        var (a, b) = (Stem(one), Stem(other));
        return a.Contains(b) || b.Contains(a);
    }

    private static string Stem(string label) => label.Trim().ToLowerInvariant() switch
    {
        "d" or "daily" => "day",
        "w" or "wk" or "wks" => "week",
        "m" or "mo" or "mth" => "month",
        "h" or "hr" => "hour",
        var word => word,
    };
}
