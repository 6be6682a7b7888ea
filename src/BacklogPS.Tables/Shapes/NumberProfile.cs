using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Shapes;

/// <summary>What a column's numbers look like. 1,500 and 1.500, which may be either, count as whole.</summary>
internal sealed class NumberProfile
{
    /// <summary>A spreadsheet's sums are off by about this much: 1949.000000000004 is whole.</summary>
    private const double Noise = 1e-6;

    /// <summary>The same numbers, summed in another order, differ by rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>A price may be round now and then, and a count may have the odd half.</summary>
    private const double Most = 0.6;

    /// <summary>It takes this many different values to see that numbers count up.</summary>
    private const int LeastRun = 4;

    /// <summary>Receipts are now and then booked out of turn.</summary>
    private const double NearlyAll = 0.95;

    private readonly List<object> _cells;
    private int? _kinds;

    [MethodImpl(Hot.Loop)]
    public NumberProfile(List<object> cells)
    {
        _cells = cells;
        var (values, fractions, zeros) = (new List<double>(cells.Count), 0, 0);
        foreach (var cell in cells)
        {
            if (ValueOf(cell) is { } value)
            {
                values.Add(value);
                fractions += IsNearlyWhole(value) ? 0 : 1;
                zeros += value == 0 ? 1 : 0;
            }
        }

        Values = [.. values];
        (Min, Max) = Values.Length > 0 ? (Values.Min(), Values.Max()) : (0, 0);
        (IsWhole, HasDecimals) = (Values.Length > 0 && fractions == 0, fractions > Most * (Values.Length - zeros));
    }

    /// <summary>In the order of the rows.</summary>
    public double[] Values { get; }

    /// <summary>How many different values there are.</summary>
    public int Kinds => _kinds ??= Values.Distinct().Count();

    public double Min { get; }

    public double Max { get; }

    public bool IsWhole { get; }

    public bool HasLeadingZeros => IsWhole && _cells.Exists(cell => cell is string and ['0', >= '0' and <= '9', ..]);

    /// <summary>Whether some count as whole only because 4.125 could be 4125.</summary>
    public bool MayHaveDecimals =>
        _cells.Any(cell => cell is string text && WrittenNumber.TryRead(text, out var number) && number.IsAmbiguous);

    public bool HasDecimals { get; }

    public bool HasCents =>
        HasDecimals && Values.All(value => IsNearlyWhole(100 * value)) && !Values.All(value => IsNearlyWhole(10 * value));

    /// <summary>Whether it has every whole number from its least to its greatest.</summary>
    public bool IsConsecutive => IsWhole && Kinds == Max - Min + 1;

    /// <summary>Whether it holds whole numbers that creep up, as those of rows and receipts do.</summary>
    public bool CountsUp
    {
        get
        {
            double[] steps = [.. Values.Skip(1).Zip(Values, (next, value) => next - value)];
            var rises = steps.Count(step => step >= 0) >= NearlyAll * steps.Length;
            var creeps = steps.Count(step => step <= 1) >= Most * steps.Length;
            return IsWhole && rises && creeps && Kinds >= Math.Min(LeastRun, Math.Max(Values.Length, 2));
        }
    }

    public bool IsWithin(int least, int most) => IsWhole && Min >= least && Max <= most;

    public static bool IsSame(double sum, double other) => Math.Abs(sum - other) <= Rounding * Math.Abs(sum);

    [MethodImpl(Hot.Loop)]
    public static double? ValueOf(object? cell)
    {
        if (cell is not string text || !WrittenNumber.TryRead(text, out var number))
        {
            return cell as double?;
        }

        var (withPoint, withComma) = (number.Settle(DecimalMark.Point)!.Value, number.Settle(DecimalMark.Comma)!.Value);
        return Math.Abs(withPoint) > Math.Abs(withComma) ? withPoint : withComma;
    }

    private static bool IsNearlyWhole(double value) => Math.Abs(value - Math.Round(value)) < Noise;
}
