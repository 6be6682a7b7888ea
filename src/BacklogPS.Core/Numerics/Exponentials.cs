namespace BacklogPS.Numerics;

/// <summary>Differences of exponentials, accurate where the plain formula cancels. .NET has no true expm1 or log1p.</summary>
internal static class Exponentials
{
    /// <summary>Below this size the series reaches full precision; above it the subtractions lose under two digits.</summary>
    private const double SeriesRadius = 0.25;

    /// <summary>e^x − 1.</summary>
    public static double ExpM1(double x) => ExpAndExpM1(x).ExpM1;

    public static (double Exp, double ExpM1) ExpAndExpM1(double x)
    {
        if (Math.Abs(x) < SeriesRadius)
        {
            var small = x * (1 + x * SecondSeries(x));
            return (1 + small, small);
        }

        var exp = Math.Exp(x);
        return (exp, exp - 1);
    }

    /// <summary>ln(1 + x).</summary>
    public static double Log1P(double x)
    {
        // Dividing by the rounded increment cancels the error of rounding 1 + x.
        var sum = 1 + x;
        return sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>
    /// For a density e^(x·t) on 0 ≤ t ≤ 1, with x ≤ 0: its value at 1, its integral, and the integral of t times it.
    /// </summary>
    public static (double End, double Mass, double Moment) Decay(double x)
    {
        if (x > -SeriesRadius)
        {
            var second = SecondSeries(x);
            var mass = 1 + x * second;
            return (1 + x * mass, mass, mass - second);
        }

        var end = Math.Exp(x);
        var inverse = 1 / x;
        var whole = (end - 1) * inverse;
        return (end, whole, (end - whole) * inverse);
    }

    /// <summary>(e^x − 1 − x)/x², as the sum of x^k/(k + 2)!, in pairs so that the products overlap.</summary>
    private static double SecondSeries(double x)
    {
        var square = x * x;
        var fourth = square * square;
        var low = 1.0 / 2 + x * (1.0 / 6) + square * (1.0 / 24 + x * (1.0 / 120));
        var middle = 1.0 / 720 + x * (1.0 / 5040) + square * (1.0 / 40320 + x * (1.0 / 362880));
        var high = 1.0 / 3628800 + x * (1.0 / 39916800) + square * (1.0 / 479001600);
        return low + fourth * (middle + fourth * high);
    }
}
