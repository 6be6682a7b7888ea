namespace BacklogPS.Core.Tests;

internal static class Near
{
    public static void Equal(double? expected, double? actual, double relative, double absolute = 0, string what = "value") => Assert.True(
        expected == actual || Math.Abs(actual - expected ?? double.NaN) <= relative * Math.Abs(expected ?? 0) + absolute,
        $"{what}: expected {expected:R} but got {actual:R}");
}
