using BacklogPS.Model;

namespace BacklogPS;

/// <summary>The share of customers who walk away, as a function of the backlog or of the quoted wait.</summary>
public sealed class DefectionFunction
{
    private string? _text;

    internal DefectionFunction(DefectionSettings settings)
    {
        Settings = DefectionRules.Complete(settings);
        Curve = DefectionRules.CurveOf(Settings);
    }

    /// <summary>The text form. It has the name of a scenario's column, so an exported curve is part of a scenario.</summary>
    public string Defection => _text ??= Settings.ToString();

    public DefectionShape Shape => Settings.Shape;

    public DefectionUnit Unit => Settings.Unit;

    public double? Median => Settings.Median;

    public double? Epsilon => Settings.Epsilon;

    public int? Steps => (int?)Settings.Steps;

    public NumberList? Threshold => Settings.Threshold;

    public NumberList? Fraction => Settings.Fraction;

    public double? Utilization => Settings.Utilization;

    public double? OrderSize => Settings.OrderSize;

    /// <summary>
    /// The number of quotes that the curve was fitted to. It and the rest of the fit are null for a curve that was not fitted.
    /// </summary>
    public int? Quotes => Fit?.Quotes;

    public int? LostQuotes => Fit?.Lost;

    /// <summary>The share of customers who are lost even with no wait. It is not part of the curve.</summary>
    public double? BaselineLoss => Fit?.BaselineLoss;

    internal DefectionFit? Fit { get; init; }

    internal DefectionSettings Settings { get; }

    /// <summary>The curve in its own <see cref="Unit"/>.</summary>
    internal Curve Curve { get; }

    public static DefectionFunction Parse(string text) => new(DefectionSettings.Parse(text));

    /// <summary>The share who leave at this backlog or wait, in the curve's own <see cref="Unit"/>.</summary>
    public double Evaluate(double backlogOrWait) => Curve.Fraction(Require.NonNegative(backlogOrWait, "The backlog or wait"));

    public override string ToString() => Defection;
}
