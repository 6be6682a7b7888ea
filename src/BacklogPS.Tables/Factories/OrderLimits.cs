using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>How much a plan takes of what is already decided. Each limit is well above what a plant brings.</summary>
internal static class OrderLimits
{
    /// <summary>For the order horizon, the time between plans, and the start of a released run.</summary>
    public const int MostDays = 366;

    public const int MostRows = 100_000;

    /// <summary>A total and its rows agree within this share, since either may have been rounded.</summary>
    private const double Agreement = 0.001;

    /// <summary>A length of time that is given to a parameter, in days.</summary>
    public static double Days(object value, string parameter) => WithinLimit(Entry.Days(value, parameter), parameter);

    public static double WithinLimit(double days, string name) => days <= MostDays
        ? days
        : throw ModelErrors.LimitExceeded.Because($"{name} is above the limit of {MostDays} days.");

    public static void RequireFewRows(int rows, string table)
    {
        if (rows > MostRows)
        {
            throw ModelErrors.LimitExceeded.Because(
                $"{table} has {Wording.Amount(rows)} rows, which is above the limit of {Wording.Amount(MostRows)}. "
                + "Give only those that are open.");
        }
    }

    public static bool Disagree(double one, double other) => Math.Abs(one - other) > Agreement * Math.Max(one, other);
}
