using System.Globalization;

namespace BacklogPS.Planning.Model;

/// <summary>Figures as they stand in a problem's message, which a planner reads: no exponents, and no more digits than matter.</summary>
internal static class Wording
{
    public static string Amount(double value)
    {
        var format = Math.Abs(value) >= 10 ? "#,0" : Math.Abs(value) >= 1 ? "0.#" : "0.##";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>Rounded down, so that a share that misses a target never reads as meeting it.</summary>
    public static string Percent(double share) =>
        (Math.Floor(Math.Round(1000 * share, 6)) / 10).ToString("0.#", CultureInfo.InvariantCulture) + "%";

    public static string Date(DateTime day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
