namespace BacklogPS.Model;

/// <summary>Range checks whose messages give the name, the value and the allowed range.</summary>
internal static class Require
{
    public static double Finite(double value, string name) =>
        Numbers.IsFinite(value) ? value : throw OutOfRange(value, name, "a finite number");

    public static double Positive(double value, string name) =>
        Finite(value, name) > 0 ? value : throw OutOfRange(value, name, "above 0");

    // Adding zero turns -0, which would print as "-0", into 0.
    public static double NonNegative(double value, string name) =>
        Finite(value, name) >= 0 ? value + 0.0 : throw OutOfRange(value, name, "0 or more");

    public static double Share(double value, string name) =>
        value is >= 0 and <= 1 ? value + 0.0 : throw OutOfRange(value, name, "between 0 and 1");

    /// <summary>A whole number from <paramref name="least"/> to the limit <paramref name="most"/>.</summary>
    public static int Count(double value, string name, int least, int most)
    {
        if (Finite(value, name) != Math.Floor(value) || value < least)
        {
            throw OutOfRange(value, name, $"a whole number, {least} or more");
        }

        return value <= most
            ? (int)value
            : throw ModelErrors.LimitExceeded.Because(
                $"{name} ({Numbers.Exact(value)}) is above the limit of {Numbers.Grouped(most)}.");
    }

    public static BacklogException OutOfRange(double value, string name, string allowed) =>
        ModelErrors.ValueOutOfRange.Because($"{name} ({Numbers.Exact(value)}) must be {allowed}.");
}
