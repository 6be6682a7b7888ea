namespace BacklogPS.Model;

/// <summary>What makes each shape's settings valid, and the curve that they then describe.</summary>
internal static class DefectionRules
{
    public const int MaximumSteps = 100_000;
    public const double DefaultEpsilon = 0.01;

    /// <summary>Checks the settings and fills in their defaults.</summary>
    public static DefectionSettings Complete(DefectionSettings settings)
    {
        switch (settings.Shape)
        {
            case DefectionShape.Sigmoid:
                AllowOnly(settings, "Median", "Epsilon", "Steps");
                return CompleteSmooth(settings with { Epsilon = CheckEpsilon(settings.Epsilon ?? DefaultEpsilon) });
            case DefectionShape.Exponential or DefectionShape.Linear:
                AllowOnly(settings, "Median", "Steps");
                return CompleteSmooth(settings);
            case DefectionShape.Table:
                AllowOnly(settings, "Threshold", "Fraction");
                CheckTable(settings.Threshold, settings.Fraction);
                return settings;
            case DefectionShape.Limit:
                AllowOnly(settings, "Threshold");
                var limit = settings.Threshold is [var only]
                    ? only
                    : throw Invalid("Limit needs one Threshold, as in 'Limit Threshold=3'.");
                Require.NonNegative(limit, "Threshold");
                return settings;
            case DefectionShape.ShortestQueue:
                AllowOnly(settings, "Utilization", "OrderSize");
                return settings.Utilization is > 0 and < 1
                    ? settings with { OrderSize = Require.Positive(settings.OrderSize ?? 1, "OrderSize") }
                    : throw Invalid("ShortestQueue needs a Utilization above 0 and below 1, as in 'ShortestQueue Utilization=0.8'.");
            default:
                AllowOnly(settings);
                return new DefectionSettings(settings.Shape);
        }
    }

    /// <summary>The curve of complete settings, in their own unit.</summary>
    public static Curve CurveOf(DefectionSettings settings) => settings switch
    {
        { Shape: DefectionShape.LostSales } or { Median: 0 } => new StepCurve([0], [1]),
        { Shape: DefectionShape.Patient } => new StepCurve([0], [0]),
        { Utilization: { } utilization } => ShortestQueue.Curve(utilization, settings.OrderSize!.Value),
        { Threshold: { } thresholds } => StepCurve.FromTable(thresholds, settings.Fraction ?? new NumberList([1])),
        { Steps: { } steps } => SmoothCurveOf(settings).Staircase((int)steps),
        _ => SmoothCurveOf(settings),
    };

    private static SmoothCurve SmoothCurveOf(DefectionSettings settings) => settings.Shape switch
    {
        DefectionShape.Sigmoid => new SigmoidCurve(settings.Median!.Value, settings.Epsilon!.Value),
        DefectionShape.Exponential => new ExponentialCurve(settings.Median!.Value),
        _ => new LinearCurve(settings.Median!.Value),
    };

    private static DefectionSettings CompleteSmooth(DefectionSettings settings)
    {
        var median = settings.Median ?? throw Invalid($"{settings.Shape} needs a Median, as in '{settings.Shape} Median=5'.");
        if (Require.Finite(median, "Median") < 0)
        {
            throw Invalid(
                $"Median ({Numbers.Exact(median)}) must be 0 or more: it is the backlog or wait at which half the customers leave. "
                + $"For the paper's negative chi, use -Chi {Numbers.Exact(median)}, which is a Median of {Numbers.Exact(-median / 2)}.");
        }

        if (settings.Steps is { } steps)
        {
            Require.Count(steps, "Steps", 1, MaximumSteps);
        }

        return settings;
    }

    private static double CheckEpsilon(double epsilon) => epsilon is > 0 and < 0.5 && Numbers.IsFinite(1 / epsilon)
        ? epsilon
        : throw Invalid(
            $"Epsilon ({Numbers.Exact(epsilon)}) must be above 0 and below 0.5: it is the share who leave at the shortest wait.");

    private static void CheckTable(NumberList? thresholds, NumberList? fractions)
    {
        if (thresholds is not { Count: > 0 } || fractions is null || fractions.Count != thresholds.Count)
        {
            throw Invalid($"A table needs one Fraction for each Threshold, but has {thresholds?.Count ?? 0} thresholds and "
                + $"{fractions?.Count ?? 0} fractions. An example: 'Table Threshold=0|2|4 Fraction=0.1|0.45|1'.");
        }

        // The last fraction has no end, so it is not counted as a step.
        Require.Count(thresholds.Count - 1, "The number of steps", 0, MaximumSteps);
        for (var step = 0; step < thresholds.Count; step++)
        {
            Require.NonNegative(thresholds[step], "Threshold");
            Require.Share(fractions[step], "Fraction");
            if (step > 0 && thresholds[step] <= thresholds[step - 1])
            {
                throw Invalid(
                    $"Thresholds must rise, but {Numbers.Exact(thresholds[step])} follows {Numbers.Exact(thresholds[step - 1])}.");
            }

            if (step > 0 && fractions[step] < fractions[step - 1])
            {
                throw Invalid(
                    $"Fractions must not fall, but {Numbers.Exact(fractions[step])} follows {Numbers.Exact(fractions[step - 1])}. "
                    + "Each is the share who leave, from its threshold on.");
            }
        }
    }

    private static void AllowOnly(DefectionSettings settings, params string[] keys)
    {
        foreach (var (key, _) in settings.Given())
        {
            if (key != "Unit" && Array.IndexOf(keys, key) < 0)
            {
                throw Invalid($"{settings.Shape} has no {key}. It takes {(keys.Length == 0 ? "no settings" : string.Join(", ", keys))}.");
            }
        }
    }

    private static BacklogException Invalid(string message) => ModelErrors.InvalidDefection.Because(message);
}
