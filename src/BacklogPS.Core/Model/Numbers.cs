using System.Globalization;

namespace BacklogPS.Model;

/// <summary>Numbers as they stand in text forms and messages: the same in every culture.</summary>
internal static class Numbers
{
    /// <summary>A long sum is off by far less than this share of its terms, and no real quantity is this small beside them.</summary>
    private const double RoundingNoise = 1e-9;

    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    public static double? FiniteOrNull(double value) => IsFinite(value) ? value : null;

    /// <summary>The shortest text that parses back to the same double.</summary>
    public static string Exact(double value) => RoundTripping(value.ToString("R", CultureInfo.InvariantCulture), value);

    /// <summary>
    /// The text if it parses back to the value, and otherwise 17 digits, which always do. .NET's shortest text always passes.
    /// That of .NET Framework, under Windows PowerShell, now and then has too few digits.
    /// </summary>
    public static string RoundTripping(string text, double value) =>
        TryParse(text, out var back) && back == value ? text : value.ToString("G17", CultureInfo.InvariantCulture);

    /// <summary>0 where a value is only what rounding left of terms of size <paramref name="scale"/>.</summary>
    public static double WithoutNoise(double value, double scale) => Math.Abs(value) <= RoundingNoise * Math.Abs(scale) ? 0 : value;

    /// <summary>A few significant digits, for a computed value in a message.</summary>
    public static string Brief(double value, int digits = 6)
    {
        var isWhole = Math.Abs(value) >= Math.Pow(10, digits - 1) && Math.Abs(value) < 1e15;
        return value.ToString(isWhole ? "F0" : $"G{digits}", CultureInfo.InvariantCulture);
    }

    public static string Grouped(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Reads a finite number with a decimal point and no grouping.</summary>
    public static bool TryParse(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && IsFinite(value);

    public static double Parse(string text, string name) => TryParse(text, out var value)
        ? value
        : throw ModelErrors.UnreadableValue.Because(
            $"{name} has '{text}', which is not a number. Write it with a decimal point and no grouping, like 1250.5, "
            + "and put | between numbers.");
}
