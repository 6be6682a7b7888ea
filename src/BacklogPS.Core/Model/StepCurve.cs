namespace BacklogPS.Model;

/// <summary>A curve that is constant on steps. The first starts at 0 and the last has no end.</summary>
internal sealed class StepCurve : Curve
{
    private readonly double[] _starts;
    private readonly double[] _fractions;
    private readonly double _stretch;

    /// <summary>Takes ownership of the arrays. Starts rise from 0.</summary>
    public StepCurve(double[] starts, double[] fractions, double stretch = 1)
    {
        _starts = starts;
        _fractions = fractions;
        _stretch = stretch;
    }

    public int Count => _starts.Length;

    public override double FinalFraction => _fractions[Count - 1];

    /// <summary>Each fraction holds from its threshold on; 0 holds before the first.</summary>
    public static StepCurve FromTable(IReadOnlyList<double> thresholds, IReadOnlyList<double> fractions) =>
        thresholds[0] > 0 ? new([0, .. thresholds], [0, .. fractions]) : new([.. thresholds], [.. fractions]);

    public double StartOf(int step) => _starts[step] * _stretch;

    public double EndOf(int step) => step + 1 < Count ? StartOf(step + 1) : double.PositiveInfinity;

    public double FractionOn(int step) => _fractions[step];

    /// <summary>The last step that starts at or before <paramref name="backlog"/>.</summary>
    public int StepAt(double backlog)
    {
        // Compares with the stretched starts, so that StepAt(StartOf(i)) is i despite rounding.
        int first = 0, last = Count - 1;
        while (first < last)
        {
            var middle = (first + last + 1) / 2;
            (first, last) = StartOf(middle) <= backlog ? (middle, last) : (first, middle - 1);
        }

        return first;
    }

    public override double Fraction(double backlog) => _fractions[StepAt(backlog)];

    public override Curve Stretched(double factor) => new StepCurve(_starts, _fractions, _stretch * factor);
}
