using BacklogPS.Model;

namespace BacklogPS.Fitting;

/// <summary>
/// A history spreads each period's demand evenly over it. Customers who would wait for a whole period do not notice, but those
/// who leave sooner meet the peaks that it hides.
/// </summary>
internal static class ShortPatience
{
    /// <summary>A curve's value at a step is the one beyond it, and patience of exactly one period is enough.</summary>
    private const double JustUnderOnePeriod = 1 - 1e-9;

    public static string? Describe(BacklogScenario scenario)
    {
        if (!scenario.Inputs.IsFitted || !HalfLeaveWithin(1, scenario.GetDefection(), scenario.MeanCapacity))
        {
            return null;
        }

        var period = scenario.TimeUnit ?? "period";
        var advice = TimeUnits.AreSame(period, "day")
            ? "That matters if a day's orders come in a few large lumps."
            : "Fit daily sales if you have them (Import-DemandHistory -Period Day), with rates, costs and waits in days.";
        return $"Customers' patience is shorter than the period that demand was fitted to: half of them leave within one {period}. "
            + $"The fit cannot see peaks within a period, so the level may be too low, and service worse than promised. {advice}";
    }

    /// <summary>The period and the capacity are in the unit of time that the curve's waits are in.</summary>
    public static bool HalfLeaveWithin(double period, DefectionFunction curve, double capacity)
    {
        var limit = JustUnderOnePeriod * period * (curve.Unit == DefectionUnit.LeadTime ? 1 : capacity);

        // A curve in steps may pass one half a little before its stated median.
        return curve.Median is { } median ? median < limit : curve.Curve.Fraction(limit) >= 0.5;
    }
}
