using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Model;

namespace BacklogPS.Reports;

/// <summary>Numbers rounded for reading. Exported values never pass through here.</summary>
internal static class Readable
{
    public const int MostStepsShown = 6;

    private const int Digits = 4;
    private const string LongNumber = @"[0-9]+\.[0-9]{6,}(E[+-]?[0-9]+)?";

    /// <summary>A result this much smaller than what it is part of is a far tail of the model, or rounding.</summary>
    private const double Negligible = 1e-4;

    /// <summary>A curve's text form with its long numbers rounded, or only the size of a long table.</summary>
    public static string Curve(DefectionFunction curve)
    {
        static string Rounded(Match number) => Numbers.Brief(Numbers.Parse(number.Value, ""), Digits);

        var steps = curve.Threshold?.Count ?? 0;
        return steps > MostStepsShown ? $"Table of {steps} steps" : Regex.Replace(curve.Defection, LongNumber, Rounded);
    }

    /// <summary>Four significant digits, or a whole number with grouping from a thousand up. Only extremes get an exponent.</summary>
    public static string Number(double value, CultureInfo? culture = null)
    {
        var format = Math.Abs(value) switch
        {
            0 => "0",
            < 1e-6 or >= 1e12 => "0.###e0",
            < 1e-4 => "0.#######",
            var size => "#,0." + new string('#', Math.Max(Digits - 1 - (int)Math.Floor(Math.Log10(size)), 0)),
        };
        return (value + 0.0).ToString(format, culture ?? CultureInfo.InvariantCulture);
    }

    /// <summary>Zero for a result that is as nothing beside the whole that it is part of.</summary>
    public static double Denoised(double value, double whole) => Math.Abs(value) < Negligible * Math.Abs(whole) ? 0 : value;

    /// <summary>One decimal, and more where that would round a share up to all or down to nothing.</summary>
    public static string Percent(double share, CultureInfo? culture = null)
    {
        var gap = Math.Min(Math.Abs(share), Math.Abs(1 - share));
        var format = gap switch
        {
            < 1e-9 or >= 0.001 - 1e-9 => "0.0",
            >= 1e-4 => "0.0#",
            _ => "0.0##",
        };
        var wouldRoundToAll = share > 0.5 && gap is >= 1e-9 and < 1e-5;
        return (100 * (wouldRoundToAll ? 0.99999 : share) + 0.0).ToString(format, culture ?? CultureInfo.InvariantCulture) + "%";
    }

    /// <summary>As in "12 more per day (3.0%)". There is no percentage without a positive whole to compare with.</summary>
    public static string Difference(double change, double whole, string per)
    {
        var relative = whole > 0 ? $" ({Percent(Math.Abs(change) / whole)})" : "";
        return $"{Number(Math.Abs(change))} {(change > 0 ? "more" : "less")} {per}{relative}";
    }

    public static string Signed(double value) => (value > 0 ? "+" : "") + Number(value);
}
